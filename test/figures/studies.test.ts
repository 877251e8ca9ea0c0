import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { loadFonts } from '../../src/figures/output';
import { describeReport, writeReport } from '../../src/figures/report';
import { studyCharts } from '../../src/figures/study';
import { chartNamed, studyDrawing } from '../../src/figures/study/paper';
import { binsOf } from '../../src/figures/study/probabilities';
import { publish } from '../../src/main/publishing/publish';
import { studyParticulars } from '../../src/model/studies/particulars';
import { studyFinding } from '../../src/model/studies/text';
import { darcy, DISCHARGE, K, LEVEL, solvedStudy } from '../support/study-results';
import { readPdf } from './support/read-pdf';

let fonts;
beforeAll(async () => void (fonts = await loadFonts()));

const publication = (solved) => ({
  project: solved.project,
  results: new Map(),
  studies: new Map([[solved.study.id, solved]]),
  version: '9.8.7',
  today: '2031-02-03',
});

const flat = (marks, [x, y] = [0, 0]) =>
  marks.flatMap((mark) =>
    mark.kind === 'group'
      ? flat(mark.marks, [x + (mark.shift?.[0] ?? 0), y + (mark.shift?.[1] ?? 0)])
      : mark.kind === 'text'
        ? { ...mark, x: mark.x + x, y: mark.y + y }
        : { ...mark, lines: mark.lines.map((line) => Array.from(line, (at: number, i) => at + (i % 2 ? y : x))) },
  );

/** A chart's marks, and its x axis as a reader finds it: from the first and last of the lowest row of numbers. */
function drawn(solved, name?) {
  const { id } = solved.study;
  const marks = flat(
    studyDrawing(publication(solved), id, chartNamed(id, solved, name), 'column', fonts.measure).marks,
  );
  const texts = marks.filter(({ kind }) => kind === 'text');
  const ticks = texts.filter(({ text, anchor }) => anchor === 'middle' && Number.isFinite(Number(text)));
  const [a, b] = [ticks[0], ticks.at(-1)];
  const valueAt = (x) => Number(a.text) + ((x - a.x) * (b.text - a.text)) / (b.x - a.x);
  return { marks, words: texts.map(({ text }) => text), valueAt };
}

const INVALID = { status: 'invalid', readings: [null], message: 'No such level.' };

const sweep = (read = (level) => [darcy(2, level)]) =>
  solvedStudy(
    {
      id: 'Levels <b>&',
      type: 'sweep',
      variables: [{ input: LEVEL, values: [16, 11, 12, 13, 14, 15] }],
      outputs: [{ ...DISCHARGE, failsAbove: 3.5 }],
    },
    read,
  );

const flawedSweep = () =>
  sweep((level) =>
    level === 13 ? INVALID : level === 16 ? { status: 'not-converged', readings: [{ value: 9 }] } : [darcy(2, level)],
  );

/** k is uniform from 1 to 3, so that q > 2.4 has a probability of 0, 1/2 and 1 at these levels. */
const monteCarlo = (read = (k, level) => [darcy(k, level)]) =>
  solvedStudy(
    {
      id: 'Risk',
      type: 'monte-carlo',
      samples: 40,
      variables: [{ input: K, distribution: { type: 'uniform', min: 1, max: 3 } }],
      fragility: { input: LEVEL, values: [17, 11, 13] },
      outputs: [{ ...DISCHARGE, failsAbove: 2.4 }],
    },
    read,
  );

test('a tornado’s bars run from the value as drawn to those of Darcy’s law, the widest first', () => {
  const variables = [
    { input: LEVEL, low: 12, high: 14 },
    { input: K, low: 1, high: 4 },
  ];
  const study = { id: 'Tornado', type: 'sensitivity', variables, outputs: [DISCHARGE] };
  const { marks, words, valueAt } = drawn(solvedStudy(study, (level, k) => [darcy(k, level)]));
  const [, , ...bars] = marks
    .filter(({ fill }) => fill)
    .map(({ lines: [line] }) => line)
    .sort((a, b) => Math.round(a[1] - b[1]));
  const ends = bars.map((line) => [line[0], line[2]].map((x) => Number(valueAt(x).toFixed(6))));
  // prettier-ignore
  expect(ends).toEqual([[1.2, 2.4], [4.8, 2.4], [1.6, 2.4], [3.2, 2.4]]);
  expect(words.indexOf('Conductivity of sand')).toBeLessThan(words.findIndex((text) => text.endsWith(' of in')));
});

test('a sweep’s line is in order, breaks at runs without a sound value, and names them', () => {
  const { marks, words, valueAt } = drawn(flawedSweep());
  const line = marks.find(({ stroke }) => stroke?.width === 0.4 && stroke.colour === '#0072b2');
  const along = line.lines.map((run) => run.filter((_, i) => i % 2 === 0).map((x) => Number(valueAt(x).toFixed(6))));
  // prettier-ignore
  expect(along).toEqual([[11, 12], [14, 15]]);
  expect(words).toEqual(expect.arrayContaining(['Not converged', 'No answer', 'As drawn, 13 m']));
  expect(words).toContain('Flawed runs: 1 of 6 did not converge, 1 had an invalid model');
  expect(drawn(sweep()).words.join()).not.toMatch(/Flawed|converged|No answer/);
});

test('an unfinished sweep keeps its whole axis, and says that it is unfinished', () => {
  const { words } = drawn(sweep((level) => (level < 13 ? [darcy(2, level)] : undefined)));
  expect(words).toEqual(expect.arrayContaining(['Not finished: 2 of 6 runs done', '16.0']));
});

