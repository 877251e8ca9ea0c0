import type { DeformationSummary } from '../../model/deformation/result';
import type { DeformationAnalysis, Stage } from '../../model/deformation/schema';
import { statusText } from '../../model/headline';
import { toDigits } from '../../model/numbers';
import { pointText } from '../../model/problem';
import type { Point } from '../../model/project';
import type { Frame, Result, Status } from '../../model/result';
import { toWorld } from '../../model/section';
import { BEFORE_STAGES, sourcedWaters, waterAt } from '../../model/stages';
import { unfollowedParts } from '../../model/water-checks';
import { followedBy } from '../../model/water-sources';
import { seriesOf } from './curves';
import type { DeformationProblem } from './problem';
import { captionOf, percent, type Run } from './run';
import { GREATEST_FACTOR } from './safety';
import { nodesIn } from './soil';
import type { Failure } from './state';
import { momentIn } from './water';

/** Shares that are worth a warning: of the volume, of the work, and of the section's height as a displacement. */
const NOTABLE_DRIFT = 0.03;
const NOTABLE_ENERGY = 0.1;
const NOTABLE_MOVEMENT = 0.1;
/** In spacings: ground that has moved less than the first has stood, and more than the second has slid. */
const STANDS = 0.25;
const SLIDES = 1;

/** Whether the last stage has ended with a slide that keeps a notable share of the most kinetic energy that it had. */
function isStillRunning({ stages: all, spacing }: DeformationAnalysis, { state, stages, curves }: Run): boolean {
  const energies = curves.find(({ id }) => id === 'kinetic')?.y.values ?? [];
  const { runOut = 0 } = stages[all.length - 1] ?? {};
  return state.at === 1 && runOut > spacing && energies.every((energy) => state.work.kinetic > NOTABLE_ENERGY * energy);
}

/** Why a slope may stand below a factor of 1, or slide above it. Other changes that its stages make would explain either. */
function disagreements({ project, analysis, sources }: DeformationProblem, moved: number): (string | false)[] {
  const { stages, loads, bodies, spacing } = analysis;
  const isPlain = (stage: Stage): boolean =>
    stage.type !== 'safety' &&
    stage.fill.length + stage.excavate.length === 0 &&
    (stage.type !== 'dynamic' || stage.strengthReduction === 1);
  const isAlike = stages.every(isPlain) && bodies.length === 0 && loads.every(({ stage }) => stage === BEFORE_STAGES);
  const last = waterAt(analysis, stages.length);
  return followedBy(project, analysis).map((source) => {
    const summary = sources.get(source.id)?.summary;
    const isLast = last && 'from' in last && last.from === source.id;
    if (!isAlike || !isLast || summary?.type !== 'stability' || unfollowedParts(source)) return false;
    const { lower, upper } = summary.factor;
    if (moved < STANDS * spacing && (upper ?? Infinity) < 1)
      return `The ground hardly moves, though analysis "${source.id}" finds a factor of safety below 1; a coarse mesh is too strong, so lower the spacing, and let a dynamic stage run long enough.`;
    return (
      moved > SLIDES * spacing &&
      (lower ?? 0) > 1 &&
      `The ground slides, though analysis "${source.id}" finds a factor of safety above 1; that takes peak strengths and full dilation, so do not rely on it for soil that softens or dilates less.`
    );
  });
}

