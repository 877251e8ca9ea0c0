import { type FlowLayout, flowLayout, GROUND, isInSoil } from './layout';
import { checkClamps, checkParts, checkPartShapes } from './part-checks';
import { zoneShape } from './part-shapes';
import type { Body, FlowAnalysis } from './schema';
import { areaOf, isWithin, momentsOf, orientedRings } from '../geometry/moments';
import { beside, crossing, distance, lerp, segmentsOf } from '../geometry/plane';
import { SegmentIndex } from '../geometry/segment-index';
import { LIMITS } from '../limits';
import { toDigits } from '../numbers';
import { outlineFault } from '../outline-checks';
import { type FlowObjectKind, InputError, isError, pointText, type Problem } from '../problem';
import type { Point, Project } from '../project';
import { toWorld } from '../section';

type Shape = Pick<Body, 'id' | 'outline' | 'holes'>;
type Segment = [Point, Point];
export type Report = (
  kind: FlowObjectKind,
  id: string,
  text: string,
  at?: Point,
  severity?: Problem['severity'],
) => void;

const NOUNS: Record<FlowObjectKind, string> = {
  water: 'Water',
  body: 'Body',
  tie: 'Tie',
  inlet: 'Inlet',
  outlet: 'Outlet',
  beach: 'Beach',
  gauge: 'Gauge',
  porous: 'Porous zone',
  mass: 'Mass',
  structure: 'Structure',
};
/** Solids may overlap by this many spacings, as when a block is typed onto a slope to the millimetre. */
const OVERLAP = 0.1;

const ringsOf = ({ outline, holes }: Shape): Point[][] => orientedRings(outline, holes);
const edgesOf = (rings: Point[][]): Segment[] => rings.flatMap((ring) => segmentsOf(ring, true));
const short = (value: number): number => toDigits(value, 2);

/** Finds where lines cross a fixed set of segments. */
function crossingFinder(segments: Segment[]): (line: Segment) => Point[] {
  const index = new SegmentIndex(segments);
  return ([a, b]) =>
    index.near(a, b, 0).flatMap((i) => [crossing(a, b, ...segments[i])].filter((point) => point !== null));
}

/** A body's rings drawn in by a margin, so that what only touches it no longer does. */
function shrunk(body: Shape, margin: number): Point[][] {
  return ringsOf(body).map((ring) => {
    const edges = segmentsOf(ring, true);
    return edges.map((edge, i): Point => {
      const [before, after] = [edges.at(i - 1) as Segment, edge].map(([a, b]) => [
        (a[1] - b[1]) / distance(a, b),
        (b[0] - a[0]) / distance(a, b),
      ]);
      const scale = margin / Math.max(0.1, 1 + before[0] * after[0] + before[1] * after[1]);
      return [edge[0][0] + scale * (before[0] + after[0]), edge[0][1] + scale * (before[1] + after[1])];
    });
  });
}

function checkOutlines(
  { water, bodies, porous = [], masses = [], structures = [] }: FlowAnalysis,
  report: Report,
): void {
  const check = (kind: FlowObjectKind, id: string, outline: Point[]): void => {
    const fault = outlineFault(outline);
    if (fault) report(kind, id, fault.text, fault.at ?? outline[0]);
  };
  for (const { id, outline } of water) check('water', id, outline);
  for (const { id, outline } of porous) check('porous', id, outline);
  for (const { id, outline } of masses) check('mass', id, outline);
  for (const { id, outline } of structures) check('structure', id, outline);
  for (const { id, outline, holes = [] } of bodies) {
    for (const ring of [outline, ...holes]) check('body', id, ring);
    const stray = holes.find((hole, i) => {
      const others = [outline, ...holes.slice(0, i)];
      const crossings = crossingFinder(edgesOf(others));
      return !isWithin(others, hole[0]) || segmentsOf(hole, true).some((edge) => crossings(edge).length > 0);
    });
    if (stray)
      report(
        'body',
        id,
        `has a hole at ${pointText(stray[0])} that is not wholly in its material; move the hole.`,
        stray[0],
      );
  }
}

