import type { Support } from '../../model/deformation/schema';
import { CORNER_COSINE, distance, distanceToSegment, pointAt, segmentsOf } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { toLocal } from '../../model/section';
import { lastStage, stageIndex } from '../../model/stages';
import type { DeformationProblem } from './problem';
import type { State } from './state';
import { measurePatch, type Patch } from './surface';

/** A direction in which a support holds a node, and how far it moves it over the stage. */
interface Restraint {
  direction: Point;
  travel: number;
  support: number;
}

/** One restraint or two, and the displacement that meets them. */
export interface Hold {
  node: number;
  restraints: Restraint[];
  travel: Point;
}

const X: Point = [1, 0];
const Y: Point = [0, 1];
/** Directions that differ by less than this sine are one. */
const PARALLEL = 0.2;

const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];

/** Square to the nearest leg of a path: to both at a corner, and between them on a curve. */
function rollerDirections(legs: [Point, Point][], point: Point, tolerance: number): Point[] {
  const ranges = legs.map((leg) => distanceToSegment(point, ...leg));
  const least = Math.min(...ranges);
  const [first, second = first] = legs
    .filter((_, i) => ranges[i] <= least + tolerance)
    .map(([a, b]): Point => [(a[1] - b[1]) / distance(a, b), (b[0] - a[0]) / distance(a, b)]);
  if (first[0] * second[0] + first[1] * second[1] < CORNER_COSINE) return [first, second];
  const length = Math.hypot(first[0] + second[0], first[1] + second[1]);
  return [[(first[0] + second[0]) / length, (first[1] + second[1]) / length]];
}

function restraintsOf(problem: DeformationProblem, state: State, support: Support, patch: Patch): [Point, number][][] {
  const { analysis, section } = problem;
  const start = support.type === 'motion' ? stageIndex(analysis, support.stage) : -1;
  if (support.type === 'friction' || state.stage < start || state.stage >= lastStage(analysis, support)) return [];
  const legs = segmentsOf(support.path.map((point) => toLocal(section, point)));
  const measures = measurePatch(problem, state.soil.drawnAt, patch);
  return Array.from(patch.nodes, (node, i): [Point, number][] => {
    if (support.type === 'fixed') return [X, Y].map((direction) => [direction, 0]);
    if (support.type === 'roller')
      return rollerDirections(legs, pointAt(state.soil.points, node), section.tolerance).map((direction) => [
        direction,
        0,
      ]);
    const directions = [support.normal, support.x, support.y].map((value, k) =>
      value === undefined ? null : [pointAt(measures, 2 * i + 1), X, Y][k],
    );
    return directions.flatMap((direction, k) =>
      direction && Math.hypot(...direction) > 0
        ? [[direction, state.stage === start ? patch.values[3 * i + k] : 0]]
        : [],
    );
  });
}

/** The supports in force at the nodes. Where two disagree, the one that holds still wins. */
export class Holds {
  readonly list: Hold[];

  constructor(problem: DeformationProblem, state: State, patches: Patch[]) {
    const found = new Map<number, Restraint[]>();
    function add(node: number, restraint: Restraint): void {
      const known = found.get(node) ?? [];
      if (
        known.length < 2 &&
        known.every(({ direction }) => Math.abs(cross(direction, restraint.direction)) > PARALLEL)
      )
        found.set(node, [...known, restraint]);
    }
    for (const type of ['fixed', 'roller', 'motion']) {
      problem.supports.forEach((each, support) => {
        if (each.type !== type) return;
        restraintsOf(problem, state, each, patches[support]).forEach((restraints, i) => {
          for (const [direction, travel] of restraints) add(patches[support].nodes[i], { direction, travel, support });
        });
      });
    }
    const { axis, section } = problem;
    for (let node = 0; axis !== null && 2 * node < state.soil.points.length; node++)
      if (state.soil.points[2 * node] - axis <= section.tolerance) add(node, { direction: X, travel: 0, support: -1 });

    this.list = [...found].map(([node, restraints]) => {
      const [{ direction: a, travel: p }, second] = restraints;
      if (!second) return { node, restraints, travel: [p * a[0], p * a[1]] };
      const { direction: b, travel: q } = second;
      return { node, restraints, travel: [(p * b[1] - q * a[1]) / cross(a, b), (q * a[0] - p * b[0]) / cross(a, b)] };
    });
  }

  /** Sets the held components of a field to a share of the stage's travel. */
  impose(field: Float64Array, share: number): void {
    for (const { node, restraints, travel } of this.list) {
      const at = 2 * node;
      let x = 0;
      let y = 0;
      if (restraints.length === 1) {
        const { direction } = restraints[0];
        const slide = direction[0] * field[at + 1] - direction[1] * field[at];
        x = -slide * direction[1];
        y = slide * direction[0];
      }
      field[at] = x + share * travel[0];
      field[at + 1] = y + share * travel[1];
    }
  }

  /** The work that the supports do against an imbalance of forces over a share of their travel. */
  work(imbalance: Float64Array, share: number): number {
    let sum = 0;
    for (const { node, travel } of this.list)
      sum += imbalance[2 * node] * travel[0] + imbalance[2 * node + 1] * travel[1];
    return share * sum;
  }

  /** Calls back with the force of each support on each of its nodes. */
  reactions(imbalance: Float64Array, visit: (support: number, node: number, force: Point) => void): void {
    for (const { node, restraints } of this.list) {
      const force = pointAt(imbalance, node);
      restraints.forEach(({ direction, support }, i) => {
        const other = restraints[1 - i]?.direction ?? [-direction[1], direction[0]];
        const size = cross(force, other) / cross(direction, other);
        if (support >= 0) visit(support, node, [size * direction[0], size * direction[1]]);
      });
    }
  }
}
