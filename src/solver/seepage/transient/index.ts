import type { PreparedSeepage } from '../../../model/checks';
import { numberText } from '../../../model/headline';
import type { Project } from '../../../model/project';
import type { Estimate, Frame, LineSet, Result, Series } from '../../../model/result';
import { toleranceOf } from '../../../model/seepage/answers';
import { drawingBoundary } from '../../../model/seepage/conditions';
import type { SeepageStep, SeepageSummary } from '../../../model/seepage/result';
import { checkHistories, worstChecks } from '../../../model/seepage/safety';
import { valueAt } from '../../../model/time-series';
import type { StreamHooks } from '../../streaming';
import { impose } from '../discretisation';
import { seepageFrame } from '../frame';
import { type SeepageProblem, seepageProblem } from '../problem';
import { readState } from '../readings';
import { safetyChecks } from '../safety';
import { Sampler } from '../sampler';
import { dryWellWarning } from '../wells';
import type { Entry } from './ledger';
import type { Snapshot } from './march';
import { type Pass, type Passes, refineInPasses } from './passes';

/** Earlier phreatic lines that a frame carries. */
const MOST_PAST_LINES = 8;
/** A front that moved this share of the water at the last refinement is worth a warning. */
const BLURRED = 0.15;
/** The errors of mesh and steps can cancel between passes, so no flow or volume claims less than the steps' usual error, in tolerances. */
const LEAST_ERROR = 0.1;
const LOST = 1e-6;

function samplerAt({ stepper }: Pass, { entry, flow }: Snapshot): Sampler {
  const { discretisation, wells } = stepper;
  for (const well of wells) well.level = entry.boundaries[well.boundary].level ?? well.level;
  impose(discretisation, entry.time, wells);
  return new Sampler({ discretisation, flow, wells }, entry.discharge);
}

/** Each error comes from the difference from the coarser pass. Without one, nothing is claimed but the size of the number. */
function stepOf(
  sampler: Sampler,
  { entry, doubt }: Snapshot,
  other: Entry | undefined,
  caution: number,
): { step: SeepageStep; diagrams: Series[] } {
  const { project, analysis } = sampler.problem;
  const errorOf = (read: (each: Entry) => number): number =>
    other ? caution * Math.abs(read(entry) - read(other)) : Math.abs(read(entry));
  const least = LEAST_ERROR * toleranceOf(analysis);
  const estimate = (read: (each: Entry) => number, doubtful = 0): Estimate => ({
    value: read(entry),
    error: Math.max(errorOf(read), doubtful, least * Math.abs(read(entry))),
  });
  const { readings, diagrams } = readState(sampler, false, entry.time);
  analysis.boundaries.forEach(({ id, type }, i) => {
    readings.boundaries[id].volume = estimate(
      ({ boundaries }) => boundaries[i].volume,
      type === 'rainfall' ? doubt : 0,
    );
    if (type === 'well' && other)
      readings.boundaries[id].levelError = errorOf(({ boundaries }) => boundaries[i].level ?? 0);
    if (type === 'rainfall') readings.boundaries[id].runoffVolume = entry.boundaries[i].runoffVolume;
  });
  project.probes.forEach(({ id }, i) => {
    if (other && Object.hasOwn(readings.probes, id)) readings.probes[id].headError = errorOf(({ probes }) => probes[i]);
  });
  const volumes = {
    inflow: estimate(({ inflow }) => inflow, doubt),
    outflow: estimate(({ outflow }) => outflow),
    stored: estimate(({ stored }) => stored, doubt),
  };
  return {
    step: {
      time: entry.time,
      discharge: estimate(({ discharge }) => discharge),
      balance: entry.balance,
      volumes,
      ...readings,
    },
    diagrams,
  };
}

