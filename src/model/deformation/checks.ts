import { loosenessFinder } from './holding';
import { bodyRing, type DeformationLayout, deformationLayout } from './layout';
import { edgesAlong } from '../edge-paths';
import { checkPitfalls } from './pitfalls';
import type { Along, DeformationAnalysis } from './schema';
import { outlineFault } from '../outline-checks';
import { type DeformationObjectKind, InputError, isError, type Problem } from '../problem';
import type { Point, Project } from '../project';
import type { SectionEdge } from '../section';
import { soilProblems } from '../soil-checks';
import { INITIAL, isPresent, lastStage, sourcedWaters, stageIndex } from '../stages';
import { valueFaults } from '../values-along';
import { groundWaterFault, unfollowedParts } from '../water-checks';
import { followedBy, inheritedLoads, withInheritedLoads } from '../water-sources';

type Kind = DeformationObjectKind | 'analysis';
export type Report = (kind: Kind, id: string, text: string, at?: Point, severity?: Problem['severity']) => void;

const NOUNS: Record<DeformationObjectKind, string> = {
  support: 'Support',
  load: 'Load',
  drain: 'Drain',
  rigidBody: 'Body',
  stage: 'Stage',
};

function checkSettings(project: Project, analysis: DeformationAnalysis, report: Report): void {
  const say = (text: string, severity?: Problem['severity']): void =>
    report('analysis', analysis.id, text, undefined, severity);
  const { stages, element, kinematics, initialStress } = analysis;
  if (!stages.length) say('has no stages; add one.');
  if (
    element === 'bubble' &&
    (kinematics === 'remeshed' || stages.some(({ type }) => type !== 'static' && type !== 'safety'))
  )
    say('uses bubbles, which are for static and safety stages without remeshing; use the gradient element.');
  if (analysis.maxSpacing !== undefined && analysis.maxSpacing < analysis.spacing)
    say('has a maxSpacing below its spacing; raise it or leave it out.');
  if (initialStress === 'weightless' && [analysis, ...stages].some((each) => 'water' in each && each.water))
    say('has ground water in weightless soil, which would float; give the soil its weight or remove the water.');
  for (const fault of new Set(sourcedWaters(analysis).map((water) => groundWaterFault(project, analysis, water))))
    if (fault) say(fault);
  for (const remark of followedBy(project, analysis).map(unfollowedParts)) if (remark) say(remark, 'warning');
  if (project.walls.length)
    say(
      `gives wall "${project.walls[0].id}" no stiffness and lets excess pore pressure through it; draw a structural wall as a region.`,
      'warning',
    );
}

function checkStages({ regions }: Project, analysis: DeformationAnalysis, report: Report): void {
  const soil = new Set(regions.filter(({ material }) => material !== null).map(({ id }) => id));
  const filled = new Set<string>();
  analysis.stages.forEach((stage, index) => {
    if (stage.type === 'safety') return;
    const say = (text: string): void => report('stage', stage.id, text);
    for (const id of [...stage.fill, ...stage.excavate].filter((each) => !soil.has(each)))
      say(`names region "${id}", which is not a region of soil; choose one that is.`);
    for (const id of stage.fill.filter((each) => filled.has(each) || !filled.add(each)))
      say(`places region "${id}" a second time; draw another region for that.`);
    for (const id of stage.excavate.filter((each) => soil.has(each) && !isPresent(analysis, each, index - 1)))
      say(`excavates region "${id}", which is not there by then; place it in an earlier stage, or leave it out.`);
    if ('ramp' in stage && (stage.ramp ?? 0) > stage.duration) say('has a ramp longer than its duration; shorten it.');
  });
  const empty = [INITIAL, ...analysis.stages.keys()].find(
    (stage) => ![...soil].some((id) => isPresent(analysis, id, stage)),
  );
  if (empty === INITIAL)
    report('analysis', analysis.id, 'has no soil before its first stage; leave one region out of the fill.');
  else if (empty !== undefined) report('stage', analysis.stages[empty].id, 'leaves no soil; excavate less.');
}

