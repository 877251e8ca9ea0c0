// The supports, loads and rigid bodies of a deformation analysis.
import { pointsOf } from '../../model/edits/geometry-shapes';
import { boundingBox, lerp } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { displacementFrom } from '../field/deformed-shape';
import type { Pixel } from '../scene/camera';
import { arrowedLines, driveMarks, type DriveSymbol } from '../scene/deformation-actions';
import type { Conditions, Setup } from '../scene/deformation-setup';
import { arrowData, arrowsAlong, holdData, type Hold } from '../scene/deformation-symbols';
import type { Segment } from '../scene/soil';
import { supportText } from '../scene/words';
import { INK, rules } from '../sheet/blocks';
import { drawGlyphs } from './conditions';
import { markWater, waterSymbol } from './open-water';
import { around, RIGHT, UP } from './lettering';
import { DASHED, FINE, HEAVY, MEDIUM, pen, TONES } from './pens';
import { hollow, KEY_MIDDLE, path, solid, swatch, type Plot, type Style } from './plot';
import type { Moment, Subject } from './subject';
import { trace } from './trace';

const HOLD_NAMES: Record<Hold, string> = { fixed: 'Fixed', roller: 'On rollers', friction: 'Frictional base' };
export const HOLD_REACH = 8.5;
const SIDES: Record<'start' | 'middle' | 'end', Pixel> = { start: RIGHT, middle: UP, end: { x: -1, y: 0 } };

export function arrowStyle(plot: Plot, isLoad: boolean): Style {
  const style = isLoad ? solid(TONES.seepage) : hollow(TONES.flux);
  const [tail, tip] = [-12, 12].map((dx) => ({ ...KEY_MIDDLE, x: KEY_MIDDLE.x + dx }));
  plot.keys.set(isLoad ? 'Load' : 'Imposed movement', path(arrowData(tail, tip), style));
  return style;
}

export function drawSupports(plot: Plot, { project }: Subject, setup: Conditions): void {
  for (const { item, pieces, acts } of [...setup.standard, ...setup.supports]) {
    const { type } = item;
    if (type === 'motion' || !acts) continue;
    const colour = type === 'friction' ? TONES.tie : INK;
    plot.edges(pieces, HOLD_REACH, HOLD_NAMES[type], (camera, edges) => [
      rules(trace(camera, edges), pen(colour, MEDIUM)),
      ...path(holdData(camera, type, edges), { stroke: pen(colour, FINE) }),
    ]);
    const text = supportText(item, project.units);
    if (text) plot.labelEdge(pieces, text, HOLD_REACH + 2, colour);
  }
}

/** On a frame, each arrow stands where its soil has gone. */
export function drawLoads(plot: Plot, { project }: Subject, setup: Conditions, moment?: Moment): void {
  const factor = moment?.magnification?.factor ?? 0;
  function carried(point: Point): Point {
    const [dx, dy] = moment && factor > 0 ? displacementFrom(moment.frame, point, factor) : [0, 0];
    return [point[0] + factor * dx, point[1] + factor * dy];
  }
  const acting = {
    ...setup,
    loads: setup.loads.filter(({ acts }) => acts),
    supports: setup.supports.filter(({ acts }) => acts),
  };
  for (const { item, pieces: drawn, isLoad, text, lift } of arrowedLines(acting, project.units)) {
    const pieces = drawn
      .map((piece) => piece.map(carried) as Segment)
      .filter(([a, b]) => a[0] !== b[0] || a[1] !== b[1]);
    const { arrows, envelope, reach } = arrowsAlong(
      plot.camera,
      { ...item, path: item.path.map(carried) },
      pieces,
      lift,
    );
    const colour = isLoad ? TONES.seepage : TONES.flux;
    if (!isLoad) plot.line(pieces, pen(colour, HEAVY));
    plot.add([...path(isLoad ? envelope : '', { stroke: pen(colour) }), ...path(arrows, arrowStyle(plot, isLoad))]);
    plot.keepClear(pieces, reach);
    // The values are those at the end of a stage, which a frame may not have reached.
    if (text && !moment) plot.labelEdge(pieces, text, reach + 2, colour);
  }
}

/** The arrow of a force or of an imposed movement, with its value. */
export function drawForce(plot: Plot, mark: DriveSymbol & { text: string }, isForce = true): void {
  const { arc = '', arrow, label, anchor, text } = mark;
  const colour = isForce ? TONES.seepage : TONES.flux;
  plot.add([...path(arc, { stroke: pen(colour) }), ...path(arrow, arrowStyle(plot, isForce))]);
  if (text) plot.lettering.add({ text, at: label, towards: SIDES[anchor], gap: 0, colour });
}

function drawRigidBodies(plot: Plot, { project, layers }: Subject, setup: Setup): void {
  for (const body of setup.analysis.bodies) {
    const ring = pointsOf(body);
    if (ring.length === 0) continue;
    plot.area([ring], { fill: TONES.rigid, stroke: pen(INK, MEDIUM) });
    plot.keys.set('Rigid body', [swatch(TONES.rigid)]);
    const { minX, maxX, maxY } = boundingBox(ring);
    const top = plot.pixel([(minX + maxX) / 2, maxY]);
    for (const mark of layers.has('loads') ? driveMarks(setup, body, plot.camera, project.units) : []) {
      const { label, axis } = mark;
      drawForce(plot, mark, mark.isForce);
      if (axis === 'y')
        plot.lettering.extents.push(around({ x: top.x, y: (top.y + label.y + 5) / 2 }, 3, (top.y - label.y - 5) / 2));
    }
    plot.lettering.add({ text: body.id, at: top, towards: UP, gap: 6 });
  }
}

export function drawUndeformed(plot: Plot, { scene }: Moment): void {
  const { edges = [], analysis } = scene.deformation ?? {};
  const bodies = (analysis?.bodies ?? []).map(pointsOf).map((ring) => [...ring, ...ring.slice(0, 1)]);
  plot.line([...edges, ...bodies], pen(INK, FINE, [3, 3]), { key: 'Shape as drawn' });
}

const waterTableOf = ({ layers }: Subject, { waterTable }: Setup): Segment | undefined =>
  layers.has('phreatic') || layers.has('boundaries') ? waterTable : undefined;

export function drawWaterTable(plot: Plot, subject: Subject, setup: Setup, isOnBands: boolean): void {
  const line = waterTableOf(subject, setup);
  if (line) plot.line([line], pen(TONES.water, MEDIUM, DASHED), { key: 'Water table', isCased: isOnBands });
  plot.keys.get('Water table')?.push(...waterSymbol(KEY_MIDDLE));
}

export function drawDeformation(plot: Plot, subject: Subject, setup: Setup, moment?: Moment): void {
  const { layers, units } = subject;
  const waterTable = waterTableOf(subject, setup);
  if (layers.has('boundaries')) drawSupports(plot, subject, setup);
  for (const { pieces } of layers.has('boundaries') ? setup.drains : []) drawGlyphs(plot, pieces, 'drain');
  if (layers.has('loads')) drawLoads(plot, subject, setup, moment);
  if (layers.has('bodies') && !moment) drawRigidBodies(plot, subject, setup);
  if (waterTable && setup.ponds.length === 0)
    markWater(
      plot,
      [0.9, 0.1, 0.8, 0.2, 0.7, 0.3, 0.5].map((share) => lerp(...waterTable, share)),
      units.length,
    );
}
