// Factors of safety against what rising water does to the ground: boiling at an exit, heave at a wall, and uplift.
import { group, least, range } from 'd3-array';
import type { Point } from '../../model/project';
import { toWorld } from '../../model/section';
import { hasFreeSurface } from '../../model/seepage/conditions';
import type { SafetyCheck, SeepageChecks } from '../../model/seepage/result';
import { AMPLE_FACTOR, listChecks, mapChecks } from '../../model/seepage/safety';
import { waterUnitWeight } from '../../model/units';
import { Columns, type Layer } from '../mesh/columns';
import { exitPaths } from './exit-paths';
import { thicknessAt } from './problem';
import { Sampler } from './sampler';
import type { Solution } from './solve-on-mesh';

/** Verticals across the section for uplift, besides those at its corners, and across a prism. */
const VERTICALS = 400;
const PRISM_VERTICALS = 40;
/** Steeper ground slides long before it boils. */
const STEEPEST_EXIT = Math.SQRT1_2 - 1e-9;
/** A greater factor than this is round-off in still water. */
const GREATEST_FACTOR = 1e6;
/** Of the section's tolerance. Any deeper, and the feather edge of a layer would be read from the soil under it. */
const JUST_UNDER = 1e-4;

type Trial = Pick<SafetyCheck, 'resisting' | 'driving' | 'at'> & { id: string };

/** A solution with the weight of its soil. Points are local. */
class Ground {
  readonly columns: Columns;
  readonly unitWeights: number[];
  readonly waterWeight: number;
  readonly isFree: boolean;

  constructor(readonly sampler: Sampler) {
    const { project, section, analysis } = sampler.problem;
    this.unitWeights = project.regions.map(
      ({ material }) => project.materials.find(({ id }) => id === material)?.unitWeight ?? 0,
    );
    this.columns = new Columns(section, this.unitWeights);
    this.waterWeight = waterUnitWeight(project.units);
    this.isFree = hasFreeSurface(analysis);
  }

  /** Of the soil just under the point, without suction unless the flow is confined. */
  pressure(x: number, y: number): number {
    const { sampler } = this;
    const location = sampler.locate([x, y - JUST_UNDER * sampler.problem.section.tolerance]);
    const head = location ? sampler.read(sampler.within(location.triangle, [x, y]), [x, y]).pressureHead : 0;
    return this.waterWeight * (this.isFree ? Math.max(0, head) : head);
  }

  isOpen = ({ edge }: Layer): boolean => this.sampler.problem.section.edges[edge].boundary >= 0;
}

/** The layers from the ground, or from the floor of a void, down to the one given. */
const coverOf = (layers: Layer[], last: number): Layer[] =>
  layers.slice(
    layers.findLastIndex(({ top }, i) => i <= last && layers[i - 1]?.bottom !== top),
    last + 1,
  );

/** The critical gradient square to ground that slopes at β is cos β (γ − γw)/γw. */
function exitTrials({ sampler, unitWeights, waterWeight }: Ground): Trial[] {
  return exitPaths(sampler).flatMap((paths, boundary) => {
    const { id, type } = sampler.problem.analysis.boundaries[boundary];
    if (type === 'drain' || type === 'well') return [];
    return paths
      .filter(({ upward }) => upward >= STEEPEST_EXIT)
      .map(({ value, at, upward, shares }) => {
        const weight = shares.reduce((sum, { region, share }) => sum + share * unitWeights[region], 0);
        return { id, resisting: upward * (weight / waterWeight - 1), driving: value, at };
      });
  });
}

/** The weight of the soil over the underside of a layer, against the pressure there less that of water standing on top. */
function upliftTrials(ground: Ground): Trial[] {
  const { project, section, conductivities } = ground.sampler.problem;
  const { points, box, tolerance } = section;
  const corners = [...new Set(points.map(([x]) => x))].sort((a, b) => a - b);
  const verticals = corners.slice(1).flatMap((end, i) => {
    const [from, width] = [corners[i] + tolerance, end - corners[i] - 2 * tolerance];
    const count = Math.ceil((VERTICALS * width) / (box.maxX - box.minX));
    return width > 0 ? range(count + 1).map((k) => from + (k * width) / count) : [];
  });
  return verticals.flatMap((x) => {
    const layers = ground.columns.at(x);
    return layers.flatMap(({ region, bottom }, i): Trial[] => {
      const below = layers[i + 1];
      if (below?.top !== bottom || conductivities[region].yy >= conductivities[below.region].yy) return [];
      const cover = coverOf(layers, i);
      const standing = ground.isOpen(cover[0]) ? ground.pressure(x, cover[0].top) : 0;
      const resisting = ground.columns.overburden(x, bottom, cover);
      return [
        { id: project.regions[region].id, resisting, driving: ground.pressure(x, bottom) - standing, at: [x, bottom] },
      ];
    });
  });
}

/** The top of the saturated soil between a level and the ground over it. */
function wetTop(ground: Ground, x: number, base: number, top: number): number {
  if (!ground.isFree || ground.pressure(x, top) > 0) return top;
  let [wet, dry] = [base, top];
  while (dry - wet > ground.sampler.problem.section.tolerance) {
    const middle = (wet + dry) / 2;
    if (ground.pressure(x, middle) > 0) wet = middle;
    else dry = middle;
  }
  return dry;
}

