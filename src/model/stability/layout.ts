import { placeBoundaries } from '../boundary-placement';
import { baseAndSides, edgesAlong, endsOf, isOuter, outlineAround } from '../edge-paths';
import { distance, lerp, projection } from '../geometry/plane';
import { type BareEnd, bareEnds } from '../load-ends';
import type { Material, Point, Project } from '../project';
import { resolveSection, type Section, type SectionEdge, toLocal, toWorld } from '../section';
import type { Reinforcement, Side, StabilityAnalysis, StabilityLoad, StabilitySupport } from './schema';
import { hasStandardSupports, plateLength, waterSource } from './settings';

/** An edge and what acts on it. Numbers are indices into the layout's loads and the analysis's other lists, or -1. */
export interface StabilityEdge extends SectionEdge {
  hold?: StabilitySupport['type'] | 'bedrock';
  footing: number;
  loads: number[];
  /** The reinforcement that is bonded along it. */
  bar: number;
  /** Those whose heads bear on it. */
  plates: number[];
  /** Whether a pore pressure here is that of water standing on the ground. */
  isWetted: boolean;
}

export interface StabilityLayout {
  /** Without the bedrock. Walls are ordinary edges, across which pore pressure may jump. */
  section: Section<StabilityEdge>;
  /** The analysis's own, and then the standard ones. */
  supports: StabilitySupport[];
  /** The analysis's own, and then the ramps at their bare ends. */
  loads: StabilityLoad[];
  bareEnds: BareEnd[];
  /** For each reinforcement, the share of its bonded length before it enters bedrock. */
  inSoil: number[];
  /** The local x of the middle of the highest ground. */
  crest: number;
  /** The way that a seismic force acts. */
  shaking: Side;
  /** Whether the ground falls so much more to one side that a slide can only be meant to go that way. */
  isOneSided: boolean;
}

export const materialOf = ({ materials, regions }: Project, region: number): Material | undefined =>
  materials.find(({ id }) => id === regions[region]?.material);

/** From where its bond begins to its tail. */
export function bondedPath(bar: Reinforcement): [Point, Point] {
  const [head, tail] = bar.path;
  return bar.type === 'anchor'
    ? [lerp(tail, head, Math.min(1, bar.bondLength / distance(head, tail))), tail]
    : bar.path;
}

/** The level below which an undrained strength rises. */
export function strengthDatum({ regions }: Project, { id, strength }: Material): number {
  const tops = regions.filter(({ material }) => material === id).flatMap(({ outline }) => outline.map(([, y]) => y));
  return (strength?.model === 'tresca' ? strength.datum : undefined) ?? Math.max(...tops);
}

/** Strength must be linear in each element, so a datum inside its material becomes an edge. */
function datumLines(project: Project): Point[][] {
  return project.regions.flatMap(({ outline }, region): Point[][] => {
    const strength = materialOf(project, region)?.strength;
    if (strength?.model !== 'tresca' || !strength.gradient || strength.datum === undefined) return [];
    const { datum } = strength;
    const xs = outline.map(([x]) => x);
    const isCrossed = outline.some(([, y]) => y > datum) && outline.some(([, y]) => y < datum);
    return isCrossed ? [[Math.min(...xs), Math.max(...xs)].map((x): Point => [x, datum])] : [];
  });
}

function platePath(section: Section, head: Point, length: number): Point[] {
  const [back = [], forth = []] = length > 0 ? outlineAround(section, head, length / 2) : [];
  return [...back.toReversed(), ...forth.slice(1)];
}

/** Whether an edge is part of an upright step between two runs of the base, such as the side of a key trench. */
function isStep(section: Section, edge: SectionEdge, base: Point[][]): boolean {
  const [a, b] = endsOf(section, edge).map((end) => toWorld(section, end));
  const isInLine = ([x]: Point): boolean => Math.abs(x - a[0]) <= section.tolerance;
  if (!isOuter(edge) || !isInLine(b)) return false;
  const levels = base.flatMap((run) => [run[0], run[run.length - 1]].filter(isInLine)).map(([, y]) => y);
  const middle = (a[1] + b[1]) / 2;
  return levels.some((y) => y < middle) && levels.some((y) => y > middle);
}

function standardSupports(section: Section, taken: Set<SectionEdge>): StabilitySupport[] {
  const free = section.edges.filter((edge) => !taken.has(edge));
  const sides = baseAndSides(section, free);
  const steps = free.filter((edge) => isStep(section, edge, sides.base));
  const stepPaths = steps.map((edge) => endsOf(section, edge).map((end) => toWorld(section, end)));
  return Object.entries({ ...sides, base: [...sides.base, ...stepPaths] }).flatMap(([name, paths]) =>
    paths.map((path, i) => ({ id: `standard ${name}${i ? ` ${i + 1}` : ''}`, type: 'fixed', path })),
  );
}