/** The references to stages, and the values along paths. */
function checkActions(analysis: DeformationAnalysis, report: Report): void {
  function checkTiming(kind: Kind, id: string, timing: { stage?: string; until?: string }, isBroughtOn: boolean): void {
    const names = [...(isBroughtOn ? [timing.stage ?? analysis.stages[0]?.id] : []), timing.until];
    for (const name of names.filter((each) => each !== undefined)) {
      const stage = analysis.stages.find((each) => each.id === name);
      if (!stage) return report(kind, id, `names stage "${name}", which does not exist; choose one that does.`);
      if (stage.type === 'safety')
        return report(
          kind,
          id,
          `changes in stage "${name}", which only finds a factor of safety; put a static stage before it.`,
        );
    }
    if (isBroughtOn && lastStage(analysis, timing) <= stageIndex(analysis, timing.stage))
      report(kind, id, 'is taken away no later than it is brought on; choose a later stage for that.');
  }
  function checkValues(kind: Kind, id: string, path: Point[], values: Record<string, Along | undefined>): void {
    for (const text of valueFaults(path, values)) report(kind, id, text, path[0]);
  }
  for (const support of analysis.supports) {
    checkTiming('support', support.id, support, support.type === 'motion');
    if (support.type !== 'motion') continue;
    const { id, path, x, y, normal } = support;
    checkValues('support', id, path, { x, y, normal });
    if (normal !== undefined && (x ?? y) !== undefined)
      report('support', id, 'has both a normal motion and x or y; remove one.', path[0]);
  }
  for (const { id, path, pressure, x, y, ...timing } of analysis.loads) {
    checkTiming('load', id, timing, true);
    checkValues('load', id, path, { pressure, x, y });
  }
  for (const { id, drives } of analysis.bodies) for (const drive of drives) checkTiming('rigidBody', id, drive, true);
}

function checkBodies(analysis: DeformationAnalysis, report: Report): void {
  const lastDynamic = analysis.stages.findLastIndex(({ type }) => type === 'dynamic');
  for (const { id, outline, circle, drives, weight, contact, friction, adhesion } of analysis.bodies) {
    const say = (text: string, at = outline?.[0] ?? circle?.centre): void => report('rigidBody', id, text, at);
    if (!outline === !circle) say('needs either an outline or a circle; give it one of them.');
    const fault = outline && outlineFault(outline);
    if (fault) say(fault.text, fault.at);
    if (contact === 'frictional' && (friction ?? adhesion) === undefined)
      say('is frictional; give it a friction or an adhesion.');
    const keys = drives.map(({ axis, stage }) => `${axis} ${stageIndex(analysis, stage)}`);
    const twice = drives.find((_, i) => keys.indexOf(keys[i]) < i);
    if (twice) say(`has two drives of ${twice.axis} in one stage; remove one.`);
    if (analysis.geometry === 'axisymmetric' && drives.some(({ axis }) => axis !== 'y'))
      say('is a ring about the axis, so it can only move along y; remove its other drives.');
    if (
      !weight &&
      drives.some(({ control, stage }) => control === 'force' && stageIndex(analysis, stage) <= lastDynamic)
    )
      say('is under force control in a dynamic stage, where it needs a mass; give it a weight.');
  }
}