function checkInputs({ walls }: Project, analysis: FlowAnalysis, report: Report): void {
  const checkSeries = (kind: FlowObjectKind, id: string, series: [number, number][]): void => {
    const late = series.find(([time], i) => i > 0 && time <= series[i - 1][0]);
    if (late)
      report(kind, id, `has a series whose time ${late[0]} is not after the one before; put the times in order.`);
  };
  for (const body of analysis.bodies) {
    const motions = [body.x, body.y, body.rotation];
    if (motions.includes('free') && body.density === undefined && body.mass === undefined) {
      report(
        'body',
        body.id,
        'is free to move but has no weight; give it a density or a mass, or lock it.',
        body.outline[0],
      );
    }
    if (body.id === GROUND || walls.some(({ id }) => id === body.id)) {
      report(
        'body',
        body.id,
        'has the name of a wall or of the ground, so their loads could not be told apart; rename it.',
      );
    }
    for (const series of motions.flatMap((motion) =>
      typeof motion === 'object' && 'series' in motion ? [motion.series] : [],
    )) {
      checkSeries('body', body.id, series);
      if (series[0][1] !== 0)
        report(
          'body',
          body.id,
          `has a motion that starts at ${series[0][1]}; start it at 0, and draw the body where it begins.`,
        );
    }
  }
  for (const { id, body, path } of analysis.ties) {
    if (analysis.bodies.every((other) => other.id !== body))
      report('tie', id, `holds body "${body}", which does not exist; name one that does.`, path[0]);
    else if (distance(...path) === 0) report('tie', id, 'has no length, so no direction; move its anchor.', path[0]);
  }
  for (const { id, velocity, path } of analysis.inlets) {
    if (distance(...path) < analysis.spacing)
      report('inlet', id, 'is shorter than the spacing; lengthen it or lower the spacing.', path[0]);
    if (typeof velocity === 'number') continue;
    checkSeries('inlet', id, velocity);
    if (velocity.some(([, speed]) => speed < 0))
      report('inlet', id, 'has a negative velocity; use an outlet to take water away.');
  }
  for (const { id, path } of analysis.beaches) {
    if (path[0][0] === path[1][0])
      report('beach', id, 'has no length in x; draw it from where damping starts to the far wall.', path[0]);
  }
}

/** Between faces that nearly oppose each other, so that a sharp corner does not count; or else the body's mean breadth. */
function thinnestPart(body: Shape, spacing: number): { at: Point; thickness: number } {
  const edges = edgesOf(ringsOf(body));
  const index = new SegmentIndex(edges);
  const opposes = ([a, b]: Segment, [c, d]: Segment): boolean =>
    (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]) < -0.97 * distance(a, b) * distance(c, d);
  const across = edges.flatMap((edge) => {
    const [start, end] = [beside(edge, 1e-6 * spacing), beside(edge, spacing)];
    return index.near(start, end, 0).flatMap((i) => {
      const at = opposes(edge, edges[i]) && crossing(start, end, ...edges[i]);
      return at ? [{ at, thickness: distance(at, beside(edge, 0)) }] : [];
    });
  });
  const perimeter = edges.reduce((sum, edge) => sum + distance(...edge), 0);
  const mean = { at: body.outline[0], thickness: (4 * momentsOf(ringsOf(body)).area) / perimeter };
  return across.reduce((least, part) => (part.thickness < least.thickness ? part : least), mean);
}

function checkBodies(analysis: FlowAnalysis, layout: FlowLayout, project: Project, report: Report): void {
  const { spacing, structures = [] } = analysis;
  const bodies: Shape[] = [...analysis.bodies, ...structures];
  const kindOf = (i: number): 'body' | 'structure' => (i < analysis.bodies.length ? 'body' : 'structure');
  const cores = bodies.map((body) => shrunk(body, OVERLAP * spacing));
  bodies.forEach((body, i) => {
    const thinnest = thinnestPart(body, spacing);
    if (thinnest.thickness < 0.999 * spacing) {
      const text = `is ${short(thinnest.thickness)} thick at ${pointText(thinnest.at)}, less than the spacing of ${spacing}; lower the spacing or thicken the ${kindOf(i)}.`;
      return report(kindOf(i), body.id, text, thinnest.at);
    }
    const crossings = crossingFinder(edgesOf(cores[i]));
    const meets = (segments: Segment[]): Point | undefined =>
      segments.flatMap(crossings)[0] ?? segments.find(([a]) => isWithin(cores[i], a))?.[0];
    bodies.slice(0, i).forEach((other, j) => {
      const at = meets(edgesOf(cores[j])) ?? cores[i][0].find((point) => isWithin(cores[j], point));
      if (at)
        report(kindOf(i), body.id, `overlaps ${kindOf(j)} "${other.id}" at ${pointText(at)}; move one of them.`, at);
    });
    for (const { id, segments } of layout.walls) {
      const isBuried = id === GROUND && isInSoil(project, cores[i][0][0]);
      const at = isBuried ? cores[i][0][0] : meets(segments.map(([a, b]) => [toWorld(layout, a), toWorld(layout, b)]));
      if (at)
        report(
          kindOf(i),
          body.id,
          `overlaps ${id === GROUND ? 'the ground' : `wall "${id}"`} at ${pointText(at)}; move it clear.`,
          at,
        );
    }
  });
}

