import { diagonal, distance, lerp } from '../../model/geometry/plane';
import type { Point, Project } from '../../model/project';
import { toLocal, toWorld } from '../../model/section';
import {
  bondedPath,
  materialOf,
  type StabilityEdge,
  type StabilityLayout,
  strengthDatum,
} from '../../model/stability/layout';
import type { Footing, PartialFactors, StabilityAnalysis } from '../../model/stability/schema';
import { partialFactorsOf } from '../../model/stability/settings';
import { valueAlong } from '../../model/values-along';
import { Columns } from '../mesh/columns';
import { type Soil, soilOf } from './strength';

/** An action is its fixed part plus the multiplier times its live part. A factor of safety has no live parts. */
export interface Action<Value> {
  fixed: Value;
  live: Value;
}

export interface RigidFooting extends Pick<Footing, 'id' | 'contact' | 'guided'> {
  /** Half way along its path. */
  centre: Point;
  /** x, y and the anticlockwise moment about its centre. */
  load: Action<[number, number, number]>;
}

/** Reinforcement, per unit width. */
export interface Bar {
  id: string;
  head: Point;
  /** Where its bond begins. */
  start: Point;
  tail: Point;
  /** The unit vector from head to tail. */
  direction: Point;
  capacity: number;
  /** Pull-out resistance per length, or null for a geotextile, which has it from the soil on its faces. */
  bond: number | null;
  /** The strength along each face, as a share of the soil's. */
  interface: number;
  /** The pull-out resistance of the part of its tail that is in bedrock. */
  socket: number;
  /** The length of surface on which its head bears. */
  plate: number;
}

/** A stability analysis in local coordinates, with its partial factors applied. */
export interface StabilityProblem extends StabilityLayout {
  project: Project;
  analysis: StabilityAnalysis;
  factors: PartialFactors;
  /** For each region. */
  soils: Soil[];
  columns: Columns;
  /** The body force over the unit weight. */
  gravity: Action<Point>;
  footings: RigidFooting[];
  bars: Bar[];
  /** The diagonal of the section. */
  size: number;
}

type Acting = Pick<Footing, 'variable' | 'fixed'>;

/** What an action is multiplied by in its fixed and its live part. */
function sharesOf({ find }: StabilityAnalysis, factors: PartialFactors, { variable, fixed }: Acting): Action<number> {
  const factor = variable ? factors.variable : factors.permanent;
  return find === 'load-factor' && !fixed ? { fixed: 0, live: factor } : { fixed: factor, live: 0 };
}

function gravityOf({ find, seismic, multiplyWeight }: StabilityAnalysis, { shaking }: StabilityLayout): Action<Point> {
  const sign = shaking === 'left' ? -1 : 1;
  const down = -1 - (seismic?.kv ?? 0);
  if (find === 'seismic-coefficient') return { fixed: [0, down], live: [sign, 0] };
  const whole: Point = [sign * (seismic?.kh ?? 0), down];
  return find === 'load-factor' && multiplyWeight ? { fixed: [0, 0], live: whole } : { fixed: whole, live: [0, 0] };
}

function halfWay(path: Point[]): Point {
  const legs = path.slice(1).map((point, i) => distance(path[i], point));
  let left = legs.reduce((sum, leg) => sum + leg, 0) / 2;
  const last = legs.findIndex((leg) => leg > 0 && (left -= leg) <= 0);
  return lerp(path[last + 1], path[last], -left / legs[last]);
}

function barsOf(
  { reinforcement }: StabilityAnalysis,
  { section, inSoil }: StabilityLayout,
  factors: PartialFactors,
): Bar[] {
  return reinforcement.map((bar, index) => {
    const [head, start, tail] = [bar.path[0], ...bondedPath(bar)].map((point) => toLocal(section, point));
    const length = distance(head, tail);
    const isSheet = bar.type === 'geotextile';
    const perWidth = 1 / (factors.reinforcement * (isSheet ? 1 : bar.spacing));
    const bond = isSheet ? null : bar.bond * perWidth;
    const plate = section.edges
      .filter(({ plates }) => plates.includes(index))
      .reduce((sum, { from, to }) => sum + distance(section.points[from], section.points[to]), 0);
    return {
      id: bar.id,
      head,
      start,
      tail,
      direction: [(tail[0] - head[0]) / length, (tail[1] - head[1]) / length],
      capacity: bar.capacity * perWidth,
      bond,
      interface: isSheet ? bar.interface : 1,
      socket: (bond ?? 0) * (1 - inSoil[index]) * distance(start, tail),
      plate,
    };
  });
}

export function stabilityProblem(
  project: Project,
  analysis: StabilityAnalysis,
  layout: StabilityLayout,
): StabilityProblem {
  const { section } = layout;
  const factors = partialFactorsOf(analysis);
  const soils = project.regions.map((_, region) => {
    const material = materialOf(project, region) ?? { id: '' };
    return soilOf({
      strength: material.strength ?? { model: 'bedrock' },
      unitWeight: analysis.weightless ? 0 : (material.unitWeight ?? 0),
      originLevel: section.origin[1],
      datum: strengthDatum(project, material),
      factors,
      usesDavis: analysis.flowRule === 'davis',
    });
  });
  const footings = analysis.footings.map((footing): RigidFooting => {
    const { id, contact, guided, path, force, moment = 0 } = footing;
    const shares = sharesOf(analysis, factors, footing);
    const times = (share: number): [number, number, number] => [share * force[0], share * force[1], share * moment];
    const load = { fixed: times(shares.fixed), live: times(shares.live) };
    return { id, contact, guided, centre: toLocal(section, halfWay(path)), load };
  });
  return {
    ...layout,
    project,
    analysis,
    factors,
    soils,
    columns: new Columns(
      section,
      soils.map(({ unitWeight }) => unitWeight),
    ),
    gravity: gravityOf(analysis, layout),
    footings,
    bars: barsOf(analysis, layout, factors),
    size: diagonal(section.box),
  };
}

/** The force per area of the loads on an outer edge, at a point of it. `normal` points out of the soil. */
export function surcharge(
  { analysis, factors, section, loads }: StabilityProblem,
  edge: StabilityEdge,
  point: Point,
  normal: Point,
): Action<Point> {
  const sum: Action<Point> = { fixed: [0, 0], live: [0, 0] };
  for (const load of edge.loads.map((index) => loads[index])) {
    const shares = sharesOf(analysis, factors, load);
    const [pressure, ...force] = [load.pressure, load.x, load.y].map((values) =>
      valueAlong(load.path, values, toWorld(section, point)),
    );
    for (const part of ['fixed', 'live'] as const)
      for (const axis of [0, 1]) sum[part][axis] += shares[part] * (force[axis] - pressure * normal[axis]);
  }
  return sum;
}

/** A geotextile's pull-out resistance per length: friction on both faces under the effective overburden. */
export function sheetBond(
  { factors }: StabilityProblem,
  bar: Bar,
  faces: Soil[],
  y: number,
  overburden: number,
  safety: number,
): number {
  const resistance = (soil: Soil): number => {
    const { cohesion, tanFriction } = soil.strength(y, safety);
    return soil.isRigid ? 0 : cohesion + Math.max(0, overburden) * tanFriction;
  };
  return (bar.interface * faces.reduce((sum, soil) => sum + resistance(soil), 0)) / factors.reinforcement;
}
