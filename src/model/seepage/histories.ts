// The tables of transient seepage, with a line for each output time.
import { group, maxIndex, minIndex } from 'd3-array';
import { shortText } from '../number-text';
import type { Project, SeepageAnalysis } from '../project';
import type { ReportGroup, ReportRow } from '../report';
import { stateGroups } from './report';
import type { SeepageStep } from './result';
import { CHECK_WORDS } from './safety';

/** Of a longer run, so many evenly spread times are listed. */
const MOST_TIMES = 30;

/** For each group of a moment, the kind of object whose table takes its rows, in the order of the tables. */
const OWNERS = new Map(
  Object.entries({
    [CHECK_WORDS.exit.title]: 'Exit gradient check at boundary',
    [CHECK_WORDS.heave.title]: 'Heave check at wall',
    [CHECK_WORDS.uplift.title]: 'Uplift check of region',
    'Boundary flows': 'Boundary',
    'Boundary volumes': 'Boundary',
    'Water levels': 'Boundary',
    'Exit points': 'Exits at boundary',
    'Exit gradients': 'Exits at boundary',
    Probes: 'Probe',
    'Saturation at probes': 'Probe',
    'Flow sections': 'Flow section',
    Uplift: 'Uplift line',
  }),
);

/** An exit gradient means nothing without the depth that it was averaged over, nor a factor without its x: their first details. */
const withDepth = ({ details, ...row }: ReportRow): ReportRow[] =>
  details ? [row, { ...details[0], object: row.object, label: details[0].label.replace(/^av/, 'Av') }] : [row];

/** No peak is lost: the times at which a column is least and greatest are kept too. */
function keptTimes(rows: ReportRow[], times: number[]): Set<number | undefined> {
  const stride = Math.ceil(times.length / MOST_TIMES);
  const extremes = [...group(rows, ({ label }) => label).values()].flatMap((column) =>
    [minIndex, maxIndex].map((find) => column[find(column, ({ value }) => Number(value))]?.time),
  );
  return new Set([...times.filter((_, i) => (times.length - 1 - i) % stride === 0), times[0], ...extremes]);
}

/** A table for the volumes and one for each object. Each row's `object` is its time. */
export function historyGroups(project: Project, analysis: SeepageAnalysis, steps: SeepageStep[]): ReportGroup[] {
  const entries = steps.flatMap((step) =>
    stateGroups(project, analysis, step)
      .filter(({ isFolded }) => !isFolded)
      .flatMap(({ title, note, rows }) =>
        rows.flatMap(withDepth).map((row) => ({
          title: row.object === undefined ? title : `${OWNERS.get(title) ?? title} "${row.object}"`,
          note,
          rank: [...OWNERS.values()].indexOf(OWNERS.get(title) ?? ''),
          row: { ...row, object: shortText(step.time), time: step.time },
        })),
      ),
  );
  entries.sort((a, b) => a.rank - b.rank);
  const times = steps.map(({ time }) => time);
  return [...group(entries, ({ title }) => title)].map(([title, own]) => {
    const all = own.map(({ row }) => row);
    const kept = keptTimes(all, times);
    const rows = all.filter(({ time }) => kept.has(time));
    const notes = [own[0].note, rows.length < all.length && `some of ${times.length} times, with every extreme`];
    return { title, note: notes.filter(Boolean).join('; ') || undefined, rows };
  });
}
