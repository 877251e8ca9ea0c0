import type { FlowLayout } from '../../model/flow/layout';
import type { FlowAnalysis } from '../../model/flow/schema';
import { pointAt } from '../../model/geometry/plane';
import { pointText } from '../../model/problem';
import type { Point, Project } from '../../model/project';
import type { Frame, Result, Wireframe } from '../../model/result';
import { toWorld } from '../../model/section';
import { wireframe } from '../mesh/wireframe';
import { nodeCount } from '../particles/cloud';
import { type StreamHooks, throttled } from '../streaming';
import { firstState } from './first-state';
import { flowFrame } from './frame';
import { newHistories, record } from './history';
import { type FlowProblem, flowProblem } from './problem';
import { type Reading, readings } from './readings';
import { flowResult, type Run } from './result';
import { P, STRIDE } from './state';
import { advance, allowedStep, fastestParticle, findFirstPressure, longestStep } from './step';

interface Failure {
  at: Point;
  cause: string;
}

/** A step this much shorter than gravity asks for means particles at thousands of times the speed of a ripple. */
const SHORTEST_STEP = 2e-4;
/** Pressure head, in sizes of the section, that only trapped water being squeezed can reach. */
const GREATEST_HEAD = 1e5;

/** Why the run cannot go on from its present state, if it cannot. */
function failureOf(problem: FlowProblem, { state }: Run): Failure | null {
  const { cloud } = state;
  const limit = GREATEST_HEAD * problem.gravity * (problem.box.maxX - problem.box.minX);
  for (let node = 0; node < nodeCount(cloud); node++) {
    if (Math.abs(cloud.values[STRIDE * node + P]) < limit) continue;
    return {
      at: pointAt(cloud.points, node),
      cause: 'trapped water is being squeezed or stretched; give it a free surface or an outlet',
    };
  }
  const { node, rate } = fastestParticle(state);
  if (rate * SHORTEST_STEP * longestStep(problem) < 1) return null;
  return {
    at: pointAt(cloud.points, node),
    cause: 'the water there moves too fast to follow; widen any gap that a body closes, or change the spacing',
  };
}

/** Steps up to a time, in equal steps so that none is cut short to land on it. `tick` is called after each. */
async function runUntil(
  problem: FlowProblem,
  gauges: Reading[],
  run: Run,
  time: number,
  tick: () => Promise<void>,
): Promise<Failure | null> {
  const { state, histories } = run;
  for (let isLast = false; !isLast;) {
    state.step = allowedStep(problem, state);
    const steps = Math.ceil((time - state.time) / state.step - 1e-9);
    const dt = (time - state.time) / steps;
    isLast = steps <= 1;
    let failure: Failure | null = null;
    const isSolved = advance(problem, state, dt, (wetting, loads) => {
      failure = failureOf(problem, run);
      const values = gauges.map(({ read }) => read(state, wetting, loads));
      if (!failure) record(histories, state.time, dt, values, isLast && time === problem.analysis.duration);
      return !failure;
    });
    if (!isSolved) {
      const at = pointAt(state.cloud.points, fastestParticle(state).node);
      return failure ?? { at, cause: 'its pressure could not be found; try a slightly different spacing' };
    }
    await tick();
  }
  state.time = time;
  return null;
}

export async function solveFlow(
  project: Project,
  analysis: FlowAnalysis,
  layout: FlowLayout,
  hooks: StreamHooks,
): Promise<Result> {
  const problem = flowProblem(project, analysis, layout);
  const resumed = hooks.resume as Run | undefined;
  // New readings are added last, so that a run saved before they existed goes on without them.
  const gauges = readings(problem).slice(0, resumed && resumed.histories.samples.length - 1);
  const run = resumed ?? {
    state: firstState(problem, layout),
    histories: newHistories(gauges.length, analysis.duration),
    timeline: [],
  };
  const { state, timeline } = run;
  problem.solids.forEach((solid, i) => (solid.pose = solid.lastPose = state.poses[i]));
  state.structures?.forEach((own, i) => problem.structures[i].solid.reshape(own.displacements));
  const framesNow = (): Frame[] => (hooks.summaryOnly ? [] : [flowFrame(problem, state)]);

  const tick = throttled(hooks, () => ({
    fraction: state.time / analysis.duration,
    message: `${state.time.toPrecision(3)} s of ${analysis.duration}: ${nodeCount(state.cloud).toLocaleString('en')} particles`,
  }));

  let frames = timeline.length ? framesNow() : [];
  for (let index = timeline.length; index <= analysis.frames; index++) {
    const time = index === analysis.frames ? analysis.duration : (index * analysis.duration) / analysis.frames;
    if (index === 0) findFirstPressure(problem, state);
    const failure = index === 0 ? null : await runUntil(problem, gauges, run, time, tick);
    if (failure) {
      const result = flowResult(problem, gauges, run, 'unstable', frames);
      const failedAt = toWorld(problem, failure.at);
      result.summary.warnings.unshift(
        `The run stopped at ${state.time.toPrecision(4)} s, near ${pointText(failedAt)}: ${failure.cause}.`,
      );
      return { ...result, summary: Object.assign(result.summary, { failedAt }) };
    }
    timeline.push(time);
    frames = framesNow();
    await hooks.onFrame?.({ index, result: flowResult(problem, gauges, run, 'interrupted', frames), checkpoint: run });
  }
  return flowResult(problem, gauges, run, 'converged', frames);
}

export function startingParticles(project: Project, analysis: FlowAnalysis, layout: FlowLayout): Wireframe {
  return wireframe(firstState(flowProblem(project, analysis, layout), layout).cloud, layout.origin);
}