function warningsOf(problem: DeformationProblem, run: Run, summary: DeformationSummary, volume: number): string[] {
  const { analysis, section, sources } = problem;
  const { stages, drift, energy } = summary;
  const moved = Math.max(
    0,
    ...stages.filter(({ type }) => type !== 'safety').map(({ maxDisplacement }) => maxDisplacement),
  );
  const doubtful = [...sources].map(
    ([
      id,
      {
        summary: { status },
      },
    ]) =>
      status !== 'converged' && `Its pore pressures come from analysis "${id}", which ended: ${statusText(status)}.`,
  );
  return [
    ...doubtful,
    ...(summary.status === 'converged' ? disagreements(problem, moved) : []),
    run.strengthening > 1 &&
      `The ground does not stand under its own weight, so its initial stress was found with ${toDigits(run.strengthening, 2)} times its strength.`,
    ...stages.map(
      ({ id, factor }) =>
        factor &&
        factor.lower >= GREATEST_FACTOR &&
        `Stage "${id}" found no failure with strengths divided by ${GREATEST_FACTOR}.`,
    ),
    isStillRunning(analysis, run) &&
      `The soil is still running out as stage "${stages.at(-1)?.id}" ends; lengthen it to see where the soil stops.`,
    Math.abs(drift) > NOTABLE_DRIFT &&
      `Remeshing changed the volume by ${percent(drift)}, though not the mass; lower the spacing.`,
    Math.abs(energy.error) > NOTABLE_ENERGY &&
      `${percent(Math.abs(energy.error))} of the work is unaccounted for; lower the spacing.`,
    run.state.spilt > 1e-6 * volume &&
      `${percent(run.state.spilt / (volume + run.state.spilt))} of the soil fell out of the section; extend the base under where it goes.`,
    analysis.kinematics === 'small-strain' &&
      moved > NOTABLE_MOVEMENT * (section.box.maxY - section.box.minY) &&
      'The displacements are not small beside the section, but its geometry was kept; switch remeshing on to follow them.',
  ].filter((warning) => typeof warning === 'string');
}

function failureText(
  problem: DeformationProblem,
  { state, stages }: Run,
  { status, cause }: Failure,
  at: Point,
): string {
  const where = pointText(at.map((value) => Number(value.toFixed(3))) as Point);
  const stage = problem.analysis.stages[state.stage];
  const reading = stages[state.stage];
  if (!stage)
    return `The ground ${status === 'collapsed' ? 'collapsed' : 'found no equilibrium'} under ${percent(state.at)} of its own weight, near ${where}; flatten or support it, or start with a safety or dynamic stage.`;
  if (!reading) return `Stage "${stage.id}" could not start, near ${where}: ${cause}.`;
  const when = reading.factor
    ? `at a factor of ${reading.factor.lower.toFixed(2)}`
    : reading.time
      ? `at ${captionOf(problem, reading).slice(stage.id.length + 2)}`
      : `with ${percent(reading.applied)} of its changes applied`;
  return status === 'collapsed'
    ? `The ground collapsed in stage "${stage.id}" ${when}, near ${where}; ${cause}.`
    : `Stage "${stage.id}" stopped ${when}, near ${where}: ${cause}.`;
}

export function deformationResult(
  problem: DeformationProblem,
  run: Run,
  ending: Status | Failure,
  frames: Frame[],
): Result<DeformationSummary> {
  const { soil, work, gained, steps, remeshings } = run.state;
  const volume = soil.solids.reduce((sum, solid) => sum + solid, 0);
  const largest = Math.max(...Object.values(work).map(Math.abs));
  const summary: DeformationSummary = {
    type: 'deformation',
    status: typeof ending === 'string' ? ending : ending.status,
    seconds: 0,
    mesh: { nodes: nodesIn(soil), elements: soil.regions.length },
    warnings: [],
    stages: structuredClone(run.stages),
    steps,
    remeshings,
    drift: gained / volume,
    energy: { ...work, error: (work.input - work.strain - work.kinetic - work.lost) / largest || 0 },
  };
  const moments = sourcedWaters(problem.analysis).flatMap((water) => {
    const { from: seepage, time } = momentIn(problem, water);
    return time === undefined ? [] : [{ from: water.from, seepage, time }];
  });
  if (moments.length > 0) summary.moments = moments;
  summary.warnings = warningsOf(problem, run, summary, volume);
  if (typeof ending !== 'string') {
    summary.failedAt = toWorld(problem, ending.at);
    summary.warnings.unshift(failureText(problem, run, ending, summary.failedAt));
  }
  // Numbers that rest on pore pressures that are not to be used are not to be used either.
  const isUnfounded = [...problem.sources.values()].some((source) => source.summary.status === 'not-converged');
  if (isUnfounded && summary.status !== 'interrupted') summary.status = 'not-converged';
  return {
    summary,
    frames,
    series: run.curves.map(seriesOf),
    refinements: [],
    timeline: [...run.timeline],
    captions: [...run.captions],
  };
}
