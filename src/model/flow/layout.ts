import { placeBoundaries } from '../boundary-placement';
import type { FlowAnalysis } from './schema';
import { isWithin, orientedRings } from '../geometry/moments';
import { beside, type Box, boundingBox, diagonal, distance, segmentsOf } from '../geometry/plane';
import { inputError } from '../problem';
import type { Point, Project, Region } from '../project';
import { resolveSection, type Section, type SectionEdge, toLocal, toWorld } from '../section';

/** The name under which the loads on the section's soil are reported. */
export const GROUND = 'ground';

export interface FixedWall {
  id: string;
  slip: boolean;
  roughness?: number;
  segments: [Point, Point][];
}

/** Where the solids and the water of a flow analysis are at the start, about a local origin. */
export interface FlowLayout {
  origin: Point;
  /** Holds everything drawn, with room to spare. */
  box: Box;
  /** The project's walls, and the outer edges of its soil. */
  walls: FixedWall[];
  /** The water, less the solids in it. Its regions index `waterIds`. */
  water: Section;
  waterIds: string[];
  /** For each of its regions, the index of the mass that it is, or -1. */
  phases: number[];
  /** The porous zones that are fixed and those that can move. Their regions index the analysis's zones. */
  zones: Partial<Record<'fixed' | 'moving', Section>>;
  /** With a point wherever a clamp or a load begins or ends. */
  structures: Section[];
}

/** A dry inlet starts with this many spacings of water before it, for the first particles. */
const INLET_PRIMING = 1;

function groundSegments({ regions }: Project): [Point, Point][] {
  if (!regions.some(({ material }) => material !== null)) return [];
  const soil = resolveSection({ regions, walls: [] });
  return soil.edges
    .filter(({ left, right }) => left < 0 || right < 0)
    .map(({ from, to }) => [toWorld(soil, soil.points[from]), toWorld(soil, soil.points[to])]);
}

export const isInSoil = ({ regions }: Project, point: Point): boolean =>
  Boolean(regions.findLast(({ outline }) => isWithin([outline], point))?.material);

/** The ground's edges cut the water into parts, each wholly in the soil or wholly out of it. */
function withoutSoil(project: Project, water: Section): Section {
  const length = ({ from, to }: SectionEdge): number => distance(water.points[from], water.points[to]);
  const isBuried = new Map([[-1, true]]);
  for (const edge of water.edges.toSorted((first, second) => length(second) - length(first))) {
    const ends: [Point, Point] = [water.points[edge.from], water.points[edge.to]];
    for (const [part, side] of [
      [edge.leftPart, 1],
      [edge.rightPart, -1],
    ]) {
      if (!isBuried.has(part))
        isBuried.set(part, isInSoil(project, toWorld(water, beside(ends, 2 * side * water.tolerance))));
    }
  }
  const edges = water.edges
    .map((edge) => ({
      ...edge,
      left: isBuried.get(edge.leftPart) ? -1 : edge.left,
      right: isBuried.get(edge.rightPart) ? -1 : edge.right,
    }))
    .filter(({ left, right }) => left >= 0 || right >= 0);
  return { ...water, edges };
}

/** The same section about another origin. */
function about(origin: Point, section: Section): Section {
  const points = section.points.map((point) => toLocal({ origin }, toWorld(section, point)));
  return { ...section, origin, points, box: boundingBox(points) };
}

/** Water drawn across a hollow body leaves it empty. Only water drawn wholly within its outline is in its holes. */
export const isCargo = ({ bodies }: FlowAnalysis, water: Point[]): boolean =>
  bodies.some(({ outline, holes }) => holes?.length && water.every((point) => isWithin([outline], point)));

