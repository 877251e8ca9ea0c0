import { pathReach } from '../boundary-placement';
import { edgesAlong, endsOf, isOuter } from '../edge-paths';
import { distance, distanceToSegment } from '../geometry/plane';
import { numberText } from '../number-text';
import { InputError, isError, pointText, type Problem, type StabilityObjectKind } from '../problem';
import type { Point, Project } from '../project';
import { type SectionEdge, toLocal, toWorld } from '../section';
import { strengthProblems } from '../soil-checks';
import { bondedPath, stabilityLayout, type StabilityLayout } from './layout';
import type { StabilityAnalysis } from './schema';
import { valueFaults } from '../values-along';
import { timeFault } from '../water-checks';

type Kind = StabilityObjectKind | 'analysis';
type Report = (kind: Kind, id: string, text: string, at?: Point, severity?: Problem['severity']) => void;

const NOUNS: Record<StabilityObjectKind, string> = {
  support: 'Support',
  load: 'Load',
  footing: 'Footing',
  reinforcement: 'Reinforcement',
};

function waterFault({ analyses }: Project, { water }: StabilityAnalysis): string | false {
  if (!water || 'ru' in water) return false;
  if ('piezometricLine' in water) {
    const line = water.piezometricLine;
    const turn = line.findIndex(([x], i) => i > 0 && x < line[i - 1][0]);
    return turn > 0 && `has a piezometric line that turns back at its point ${turn + 1}; list it from left to right.`;
  }
  const source = analyses.find(({ id }) => id === water.from);
  const takes = `takes its water from "${water.from}"`;
  if (source?.type !== 'seepage') return `${takes}, which is not a seepage analysis; choose one that is.`;
  if (source.geometry !== 'plane') return `${takes}, which is not a plane section; choose one that is.`;
  return timeFault(water, source);
}

function checkSettings(project: Project, analysis: StabilityAnalysis, report: Report): void {
  const { find, loads, footings, multiplyWeight, water, seismic } = analysis;
  const say = (severity: Problem['severity'], text: string | false | undefined): void => {
    if (text) report('analysis', analysis.id, text, undefined, severity);
  };
  const isWeighed = find === 'load-factor' && multiplyWeight;
  say('error', waterFault(project, analysis));
  say(
    'error',
    find === 'load-factor' &&
      !multiplyWeight &&
      [...loads, ...footings].every(({ fixed }) => fixed) &&
      'has nothing for its load factor to multiply; add a load or a footing that is not fixed.',
  );
  say(
    'error',
    analysis.weightless &&
      (isWeighed || !!seismic || find === 'seismic-coefficient') &&
      'is weightless, so it has no weight to multiply or to shake; give the soil its weight.',
  );
  say(
    'error',
    isWeighed && water && 'multiplies the weight of soil that holds water; find a factor of safety instead.',
  );
  say(
    'warning',
    find === 'seismic-coefficient' && !!seismic?.kh && 'finds kh, so the kh that it gives is not used; leave it out.',
  );
  say(
    'warning',
    find !== 'seismic-coefficient' && seismic && !seismic.kh && !seismic.kv && 'has no seismic force; give it a kh.',
  );
}

/** The ground is shaken one way only, and the wrong way gives too high a factor. */
function checkShaking({ id, find, seismic, face }: StabilityAnalysis, layout: StabilityLayout, report: Report): void {
  const { shaking, isOneSided } = layout;
  if (!seismic?.kh && find !== 'seismic-coefficient') return;
  const say = (text: string): void => report('analysis', id, text, undefined, 'warning');
  if (face && face !== shaking)
    say(`looks at the ${face} face but shakes it to the ${shaking}, which steadies it; change one of them.`);
  if (!face && !seismic?.direction && !isOneSided)
    say(`is shaken only to the ${shaking}, though the other way may be worse; give it a direction, and try both.`);
}

