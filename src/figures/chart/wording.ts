// What a chart, its curves and its axes are called.
import { inSentence } from '../sheet/text';
import type { Trace } from './traces';

const PARTS = ['what', 'where', 'when', 'analysis'] as const;
type Part = (typeof PARTS)[number];

const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)];
const computed = (traces: Trace[]): Trace[] => traces.filter(({ type }) => type !== 'measured');
const varies = (traces: Trace[], part: Part): boolean => distinct(computed(traces).map((one) => one[part])).length > 1;

function phrase(trace: Trace, parts: Part[]): string {
  const words = parts.flatMap((part) => trace[part] ?? []);
  const text = words.reduce(
    (all, more) => `${all}${/^(along|from|at) /.test(more) ? '' : ','} ${more}`,
    words.shift() ?? '',
  );
  return parts[0] === 'analysis'
    ? text
    : text.replace(/^(along|from|at) /, (word) => word[0].toUpperCase() + word.slice(1));
}

/** Each is named by what sets it apart. One whose result is in doubt says so, as others beside it may be sound. */
export function traceNames(traces: Trace[]): string[] {
  const telling = PARTS.filter((part) => varies(traces, part));
  return traces.map((trace) => {
    const name = trace.label || phrase(trace, telling) || phrase(trace, ['what', 'where', 'when']);
    const doubts = trace.caveats.map((caveat) => caveat.split(':')[0].toLowerCase());
    return telling.includes('analysis') && doubts.length > 0 ? `${name} (${doubts.join('; ')})` : name;
  });
}

/** One name for quantities that share an axis: "Water level at A" and "Water level at B" are "Water level". */
export function sharedLabel(labels: string[]): string {
  if (distinct(labels).length <= 1) return labels[0] ?? '';
  const [first, ...others] = distinct(labels.map((label) => label.split(/ (?:at|on|of|in) |, /)[0]));
  return others.length > 2 ? 'Value' : [first, ...others.map(inSentence)].join(', ');
}

/** It opens with the analysis that was read, which need not be the figure's own. */
export function chartTitle(traces: Trace[], isUpright: boolean): string {
  const [first] = computed(traces);
  if (!first) return traces.map(({ label }) => label).join(', ');
  const [x, y] = (isUpright ? (['y', 'x'] as const) : (['x', 'y'] as const)).map((way) =>
    sharedLabel(traces.flatMap((one) => one[way]?.label ?? [])),
  );
  const isAlongLine = computed(traces).every(({ where }) => where) && !varies(traces, 'where');
  const what = !varies(traces, 'what') ? first.what : isAlongLine ? y : `${y} against ${inSentence(x)}`;
  const title = phrase({ ...first, what }, [
    'what',
    ...(['where', 'when'] as const).filter((part) => !varies(traces, part)),
  ]);
  if (varies(traces, 'analysis')) return title;
  // What stands before a colon is the name of an object, whose capital must stay.
  return what.includes(':') ? `${first.analysis}, ${title}` : `${first.analysis}: ${inSentence(title)}`;
}
