import { pointAt } from '../../model/geometry/plane';
import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { inputError } from '../../model/problem';
import type { Point } from '../../model/project';
import type { Frame } from '../../model/result';
import { toWorld } from '../../model/section';
import { waterAt } from '../../model/stages';
import { momentOf, type SourcedWater } from '../../model/water-sources';
import type { DeformationProblem } from './problem';
import type { State } from './state';

/** The local level of the stage's water table, if it has one. */
export function waterTable({ analysis, origin }: DeformationProblem, stage: number): number | undefined {
  const water = waterAt(analysis, stage);
  return water && 'waterTable' in water ? water.waterTable - origin[1] : undefined;
}

/** A water table stays where it is as soil sinks through it. */
export function hydrostatic(
  { waterWeight }: DeformationProblem,
  level: number,
  points: Float64Array,
  pressures: Float64Array,
): void {
  for (let node = 0; node < pressures.length; node++)
    pressures[node] = waterWeight * Math.max(0, level - points[2 * node + 1]);
}

/** The seepage analysis that some water comes from, and the time if that is transient. */
export function momentIn({ project, sources }: DeformationProblem, water: SourcedWater): SourcedWater {
  const { from, time } = momentOf(project, water, (id) => sources.get(id)?.summary);
  return { from, time: time ?? sources.get(from)?.timeline?.at(-1) };
}

const locators = new WeakMap<Frame, TriangleLocator>();

/** The pore pressure at a point of the section, without suction. Beyond the soil it is that of still water. */
function seepagePressure(problem: DeformationProblem, water: SourcedWater): (point: Point) => number {
  const { from, time } = momentIn(problem, water);
  const frame = problem.sources.get(from)?.frames.find((each) => each.time === time);
  const field = frame?.fields.find(({ name }) => name === 'porePressure');
  if (!frame || !field)
    throw inputError(
      `Analysis "${from}" gave no pore pressures${time === undefined ? '' : ` at time ${time}`}; run it by itself to see why.`,
    );
  const { points, triangles } = frame.mesh;
  const locator = locators.get(frame) ?? new TriangleLocator(points, triangles);
  locators.set(frame, locator);
  return (point) => {
    const location = locator.nearest(point);
    const pressure = locator.interpolate(location, field.values);
    const height = point[1] - locator.interpolate(location, points, 2, 1);
    return pressure > 0 ? Math.max(0, pressure - problem.waterWeight * height) : 0;
  };
}

/**
 * A seepage analysis's pressures are read where the soil was drawn, until a dynamic stage. From then on they stay where
 * they are as soil moves through them: a slide that took its pressure gradient along would drive itself for ever.
 */
export function findSteadyPressure(problem: DeformationProblem, { soil, stage }: State): void {
  const water = waterAt(problem.analysis, stage);
  if (!water) return;
  if ('waterTable' in water)
    return hydrostatic(problem, water.waterTable - problem.origin[1], soil.points, soil.steadyPressure);
  const hasSlid = problem.analysis.stages.some(({ type }, index) => type === 'dynamic' && index <= stage);
  const places = hasSlid ? soil.points : soil.drawnAt;
  const pressureAt = seepagePressure(problem, water);
  for (let node = 0; node < soil.steadyPressure.length; node++)
    soil.steadyPressure[node] = pressureAt(toWorld(problem, pointAt(places, node)));
}
