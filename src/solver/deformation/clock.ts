import type { DeformationAnalysis, Stage } from '../../model/deformation/schema';
import { lastStage, stageIndex } from '../../model/stages';
import type { MeshedAnalysis } from './spacing';

/** How a stage goes as its clock runs from 0 to 1. Its frames are evenly spaced on that clock. */
export interface Clock {
  frames: number;
  /** The share of its changes that has come on. */
  share(at: number): number;
  time(at: number): number;
  /** Where the loading changes its pace, so that steps must land there and start afresh. */
  breaks: number[];
  longestStep(at: number): number;
}

/** Steps of consolidation start short after each break and grow with the time since, between these lengths. */
const FIRST_STEP = 0.003;
const GROWTH = 0.1;
const LONGEST_STEP = 0.03;

export const PLAIN_CLOCK: Clock = { frames: 1, share: (at) => at, time: () => 0, breaks: [], longestStep: () => 1 };

/** Whether a stage changes the ground itself, its water or its supports, and not only what loads it. */
export function changesGround(analysis: DeformationAnalysis, index: number): boolean {
  const stage = analysis.stages[index];
  if (stage.type === 'safety') return false;
  const isReleased = analysis.supports.some((support) => lastStage(analysis, support) === index);
  return stage.fill.length + stage.excavate.length > 0 || stage.water !== undefined || isReleased;
}

function changesAnything(analysis: DeformationAnalysis, index: number): boolean {
  const { loads, supports, bodies } = analysis;
  const actions = [
    ...loads,
    ...supports.filter((each) => each.type === 'motion'),
    ...bodies.flatMap(({ drives }) => drives),
  ];
  const isLoaded = actions.some(({ stage }) => stageIndex(analysis, stage) === index);
  return isLoaded || loads.some((load) => lastStage(analysis, load) === index) || changesGround(analysis, index);
}

/** Consolidation goes as √t, and so does this clock. Changes made at once get a frame of their own, before any time. */
function consolidationClock(
  { duration, ramp = 0, frames }: Extract<Stage, { type: 'consolidation' }>,
  isChanged: boolean,
  coarseness: number,
): Clock {
  const isSudden = isChanged && ramp === 0;
  const start = isSudden ? 1 / (frames + 1) : 0;
  const loaded = isSudden ? start : Math.sqrt(ramp / duration);
  const time = (at: number): number => duration * (Math.max(0, at - start) / (1 - start)) ** 2;
  return {
    frames: frames + Number(isSudden),
    share: (at) => (at >= loaded ? 1 : isSudden ? at / start : time(at) / ramp),
    time,
    breaks: [loaded],
    longestStep: (at) =>
      coarseness *
      (at < start
        ? 1
        : at < loaded
          ? Math.min(LONGEST_STEP, loaded / 12)
          : Math.min(LONGEST_STEP, Math.max(FIRST_STEP, GROWTH * (at - loaded)))),
  };
}

export function clockOf(analysis: MeshedAnalysis, index: number): Clock {
  const stage = analysis.stages[index];
  if (!stage || stage.type === 'safety') return PLAIN_CLOCK;
  if (stage.type === 'static') return { ...PLAIN_CLOCK, frames: stage.frames };
  if (stage.type === 'consolidation')
    return consolidationClock(stage, changesAnything(analysis, index), analysis.coarseness);
  const { frames, duration, ramp = 0 } = stage;
  return {
    ...PLAIN_CLOCK,
    frames,
    share: (at) => (at * duration >= ramp ? 1 : (at * duration) / ramp),
    time: (at) => at * duration,
  };
}
