// From the summaries of one run to what is kept of it, and from that to its verdict.
import type { Summaries } from '../messages';
import { analysisOf } from '../objects';
import type { Analysis, Project } from '../project';
import type { Status, Summary } from '../result';
import { runOrder } from '../run-order';
import { isBlanket } from '../seepage/blankets';
import type { OutputColumn, Reading, RunRecord, Standing, Verdict } from './result';
import type { StudyOutput } from './schema';
import { findOutput, readOutput } from './outputs';
import { highEnd, isSameTime, lowEnd } from './quantities';
import { hasLimit } from './watched';

/** From the best to the worst. */
const STATUSES: Status[] = [
  'converged',
  'mesh-limit',
  'stalled',
  'unbounded',
  'collapsed',
  'unstable',
  'interrupted',
  'not-converged',
];

export const RUN_STATUSES = [...STATUSES, 'invalid', 'failed'] as const;

export const KEPT = { warnings: 5, characters: 1000 };

const worst = (statuses: Status[]): Status => STATUSES[Math.max(...statuses.map((status) => STATUSES.indexOf(status)))];

function standingOf(own: Status, ofSources: Status, reading: Reading | null): Standing {
  if (ofSources !== 'converged') return 'doubtful';
  if (own === 'collapsed') return 'collapsed';
  const isShort = own === 'mesh-limit' || own === 'stalled';
  return reading && (own === 'converged' || (isShort && reading.range)) ? 'sound' : 'doubtful';
}

/** A check that the summary lacks may be one that does not apply, such as that of a steep exit, and is not thereby safe. */
function isUnchecked(model: Project, { quantity, of = '', time }: StudyOutput, summary: Summary): boolean {
  if (summary.type !== 'seepage') return false;
  if (quantity === 'uplift-factor') return !isBlanket(model, of);
  const states = summary.steps?.filter((step) => time === undefined || isSameTime(step.time, time)) ?? [summary];
  return states.some(({ boundaries, discharge }) =>
    quantity === 'exit-factor' ? boundaries[of].exitGradient : discharge.value > 0,
  );
}

/** An object that the values have removed has no reading. */
function readingOf(model: Project, output: StudyOutput, analysis: Analysis, summary: Summary): Reading | null {
  const reading = findOutput(model, output) ? readOutput(output, analysis, summary) : null;
  return reading?.isUnloaded && isUnchecked(model, output, summary) ? null : reading;
}

/** `model` is the project with the values set. */
export function recordOf(model: Project, outputs: StudyOutput[], values: number[], summaries: Summaries): RunRecord {
  const read = outputs.map((output) => {
    const analysis = analysisOf(model, output.analysis)!;
    const summary = summaries.get(analysis.id)!;
    // An unbounded discharge leaves the pore pressures sound.
    const sources = runOrder(model, [analysis])
      .slice(0, -1)
      .map(({ id }) => summaries.get(id)!.status);
    const ofSources = worst(['converged', ...sources.filter((status) => status !== 'unbounded')]);
    const reading = readingOf(model, output, analysis, summary);
    return {
      reading,
      status: worst([summary.status, ofSources]),
      standing: standingOf(summary.status, ofSources, reading),
    };
  });
  const warnings = [...new Set([...summaries.values()].flatMap((summary) => summary.warnings))];
  return {
    values,
    status: worst(read.map(({ status }) => status)),
    readings: read.map(({ reading }) => reading),
    standings: read.map(({ standing }) => standing),
    ...(warnings.length > 0 && {
      warnings: warnings.slice(0, KEPT.warnings).map((text) => text.slice(0, KEPT.characters)),
    }),
  };
}

export const unsolvedRecord = (
  outputs: StudyOutput[],
  values: number[],
  status: 'invalid' | 'failed',
  message: string,
): RunRecord => ({
  values,
  status,
  message: message.slice(0, KEPT.characters),
  readings: outputs.map(() => null),
  standings: outputs.map(() => 'doubtful'),
});

function judge(
  { failsBelow = -Infinity, failsAbove = Infinity }: OutputColumn,
  reading: Reading | null,
  standing: Standing,
): Verdict {
  if (standing === 'collapsed') return 'fails';
  if (standing === 'doubtful' || !reading) return 'unknown';
  const [low, high] = [lowEnd(reading), highEnd(reading)];
  if (high < failsBelow || low > failsAbove) return 'fails';
  return low >= failsBelow && high <= failsAbove ? 'safe' : 'undecided';
}

/** One output beyond its limit fails the run, whatever the others do. Undefined if none has a limit. */
export function verdictOf(outputs: OutputColumn[], { readings, standings }: RunRecord): Verdict | undefined {
  const verdicts = outputs.flatMap((output, i) => (hasLimit(output) ? judge(output, readings[i], standings[i]) : []));
  return (['fails', 'unknown', 'undecided', 'safe'] as const).find((verdict) => verdicts.includes(verdict));
}