export function flowLayout(project: Project, analysis: FlowAnalysis): FlowLayout {
  const primers = analysis.inlets.map(({ id, path: [a, b] }) => {
    const scale = (INLET_PRIMING * analysis.spacing) / distance(a, b);
    const ahead = ([x, y]: Point): Point => [x + scale * (b[1] - a[1]), y - scale * (b[0] - a[0])];
    return { id, outline: [a, b, ahead(b), ahead(a)] };
  });
  const { porous = [], masses = [], structures = [] } = analysis;
  const pools = [...primers, ...analysis.water, ...masses];
  const ground = groundSegments(project);
  const asWater = ({ id, outline }: (typeof pools)[number]): Region => ({ id, outline, material: 'water' });
  const asCut = (id: string, outline: Point[]): Region => ({ id, material: null, outline });
  const cargo = analysis.water.filter((pool) => isCargo(analysis, pool.outline));
  const regions = [
    ...pools.filter((pool) => !cargo.includes(pool)).map(asWater),
    ...analysis.bodies.filter(({ holes }) => holes?.length).map(({ id, outline }) => asCut(id, outline)),
    ...cargo.map(asWater),
    ...structures.map(({ id, outline }) => asCut(id, outline)),
    ...analysis.bodies.map(({ id, outline, holes = [] }) => asCut(id, keyhole(outline, holes))),
  ];
  const barriers = [
    ...project.walls,
    ...analysis.inlets,
    ...analysis.outlets,
    ...ground.map((path) => ({ id: GROUND, path })),
  ];
  const water = withoutSoil(project, resolveSection({ regions, walls: barriers }));
  if (!water.edges.length) throw inputError('All the water is in the soil; move it.');
  const local = (segments: [Point, Point][]): [Point, Point][] =>
    segments.map(([a, b]) => [toLocal(water, a), toLocal(water, b)]);
  const walls = [
    ...project.walls.map(({ id, path, slip = true, roughness }) => ({
      id,
      slip,
      roughness,
      segments: local(segmentsOf(path)),
    })),
    { id: GROUND, slip: true, roughness: analysis.groundRoughness, segments: local(ground) },
  ].filter(({ segments }) => segments.length > 0);

  const drawn = [...pools, ...analysis.bodies, ...porous, ...structures]
    .flatMap(({ outline }) => outline)
    .concat(analysis.outlets.flatMap(({ path }) => path));
  const tight = boundingBox([
    ...drawn.map((point) => toLocal(water, point)),
    ...walls.flatMap(({ segments }) => segments.flat()),
  ]);
  const margin = diagonal(tight) / 10;
  const box = { minX: tight.minX - margin, maxX: tight.maxX + margin, minY: tight.minY - margin, maxY: Infinity };
  const zonesWhere = (isMoving: boolean): Section | undefined => {
    const chosen = porous.map((zone) =>
      (zone.material !== undefined) === isMoving ? asWater(zone) : asCut(zone.id, zone.outline),
    );
    if (chosen.every(({ material }) => material === null)) return undefined;
    const solids = [...project.walls, ...ground.map((path) => ({ id: GROUND, path }))];
    return about(water.origin, withoutSoil(project, resolveSection({ regions: chosen, walls: solids })));
  };
  return {
    origin: water.origin,
    box,
    walls,
    water,
    waterIds: regions.map(({ id }) => id),
    phases: regions.map((region) => masses.findIndex(({ outline }) => outline === region.outline)),
    zones: { fixed: zonesWhere(false), moving: zonesWhere(true) },
    structures: structures.map((structure) => {
      const marks = [...structure.clamps.map((path) => ({ path })), ...(structure.loads ?? [])];
      return about(
        water.origin,
        placeBoundaries(resolveSection({ regions: [asWater(structure)], walls: [] }), marks).section,
      );
    }),
  };
}

/** An outline with its holes as one ring, which runs out to each hole and back along the same line. */
function keyhole(outline: Point[], holes: Point[][]): Point[] {
  const [outer, ...inner] = orientedRings(outline, holes);
  return [...outer, ...inner.flatMap((ring) => [outer[0], ...ring, ring[0]])];
}
