// Set-ups of a deformation analysis that would run, but not as they were meant.
import type { Report } from './checks';
import { bodyRing, type DeformationLayout } from './layout';
import { edgesAlong } from '../edge-paths';
import type { Along, DeformationAnalysis, Support } from './schema';
import { momentsOf } from '../geometry/moments';
import { distance, segmentsOf } from '../geometry/plane';
import { toDigits } from '../numbers';
import type { Material, Point, Project } from '../project';
import type { SectionEdge } from '../section';
import { INITIAL, isPresent, lastStage, stageIndex } from '../stages';
import { dynamics } from '../units';

/** An edge counts as facing a way if its normal has more than this share along it. */
const FACING = 0.2;
/** Nodes times steps that take about an hour. */
const LONG_RUN = 4e9;
/** An explicit step, as a share of the time that a wave takes to cross the spacing. */
const CROSSING = 0.4;

type Push = Partial<Record<'x' | 'y' | 'normal', Along>>;

/** The support that holds the soil still against a push along a path, in a stage. */
function supportAgainst(
  analysis: DeformationAnalysis,
  { section, supports }: DeformationLayout,
  path: Point[],
  stage: string | undefined,
  push: Push,
): Support | undefined {
  const pushed = new Set(edgesAlong(section, path));
  const [x, y, normal] = [push.x, push.y, push.normal].map((value) => [value].flat().some(Boolean));
  function isAcross({ from, to }: SectionEdge): boolean {
    const [a, b] = [section.points[from], section.points[to]];
    const least = FACING * distance(a, b);
    return normal || (x && Math.abs(b[1] - a[1]) > least) || (y && Math.abs(b[0] - a[0]) > least);
  }
  return supports.find(
    (support) =>
      (x || y || normal) &&
      (support.type === 'fixed' || support.type === 'roller') &&
      stageIndex(analysis, stage) < lastStage(analysis, support) &&
      edgesAlong(section, support.path).some(
        (edge) => pushed.has(edge) && (support.type === 'fixed' || isAcross(edge)),
      ),
  );
}

function checkSupports(analysis: DeformationAnalysis, layout: DeformationLayout, report: Report): void {
  const held = (support: Support): string =>
    `pushes on soil that support "${support.id}" holds still; ${analysis.supports.includes(support) ? 'shorten that support, or take it away by then' : 'switch off the standard supports and draw your own'}.`;
  for (const { id, path, stage, pressure, x, y } of analysis.loads) {
    const support = supportAgainst(analysis, layout, path, stage, { x, y, normal: pressure });
    if (support) report('load', id, held(support), path[0], 'warning');
  }
  for (const body of analysis.bodies) {
    const ring = bodyRing(body, analysis.spacing);
    const [support] = body.drives.flatMap(
      ({ stage, axis, value }) =>
        supportAgainst(analysis, layout, [...ring, ring[0]], stage, {
          [axis === 'rotation' ? 'normal' : axis]: value,
        }) ?? [],
    );
    if (support) report('rigidBody', body.id, held(support), ring[0]);
  }
  for (const own of analysis.supports) {
    const say = (text: string, severity?: 'warning'): void => report('support', own.id, text, own.path[0], severity);
    const support = own.type === 'motion' && supportAgainst(analysis, layout, own.path, own.stage, own);
    if (support) say(held(support), 'warning');
    if (own.type !== 'friction') continue;
    const edges = edgesAlong(layout.section, own.path);
    if (edges.some(({ left, right }) => left >= 0 && right >= 0))
      say('is a rigid base but has soil on both sides; move it to the outside, or draw a weak seam as a region.');
    else if (!edges.length)
      say(
        'runs along no edge of the soil, so it only stops soil that comes to it; move it if soil rests on it.',
        'warning',
      );
  }
}