function checkPlaces(project: Project, analysis: DeformationAnalysis, layout: DeformationLayout, report: Report): void {
  const { section } = layout;
  const sidesAt = (stage: number, { left, right }: SectionEdge): number =>
    [left, right].filter((region) => region >= 0 && isPresent(analysis, project.regions[region].id, stage)).length;
  const isAstray = (kind: Kind, { id, path }: { id: string; path: Point[] }): boolean => {
    const isOff = edgesAlong(section, path).length === 0;
    if (isOff) report(kind, id, 'runs along no edge of the soil; move its path onto one.', path[0]);
    return isOff;
  };
  for (const support of analysis.supports) if (support.type !== 'friction') isAstray('support', support);
  for (const drain of analysis.drains) isAstray('drain', drain);
  for (const load of analysis.loads.filter((each) => !isAstray('load', each))) {
    const edges = edgesAlong(section, load.path);
    const first = stageIndex(analysis, load.stage);
    const stage = analysis.stages.find(
      (_, index) =>
        index >= first && index < lastStage(analysis, load) && edges.some((edge) => sidesAt(index, edge) !== 1),
    );
    if (stage)
      report(
        'load',
        load.id,
        `is not all on the surface of the soil in stage "${stage.id}"; move it, or change when it acts.`,
        load.path[0],
      );
  }
  for (const body of analysis.bodies) {
    const ring = bodyRing(body, analysis.spacing);
    const isPushed = body.drives.some(({ control }) => control === 'force');
    const isMovedFirst = body.drives.some(({ control }) => control === 'displacement');
    if (
      isPushed &&
      !isMovedFirst &&
      !edgesAlong(section, [...ring, ring[0]]).length &&
      analysis.stages.every(({ type }) => type !== 'dynamic')
    )
      report(
        'rigidBody',
        body.id,
        'is under force control but does not touch the soil; move it onto or into the soil.',
        ring[0],
      );
  }
  if (analysis.geometry === 'axisymmetric' && section.box.minX + section.origin[0] < -section.tolerance)
    report('analysis', analysis.id, 'is axisymmetric, but soil lies left of the axis x = 0; move the section.');
  const isFree = project.materials.some(({ freeDraining }) => freeDraining);
  const waiting = analysis.stages.find(({ type }) => type === 'consolidation');
  if (waiting && !analysis.drains.length && !isFree)
    report(
      'stage',
      waiting.id,
      'has nowhere to drain, as every edge is sealed; add a drain along the surface.',
      undefined,
      'warning',
    );
}

function checkHolding(
  project: Project,
  analysis: DeformationAnalysis,
  layout: DeformationLayout,
  report: Report,
): void {
  const looseness = loosenessFinder(project, analysis, layout);
  const first = analysis.initialStress === 'weightless' ? [] : [INITIAL];
  for (const index of [...first, ...analysis.stages.keys()]) {
    const stage = analysis.stages[index];
    const loose = stage?.type === 'dynamic' ? undefined : looseness(index);
    if (!loose) continue;
    const when = stage ? `in stage "${stage.id}"` : 'under its initial stress';
    const text = `lacks supports: region "${loose.region}" is free to move ${loose.way} ${when}; add a support, or switch on the standard supports.`;
    return report('analysis', analysis.id, text, loose.at);
  }
}

/** The layout comes with the problems unless one of them stands in its way. */
export function deformationProblems(
  project: Project,
  analysis: DeformationAnalysis,
): { problems: Problem[]; layout?: DeformationLayout } {
  const problems: Problem[] = [];
  const report: Report = (kind, id, text, at, severity = 'error') => {
    const name = kind === 'analysis' ? `Analysis "${id}"` : `${NOUNS[kind]} "${id}" of analysis "${analysis.id}"`;
    const isInherited = kind === 'load' && analysis.loads.every((load) => load.id !== id);
    const object =
      kind === 'analysis' || isInherited
        ? ({ kind: 'analysis', id: analysis.id } as const)
        : { kind, id, analysis: analysis.id };
    problems.push({ severity, message: `${name} ${text}`, object, at, analysis: analysis.id });
  };
  const all = (): Problem[] => [...soilProblems(project, analysis), ...problems];
  checkSettings(project, analysis, report);
  checkStages(project, analysis, report);
  checkActions(analysis, report);
  checkBodies(analysis, report);
  for (const { id } of inheritedLoads(project, analysis)) {
    const twin = analysis.loads.find((load) => load.id === id);
    if (twin)
      report(
        'load',
        id,
        'also comes from the stability analysis that it follows; delete it here, or rename it.',
        twin.path[0],
      );
  }
  if (problems.some(isError)) return { problems: all() };
  const loaded = withInheritedLoads(project, analysis);
  try {
    const layout = deformationLayout(project, loaded);
    checkPlaces(project, loaded, layout, report);
    checkHolding(project, analysis, layout, report);
    checkPitfalls(project, analysis, layout, report);
    return { problems: all(), layout };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report('analysis', analysis.id, 'has bodies that leave no soil; move them or make them smaller.');
    return { problems: all() };
  }
}
