import type { Boundary, Point, Project, SeepageAnalysis } from '../project';
import type { Well } from './schema';
import { valueAt, valuesOf, type Varying } from '../time-series';
import { valueAlong } from '../values-along';

/** What a boundary asks of the head at one point. Levels are in the file's coordinates. */
export type HeadCondition =
  | { kind: 'fixed'; head: number }
  /** The head may not pass this level, and water leaves only where it reaches it. `rain` falls on level ground. */
  | { kind: 'outlet'; head: number; rain?: number }
  | { kind: 'flux'; inflow: number }
  /** Water leaves in proportion to the head above this level. */
  | { kind: 'leak'; head: number }
  /** Water leaves at the conductivity that the soil has. */
  | { kind: 'fall' };

/** How a soil behaves under suction: it stays saturated, is dry, or follows its curves. */
export type Regime = 'saturated' | 'sharp' | 'curve';

/** Of the volumes that pass, unless an analysis sets `time.tolerance`. */
export const TRANSIENT_TOLERANCE = 0.01;
/** The suction head, in metres, at which evaporation stops unless a boundary says otherwise. */
export const SUCTION_LIMIT = 100;

export const hasFreeSurface = (analysis: SeepageAnalysis): boolean =>
  !analysis.confined && analysis.geometry !== 'plan';

export function regimeOf({ regions, materials }: Project, analysis: SeepageAnalysis, region: number): Regime {
  if (!hasFreeSurface(analysis)) return 'saturated';
  return materials.find(({ id }) => id === regions[region].material)?.hydraulic?.unsaturated ? 'curve' : 'sharp';
}

/** For each region. */
export const regimesOf = (project: Project, analysis: SeepageAnalysis): Regime[] =>
  project.regions.map((_, region) => regimeOf(project, analysis, region));

/** A boundary's values, by their keys. */
export function varyingOf(boundary: Boundary): [key: string, varying: Varying][] {
  const { value, evaporation, rate } = boundary as Partial<Record<'value' | 'evaporation' | 'rate', Varying>>;
  return Object.entries({ value, evaporation, rate }).flatMap(([key, each]): [string, Varying][] =>
    each === undefined ? [] : [[key, each]],
  );
}

/** Whether its values are rates, which add up to a volume, and not levels. */
export const isRated = (boundary: Boundary): boolean =>
  boundary.type === 'flux' || boundary.type === 'rainfall' || (boundary.type === 'well' && boundary.rate !== undefined);

/** A point on an edge of a boundary, at a time. */
export interface Place {
  at: Point;
  /** The level of the edge's middle. Edges are cut at screens and at steady water levels, so it speaks for the whole edge. */
  middle: number;
  regime: Regime;
  /** Keeps an edge that lies at a water level wet. */
  tolerance: number;
  time: number;
  /** The level that has been found in a well that is pumped at a set rate. */
  wellLevel?: number;
}

export const isScreened = ({ screens }: Well, y: number): boolean =>
  screens?.some((ends) => Math.min(...ends) <= y && y <= Math.max(...ends)) ?? true;

export function headCondition(analysis: SeepageAnalysis, boundary: Boundary, place: Place): HeadCondition {
  const { at, middle, regime, tolerance, time } = place;
  const y = at[1];
  const now = (varying: Varying): number => valueAt(varying, time);
  const openWater = (head: number, isCut: boolean): HeadCondition =>
    (isCut ? middle : y) <= head + tolerance ? { kind: 'fixed', head } : { kind: 'outlet', head: y };
  const spill = (level?: Varying): number =>
    Math.max(level === undefined ? y : now(level), hasFreeSurface(analysis) ? y : -Infinity);
  switch (boundary.type) {
    case 'head': {
      const head = now(boundary.value) + valueAlong(boundary.path, boundary.along, at);
      // Soil with a sharp free surface holds no suction, so above the head it can only seep.
      return regime === 'sharp'
        ? openWater(head, typeof boundary.value === 'number' && !boundary.along)
        : { kind: 'fixed', head };
    }
    case 'water-level':
      return openWater(now(boundary.value), typeof boundary.value === 'number');
    case 'pressure-head':
      return { kind: 'fixed', head: y + now(boundary.value) + valueAlong(boundary.path, boundary.along, at) };
    case 'seepage-face':
      return { kind: 'outlet', head: y };
    case 'drain':
      return { kind: 'outlet', head: spill(boundary.value) };
    case 'flux':
      return { kind: 'flux', inflow: now(boundary.value) };
    case 'rainfall':
      return {
        kind: 'outlet',
        head: y + (boundary.ponding ?? 0),
        rain: now(boundary.value) - now(boundary.evaporation ?? 0),
      };
    case 'free-drainage':
      return regime === 'sharp' ? { kind: 'outlet', head: y } : { kind: 'fall' };
    case 'well-row':
      return { kind: 'leak', head: spill(boundary.value) };
    case 'well': {
      const head = boundary.value === undefined ? place.wellLevel : now(boundary.value);
      if (head === undefined || !isScreened(boundary, middle)) return { kind: 'flux', inflow: 0 };
      return regime === 'saturated' ? { kind: 'fixed', head } : openWater(head, typeof boundary.value === 'number');
    }
  }
}

/** A boundary that takes water out at a set rate, whether or not the soil has it to give. */
export const drawingBoundary = ({ boundaries }: SeepageAnalysis): Boundary | undefined =>
  boundaries.find((boundary) => boundary.type === 'flux' && valuesOf(boundary.value).some((value) => value < 0));

/** Round an axis, a well's path is the wall of its bore. */
export const boreRadius = ({ radius, path }: Well, geometry: SeepageAnalysis['geometry']): number =>
  radius ?? (geometry === 'axisymmetric' ? path[0][0] : 0);