function warningsOf(
  { analysis, project }: SeepageProblem,
  { status, fine, frontChange }: Passes,
  balance: number,
): string[] {
  const { ledger, stepper, start } = fine;
  const when = `${numberText(ledger.last.time, 3)} ${project.units.time}`;
  const drawing = drawingBoundary(analysis);
  const dried = stepper.wells.flatMap((well) => {
    const isEmpty = ({ time, boundaries }: Entry): boolean =>
      time > 0 && (boundaries[well.boundary].level ?? Infinity) <= well.bottom;
    const isPumping = ({ time }: Entry): boolean => valueAt(well.well.rate ?? 0, time) > 0;
    return [
      ledger.entries.some((entry) => isEmpty(entry) && isPumping(entry)) && dryWellWarning(well, false),
      fine.snapshots.some(({ entry }) => isEmpty(entry) && well.isInjecting(entry.time)) && dryWellWarning(well, true),
    ];
  });
  return [
    start.steady?.flow.status === 'unsettled' &&
      'The steady flow that it starts from was not found; give it a water table to start from.',
    fine.status === 'stuck' &&
      !drawing &&
      `No step could be taken after ${when}; check that water that is forced in has somewhere to go, or give the curves an air entry.`,
    (fine.status === 'dried' || (fine.status === 'stuck' && !!drawing) || Math.abs(balance) > LOST) &&
      (drawing
        ? `By ${when} boundary "${drawing.id}" had drawn water that the soil did not have; lessen its flux, or use a well or rainfall with evaporation.`
        : `By ${when}, ${numberText(Math.abs(balance), 2)} of the water was unaccounted for.`),
    status === 'mesh-limit' &&
      'The mesh reached its node limit before the volumes met their tolerance; raise mesh.maxNodes or time.tolerance.',
    frontChange > BLURRED &&
      `The last refinement moved ${Math.round(100 * frontChange)}% of the water, so fronts are blurred by the mesh; to sharpen them, set a local size there.`,
    ...dried,
  ].filter((warning) => warning !== false);
}

/** Transient seepage. Its frames are given out once the last mesh has been run. */
export async function solveTransient(
  project: Project,
  { analysis, section, source }: PreparedSeepage,
  hooks: StreamHooks,
): Promise<Result> {
  const problem = seepageProblem(project, analysis, section);
  const passes = await refineInPasses(
    problem,
    source ? seepageProblem(project, source.analysis, source.section) : null,
    hooks,
  );
  const { fine, coarse } = passes;
  const { space } = fine.stepper.discretisation;
  const states = fine.snapshots.map((snapshot, i) => {
    const [sampler, other] = [samplerAt(fine, snapshot), coarse?.snapshots[i]];
    const state = stepOf(sampler, snapshot, other?.entry, passes.caution);
    if (analysis.checks)
      state.step.checks = safetyChecks(sampler, coarse && other && samplerAt(coarse, other), {
        caution: passes.caution,
        leastError: LEAST_ERROR * toleranceOf(analysis),
      });
    return state;
  });
  const moments = states.map(({ step }) => step);
  const steps = moments.filter(({ time }) => analysis.time?.outputs.includes(time));
  const {
    step: { time, volumes, ...last },
    diagrams,
  } = states[states.length - 1];
  const balance = steps.reduce((worst, step) => (Math.abs(step.balance) > Math.abs(worst) ? step.balance : worst), 0);
  const summary: SeepageSummary = {
    type: 'seepage',
    status: Math.abs(balance) > LOST ? 'not-converged' : passes.status,
    seconds: 0,
    mesh: { nodes: space.size, elements: space.mesh.regions.length },
    warnings: warningsOf(problem, passes, balance),
    ...last,
    ...(analysis.checks && { checks: worstChecks(moments) }),
    balance,
    steps,
    effort: { timeSteps: fine.timeSteps, iterations: fine.iterations },
  };
  const times = fine.snapshots.map(({ entry }) => entry.time);
  const result: Result = {
    summary,
    frames: [],
    series: [...fine.ledger.series(), ...checkHistories(moments, project.units.time), ...diagrams],
    refinements: [],
    timeline: times,
  };

  const past: LineSet['polylines'][] = [];
  for (const [index, snapshot] of hooks.summaryOnly ? [] : fine.snapshots.entries()) {
    const frame: Frame = { ...seepageFrame(problem, samplerAt(fine, snapshot).fields, 1, false), time: times[index] };
    const stride = Math.ceil((times.length - 1) / MOST_PAST_LINES);
    const phreatic = frame.lines.find(({ name }) => name === 'phreatic');
    if (phreatic || past.length)
      frame.lines.push({ name: 'pastPhreatic', label: 'Earlier phreatic lines', polylines: past.flat() });
    if (phreatic && index % stride === 0)
      past.push(phreatic.polylines.map(({ points }) => ({ value: times[index], points })));
    result.frames = [frame];
    const soFar = {
      ...result,
      summary: { ...summary, status: 'interrupted' as const, warnings: [...summary.warnings] },
      timeline: times.slice(0, index + 1),
    };
    await hooks.onFrame?.({ index, result: soFar, checkpoint: null });
  }
  return result;
}