test('a fragility curve has the exact probabilities, and parts in two where runs gave no answer', () => {
  const curves = ({ study, result }) =>
    studyCharts(study, result)[0].curves.map(({ points }) => points.map(({ at, value }) => [at, value]));
  // prettier-ignore
  expect(curves(monteCarlo())).toEqual([[[11, 0], [13, 50], [17, 100]]]);
  expect(drawn(monteCarlo()).words).not.toContain('110');

  const flawed = monteCarlo((k, level) => (k < 1.2 ? INVALID : [darcy(k, level)]));
  // prettier-ignore
  expect(curves(flawed)).toEqual([[[11, 0], [13, 50], [17, 90]], [[11, 10], [13, 60], [17, 100]]]);
  const { bins, note } = chartNamed('Risk', flawed, 'histogram-1');
  expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(36);
  expect(note).toMatch(/^4 of 40 samples/);
});

test.each([
  [[0.93, 0.99, 1.01, 1.2, 1.71], false, 1],
  [[1e-7, 3e-6, 2e-5, 4e-3], true, 5e-5],
  [[2, 2, 2], false, 3],
])('bins hold each of %j once, and none straddles the limit', (values, isLog, limit) => {
  for (const { span, count } of binsOf(values, isLog, limit)) {
    expect(count).toBe(values.filter((value) => value >= span[0] && value < span[1]).length);
    expect(span[0] < limit * (1 - 1e-9) && span[1] > limit * (1 + 1e-9)).toBe(false);
  }
});

test('a headline spans the bounds of factors, and counts the runs that fail or may', () => {
  const { result } = flawedSweep();
  expect(studyParticulars(result)[0]).toBe('1 of 6 runs fails, and 2 more may.');
  const factors = (...ranges) => ({
    ...result,
    outputs: [{ label: 'Factor', unit: '' }],
    runs: ranges.map((range) => ({ status: 'converged', readings: [{ value: range[0] && range[1], range }] })),
  });
  expect(studyFinding(factors([1.2, 1.3], [1.5, 1.6]))).toBe('Factor from 1.20 to 1.60');
  expect(studyFinding(factors([null, 0.1], [1.5, 1.6]))).toMatch(/no lower bound/);
});

test('a calibration charts each head as drawn and as fitted', () => {
  const references = [{ source: 'Site', quantity: 'head', probe: 'P', value: 11 }];
  const study = { id: 'Fit', type: 'calibration', variables: [{ input: K }] };
  const solved = solvedStudy(study, (k) => [{ value: 10 + k / 4 }], { references });
  const [{ curves }, misfits] = studyCharts(solved.study, solved.result);
  expect(curves.map(({ points: [{ at, value }] }) => [at, value])).toEqual([
    [11, expect.closeTo(11, 2)],
    [11, 10.5],
  ]);
  expect(misfits.rows[0].bars[1].value).toBe(-0.5);
  expect(studyParticulars(solved.result)[0]).toMatch(/^Conductivity of sand: 4\.00 m\/s \(95% confidence/);
  expect(() => chartNamed('Fit', solved, 'tornado-1')).toThrow(/choose from "heads", "head-misfits"/);
});

test('every export of an out-of-date study says so', async () => {
  const stale = publication({ ...sweep(), isOutOfDate: true });
  const made = async (format) => {
    let file;
    await publish(stale, { kind: 'study', format, study: 'Levels <b>&' }, 'name', async (_, bytes) => (file = bytes));
    return file;
  };
  const [, ...rows] = strFromU8(await made('csv'))
    .trim()
    .split('\r\n');
  expect(rows.map((row) => row.includes('Out of date'))).toEqual(Array(6).fill(true));
  expect(readPdf(await made('pdf')).texts.join()).toContain('Out of date');
  const svg = strFromU8(await made('svg'));
  expect(svg).toContain('Out of date');
  expect(svg).not.toContain('<b>');
});

test('the report counts flawed runs in its summary, tables, charts and page stamp', async () => {
  const { blocks, stamp } = (await describeReport(publication(flawedSweep()), fonts)).report;
  const doubt = 'Flawed runs: 1 of 6 did not converge, 1 had an invalid model';
  const table = (caption) => blocks.find((block) => block.kind === 'table' && block.caption === caption);
  expect(stamp).toContain('Flawed runs');
  expect(table('Studies').rows[0].at(-1)).toEqual({ text: doubt, isFlagged: true });
  expect(table('Runs').stamp).toBe(doubt);
  expect(table('Runs').rows.map((row) => row.at(-1).isFlagged)).toEqual([true, false, false, true, false, false]);
  const figures = blocks.flatMap((block) => block.figures ?? (block.kind === 'sheet' ? block : []));
  expect(figures.map(({ number }) => number)).toEqual(figures.map((_, i) => i + 1));
  expect(flat(figures.at(-1).drawing.marks).map(({ text }) => text)).toContain(doubt);
});

test('a DOCX has a Monte Carlo study’s inputs, its answer with what it means, and its charts', async () => {
  const { bytes } = await writeReport(publication(monteCarlo()), 'docx', fonts);
  const text = strFromU8(unzipSync(bytes)['word/document.xml'])
    .replace(/<[^>]*>|\u200d/g, '')
    .replaceAll('\u00a0', ' ');
  // The interval of 20 in 40 is 0.3380 to 0.6620.
  for (const words of [
    'Uniform from 1 to 3',
    'Probability of failure 50% (95% confidence: 33.8% to 66.2%)',
    'as drawn, at 13 m. Failure: Discharge above 2.4',
    'Risk: histogram of the discharge',
  ])
    expect(text).toContain(words);
});
