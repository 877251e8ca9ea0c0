import { distance, RADIANS } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import { isOuter } from '../../../model/edge-paths';
import type { StabilityEdge } from '../../../model/stability/layout';
import type { StabilityProblem } from '../problem';
import { Chord, type Segment } from './arc';
import type { Surface } from './ground';
import type { Mass, Slicer } from './slicer';

/** The bulge of the arc on a chord that touches a layer from above, or passes just under a rigid body. */
export type Guide = (chord: Chord) => number;

/** An arc, in terms that put toe circles and circles on the base at the ends of their ranges. */
export interface Trial {
  surface: Surface;
  /** The stations of its ends. */
  from: number;
  to: number;
  /** From 0, the flattest arc that is allowed, to 1, the fullest. */
  fullness: number;
  /** As `Slicer.cut` takes it. */
  crack: number;
  /** It sets the fullness. */
  guide?: Guide;
}

const FLATTEST = 0.5 * RADIANS;
/** As a share of the section's size. */
const SHORTEST = 1e-3;
/** Keeps an arc that touches something from cutting it by round-off. */
const CLEARANCE = 1e-6;
const MOST_CORNERS = 24;
const MOST_GUIDES = 16;

const segmentsOn = ({ section: { points } }: StabilityProblem, edges: StabilityEdge[]): Segment[] =>
  edges.map(({ from, to }) => [points[from], points[to]]);

/** Gives the mass of a trial and the fullness that it had, or null if the trial is not allowed. */
export function massMaker(slicer: Slicer): (trial: Trial, count: number) => { mass: Mass; fullness: number } | null {
  const { analysis, section, size } = slicer.problem;
  const minDepth = analysis.slices?.minDepth ?? 0;
  const held = segmentsOn(
    slicer.problem,
    section.edges.filter(({ hold }) => hold),
  );

  function deepEnough(chord: Chord, corners: Point[]): number {
    if (!minDepth || corners.some((corner) => chord.heightOf(corner) >= minDepth)) return 0;
    const lowered = [chord.left, ...corners, chord.right].map(([x, y]): Point => [x, y - minDepth]);
    return chord.touching(lowered.slice(1).map((end, i) => [lowered[i], end]));
  }

  return ({ surface, from, to, fullness, crack, guide }, count) => {
    const [left, right] = [surface.at(from), surface.at(to)];
    if (to <= from || right[0] <= left[0] || distance(left, right) < SHORTEST * size) return null;
    const chord = new Chord(left, right);
    const corners = surface.cornersBetween(from, to);
    const least = Math.max(FLATTEST, chord.clearing(corners), deepEnough(chord, corners)) * (1 + CLEARANCE);
    const most = Math.min(chord.fullest, chord.touching(held)) * (1 - CLEARANCE);
    if (!(least < most)) return null;
    if (guide) fullness = Math.min(1, Math.max(0, (guide(chord) - least) / (most - least)));
    const mass = slicer.cut(surface, from, to, chord.arc(least + fullness * (most - least)), crack, count);
    if (!mass || mass.depth < minDepth || analysis.face === (mass.way > 0 ? 'left' : 'right')) return null;
    return { mass, fullness };
  };
}

/** One for the floor of each region, the longest first, and one for each rigid body. */
function guidesOf(problem: StabilityProblem): Guide[] {
  const { edges, points } = problem.section;
  const inner = edges.filter((edge) => !isOuter(edge) && edge.left !== edge.right);
  const above = ({ from, to, left, right }: StabilityEdge): number => (points[to][0] > points[from][0] ? left : right);
  const widthOf = (floor: Segment[]): number => floor.reduce((sum, [a, b]) => sum + Math.abs(b[0] - a[0]), 0);
  const floors = problem.soils
    .map((_, region) =>
      segmentsOn(
        problem,
        inner.filter((edge) => above(edge) === region),
      ),
    )
    .filter((floor, region) => widthOf(floor) > 0 && !problem.soils[region].isRigid)
    .sort((a, b) => widthOf(b) - widthOf(a))
    .slice(0, MOST_GUIDES);
  const bodies = problem.soils.flatMap(({ isRigid }, region) => {
    const outline = edges.filter(({ left, right }) => left === region || right === region);
    return isRigid && outline.length ? [segmentsOn(problem, outline).flat()] : [];
  });
  return [
    ...floors.map(
      (floor): Guide =>
        (chord) =>
          chord.touching(floor) * (1 - CLEARANCE),
    ),
    ...bodies.slice(0, MOST_GUIDES).map(
      (body): Guide =>
        (chord) =>
          chord.clearing(body) * (1 + CLEARANCE),
    ),
  ];
}

/** The stations of the surface's ends and of its chief changes: of soil, load or slope. */
function landmarksOf({ points, edges, stations, length }: Surface): number[] {
  const heading = (i: number): number => Math.atan2(points[i + 1][1] - points[i][1], points[i + 1][0] - points[i][0]);
  const kind = (edge: StabilityEdge): string => [Math.max(edge.left, edge.right), edge.footing, ...edge.loads].join();
  const chief = edges
    .slice(1)
    .map((edge, i) => ({
      station: stations[i + 1],
      change:
        Math.abs(heading(i + 1) - heading(i)) +
        Number(kind(edge) !== kind(edges[i])) +
        Number(edge.plates.length !== edges[i].plates.length) / 100,
    }))
    .filter(({ change }) => change > 1e-3)
    .sort((a, b) => b.change - a.change)
    .slice(0, MOST_CORNERS);
  return [0, ...chief.map(({ station }) => station).sort((a, b) => a - b), length];
}

/** Pairs of stations: an even grid, and others at the scale of each feature, however small it is. */
function spansOf(surface: Surface): [number, number][] {
  const { length } = surface;
  const spans = new Map<string, [number, number]>();
  function add(from: number, to: number): void {
    const span: [number, number] = [Math.max(0, from), Math.min(length, to)];
    spans.set(span.map((station) => Math.round((1e4 * station) / length)).join(), span);
  }
  const divisions = 12;
  for (let i = 0; i < divisions; i++)
    for (let j = i + 1; j <= divisions; j++) add((i * length) / divisions, (j * length) / divisions);
  const marks = landmarksOf(surface);
  marks.forEach((from, i) =>
    marks.slice(i + 1, i + 4).forEach((to, apart) => {
      const span = to - from;
      const reaches = apart ? [0, 0.25] : [-0.4, 0, 0.25, 0.8];
      for (const back of reaches) for (const on of reaches) add(from - back * span, to + on * span);
      if (!apart) for (const mark of [from, to]) add(mark - span / 10, mark + span / 10);
    }),
  );
  return [...spans.values()];
}

/** The trials that a search starts from. */
export function seedsOf({ problem, surfaces }: Slicer): Trial[] {
  const guides = guidesOf(problem);
  return surfaces
    .filter(({ isClosed }) => !isClosed)
    .flatMap((surface) =>
      spansOf(surface).flatMap(([from, to]): Trial[] => [
        ...[0.03, 0.35, 0.7, 1].map((fullness) => ({ surface, from, to, fullness, crack: 0 })),
        ...guides.map((guide) => ({ surface, from, to, fullness: 0, crack: 0, guide })),
      ]),
    );
}
