// A study's result from the records of its runs. It depends on nothing else: not on who ran them, nor in what order.
import type { Project } from '../project';
import type {
  MonteCarloResult,
  OutputColumn,
  RunCounts,
  RunRecord,
  StudyResult,
  StudyRun,
  VariableColumn,
} from './result';
import type { Study, StudyOf } from './schema';
import { calibrate, type Calibration } from './calibration';
import { studyProblems } from './checks';
import { findVariable } from './inputs';
import { findOutput } from './outputs';
import { plannedRuns, type PlannedRun } from './plan';
import { verdictOf } from './records';
import { failureProbability, outputStatistics, tornado } from './statistics';
import { stepValues, variablesOf } from './variables';
import { runWarnings, samplingWarnings, unloadedWarnings } from './warnings';
import { outputsOf } from './watched';

export type Lookup = (values: number[]) => RunRecord | undefined;

export interface Assessment {
  result: StudyResult;
  /** The values of every run that is known to be needed, with repeats. A calibration's grow as they are run. */
  plan: number[][];
}

function variableColumns(project: Project, study: Study): VariableColumn[] {
  return variablesOf(study).map((variable) => {
    const { label, unit, value, isConductivity } = findVariable(project, variable)!;
    const steps = 'values' in variable ? (variable as StudyOf<'sweep'>['variables'][number]).values : undefined;
    return { label, unit, base: value, isLog: steps && !Array.isArray(steps) ? !!steps.log : isConductivity };
  });
}

const outputColumns = (project: Project, study: Study): OutputColumn[] =>
  outputsOf(project, study).map((output) => {
    const { label, unit } = findOutput(project, output)!;
    const { failsBelow, failsAbove } = output;
    return {
      label,
      unit,
      ...(failsBelow !== undefined && { failsBelow }),
      ...(failsAbove !== undefined && { failsAbove }),
    };
  });

class NotYetRun extends Error {}

/** The search is replayed from its start each time, and stops at the first runs that it lacks. */
function replay(
  project: Project,
  study: StudyOf<'calibration'>,
  columns: VariableColumn[],
  find: Lookup,
): { plan: PlannedRun[]; calibration?: Calibration } {
  const asked = new Map<string, PlannedRun>();
  try {
    const calibration = calibrate(project, study, columns, (points) => {
      for (const values of points) asked.set(values.join(), { values });
      const records = points.flatMap((values) => find(values) ?? []);
      if (records.length < points.length) throw new NotYetRun();
      return records;
    });
    return { plan: [...asked.values()], calibration };
  } catch (error) {
    if (error instanceof NotYetRun) return { plan: [...asked.values()] };
    throw error;
  }
}

function countsOf(runs: StudyRun[], planned: number): RunCounts {
  const [converged, invalid, failed] = ['converged', 'invalid', 'failed'].map(
    (name) => runs.filter(({ status }) => status === name).length,
  );
  return {
    planned,
    converged,
    unconverged: runs.length - converged - invalid - failed,
    invalid,
    failed,
    missing: planned - runs.length,
  };
}

type Sampled = Pick<MonteCarloResult, 'samples' | 'seed' | 'statistics' | 'probability' | 'fragility'>;

function sampled({ samples, seed, outputs, fragility }: StudyOf<'monte-carlo'>, runs: StudyRun[]): Sampled {
  const loads = fragility ? stepValues(fragility.values) : [];
  const [drawn, ...loaded] = [null, ...loads].map((): StudyRun[] => []);
  for (const run of runs) (run.index < samples ? drawn : loaded[Math.floor(run.index / samples) - 1]).push(run);
  return {
    samples,
    seed,
    statistics: outputs.map((_, output) => outputStatistics(drawn, output)),
    probability: failureProbability(drawn),
    fragility: loads.flatMap((value, i) => {
      const probability = failureProbability(loaded[i]);
      return probability ? [{ value, probability }] : [];
    }),
  };
}

/** The study must be free of errors. */
export function assessStudy(project: Project, study: Study, find: Lookup): Assessment {
  const variables = variableColumns(project, study);
  const outputs = outputColumns(project, study);
  const { plan, calibration } =
    study.type === 'calibration'
      ? replay(project, study, variables, find)
      : { plan: plannedRuns(study, variables), calibration: undefined };
  const runs = plan.flatMap(({ name, values }, index): StudyRun[] => {
    const record = find(values);
    if (!record) return [];
    const { status, message, readings } = record;
    const verdict = verdictOf(outputs, record);
    return [
      {
        index,
        ...(name && { name }),
        values,
        status,
        ...(message && { message }),
        readings,
        ...(verdict && { verdict }),
      },
    ];
  });
  const counts = countsOf(runs, plan.length);
  const isSound = counts.converged === counts.planned && calibration?.isConverged !== false;
  const warnings = [
    ...runWarnings(
      counts,
      runs.map(({ values }) => find(values)!),
    ),
    ...unloadedWarnings(outputs, runs),
    ...(calibration?.warnings ?? []),
    ...studyProblems(project, study).map(({ message }) => message),
  ];
  const status = counts.missing ? 'incomplete' : isSound ? 'converged' : 'flawed';
  const head = { id: study.id, type: study.type, status, counts, warnings, variables, outputs } as const;

  function whole(): StudyResult {
    if (study.type === 'calibration') return { ...head, type: study.type, fit: calibration?.fit ?? null, runs };
    if (study.type === 'monte-carlo') {
      const result = { ...head, type: study.type, ...sampled(study, runs), runs };
      return { ...result, warnings: [...warnings, ...samplingWarnings(result)] };
    }
    if (study.type !== 'sensitivity') return { ...head, type: study.type, runs };
    const runAt = (place: number): StudyRun | null => runs.find(({ index }) => index === place) ?? null;
    const tornadoes = outputs.map((_, output) => tornado(runAt, variables.length, output));
    return { ...head, type: study.type, base: runAt(0), tornadoes, runs };
  }
  return { result: whole(), plan: plan.map(({ values }) => values) };
}
