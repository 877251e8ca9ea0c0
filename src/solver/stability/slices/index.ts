import { RADIANS } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import type { LineSet } from '../../../model/result';
import { toWorld } from '../../../model/section';
import type { SlicesSummary, SlipCircle } from '../../../model/stability/result';
import { FACTOR_RANGE } from '../../../model/stability/settings';
import type { StabilityProblem } from '../problem';
import type { Water } from '../water';
import { pointsOn } from './arc';
import { bishop, LEAST_M, spencer } from './equilibrium';
import { type Found, ranked, Search } from './search';
import { type Mass, Slicer } from './slicer';
import { seedsOf } from './trials';

const NAMES = { bishop: 'Bishop', spencer: 'Spencer' };
/** Spencer's search starts from this many of the seeds that Bishop's method rates lowest, and from its minima. */
const SHARED_SEEDS = 60;
/** The depth of a skin, as a share of the section's size. */
const SKIN = 5e-3;

/** From the ground at the head of the slide, down any crack, to its toe. */
function slipLine({ section }: StabilityProblem, { arc, way, crack }: Mass): Point[] {
  const points = way > 0 ? pointsOn(arc, 64) : pointsOn(arc, 64).reverse();
  return (crack ? [crack, ...points] : points).map((point) => toWorld(section, point));
}

function doubtsAbout({ factor, leastM, trial, mass }: Found, name: string, problem: StabilityProblem): string[] {
  const {
    section: { box },
    soils,
    analysis,
    size,
  } = problem;
  const { surface, from, to } = trial;
  const near = 1e-3 * (to - from);
  const isSkin =
    !analysis.slices?.minDepth &&
    mass.depth < SKIN * size &&
    mass.slices.every(({ region }) => soils[region].isCohesionless);
  const isSide = ([x, y]: Point): boolean => Math.min(x - box.minX, box.maxX - x) < near && y > box.minY + near;
  const isAtSide =
    !isSkin && [from, to].some((end) => Math.min(end, surface.length - end) < near && isSide(surface.at(end)));
  return [
    factor <= FACTOR_RANGE.least &&
      `${name}'s factor is below ${FACTOR_RANGE.least}, the least that is looked for; check the strengths and the water.`,
    leastM < 1.1 * LEAST_M &&
      `${name}'s factor is doubtful: its circle leaves the ground so steeply that mα is only ${leastM.toFixed(2)}, and steeper ones were passed over. Rely on the bounds.`,
    isSkin &&
      name === NAMES.bishop &&
      'The critical circle is only a skin of cohesionless soil; give the slices a least depth to find deeper ones.',
    isAtSide &&
      `${name}'s circle ends at the side of the section, so a wider one may have a lower factor; extend the section.`,
  ].filter((text) => text !== false);
}

/** On circles the two methods seldom differ by more than a few per cent. */
function disagreement(first: Found | undefined, second: Found | undefined, search: Search): string[] {
  if (!first) return [];
  if (!second) return ["Spencer's method balanced the forces on no circle, so it gives no factor. Rely on the bounds."];
  if (second.factor > 1.02 * first.factor && !search.rate(first.trial, first.mass.slices.length))
    return [
      "Spencer's factor may be too high: the method has no solution on Bishop's critical circle. Rely on the bounds.",
    ];
  return Math.abs(second.factor / first.factor - 1) > 0.1
    ? [
        "Bishop's and Spencer's factors differ by more than 10%, so they hang on the forces assumed between slices. Rely on the bounds.",
      ]
    : [];
}

/** The least factors of safety on circles, by Bishop's simplified method and Spencer's. Points are the file's. */
export function searchCircles(
  problem: StabilityProblem,
  water: Water,
): { summary: SlicesSummary; lines: LineSet[]; warnings: string[] } {
  const slicer = new Slicer(problem, water);
  const [first, second] = [new Search(slicer, bishop), new Search(slicer, spencer)];
  const seeds = ranked(seedsOf(slicer).map((trial) => first.rate(trial)));
  const minima = first.explore(seeds);
  const byBishop = first.finish(minima);

  const leads = ranked([...(byBishop ? [byBishop] : []), ...minima].map(({ trial }) => second.rate(trial)));
  const rated: Found[] = [];
  for (let i = 0; i < seeds.length && rated.length < SHARED_SEEDS; i++)
    rated.push(...ranked([second.rate(seeds[i].trial)]));
  const starts = ranked([...leads, ...rated]);
  const bySpencer = second.finish(second.explore(starts.filter(({ factor }) => factor < 1.15 * starts[0].factor)));

  const summary: SlicesSummary = { bishop: null, spencer: null, circles: {}, tried: first.tried + second.tried };
  const lines: LineSet[] = [];
  const warnings: string[] = [];
  for (const name of ['bishop', 'spencer'] as const) {
    const found = name === 'bishop' ? byBishop : bySpencer;
    if (!found) continue;
    const { arc, depth } = found.mass;
    const line = slipLine(problem, found.mass);
    const centre = toWorld(problem.section, arc.centre);
    const circle: SlipCircle = { centre, radius: arc.radius, head: line[0], toe: line[line.length - 1], depth };
    summary[name] = found.factor;
    summary.circles[name] = circle;
    const polylines = [{ value: found.factor, points: Float64Array.from(line.flat()) }];
    lines.push({ name, label: `${NAMES[name]}'s circle`, polylines });
    warnings.push(...doubtsAbout(found, NAMES[name], problem));
  }
  if (bySpencer) summary.inclination = bySpencer.inclination / RADIANS;
  return { summary, lines, warnings: [...warnings, ...disagreement(byBishop, bySpencer, second)] };
}