/** A buried cutoff is not expected to hold anything, but a wall that reaches the surface may be. */
function checkWalls({ walls }: Project, id: string, { section }: StabilityLayout, report: Report): void {
  const surface = section.edges.filter((edge) => isOuter(edge) && !edge.hold);
  const onSurface = new Set(surface.flatMap(({ from, to }) => [from, to]));
  const wall = walls.find(({ path }) =>
    edgesAlong(section, path).some(({ from, to }) => onSurface.has(from) || onSurface.has(to)),
  );
  if (!wall) return;
  const text = `gives wall "${wall.id}" no strength; draw a structural wall as a region.`;
  report('analysis', id, text, undefined, 'warning');
}

function checkValues({ loads, footings, reinforcement }: StabilityAnalysis, report: Report): void {
  for (const { id, path, pressure, x, y } of loads)
    for (const text of valueFaults(path, { pressure, x, y })) report('load', id, text, path[0]);
  for (const { id, path, force, moment, guided } of footings) {
    if (!force[0] && !force[1] && (guided || !moment)) report('footing', id, 'has no force; give it one.', path[0]);
    if (guided && moment) report('footing', id, 'is guided, so a moment cannot turn it; remove one of them.', path[0]);
  }
  for (const bar of reinforcement) {
    const say = (text: string): void => report('reinforcement', bar.id, text, bar.path[0]);
    if (distance(...bar.path) === 0) say('has no length; move its tail.');
    else if (bar.type === 'anchor' && bar.bondLength > distance(...bar.path) * (1 + 1e-9))
      say('has a bond longer than itself; shorten the bond.');
    if (bar.capacity === 0) say('has no tensile capacity; give it one.');
    if (bar.type !== 'geotextile' && bar.bond === 0) say('has no pull-out resistance; give it a bond.');
  }
}

function checkPlaces(analysis: StabilityAnalysis, { section }: StabilityLayout, report: Report): void {
  const lengthOf = (edges: SectionEdge[]): number =>
    edges.reduce((sum, edge) => sum + distance(...endsOf(section, edge)), 0);
  for (const { id, path } of analysis.supports)
    if (!edgesAlong(section, path).some(isOuter))
      report('support', id, 'runs along no outer edge of the soil; move its path onto one.', path[0]);
  const resting = [
    ...analysis.loads.map((load) => ['load', load] as const),
    ...analysis.footings.map((footing) => ['footing', footing] as const),
  ];
  for (const [kind, { id, path }] of resting) {
    const edges = edgesAlong(section, path);
    const whole = path.slice(1).reduce((sum, point, i) => sum + distance(path[i], point), 0);
    if (!edges.length || !edges.every(isOuter))
      report(kind, id, 'is not on the surface of the soil; move its path onto it.', path[0]);
    else if (edges.some(({ hold }) => hold)) report(kind, id, 'lies on a support; move one of them.', path[0]);
    else if (kind === 'footing' && edges.some(({ footing }) => analysis.footings[footing].id !== id))
      report(kind, id, 'overlaps another footing; move one of them.', path[0]);
    else if (kind === 'load' && edges.some(({ footing }) => footing >= 0))
      report(kind, id, 'lies on a footing; add it to the footing’s force.', path[0]);
    else if (lengthOf(edges) < 0.99 * whole)
      report(
        kind,
        id,
        'leaves the surface of the soil, and acts only where it is on it; move its path.',
        path[0],
        'warning',
      );
  }
}

function checkEnds({ find }: StabilityAnalysis, { bareEnds }: StabilityLayout, report: Report): void {
  for (const { load, at, length } of bareEnds.filter((end, i) => end.load !== bareEnds[i - 1]?.load)) {
    const fault = `ends abruptly on cohesionless soil at ${pointText(at)}, where in theory any load fails`;
    if (length === 0 || (find === 'load-factor' && !load.fixed))
      report('load', load.id, `${fault}; make it a footing, or put a fixed surcharge beside it.`, at);
    else
      report(
        'load',
        load.id,
        `${fault}, so such an end is spread over a length of ${numberText(length, 2)}; to choose for yourself, let the load fall to zero there.`,
        at,
        'warning',
      );
  }
}

