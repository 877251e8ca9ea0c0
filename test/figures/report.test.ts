import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { loadFonts } from '../../src/figures/output';
import { describeReport, writeReport } from '../../src/figures/report';
import { layOut } from '../../src/figures/report/pages';
import { projectSchema } from '../../src/model/project';
import { solveAnalysis } from '../../src/solver';
import { oedometer } from '../support/deformations';
import { flow, tank } from '../support/flow';
import { path, rectangle, seepage, soil } from '../support/projects';
import { head } from '../support/seepage';

/** Darcy's law gives k ΔH A / L = 1e-5 × 3 × 4 / 10 = 1.2e-5. */
const block = (parts = {}) =>
  seepage(
    {
      title: 'Block',
      materials: [{ ...soil('sand', 1e-5), unitWeight: 19.25, source: 'Borehole 7' }, soil('spare', 1)],
      regions: [{ id: 'bed', material: 'sand', outline: rectangle(0, 0, 10, 4) }],
      figures: [{ type: 'section', id: 'heads', analysis: 'flow', field: 'head', caption: 'Heads' }],
      ...parts,
    },
    [head('in', 13, path(0, 0, 0, 4)), head('out', 10, path(10, 0, 10, 4))],
    { confined: true },
  );

let fonts, solved;

async function solve(project) {
  const [analysis] = project.analyses;
  const result = await solveAnalysis(project, analysis.id);
  return { project, analysis, result, key: 'c0ffee', isOutOfDate: false, frame: async () => result.frames[0] };
}

const publication = (project, one?) => ({
  project,
  results: new Map(one ? [[project.analyses[0].id, one]] : []),
  version: '9.8.7',
  today: '2031-02-03',
});

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
/** A line for each paragraph. */
const textOf = (xml) =>
  xml
    .replaceAll('</w:p>', '\n')
    .replace(/<[^>]*>|\u200d/g, '')
    .replace(/&(\w+);/g, (_, name) => ENTITIES[name])
    .replaceAll('\u00a0', ' ');

async function docx(project, one?) {
  const { bytes, warnings } = await writeReport(publication(project, one), 'docx', fonts);
  const files = unzipSync(bytes);
  const part = (name) => strFromU8(files[name]);
  const xml = part('word/document.xml');
  return { files, part, xml, warnings, text: textOf(xml), header: textOf(part('word/header1.xml')) };
}

const between = (text, from, to) => text.slice(text.indexOf(from), text.indexOf(to, text.indexOf(from)));

beforeAll(async () => {
  fonts = await loadFonts();
  solved = await solve(block());
});

test('it has the particulars, the inputs that were used, the answer and its hash', async () => {
  const { text, xml, header, warnings, files } = await docx(
    block({ report: { job: 'J-12', checker: 'The checker' } }),
    solved,
  );
  for (const words of [
    'J-12',
    'The checker',
    '2031-02-03',
    'Borehole 7',
    '(0, 0) (10, 0) (10, 4) (0, 4)',
    'Phreatic 9.8.7',
    'c0ffee',
  ])
    expect(text).toContain(words);
  expect(between(text, 'Summary', 'Model')).toMatch(/Discharge 1\.20*e-5 m³\/s per m ± .*\nConverged/);
  expect(text).toMatch(/in\n1\.200e-5\nm³\/s per m\nout\n-1\.200e-5/);
  expect(text).not.toMatch(/19\.25|spare|free surface/);
  expect(text).toMatch(/See Figure 1\.[^]*Figure 1\. Heads/);
  for (const markup of ['SEQ Figure', 'REF _RefFigure1', '<w:tblHeader', '"Heading1"', '"Caption"'])
    expect(xml).toContain(markup);
  expect(Object.keys(files).filter((name) => /media\/.*\.(svg|png)$/.test(name))).toHaveLength(2);
  expect([header.includes('see the summary'), warnings]).toEqual([false, []]);
});

test('a deformation and a flow tell only of the options that they use', async () => {
  const column = projectSchema.parse({
    ...oedometer(),
    figures: [{ type: 'section', id: 'one', analysis: 'squeeze' }],
  });
  const settled = await solve(column);
  const { text } = await docx(column, settled);
  // q H / E
  expect(between(text, 'Ground, at the end', 'Load "q"')).toMatch(/Wait\n0\.0200/);
  expect(text).toMatch(/Biot/);
  expect(text).not.toMatch(/Verlet|tan φ|pinches out/);

  const { summary } = settled.result;
  const failed = { ...summary, status: 'collapsed', stages: [{ ...summary.stages[0], applied: 0.5 }] };
  expect((await docx(column, { ...settled, result: { ...settled.result, summary: failed } })).text).toMatch(
    /Stages not reached: "Wait"[^]*Load \(consolidation, 1 d, 50% applied, collapsed\)/,
  );

  const still = flow(tank(1, 1), { water: [rectangle(0, 0, 1, 0.5)], duration: 0.05, spacing: 0.1 });
  const water = (await docx(still, await solve(still))).text;
  // γ A
  expect(between(water, 'Peak load on floor', 'Moment')).toMatch(/Vertical\n-4\.90\d kN per m/);
  expect(water).toContain('no error estimate');
  expect(water).not.toMatch(/added mass|mooring/);
});

test.each([
  ['not-converged', 'Not converged'],
  ['collapsed', 'The ground collapsed'],
  ['interrupted', 'Not finished'],
])('a result that is %s says so in the header, the summary and each of its tables', async (status, stamp) => {
  const result = { ...solved.result, summary: { ...solved.result.summary, status, warnings: ['Mind the gap.'] } };
  const { text, header } = await docx(block(), { ...solved, result });
  expect(header).toContain(stamp);
  expect(between(text, 'Summary', 'Model')).toMatch(new RegExp(`${stamp}[^]*Mind the gap`));
  const firstLines = [...between(text, '\nResults\n', '\nRecord\n').matchAll(/^Table \d+.*\n(.*)/gm)];
  expect(firstLines.length).toBeGreaterThan(2);
  for (const [, line] of firstLines) expect(line).toContain(stamp);
});