/** Every underside of the water needs something below it, on which it rests or will land. */
function checkContainer(analysis: FlowAnalysis, layout: FlowLayout, report: Report): void {
  const { water, waterIds } = layout;
  const floors = [
    ...layout.walls.flatMap(({ segments }) =>
      segments.map(([a, b]): Segment => [toWorld(layout, a), toWorld(layout, b)]),
    ),
    ...[...analysis.inlets, ...analysis.outlets].flatMap(({ path }) => segmentsOf(path)),
    ...[...analysis.bodies, ...(analysis.structures ?? [])].flatMap((body) => edgesOf(ringsOf(body))),
  ];
  const crossings = crossingFinder(floors);
  const barePoint = (a: Point, b: Point): Point | undefined =>
    [0.0137, 0.4937, 0.9863]
      .map((t) => toWorld(layout, lerp(a, b, t)))
      .find(
        ([x, y]) =>
          crossings([
            [x, y + 2 * water.tolerance],
            [x, toWorld(layout, [0, layout.box.minY])[1]],
          ]).length === 0,
      );
  analysis.porous?.forEach((zone, index) => {
    const undersides = zoneShape(layout, zone, index).edges.filter(
      ({ ends: [a, b] }) => b[0] - a[0] > 2 * water.tolerance,
    );
    const [bare] =
      zone.material === undefined ? [] : undersides.flatMap(({ ends }) => [barePoint(...ends)].filter((at) => !!at));
    if (bare)
      report(
        'porous',
        zone.id,
        `can move, but nothing is under it at ${pointText(bare)}; add a floor, or leave out its material.`,
        bare,
      );
  });
  const reported = new Set<number>();
  for (const { from, to, left, right, wall } of water.edges) {
    const region = water.points[from][0] < water.points[to][0] ? left : right;
    const isOuter = left < 0 || right < 0 || wall >= 0;
    const width = Math.abs(water.points[from][0] - water.points[to][0]);
    if (!isOuter || region < analysis.inlets.length || width < 2 * water.tolerance || reported.has(region)) continue;
    const bare = barePoint(water.points[from], water.points[to]);
    if (!bare) continue;
    reported.add(region);
    report(
      layout.phases[region] < 0 ? 'water' : 'mass',
      waterIds[region],
      `is outside its container: nothing is under it at ${pointText(bare)}; draw it within the walls, or add a floor.`,
      bare,
    );
  }
}

/** What is wrong with a flow analysis, and its layout if that can be made. */
export function flowProblems(project: Project, analysis: FlowAnalysis): { problems: Problem[]; layout?: FlowLayout } {
  const problems: Problem[] = [];
  const report: Report = (kind, id, text, at, severity = 'error') => {
    const message = `${NOUNS[kind]} "${id}" of analysis "${analysis.id}" ${text}`;
    problems.push({ severity, message, at, object: { kind, id, analysis: analysis.id }, analysis: analysis.id });
  };
  const refuse = (text: string): void => {
    const object = { kind: 'analysis' as const, id: analysis.id };
    problems.push({ severity: 'error', message: `Analysis "${analysis.id}" ${text}`, object, analysis: analysis.id });
  };
  const { spacing, maxSpacing = spacing } = analysis;
  if (maxSpacing < spacing) refuse(`has a maxSpacing below its spacing of ${spacing}; raise it or leave it out.`);
  if (analysis.water.length + analysis.inlets.length + (analysis.masses?.length ?? 0) === 0)
    refuse('has no water; draw some, or add an inlet.');
  checkOutlines(analysis, report);
  checkInputs(project, analysis, report);
  checkParts(project, analysis, report);
  if (problems.some(isError)) return { problems };

  const filled = [
    ...analysis.water,
    ...(analysis.masses ?? []),
    ...(analysis.porous ?? []).filter(({ material }) => material),
  ];
  const area = filled.reduce((sum, shape) => sum + areaOf(shape), 0);
  if (area / maxSpacing ** 2 > LIMITS.meshNodes) {
    refuse(`needs over ${LIMITS.meshNodes.toLocaleString('en')} particles; raise its spacing or its maxSpacing.`);
  }
  try {
    const layout = flowLayout(project, analysis);
    checkBodies(analysis, layout, project, report);
    checkClamps(analysis, layout, report);
    checkPartShapes(project, analysis, layout, report);
    checkContainer(analysis, layout, report);
    return { problems, layout };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuse(
      analysis.masses?.length
        ? 'has no water or mass outside its bodies and the ground; move them. The soil of a section is fixed in a flow, so cut a slide out of it with a void.'
        : 'has no water outside its bodies and the ground; move the water.',
    );
    return { problems };
  }
}
