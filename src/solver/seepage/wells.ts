import { shorterSide } from '../../model/geometry/plane';
import type { Well } from '../../model/seepage/schema';
import { boreRadius, hasFreeSurface } from '../../model/seepage/conditions';
import { valueAt, valuesOf } from '../../model/time-series';
import type { SeepageProblem } from './problem';
import { type Rising, rootOf } from './root';

const MOST_SWEEPS = 50;

/** A well that is pumped at a set rate. Levels are in the file's coordinates. */
export class PumpedWell {
  level: number;
  /** The foot of its screens, below which the pump runs dry. */
  readonly bottom: number;
  /** Of the water in the bore. */
  readonly area: number;
  /** Its greatest rate. */
  readonly peak: number;
  /** Of its imbalance by its level, as last found. */
  slope = 0;

  constructor(
    { analysis }: SeepageProblem,
    readonly well: Well,
    readonly boundary: number,
    level: number,
  ) {
    const { path, screens, pipeRadius = 0 } = well;
    const foot = Math.max(Math.min(...path.map(([, y]) => y)), Math.min(...(screens?.flat() ?? [-Infinity])));
    this.bottom = hasFreeSurface(analysis) ? foot : -Infinity;
    this.area = Math.PI * (boreRadius(well, analysis.geometry) ** 2 - pipeRadius ** 2);
    this.peak = Math.max(...valuesOf(well.rate ?? 0).map(Math.abs));
    this.level = Math.max(this.bottom, level);
  }

  get isDry(): boolean {
    return this.level <= this.bottom;
  }

  isInjecting(time: number): boolean {
    return valueAt(this.well.rate ?? 0, time) < 0;
  }

  /** The level that the soil meets. An empty well has no water to give it, even at its foot. */
  wettedLevel(time: number): number {
    return this.isDry && !this.isInjecting(time) ? -Infinity : this.level;
  }
}

export const pumpedWells = (problem: SeepageProblem, levelOf: (boundary: number) => number): PumpedWell[] =>
  problem.analysis.boundaries.flatMap((each, boundary) =>
    each.type === 'well' && each.rate !== undefined ? [new PumpedWell(problem, each, boundary, levelOf(boundary))] : [],
  );

/**
 * Wells that draw on one another creep to their levels together, each sweep moving them by a steady share of the last.
 * This is the rest of that series, in units of the latest move (Aitken), or 0 while the moves are not in step.
 */
function sweepsAhead(last: number[], moves: number[]): number {
  const ratio = last.reduce((sum, move, i) => sum + move * moves[i], 0) / Math.hypot(...last) ** 2;
  const stray = Math.hypot(...last.map((move, i) => moves[i] - ratio * move));
  return ratio > 0 && stray < 0.5 * (1 - ratio) * Math.hypot(...moves) ? ratio / (1 - ratio) : 0;
}

/**
 * Finds the levels at which the soil and the bores together give what is pumped, one well at a time, by secants.
 * `solve` solves the soil for the wells' present levels and returns each boundary's inflow, or null if it could not.
 * `draining` is the water that a bore gives at its present level. The last solution is that of the levels found.
 * Rates are met to the share `precision`.
 */
export function settleWells(
  { section }: SeepageProblem,
  wells: PumpedWell[],
  time: number,
  solve: () => number[] | null,
  draining: (well: PumpedWell) => number = () => 0,
  precision = 1e-5,
): boolean {
  let inflows = solve();
  const reach = shorterSide(section.box) / 10;
  let lastMoves: number[] = [];
  for (let sweep = 0; inflows && sweep < MOST_SWEEPS; sweep++) {
    const before = wells.map(({ level }) => level);
    for (const well of wells) {
      const rate = valueAt(well.well.rate ?? 0, time);
      const imbalance = (): number => (inflows ? rate + inflows[well.boundary] - draining(well) : 0);
      const search: Rising = {
        slope: well.slope,
        at(level) {
          const [from, last] = [well.level, imbalance()];
          if (level === from) return last;
          well.level = level;
          inflows = solve();
          if ((imbalance() - last) / (level - from) > 0 && inflows)
            search.slope = well.slope = (imbalance() - last) / (level - from);
          return imbalance();
        },
      };
      const slack =
        precision * (Math.abs(rate) + Math.abs(draining(well)) + 0.01 * well.peak) + 1e-10 * reach * well.slope;
      rootOf(search, well.level, well.bottom, Infinity, well.slope ? 10 * reach : reach / 10, 0, slack);
    }
    const moves = wells.map(({ level }, i) => level - before[i]);
    if (wells.length < 2 || moves.every((move) => Math.abs(move) <= 1e-7 * reach)) return inflows !== null;
    const ahead = sweepsAhead(lastMoves, moves);
    lastMoves = ahead ? [] : moves;
    if (!ahead || !inflows) continue;
    wells.forEach((well, i) => (well.level = Math.max(well.bottom, well.level + ahead * moves[i])));
    inflows = solve();
  }
  return false;
}

export const dryWellWarning = ({ well }: PumpedWell, isInjecting: boolean): string =>
  isInjecting
    ? `Well "${well.id}" let in more than its rate, as the mesh is too coarse at the foot of its screen; set a local size there.`
    : `Well "${well.id}" was drawn down to the foot of its screen and gave less than its rate; lessen the rate or deepen the well.`;