function checkBodyPlaces(
  { regions }: Project,
  analysis: DeformationAnalysis,
  { section }: DeformationLayout,
  report: Report,
): void {
  const { spacing, kinematics, initialStress } = analysis;
  function hasSoilAbove({ from, to, left, right }: SectionEdge): boolean {
    const [a, b] = [section.points[from], section.points[to]];
    const above = a[0] < b[0] ? left : right;
    return (
      Math.abs(b[0] - a[0]) > FACING * distance(a, b) && above >= 0 && isPresent(analysis, regions[above].id, INITIAL)
    );
  }
  for (const body of analysis.bodies) {
    const ring = bodyRing(body, spacing);
    const say = (text: string): void => report('rigidBody', body.id, text, ring[0], 'warning');
    if (initialStress === 'gravity' && edgesAlong(section, [...ring, ring[0]]).some(hasSoilAbove))
      say('is buried, and the ground will hang on it as gravity comes on; start from K0 stresses.');
    const thickness =
      (2 * momentsOf([ring]).area) / segmentsOf(ring, true).reduce((sum, leg) => sum + distance(...leg), 0);
    if (kinematics === 'remeshed' && thickness < spacing / 4)
      say(
        'is thin beside the spacing, so soil that flows round it may close through it; thicken it or lower the spacing.',
      );
  }
}

const materialsIn = ({ materials, regions }: Project): Material[] =>
  materials.filter(({ id }) => regions.some(({ material }) => material === id));

/** Bubbles let soil with friction punch through at the edge of a load, on a fine mesh as on a coarse one. */
function checkElement(project: Project, { id, element, loads, bodies }: DeformationAnalysis, report: Report): void {
  const hasFriction = materialsIn(project).some(
    ({ strength }) => strength && 'frictionAngle' in strength && strength.frictionAngle > 0,
  );
  if (element === 'bubble' && hasFriction && loads.length + bodies.length > 0)
    report(
      'analysis',
      id,
      'uses bubbles, which can put the bearing capacity of soil with friction a fifth too low; use the gradient element.',
      undefined,
      'warning',
    );
}

/** From the fewest nodes that the mesh can have. */
function checkEffort(
  project: Project,
  analysis: DeformationAnalysis,
  { section }: DeformationLayout,
  report: Report,
): void {
  const { spacing, maxSpacing = spacing } = analysis;
  const { gravity } = dynamics(project.units);
  const [fastest] = materialsIn(project)
    .flatMap(({ id, stiffness, unitWeight }) => {
      if (!stiffness || !unitWeight || stiffness.poissonsRatio >= 0.5) return [];
      const { youngsModulus: E, poissonsRatio: nu } = stiffness;
      return { id, speed: Math.sqrt((E * (1 - nu) * gravity) / ((1 + nu) * (1 - 2 * nu) * unitWeight)) };
    })
    .sort((a, b) => b.speed - a.speed);
  const area = section.edges.reduce((sum, { from, to, left, right }) => {
    const [a, b] = [section.points[from], section.points[to]];
    return sum + ((Number(left >= 0) - Number(right >= 0)) * (a[0] * b[1] - a[1] * b[0])) / 2;
  }, 0);
  for (const stage of analysis.stages) {
    if (stage.type !== 'dynamic' || !fastest) continue;
    const steps = (stage.duration * fastest.speed) / (CROSSING * spacing);
    if ((steps * area) / maxSpacing ** 2 < LONG_RUN) continue;
    const count = toDigits(steps, 1).toLocaleString('en');
    const text = `needs about ${count} steps, which will take hours or more; shorten it, raise the spacing, or lower the stiffness or Poisson's ratio of material "${fastest.id}".`;
    report('stage', stage.id, text, undefined, 'warning');
  }
}

export function checkPitfalls(
  project: Project,
  analysis: DeformationAnalysis,
  layout: DeformationLayout,
  report: Report,
): void {
  checkElement(project, analysis, report);
  checkSupports(analysis, layout, report);
  checkBodyPlaces(project, analysis, layout, report);
  checkEffort(project, analysis, layout, report);
}
