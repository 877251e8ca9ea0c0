// Footings, reinforcement and the limit to one face, as both bounds see them.
import { projection } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { type Ground, siteOnEdge, valueAt } from './ground';
import { type Bar, type RigidFooting, sheetBond } from './problem';
import { along, type Statics } from './statics';
import { atMost, within } from './yield';

/** A way in which a footing can move, and the equation of its balance that way. */
export interface Freedom {
  equation: number;
  /** The velocity that it gives a point, along a vector. */
  velocity(at: Point, vector: Point): number;
}

export function footingFreedoms(statics: Statics, { guided, load, centre }: RigidFooting): Freedom[] {
  const [fx, fy] = [load.fixed[0] + load.live[0], load.fixed[1] + load.live[1]];
  const modes = guided
    ? [[fx / Math.hypot(fx, fy), fy / Math.hypot(fx, fy), 0]]
    : [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ];
  return modes.map((mode) => {
    const equation = statics.equation();
    statics.load(equation, along(load, mode));
    const velocity = ([x, y]: Point, vector: Point): number => {
      const value =
        (mode[0] - mode[2] * (y - centre[1])) * vector[0] + (mode[1] + mode[2] * (x - centre[0])) * vector[1];
      // Round-off must not hold a smooth footing that is free to slide.
      return Math.abs(value) < 1e-9 ? 0 : value;
    };
    return { equation, velocity };
  });
}

/** The half-edges along a bar's bond, from its head to its tail. */
export function bondedEdges(ground: Ground, index: number): number[] {
  const { head, tail } = ground.problem.bars[index];
  const station = (corner: number): number => projection(ground.point(corner), head, tail);
  return [...ground.mesh.segments.keys()]
    .filter((edge) => ground.role(edge)?.bar === index && station(edge) < station(nextEdge(edge)))
    .sort((a, b) => station(a) - station(b));
}

/** The size of a bar's tension, which a very strong one never reaches. */
const tensionUnit = ({ stress, problem }: Ground, most: number): number => Math.min(most, (stress * problem.size) / 10);

/** An unknown tension of at most `most`, or -1 if it must be zero. */
export function tensionPoint(statics: Statics, most: number): number {
  if (most === 0) return -1;
  return statics.point(1, { limits: [within(most / 2, () => most / 2, [1])] }, tensionUnit(statics.ground, most));
}

/** The most that the ends of a bar's bond can hold: its plate, and its socket in bedrock. */
export function endCapacities({ plate, capacity, socket }: Bar, isInSoil: boolean): [number, number] {
  const tail = Math.min(capacity, socket);
  return [plate === 0 ? 0 : isInSoil ? capacity : tail, tail];
}

/** An unknown stress that can only push: that of a plate at one place, or of the restraint on a face. */
export const pushPoint = (statics: Statics): number => statics.point(1, { limits: [atMost(0, [-1])] });

/** The pull-out resistance per length, a share `t` of the way along one of a bar's half-edges. */
export function bondAt(ground: Ground, bar: Bar, edge: number, t: number): (safety: number) => number {
  const { bond } = bar;
  if (bond !== null) return () => bond;
  const sites = [siteOnEdge(edge, t), siteOnEdge(ground.mesh.twins[edge], 1 - t)];
  const faces = sites.map(({ triangle }) => ground.soil(triangle));
  const [level, overburden] = [ground.levels, ground.overburdens].map((values) => valueAt(values, sites[0]));
  return (safety) => sheetBond(ground.problem, bar, faces, level, overburden, safety);
}

/**
 * To look at one face, the soil beyond the crest may be pushed towards that face with any force. That stops it from
 * sliding the other way, and does nothing for a slide towards the face. Returns the x of the push, or 0.
 */
export function restraintOn(ground: Ground, triangle: number): number {
  const { analysis, crest } = ground.problem;
  const towards = analysis.face === 'left' ? -1 : 1;
  return analysis.face && (crest - ground.centroid(triangle)[0]) * towards > 0 ? towards : 0;
}
