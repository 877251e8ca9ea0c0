import type { StageSummary } from '../../model/deformation/result';
import { numberText } from '../../model/headline';
import { toDigits } from '../../model/numbers';
import { type Clock, clockOf } from './clock';
import { type Curve, extendCurves } from './curves';
import { advanceExplicitly } from './explicit';
import { advanceImplicitly, type Observer } from './implicit';
import { initialState } from './initial-stress';
import type { DeformationProblem } from './problem';
import { readProbes } from './probes';
import { readStage } from './readings';
import { recoveredStresses } from './recovery';
import { reduceStrength } from './safety';
import { enterStage, holdStill } from './staging';
import type { Failure, State } from './state';
import { System } from './system';

/** A run so far. It is plain data, and is the checkpoint that a run resumes from. */
export interface Run {
  state: State;
  /** The last reading of each stage that has begun. */
  stages: StageSummary[];
  curves: Curve[];
  /** Of the frames given out. */
  timeline: number[];
  captions: string[];
  /** How many times stronger the soil had to be to stand at first. */
  strengthening: number;
  /** What ended it short, if anything has. */
  failure: Failure | null;
  /** What the last frame shows, if it is that of a safety stage. */
  weakened: State | null;
}

export interface RunHooks {
  /** After each step. */
  tick(): Promise<void>;
  /** After each frame has joined the timeline, with the state that it shows. */
  frame(shown: State): Promise<void>;
}

export const percent = (share: number): string => `${toDigits(100 * share, 3)}%`;

export function captionOf({ project }: DeformationProblem, { id, type, applied, time, factor }: StageSummary): string {
  if (type === 'safety') return factor ? `${id}: strength divided by ${factor.lower.toFixed(3)}` : id;
  if (time === undefined) return `${id}: ${percent(applied)}`;
  if (time === 0 && type === 'consolidation') return `${id}: ${applied < 1 ? `${percent(applied)}, ` : ''}undrained`;
  return `${id}: ${Number(numberText(time))} ${type === 'dynamic' ? 's' : project.units.time}`;
}

export async function startRun(problem: DeformationProblem, tick: RunHooks['tick']): Promise<Run> {
  const { state, failure } = await initialState(problem, tick);
  const caption = failure ? `Initial stress: ${percent(state.at)}` : 'Initial stress';
  return {
    state,
    stages: [],
    curves: [],
    timeline: [0],
    captions: [caption],
    strengthening: 1 / state.reduction,
    failure,
    weakened: null,
  };
}

/** Runs the stages from wherever the run is. Each frame starts afresh from the state, so a resumed run is the same. */
export async function runStages(problem: DeformationProblem, run: Run, hooks: RunHooks): Promise<void> {
  const { analysis } = problem;
  const { state, stages } = run;
  const observer =
    (clock: Clock): Observer =>
    async (system) => {
      const { stage } = system.state;
      stages[stage] = readStage(system, clock, stages[stage]);
      extendCurves(run.curves, problem, system.state, stages[stage]);
      await hooks.tick();
    };
  async function addFrame(shown: State): Promise<void> {
    if (problem.project.probes.length) {
      // Recovering the stresses costs several steps, so it waits for a frame.
      const system = new System(problem, shown);
      const stresses = recoveredStresses(system);
      stages[shown.stage].probes = readProbes(system, (cell, k) => stresses[k][cell]);
    }
    run.timeline.push(shown.stage + shown.at);
    run.captions.push(captionOf(problem, stages[shown.stage]));
    run.weakened = shown === state ? null : shown;
    await hooks.frame(shown);
  }

  for (
    let index = state.at === 1 || state.stage < 0 ? state.stage + 1 : state.stage;
    index < analysis.stages.length && !run.failure;
    index++
  ) {
    const { type } = analysis.stages[index];
    const clock = clockOf(analysis, index);
    const observe = observer(clock);
    if (state.stage < index) {
      if (type !== 'safety') state.reduction = 1;
      run.failure = enterStage(problem, state, index);
      if (run.failure) return;
      if (type === 'safety') state.at = 1;
      await observe(holdStill(problem, state));
    }
    if (type === 'safety') {
      // The search weakens a copy, so that later stages go on from the ground as it is.
      const weakened = structuredClone(state);
      const { factor, failure = null } = await reduceStrength(problem, weakened, observe);
      stages[index].factor = factor;
      run.failure = failure;
      state.steps = weakened.steps;
      await addFrame(weakened);
      continue;
    }
    for (let frame = Math.round(state.at * clock.frames) + 1; frame <= clock.frames && !run.failure; frame++) {
      const start = state.at;
      run.failure = await (type === 'dynamic' ? advanceExplicitly : advanceImplicitly)(
        problem,
        state,
        clock,
        frame / clock.frames,
        observe,
      );
      if (state.at > start && run.failure?.status !== 'unstable') await addFrame(state);
    }
  }
}
