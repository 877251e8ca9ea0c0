import { statusText } from '../../model/headline';
import { inputText, numberText } from '../../model/number-text';
import { inputError } from '../../model/problem';
import type { Project } from '../../model/project';
import type { Frame, Result, Series, Status, Wireframe } from '../../model/result';
import { boundName } from '../../model/stability/answers';
import type { StabilityLayout } from '../../model/stability/layout';
import type { Bracket, StabilityState, StabilityStep, StabilitySummary } from '../../model/stability/result';
import type { StabilityAnalysis } from '../../model/stability/schema';
import { waterSource } from '../../model/stability/settings';
import { wireframe } from '../mesh/wireframe';
import type { StreamHooks } from '../streaming';
import { adapt } from './adapt';
import type { Both } from './bounds';
import { inRange } from './factor-search';
import { stabilityFrame } from './frame';
import { Mechanism } from './mechanism';
import { Meshes } from './meshes';
import { type StabilityProblem, stabilityProblem } from './problem';
import { gapIdentity } from './shares';
import { searchCircles } from './slices';
import { runWarnings } from './warnings';
import { waterOf } from './water';

/** The ground solved for one state of its water. */
interface Moment extends Pick<StabilitySummary, 'status' | 'mesh' | 'warnings' | 'residuals' | 'gapShares'> {
  time: number;
  state: StabilityState;
  frame?: Frame;
  refinements: Result['refinements'];
}

function bracketOf(bounds: Both<number>): Bracket {
  const [lower, upper] = [bounds.lower, bounds.upper].map((bound) => (Number.isFinite(bound) ? bound : null));
  return { lower, upper, value: lower === null || upper === null ? null : (lower + upper) / 2 };
}

async function solveMoment(
  problem: StabilityProblem,
  seepage: Frame | undefined,
  { report, summaryOnly }: Pick<StreamHooks, 'report' | 'summaryOnly'>,
): Promise<Moment> {
  const { find, tolerance } = problem.analysis;
  const water = waterOf(problem, seepage);
  const circles = find === 'safety-factor' ? searchCircles(problem, water) : undefined;
  let [count, fraction] = [0, 0];
  const run = await adapt(problem, water, inRange(circles?.summary.bishop ?? 1), ({ elements, lower, upper }, gap) => {
    fraction = Math.max(fraction, Math.min(0.95, tolerance / gap));
    const range = gap < Infinity ? `about ${numberText(lower)} to ${numberText(upper)}` : 'no bracket yet';
    return report({ fraction, message: `Mesh ${++count}: ${elements.toLocaleString('en')} elements, ${range}` });
  });
  const { status, outcome, bounds, proved } = run;
  const { ground } = bounds;
  const { lower, upper } = proved.trials;
  const mechanism =
    upper && upper.value < Infinity && outcome !== 'stands' ? new Mechanism(bounds.upper, upper) : undefined;
  const { warnings, ...described } = mechanism?.describe() ?? { warnings: [], reinforcement: {} };
  const stresses = proved.lower > -Infinity ? lower?.proofs.stresses : undefined;
  return {
    time: seepage?.time ?? 0,
    status,
    state: { outcome, factor: bracketOf(proved), ...(circles && { slices: circles.summary }), ...described },
    mesh: { nodes: ground.mesh.points.length / 2, elements: ground.mesh.regions.length },
    warnings: [...runWarnings(run), ...warnings, ...(circles?.warnings ?? [])],
    residuals: {
      equilibrium: stresses?.balance ?? 0,
      yield: stresses?.excess ?? 0,
      flowRule: (mechanism && upper?.proofs.mechanism.balance) ?? 0,
    },
    gapShares: gapIdentity(bounds, proved.trials),
    frame: summaryOnly
      ? undefined
      : stabilityFrame(ground, lower, mechanism, [...water.lines, ...(circles?.lines ?? [])]),
    refinements: summaryOnly ? [] : run.refinements,
  };
}

/** The frames of the seepage that are asked for. */
function chosenFrames(analysis: StabilityAnalysis, seepage?: Result): (Frame | undefined)[] {
  if (!seepage) return [undefined];
  const time = analysis.water && 'from' in analysis.water ? analysis.water.time : undefined;
  const frames = seepage.frames.filter((frame) => time === undefined || frame.time === time);
  if (frames.length) return frames;
  throw inputError(`Analysis "${waterSource(analysis)}" did not reach time ${time}; run it by itself to see why.`, {
    analysis: analysis.id,
  });
}

/** What decides the critical moment. Failure comes first, and then the lower bound, which must hold at all times. */
const severity = ({ state: { outcome, factor } }: Moment): number =>
  outcome === 'bracketed' ? (factor.lower ?? -Number.MAX_VALUE) : outcome === 'fails' ? -Infinity : Infinity;