function checkBars({ reinforcement }: StabilityAnalysis, { section, inSoil }: StabilityLayout, report: Report): void {
  const reach = pathReach(section);
  reinforcement.forEach((bar, index) => {
    const [head] = bar.path;
    const say = (text: string, severity?: Problem['severity']): void =>
      report('reinforcement', bar.id, text, head, severity);
    const edges = section.edges.filter((edge) => edge.bar === index);
    const bonded = edges.reduce((sum, edge) => sum + distance(...endsOf(section, edge)), 0);
    const hasPlate = section.edges.some(({ plates }) => plates.includes(index));
    const isAtSurface = section.edges.some(
      (edge) => isOuter(edge) && distanceToSegment(toLocal(section, head), ...endsOf(section, edge)) <= reach,
    );
    if (edges.some(isOuter)) say('runs along the outside of the soil; bury it.');
    else if (bonded < inSoil[index] * distance(...bondedPath(bar)) - 2 * reach)
      say('leaves the soil or lies along other reinforcement; end it at the surface, and keep them apart.');
    else if (bar.type === 'anchor' && !hasPlate)
      say(
        isAtSurface ? 'has no plate to bear on the soil; give it one.' : 'has its head off the surface; move it there.',
      );
    else if (!hasPlate && (bar.plate ?? Number(bar.type === 'nail')) > 0)
      say('has its head off the free surface, so it has no plate; move it there, or give it a plate of 0.', 'warning');
  });
}

/** Regions that touch are one body of ground, and each needs a support. */
function checkHolding(project: Project, id: string, { section }: StabilityLayout, report: Report): void {
  const { edges, points } = section;
  if (!edges.length) return report('analysis', id, 'has only bedrock; give some region a strength that can fail.');
  const held = new Set(edges.filter(({ hold }) => hold).flatMap(({ left, right }) => [left, right]));
  const inner = edges.filter((edge) => !isOuter(edge));
  for (let count = 0; count < held.size;) {
    count = held.size;
    for (const { left, right } of inner) if (held.has(left) || held.has(right)) held.add(left).add(right);
  }
  const loose = edges.find(({ left, right }) => !held.has(Math.max(left, right)));
  if (!loose) return;
  const region = project.regions[Math.max(loose.left, loose.right)].id;
  const text = `lacks supports: nothing holds region "${region}"; add a support, or switch on the standard supports.`;
  report('analysis', id, text, toWorld(section, points[loose.from]));
}

/** The layout comes with the problems unless one of them stands in its way. */
export function stabilityProblems(
  project: Project,
  analysis: StabilityAnalysis,
): { problems: Problem[]; layout?: StabilityLayout } {
  const problems: Problem[] = [];
  const report: Report = (kind, id, text, at, severity = 'error') => {
    const name = kind === 'analysis' ? `Analysis "${id}"` : `${NOUNS[kind]} "${id}" of analysis "${analysis.id}"`;
    const object = kind === 'analysis' ? { kind, id } : { kind, id, analysis: analysis.id };
    problems.push({ severity, message: `${name} ${text}`, object, at, analysis: analysis.id });
  };
  const all = (): Problem[] => [...strengthProblems(project, analysis), ...problems];
  checkSettings(project, analysis, report);
  checkValues(analysis, report);
  if (problems.some(isError)) return { problems: all() };
  try {
    const layout = stabilityLayout(project, analysis);
    checkPlaces(analysis, layout, report);
    checkEnds(analysis, layout, report);
    checkBars(analysis, layout, report);
    checkShaking(analysis, layout, report);
    checkWalls(project, analysis.id, layout, report);
    checkHolding(project, analysis.id, layout, report);
    return { problems: all(), layout };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: [...all(), ...error.problems.map((problem) => ({ ...problem, analysis: analysis.id }))] };
  }
}