function lieOfTheGround({
  points,
  box,
  tolerance,
}: Section): Pick<StabilityLayout, 'crest' | 'isOneSided'> & { lowerEnd: Side } {
  const highest = points.filter(([, y]) => y >= box.maxY - tolerance).map(([x]) => x);
  const topAt = (side: number): number =>
    Math.max(...points.filter(([x]) => Math.abs(x - side) <= tolerance).map(([, y]) => y));
  const crest = (Math.min(...highest) + Math.max(...highest)) / 2;
  const fall = topAt(box.maxX) - topAt(box.minX);
  const isLeft = Math.abs(fall) > tolerance ? fall > 0 : crest >= (box.minX + box.maxX) / 2;
  const lesserDrop = box.maxY - Math.max(topAt(box.minX), topAt(box.maxX));
  return { crest, lowerEnd: isLeft ? 'left' : 'right', isOneSided: Math.abs(fall) > 3 * lesserDrop + tolerance };
}

/** Throws an InputError. */
export function stabilityLayout(project: Project, analysis: StabilityAnalysis): StabilityLayout {
  const { footings, reinforcement, water } = analysis;
  const bonded = reinforcement.map(bondedPath);
  const whole = resolveSection(project, [...bonded, ...datumLines(project)]);
  const ends = bareEnds(project, analysis, whole);
  const loads = [...analysis.loads, ...ends.flatMap(({ ramps }) => ramps)];
  const plates = reinforcement.map((bar) => platePath(whole, bar.path[0], plateLength(bar, project.units)));
  const source = project.analyses.find(({ id }) => id === waterSource(analysis));
  // Pressure that builds up under a given flux is no standing water.
  const shores = source?.type === 'seepage' ? source.boundaries.filter(({ type }) => type !== 'flux') : [];
  const hasLine = water !== undefined && 'piezometricLine' in water;
  const actions = [...analysis.supports, ...loads, ...footings];
  const paths = [...actions.map(({ path }) => path), ...plates, ...bonded].map((path) => ({ path }));
  const { section } = placeBoundaries(whole, [...paths, ...shores]);

  const along = (path: Point[]): Set<SectionEdge> => new Set(edgesAlong(section, path));
  const taken = new Set(
    [...analysis.supports, ...analysis.loads, ...footings].flatMap(({ path }) => edgesAlong(section, path)),
  );
  const supports = [...analysis.supports, ...(hasStandardSupports(analysis) ? standardSupports(section, taken) : [])];
  const [held, loaded, founded, wetted] = [supports, loads, footings, shores].map((list) =>
    list.map(({ path }) => along(path)),
  );
  const [barred, plated] = [bonded, plates].map((list) => list.map(along));
  const isRock = (region: number): boolean => materialOf(project, region)?.strength?.model === 'bedrock';
  const inSoil = bonded.map((path, bar) => {
    const [start, tail] = path.map((point) => toLocal(section, point));
    const inRock = [...barred[bar]].filter(({ left, right }) => isRock(left) || isRock(right));
    const stations = inRock.flatMap(({ from, to }) =>
      [from, to].map((end) => projection(section.points[end], start, tail)),
    );
    return Math.min(1, ...stations);
  });

  const edges = section.edges.flatMap((edge): StabilityEdge[] => {
    const [left, right] = [edge.left, edge.right].map((region) => (isRock(region) ? -1 : region));
    if (left < 0 && right < 0) return [];
    const all = (sets: Set<SectionEdge>[]): number[] => [...sets.keys()].filter((i) => sets[i].has(edge));
    const isOnRock = isRock(edge.left) || isRock(edge.right);
    const hold = isOnRock ? 'bedrock' : isOuter(edge) ? supports[all(held).at(-1) ?? -1]?.type : undefined;
    const middle = toWorld(section, lerp(section.points[edge.from], section.points[edge.to], 0.5));
    const bar = all(barred).find((i) => projection(middle, ...bonded[i]) < inSoil[i]) ?? -1;
    const isOpen = isOuter(edge) && !hold;
    const isWetted = isOpen && (hasLine || (all(wetted).length > 0 && edge.wall < 0));
    const footing = all(founded).at(-1) ?? -1;
    const [bearing, plating] = [loaded, plated].map((sets) => (isOpen && footing < 0 ? all(sets) : []));
    const acting = { footing, loads: bearing, plates: plating };
    return [{ ...edge, left, right, wall: -1, hold, bar, isWetted, ...acting }];
  });
  const { lowerEnd, ...lie } = lieOfTheGround(section);
  const shaking = analysis.seismic?.direction ?? analysis.face ?? lowerEnd;
  return { section: { ...section, edges }, supports, loads, bareEnds: ends, inSoil, shaking, ...lie };
}
