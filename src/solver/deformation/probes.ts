import type { SoilProbeSummary } from '../../model/deformation/result';
import { pointAt } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { toLocal } from '../../model/section';
import { twiceArea } from '../particles/cloud';
import { nodesIn } from './soil';
import type { System } from './system';

type StressReader = (cell: number, component: number) => number;

/** A probe whose barycentric weight is below this is outside the soil that is there. */
const OUTSIDE = -0.25;

/** In the triangle, among those at the node that was drawn nearest to it, that best holds the probe as drawn. */
function readProbe({ soil, cells }: System, stressIn: StressReader, at: Point): SoilProbeSummary | null {
  const { drawnAt, corners } = soil;
  const range = (node: number): number => (drawnAt[2 * node] - at[0]) ** 2 + (drawnAt[2 * node + 1] - at[1]) ** 2;
  let nearest = 0;
  for (let node = 1; node < nodesIn(soil); node++) if (range(node) < range(nearest)) nearest = node;
  let best = { first: -1, weights: [OUTSIDE] };
  for (let cell = nearest; cell >= 0; cell = cells.next[cell]) {
    for (const sub of cells.members.subarray(cells.start[cell], cells.start[cell + 1])) {
      const first = sub - (sub % 3);
      const local = [...[0, 1, 2].flatMap((k) => pointAt(drawnAt, corners[first + k])), ...at];
      const weights = [0, 1, 2].map((k) => twiceArea(local, 3, (k + 1) % 3, (k + 2) % 3) / twiceArea(local, 0, 1, 2));
      if (Math.min(...weights) > Math.min(...best.weights)) best = { first, weights };
    }
  }
  const { first, weights } = best;
  if (first < 0) return null;
  const mean = (value: (sub: number) => number): number =>
    weights.reduce((sum, weight, k) => sum + weight * value(first + k), 0);
  const stress = (k: number): number => mean((sub) => stressIn(cells.of[sub], k));
  return {
    displacement: [0, 1].map((k) => mean((sub) => soil.displacement[2 * corners[sub] + k])) as Point,
    stress: [stress(0), stress(1), stress(2), stress(3)],
    excessPorePressure: mean((sub) => soil.excessPressure[corners[sub]]),
  };
}

export const readProbes = (system: System, stressIn: StressReader): Record<string, SoilProbeSummary> =>
  Object.fromEntries(
    system.problem.project.probes.flatMap(({ id, at }) => {
      const reading = readProbe(system, stressIn, toLocal(system.problem.section, at));
      return reading ? [[id, reading]] : [];
    }),
  );