/** How far it is from a point to the next wall on one side. */
function roomBeside({ sampler }: Ground, [x, y]: Point, side: number): number {
  const { points, edges, tolerance } = sampler.problem.section;
  return edges.reduce((room, { from, to, wall }) => {
    const [a, b] = [points[from], points[to]];
    if (wall < 0 || a[1] > y === b[1] > y) return room;
    const gap = side * (a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]) - x);
    return gap > tolerance ? Math.min(room, gap) : room;
  }, Infinity);
}

/** Terzaghi's prism is as deep as the wall and half as wide: its buoyant weight against the excess pressure on its base. */
function prismTrial(ground: Ground, id: string, [tipX, base]: Point, side: number): Trial[] {
  const { problem } = ground.sampler;
  const { tolerance } = problem.section;
  const coverAt = (x: number): Layer[] => {
    const layers = ground.columns.at(x);
    const last = layers.findIndex(({ top, bottom }) => bottom <= base + tolerance && base + tolerance < top);
    return last < 0 ? [] : coverOf(layers, last);
  };
  const [beside] = coverAt(tipX + side * tolerance);
  if (!beside || !ground.isOpen(beside)) return [];
  const width = Math.min((beside.top - base) / 2, roomBeside(ground, [tipX, (base + beside.top) / 2], side));
  let [resisting, driving, area] = [0, 0, 0];
  for (const k of range(PRISM_VERTICALS)) {
    // The head varies as the root of the distance from the tip, so the verticals are even in that root.
    const root = (k + 0.5) / PRISM_VERTICALS;
    const x = tipX + side * Math.max(tolerance, width * root ** 2);
    const cover = coverAt(x);
    if (!cover.length) break;
    const weight = root * thicknessAt(problem, x);
    const buoyancy = ground.waterWeight * (wetTop(ground, x, base, cover[0].top) - base);
    resisting += weight * (ground.columns.overburden(x, base, cover) - buoyancy);
    driving += weight * (ground.pressure(x, base) - ground.pressure(x, cover[0].top) - buoyancy);
    area += weight;
  }
  return [{ id, resisting: resisting / area, driving: driving / area, at: [tipX + (side * width) / 2, base] }];
}

/** On both sides of the lowest point of each wall that is more upright than level there. */
function heaveTrials(ground: Ground): Trial[] {
  const { project, section } = ground.sampler.problem;
  return project.walls.flatMap(({ id }, wall) => {
    const feet = section.edges
      .filter((edge) => edge.wall === wall)
      .map(({ from, to }) => [section.points[from], section.points[to]])
      .filter(([a, b]) => Math.abs(a[1] - b[1]) > Math.abs(a[0] - b[0]));
    const tip = least(feet.flat(), ([, y]) => y);
    return tip ? [-1, 1].flatMap((side) => prismTrial(ground, id, tip, side)) : [];
  });
}

function leastFactors({ sampler }: Ground, trials: Trial[]): Record<string, SafetyCheck> {
  const pushed = trials.filter(({ resisting, driving }) => driving > Math.abs(resisting) / GREATEST_FACTOR);
  return Object.fromEntries(
    [...group(pushed, ({ id }) => id)].map(([id, own]) => {
      const { resisting, driving, at } = least(own, (trial) => trial.resisting / trial.driving) ?? own[0];
      const factor = Math.max(0, resisting / driving);
      return [id, { factor, resisting, driving, at: toWorld(sampler.problem.section, at) }];
    }),
  );
}

function checksOf(sampler: Sampler, isStill: boolean): SeepageChecks {
  const ground = new Ground(sampler);
  return {
    exit: leastFactors(ground, isStill ? [] : exitTrials(ground)),
    heave: leastFactors(ground, heaveTrials(ground)),
    uplift: leastFactors(ground, upliftTrials(ground)),
  };
}

/**
 * Each error is `caution` times the factor's change from the coarser solution. Two meshes can agree by chance, so none
 * is a smaller share than `leastError`.
 */
export function safetyChecks(
  sampler: Sampler,
  coarser: Sampler | undefined,
  { isStill = false, caution = 1, leastError }: { isStill?: boolean; caution?: number; leastError: number },
): SeepageChecks {
  const others = coarser && checksOf(coarser, isStill);
  return mapChecks(checksOf(sampler, isStill), (check, kind, id) => {
    if (!others || !Object.hasOwn(others[kind], id)) return check;
    const change = Math.abs(check.factor - others[kind][id].factor);
    return { ...check, error: Math.max(caution * change, leastError * check.factor) };
  });
}

/** In tolerances, the change of a factor that is worth another mesh, unless the factor is ample. */
const NOTABLE_CHANGE = 5;

export function haveChecksMoved(solution: Solution, coarser?: Solution): boolean {
  const { checks, tolerance } = solution.discretisation.problem.analysis;
  if (!checks || !coarser) return false;
  return listChecks(safetyChecks(new Sampler(solution, 0), new Sampler(coarser, 0), { leastError: 0 })).some(
    ({ factor, error = Infinity }) => factor < AMPLE_FACTOR && error > NOTABLE_CHANGE * tolerance * factor,
  );
}