test('an out-of-date result comes with the inputs that gave it, and a placeholder is flagged', async () => {
  const changed = block({ materials: [{ ...soil('sand', 7e-5), source: 'Placeholder' }] });
  const { text, header } = await docx(changed, { ...solved, isOutOfDate: true });
  expect(header).toContain('Out of date');
  expect(between(text, 'Summary', 'Model')).toContain('"sand" is a placeholder');
  expect(between(text, 'Model', 'Geometry')).toMatch(/came from earlier inputs[^]*7e-5 \(placeholder\)/);
  const earlier = between(text, 'Inputs that gave the results', 'Method');
  expect(earlier).toMatch(/Earlier inputs[^]*sand\n1e-5/);
  expect(earlier).not.toMatch(/7e-5|Outline/);
});

test('a missing result, a figure that fails and a damaged logo leave notices, and the rest is written', async () => {
  const { text, header, warnings } = await docx(block({ report: { logo: 'data:image/png;base64,AAAA' } }));
  expect(header).toContain('No result');
  expect(warnings).toEqual([expect.stringContaining('Figure 1 could not be drawn'), expect.stringContaining('logo')]);
  expect(between(text, '\nFigures\n', 'Figure 1. Heads')).toContain('could not be drawn');
});

test('a sheet has a page of its own size in both formats', async () => {
  const project = block({ figures: [{ type: 'section', id: 'big', analysis: 'flow', paper: 'A3' }] });
  // 420 by 297 mm in twentieths of a point, and in EMU
  const { xml } = await docx(project, solved);
  expect(xml).toMatch(/w:w="23811" w:h="16838"/);
  expect(xml).toContain('cx="15120000"');
  const pdf = strFromU8((await writeReport(publication(project, solved), 'pdf', fonts)).bytes, true);
  const sizes = [...pdf.matchAll(/MediaBox \[0 0 (\S+) (\S+)\]/g)].map((box) =>
    box.slice(1).map((side) => Math.round((Number(side) * 25.4) / 72)),
  );
  expect([sizes[0], sizes.at(-1)]).toEqual([
    [210, 297],
    [420, 297],
  ]);
  expect(pdf).toContain('/Outlines');
});

test('names stay text, and letters that the fonts lack are reported', async () => {
  const names = ['<b>', 'a&b', '=1+1', '</w:t>', 'bell\u0007\ufffe\ud800', '堤'];
  const project = block({
    title: names.join(' '),
    report: { author: names.join(' ') },
    probes: names.map((id) => ({ id, at: [1, 1] })),
  });
  const { text, files, part, warnings } = await docx(project, await solve(project));
  for (const name of [...names.slice(0, 4), 'bell', '堤']) expect(text).toContain(`\n${name}\nProbe`);
  for (const name of Object.keys(files).filter((one) => /\.(xml|svg)$/.test(one)))
    expect(part(name)).not.toMatch(/<b>|a&b|[^\P{Cc}\n]|[\ufffd\ufffe]/u);
  expect(warnings.join()).toContain('The fonts lack 堤');
});

/** Each text with its place on the page. */
const textsOf = (marks, [dx, dy] = [0, 0]) =>
  marks.flatMap((mark) => {
    if (mark.kind === 'group') return textsOf(mark.marks, [dx + (mark.shift?.[0] ?? 0), dy + (mark.shift?.[1] ?? 0)]);
    if (mark.kind !== 'text' || !mark.text) return [];
    const width = fonts.measure(mark.text, mark.size, mark.isBold);
    const left = dx + mark.x - (mark.anchor === 'end' ? width : 0);
    return { ...mark, left, right: left + width, y: dy + mark.y };
  });

test('on paper, long tables repeat their headers, no heading is stranded, and no text overruns another', async () => {
  const circle = Array.from({ length: 500 }, (_, k) => [Math.cos(k / 80), Math.sin(k / 80)]);
  for (const count of [60, 66, 72, 78, 84]) {
    const regions = Array.from({ length: count }, (_, k) => ({
      id: `zone ${k}`,
      material: 'sand',
      outline: rectangle(k, 0, k + 1, 1),
    }));
    const project = block({ regions: [...regions, { id: 'W'.repeat(100), material: null, outline: circle }] });
    const pages = layOut((await describeReport(publication(project), fonts)).report, fonts.measure).map(({ drawing }) =>
      textsOf(drawing.marks),
    );
    const has = (page, start) => page.some(({ text }) => text.startsWith(start));
    expect(pages.filter((page) => has(page, 'zone')).length).toBeGreaterThan(1);
    expect(pages.some((page) => has(page, 'zone') && !has(page, 'Outline'))).toBe(false);
    expect(pages.some((page) => has(page, 'Abridged: the first 40 and the last 10 of 500'))).toBe(true);
    for (const page of pages) {
      const body = page.slice(0, -2);
      expect(body.at(-1).size).toBeLessThan(3.5);
      expect(body.filter(({ left, right, y }) => left < 19.99 || right > 190.01 || y > 277)).toEqual([]);
      const overlap = (a, b) => a !== b && Math.abs(a.y - b.y) < 2.5 && a.left < b.right && b.left < a.right;
      expect(page.filter((a) => page.some((b) => overlap(a, b)))).toEqual([]);
    }
  }
});
