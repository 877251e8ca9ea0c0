// A deformed frame with its displacements drawn larger or smaller than they are.
import { max } from 'd3-array';
import { boundingBox, diagonal, pointAt, type Box } from '../../model/geometry/plane';
import type { Point, Project } from '../../model/project';
import type { Frame, Result } from '../../model/result';

/** The share of the section's diagonal, and at most of its height, that the greatest displacement is drawn as. */
const VISIBLE = { diagonal: 0.04, height: 0.2 };
/** A small-strain shape that moves this many times further than that would be crushed, so it is drawn reduced. */
const CRUSHING = 4;
const ROUND = [1, 2, 5];

export const displacementsOf = ({ fields }: Frame): Float64Array =>
  fields.find(({ name }) => name === 'displacement')?.values ?? new Float64Array();

/** The round factors up to a limit, from the power of ten at or below `from`. */
export function roundFactors(from: number, to: number): number[] {
  const factors: number[] = [];
  for (let power = Math.floor(Math.log10(from)); 10 ** power <= to; power++)
    factors.push(...ROUND.map((mantissa) => Number(`${mantissa}e${power}`)).filter((factor) => factor <= to));
  return factors;
}

/** The round factor that shows the greatest displacement clearly. */
function fittingFactor(greatest: number, box: Box, mayReduce: boolean): number {
  // Round-off is not a movement.
  if (!(greatest > 1e-9 * diagonal(box))) return 1;
  const ideal = Math.min(VISIBLE.diagonal * diagonal(box), VISIBLE.height * (box.maxY - box.minY)) / greatest;
  return ideal >= 1 || (mayReduce && ideal < 1 / CRUSHING) ? (roundFactors(ideal, ideal).at(-1) ?? 1) : 1;
}

/** The factor for a whole run, or for the frame of its `safetyStage`. Soil that needed remeshing would fold over itself. */
export function automaticFactor(
  { regions }: Project,
  { summary, series }: Result,
  isSmallStrain: boolean,
  safetyStage?: number,
): number {
  if (summary.type !== 'deformation' || summary.remeshings > 0) return 1;
  const greatest =
    safetyStage === undefined
      ? max(series.find(({ id }) => id === 'stages')?.y.values ?? [])
      : summary.stages[safetyStage]?.maxDisplacement;
  return fittingFactor(greatest ?? 0, boundingBox(regions.flatMap(({ outline }) => outline)), isSmallStrain);
}

/** The frame moved on by `extra` times its displacements. Its fields are unchanged. */
export function magnified(frame: Frame, extra: number): Frame {
  if (extra === 0) return frame;
  const moved = (points: Float64Array, by?: Float64Array): Float64Array =>
    by ? points.map((value, i) => value + extra * by[i]) : points;
  const before = frame.mesh.points;
  const points = moved(before, displacementsOf(frame));
  const places = new Map<string, number>();
  for (let at = 0; at < before.length; at += 2) places.set(`${before[at]} ${before[at + 1]}`, at);
  const onMesh = (line: Float64Array): Float64Array =>
    line.map((value, i) => {
      const at = places.get(`${line[i - (i % 2)]} ${line[i - (i % 2) + 1]}`);
      return at === undefined ? value : points[at + (i % 2)];
    });
  return {
    ...frame,
    mesh: { ...frame.mesh, points },
    lines: frame.lines.map((set) => ({
      ...set,
      polylines: set.polylines.map((line) => ({ ...line, points: onMesh(line.points) })),
    })),
    bodies: frame.bodies?.map((body) => ({ ...body, rings: [moved(body.rings[0], body.displacement)] })),
  };
}

/** How far the soil has gone that was drawn nearest to a place. `held` is the share of it that the frame's points hold. */
export function displacementFrom(frame: Frame, [x, y]: Point, held: number): Point {
  const [{ points }, moves] = [frame.mesh, displacementsOf(frame)];
  let [nearest, least] = [0, Infinity];
  for (let at = 0; at < points.length; at += 2) {
    const gap = (points[at] - held * moves[at] - x) ** 2 + (points[at + 1] - held * moves[at + 1] - y) ** 2;
    if (gap < least) [nearest, least] = [at / 2, gap];
  }
  return pointAt(moves, nearest);
}