function histories({ project: { units }, analysis }: StabilityProblem, steps: StabilityStep[]): Series[] {
  const bound = (side: keyof Both<number>): string => boundName({ isEstimate: analysis.flowRule === 'davis' }, side);
  const curves: [string, string, (step: StabilityStep) => number | null | undefined][] = [
    ['lower', bound('lower'), ({ factor }) => factor.lower],
    ['upper', bound('upper'), ({ factor }) => factor.upper],
    ['bishop', 'Bishop', ({ slices }) => slices?.bishop],
    ['spencer', 'Spencer', ({ slices }) => slices?.spencer],
  ];
  return curves.flatMap(([name, label, read]) => {
    const x = { label: 'Time', unit: units.time, values: Float64Array.from(steps, ({ time }) => time) };
    const y = { label: 'Factor', unit: '', values: Float64Array.from(steps, (step) => read(step) ?? NaN) };
    return y.values.some(Number.isFinite) ? [{ id: `factor:${name}`, label, x, y }] : [];
  });
}

/** Bounds on doubtful pore pressures are no better than those. */
function inheritedStatus(seepage?: Result): Status {
  const status = seepage?.summary.status ?? 'converged';
  return status === 'unbounded' ? 'converged' : status;
}

function resultOf(
  problem: StabilityProblem,
  moments: Moment[],
  isHistory: boolean,
  seepage?: Result,
): Result<StabilitySummary> {
  const { project, analysis } = problem;
  const critical = moments.reduce((worst, each) => (severity(each) < severity(worst) ? each : worst));
  const steps = moments.map(({ time, status, state }): StabilityStep => ({ time, status, ...state }));
  const statuses = [inheritedStatus(seepage), ...moments.map(({ status }) => status)];
  const status = statuses.find((each) => each === 'not-converged') ?? statuses.find((each) => each !== 'converged');
  const timed = ({ time, warnings }: Moment): string[] =>
    warnings.map((warning) => (isHistory ? `At ${inputText(time)} ${project.units.time}: ${warning}` : warning));
  const short = moments.find((each) => each !== critical && each.status !== 'converged');
  const doubt = `Its pore pressures come from analysis "${waterSource(analysis)}". ${statusText(statuses[0])}.`;
  const { frame } = moments[moments.length - 1];
  return {
    summary: {
      type: 'stability',
      status: status ?? 'converged',
      seconds: 0,
      mesh: critical.mesh,
      warnings: [...(statuses[0] === 'converged' ? [] : [doubt]), ...timed(critical), ...(short ? timed(short) : [])],
      find: analysis.find,
      ...critical.state,
      isEstimate: analysis.flowRule === 'davis',
      isFactored: analysis.partialFactors !== undefined,
      residuals: critical.residuals,
      ...(critical.gapShares && { gapShares: critical.gapShares }),
      ...(seepage?.timeline && { time: critical.time }),
      ...(isHistory && { steps }),
    },
    frames: frame ? [{ ...frame, time: moments[moments.length - 1].time }] : [],
    series: isHistory ? histories(problem, steps) : [],
    refinements: critical.refinements,
    timeline: moments.map(({ time }) => time),
  };
}

/** Bounds for each state of the water. `seepage` is the result that it comes from, with all its frames. */
export async function solveStability(
  project: Project,
  analysis: StabilityAnalysis,
  layout: StabilityLayout,
  seepage: Result | undefined,
  hooks: StreamHooks,
): Promise<Result> {
  const problem = stabilityProblem(project, analysis, layout);
  const frames = chosenFrames(analysis, seepage);
  const moments: Moment[] = [];
  for (const [index, frame] of frames.entries()) {
    const when = frames.length > 1 ? `${inputText(frame?.time ?? 0)} ${project.units.time}. ` : '';
    const report: StreamHooks['report'] = ({ fraction, message }) =>
      hooks.report({ fraction: (index + fraction) / frames.length, message: when + message });
    const last = moments.at(-1);
    if (last) last.frame = undefined;
    moments.push(await solveMoment(problem, frame, { report, summaryOnly: hooks.summaryOnly }));
    const soFar = resultOf(problem, moments, frames.length > 1, seepage);
    soFar.summary.status = 'interrupted';
    if (!hooks.summaryOnly) await hooks.onFrame?.({ index, result: soFar, checkpoint: null });
  }
  return resultOf(problem, moments, frames.length > 1, seepage);
}

export const startingTriangles = (project: Project, analysis: StabilityAnalysis, layout: StabilityLayout): Wireframe =>
  wireframe(new Meshes(stabilityProblem(project, analysis, layout)).current, layout.section.origin);
