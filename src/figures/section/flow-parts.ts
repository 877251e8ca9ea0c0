// The masses, porous zones and elastic structures of a flow: at the start, and in a frame.
import type { FlowAnalysis } from '../../model/flow/schema';
import type { Ink, Mark, Stroke } from '../drawing';
import { stressPolygons, type MovedPart } from '../field/moved-parts';
import { outwardPieces } from '../scene/deformation-setup';
import { arrowsAlong, holdData } from '../scene/deformation-symbols';
import { drawnParts, type DrawnPart } from '../scene/flow-parts';
import type { Hatch } from '../scene/hatches';
import { SoilMap } from '../scene/soil';
import { resultantText } from '../scene/words';
import { corners, INK, rules, WHITE } from '../sheet/blocks';
import { tint } from '../sheet/greyscale';
import { arrowStyle, HOLD_REACH } from './deformation';
import { hatching, SOIL_STRENGTH } from './ground';
import { UP } from './lettering';
import { DASHED, FINE, MEDIUM, pen, THIN, TONES } from './pens';
import { path, swatch, type Plot } from './plot';
import type { Subject } from './subject';
import type { ColourScale } from './survey';
import { trace, type SectionLine } from './trace';

const KINDS: Record<DrawnPart['kind'], string> = { mass: 'flowing mass', porous: 'porous', structure: 'elastic' };

const inkOf = ({ colour }: DrawnPart): Ink => tint(colour, SOIL_STRENGTH);
const outlinePen = ({ kind, moves }: DrawnPart): Stroke =>
  pen(INK, kind === 'mass' ? MEDIUM : THIN, moves ? undefined : DASHED);

function hatchMarks(plot: Plot, rings: SectionLine[], hatch: Hatch | undefined, ink?: Ink): Mark[] {
  const lines = trace(plot.camera, rings, true);
  return hatch && lines.length > 0 ? [hatching(hatch, lines, ink)] : [];
}

function addKey(plot: Plot, { id, kind }: DrawnPart, fill: Ink, hatch?: Hatch): void {
  plot.keys.set(`${id} (${KINDS[kind]})`, [swatch(fill), ...(hatch ? [hatching(hatch, [corners(2, 1, 26, 12)])] : [])]);
}

/** Under the water, so that their colour shows where they are dry. */
export function fillPorousZones(plot: Plot, parts: (DrawnPart & { rings?: SectionLine[] })[]): void {
  for (const part of parts) if (part.kind === 'porous') plot.area(part.rings ?? [part.outline], { fill: inkOf(part) });
}

export function drawPartsAtStart(plot: Plot, { project, layers }: Subject, flow: FlowAnalysis): void {
  for (const part of drawnParts(project.materials, flow)) {
    if (part.kind === 'structure' && !layers.has('bodies')) continue;
    if (part.kind !== 'porous') plot.area([part.outline], { fill: inkOf(part) });
    plot.add(hatchMarks(plot, [part.outline], part.hatch));
    plot.area([part.outline], { stroke: outlinePen(part) });
    addKey(plot, part, inkOf(part), part.hatch);
    if (part.label.above) plot.lettering.add({ text: part.id, at: plot.pixel(part.label.at), towards: UP, gap: 3 });
  }
}

/** Over the water. A field colours a mass too, so then only its hatch tells it from water. */
export function hatchGround(plot: Plot, parts: MovedPart[], hasField: boolean): void {
  for (const part of parts.filter(({ kind }) => kind !== 'structure')) {
    const hatch = hasField ? part.fieldHatch : part.hatch;
    if (part.kind === 'mass' && !hasField) plot.area(part.rings, { fill: inkOf(part) });
    plot.add(hatchMarks(plot, part.rings, hatch, hasField ? INK : undefined));
    addKey(plot, part, part.kind === 'mass' && hasField ? WHITE : inkOf(part), hatch);
  }
}

/** The outlines of all, and structures in the colours of their stress. */
export function drawMovedParts(plot: Plot, { layers }: Subject, parts: MovedPart[], stresses?: ColourScale): void {
  const shown = parts.filter(({ kind }) => kind !== 'structure' || layers.has('bodies'));
  const drawn = shown.filter(({ moves }) => moves && layers.has('undeformed'));
  plot.line(
    drawn.map(({ outline }) => [...outline, outline[0]]),
    pen(INK, FINE, [3, 3]),
    { key: 'Shape as drawn' },
  );
  for (const part of shown) {
    const isStressed = part.kind === 'structure' && part.solved && stresses;
    if (isStressed && part.solved)
      stressPolygons(part.solved, stresses.bands).forEach((rings, i) => plot.area(rings, { fill: stresses.inks[i] }));
    plot.area(part.rings, { stroke: isStressed ? pen(INK, FINE) : outlinePen(part) });
  }
}

/** Loads are drawn only at the start, as they stand where the structure was drawn. */
export function drawClampsAndLoads(plot: Plot, subject: Subject, flow: FlowAnalysis, isStart: boolean): void {
  for (const structure of flow.structures ?? []) {
    const solid = new SoilMap([structure]);
    const held = structure.clamps.flatMap((line) => outwardPieces(line, solid));
    plot.edges(held, HOLD_REACH, 'Clamp', (camera, edges) => [
      rules(trace(camera, edges), pen(INK, MEDIUM)),
      ...path(holdData(camera, 'fixed', edges), { stroke: pen(INK, FINE) }),
    ]);
    for (const { path: line, force } of (isStart && subject.layers.has('loads') && structure.loads) || []) {
      const pieces = outwardPieces(line, solid);
      if (pieces.length === 0) continue;
      const { arrows, envelope, reach } = arrowsAlong(plot.camera, { path: line, x: force[0], y: force[1] }, pieces, 0);
      plot.add([...path(envelope, { stroke: pen(TONES.seepage) }), ...path(arrows, arrowStyle(plot, true))]);
      plot.keepClear(pieces, reach);
      plot.labelEdge(pieces, resultantText(force, subject.project.units), reach + 2, TONES.seepage);
    }
  }
}
