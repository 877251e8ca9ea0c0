import { pathReach } from './boundary-placement';
import { distance, lerp, nearestOnSegment, orientation, crossing, projection, segmentsOf } from './geometry/plane';
import { SegmentIndex } from './geometry/segment-index';
import { toDigits } from './numbers';
import { type ObjectKind, pointText, type Problem } from './problem';
import type { Line, Point, Project } from './project';
import { type Section, toLocal, toWorld } from './section';

/** A gap this many tolerances wide was too wide to close, but is too narrow to be seen on the screen. */
const SUSPECT_GAP = 15;

/** Answers questions about where the soil is. */
class Ground {
  private readonly ends: [Point, Point][];
  private readonly index: SegmentIndex;

  constructor(private readonly section: Section) {
    this.ends = section.edges.map(({ from, to }) => [section.points[from], section.points[to]]);
    this.index = new SegmentIndex(this.ends);
  }

  /** The edges within reach of a point, with their nearest points. */
  edgesNear(point: Point, reach: number): { edge: number; nearest: Point }[] {
    return this.index
      .near(point, point, reach)
      .map((edge) => ({ edge, nearest: nearestOnSegment(point, ...this.ends[edge]) }))
      .filter(({ nearest }) => distance(point, nearest) <= reach);
  }

  /** By the parity of the soil's outer edges to the right of the point. */
  isSoil(point: Point): boolean {
    const crossed = this.index.near(point, [Infinity, point[1]], 0).filter((edge) => {
      const [a, b] = this.ends[edge];
      const { left, right } = this.section.edges[edge];
      return (
        (left < 0 || right < 0) && a[1] > point[1] !== b[1] > point[1] && orientation(a, b, point) * (b[1] - a[1]) > 0
      );
    });
    return crossed.length % 2 === 1;
  }

  touches(point: Point): boolean {
    return this.isSoil(point) || this.edgesNear(point, pathReach(this.section)).length > 0;
  }

  /** Whether a path has any length in the soil. It is tried between all the places where it may go in or out. */
  meets(path: Point[]): boolean {
    return segmentsOf(path).some(([a, b]) => {
      const stops = this.index
        .near(a, b, this.section.tolerance)
        .flatMap((edge) => [...this.ends[edge], crossing(a, b, ...this.ends[edge]) ?? a])
        .map((point) => Math.min(1, Math.max(0, projection(point, a, b))));
      const sorted = [...new Set([0, 1, ...stops])].sort((first, second) => first - second);
      const least = (2 * pathReach(this.section)) / distance(a, b);
      const spans = sorted.slice(1).map((end, i) => [sorted[i], end]);
      const long = spans.filter(([start, end]) => end - start > least);
      return (long.length ? long : spans).some(([start, end]) => this.touches(lerp(a, b, (start + end) / 2)));
    });
  }
}

/** Cracks between regions and gaps at the ends of walls that look closed, and change the flow entirely. */
function narrowGaps({ regions, walls }: Project, section: Section, ground: Ground): Problem[] {
  const { points, edges, tolerance } = section;
  const meeting = points.map((): number[] => []);
  edges.forEach(({ from, to }, edge) => [from, to].forEach((end) => meeting[end].push(edge)));
  const problems = new Map<string, Problem>();
  points.forEach((point, i) => {
    const own = edges[meeting[i][0]];
    const isWallEnd = meeting[i].length === 1;
    const neighbours = meeting[i].flatMap((edge) => [edges[edge].from, edges[edge].to]);
    for (const { edge, nearest } of ground.edgesNear(point, SUSPECT_GAP * tolerance)) {
      const other = edges[edge];
      if (neighbours.includes(other.from) || neighbours.includes(other.to)) continue;
      const isCrack =
        Math.max(other.left, other.right) !== Math.max(own.left, own.right) &&
        !ground.isSoil(lerp(point, nearest, 0.5));
      if (!isWallEnd && !isCrack) continue;
      const at = toWorld(section, point);
      const where = `${toDigits(distance(point, nearest), 2)} at ${pointText(at)}`;
      const { id } = isWallEnd ? walls[own.wall] : regions[Math.max(own.left, own.right)];
      const message = isWallEnd
        ? `Wall "${id}" leaves a gap of ${where}, through which water will pass; extend the wall if it should be closed.`
        : `Region "${id}" is parted from its neighbour by a crack of ${where}, which no water crosses; move the point if they should touch.`;
      problems.set(`${isWallEnd} ${id}`, {
        severity: 'warning',
        message,
        at,
        object: { kind: isWallEnd ? 'wall' : 'region', id },
      });
    }
  });
  return [...problems.values()];
}

/** Things that were drawn but can have no effect, or not the one intended. */
export function sectionProblems(project: Project, section: Section): Problem[] {
  const ground = new Ground(section);
  const warning = (kind: ObjectKind, id: string, at: Point, message: string): Problem => ({
    severity: 'warning',
    message,
    at,
    object: { kind, id },
  });
  const shownRegions = new Set(section.edges.flatMap(({ left, right }) => [left, right]));
  const astray = (kind: ObjectKind, noun: string, lines: Line[]): Problem[] =>
    lines
      .filter(({ path }) => !ground.meets(path.map((point) => toLocal(section, point))))
      .map(({ id, path }) =>
        warning(kind, id, path[0], `${noun} "${id}" has no length in the soil; move it or remove it.`),
      );
  return [
    ...project.regions
      .filter(({ material }, region) => material !== null && !shownRegions.has(region))
      .map(({ id, outline }) =>
        warning(
          'region',
          id,
          outline[0],
          `Region "${id}" is hidden under later regions, but for slivers thinner than ${toDigits(section.tolerance, 1)}; put it after them, thicken it or remove it.`,
        ),
      ),
    ...project.probes
      .filter(({ at }) => !ground.touches(toLocal(section, at)))
      .map(({ id, at }) =>
        warning(
          'probe',
          id,
          at,
          `Probe "${id}" at ${pointText(at)} is outside the soil and reads nothing; move it inside.`,
        ),
      ),
    ...astray('wall', 'Wall', project.walls),
    ...astray('flowSection', 'Flow section', project.flowSections),
    ...astray('upliftLine', 'Uplift line', project.upliftLines),
    ...narrowGaps(project, section, ground),
  ];
}
