// The footings, reinforcement, water and shaking of a stability analysis, and the factors of its critical circles.
import { lerp, segmentsOf } from '../../model/geometry/plane';
import type { Frame } from '../../model/result';
import type { Mark } from '../drawing';
import { circleLabels } from '../field/slip-circles';
import type { Camera } from '../scene/camera';
import type { DrawnBar, StabilitySetup } from '../scene/stability-setup';
import { barData, FOOTING_DEPTH, footingData, footingForces, seismicMark } from '../scene/stability-symbols';
import { INK } from '../sheet/blocks';
import { drawForce, drawLoads, drawSupports } from './deformation';
import { markWater, waterSymbol } from './open-water';
import { DASHED, HEAVY, MEDIUM, pen, THIN, TONES } from './pens';
import { casing, KEY, KEY_MIDDLE, keyLine, path, swatch, type Plot } from './plot';
import type { Moment, Subject } from './subject';
import { trace } from './trace';

const BAR_NAMES = { anchor: 'Anchor', nail: 'Nail', geotextile: 'Geotextile' };

function barMarks(camera: Camera, bar: DrawnBar): Mark[] {
  const { free, bonded, ribs, plate } = barData(camera, bar);
  const heavy = pen(TONES.tie, bar.item.type === 'geotextile' ? MEDIUM : 2.2);
  return [
    ...path(bonded, { stroke: casing(heavy) }),
    ...path(free + ribs, { stroke: pen(TONES.tie, THIN) }),
    ...path(bonded, { stroke: heavy }),
    ...path(plate, { stroke: pen(TONES.tie, HEAVY) }),
  ];
}

function drawBars(plot: Plot, { bars }: StabilitySetup): void {
  for (const bar of bars) {
    const { item } = bar;
    const lines = trace(plot.camera, [item.path]);
    if (lines.length === 0) continue;
    plot.add(barMarks(plot.camera, bar));
    plot.lettering.avoid(lines);
    const [head, tail] = keyLine();
    const start = bar.free ? lerp(head, tail, 0.5) : head;
    plot.keys.set(BAR_NAMES[item.type], barMarks(KEY, { item, free: [head, start], bonded: [start, tail], plate: [] }));
  }
}

function drawFootings(plot: Plot, { project, layers }: Subject, { footings }: StabilitySetup, moment?: Moment): void {
  for (const footing of footings) {
    plot.add(path(footingData(plot.camera, footing.pieces), { fill: TONES.rigid, stroke: pen(INK) }));
    plot.keepClear(footing.pieces, FOOTING_DEPTH);
    plot.keys.set('Footing', [swatch(TONES.rigid)]);
    // A result is at collapse, where the force is no longer the one given.
    for (const mark of layers.has('loads') ? footingForces(plot.camera, footing, project.units) : [])
      drawForce(plot, moment ? { ...mark, text: '' } : mark);
  }
}

/** A result has the line among its own. */
function drawPiezometricLine(plot: Plot, { piezometricLine, ponds }: StabilitySetup): void {
  if (!piezometricLine) return;
  plot.line([piezometricLine], pen(TONES.water, MEDIUM, DASHED), { key: 'Piezometric line' });
  plot.keys.get('Piezometric line')?.push(...waterSymbol(KEY_MIDDLE));
  const middles = segmentsOf(piezometricLine).map((leg) => lerp(...leg, 0.5));
  if (ponds.length === 0) markWater(plot, middles);
}

function labelCircles(plot: Plot, frame: Frame): void {
  for (const { name, text, at } of circleLabels(frame))
    plot.lettering.add({ text, at: plot.pixel(at), towards: { x: 0, y: 1 }, gap: 4, colour: TONES[name] });
}

export function drawStability(plot: Plot, subject: Subject, setup: StabilitySetup, moment?: Moment): void {
  const { layers } = subject;
  if (layers.has('boundaries')) drawSupports(plot, subject, setup);
  if (layers.has('bodies')) drawBars(plot, setup);
  if (layers.has('bodies')) drawFootings(plot, subject, setup, moment);
  if (layers.has('loads')) drawLoads(plot, subject, setup, moment);
  const shaking = layers.has('loads') && seismicMark(plot.camera, setup);
  if (shaking) drawForce(plot, shaking);
  if (!moment && (layers.has('phreatic') || layers.has('boundaries'))) drawPiezometricLine(plot, setup);
  if (moment && layers.has('circles')) labelCircles(plot, moment.frame);
}
