// Made-up results, whose every number is known, as each place that shows results gives them.
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { groundIn } from '../../src/figures/chart/profile';
import { defaultFigures } from '../../src/figures/defaults';
import { drawFigure } from '../../src/figures/draw';
import { bandsOf } from '../../src/figures/field/bands';
import { earlierLines } from '../../src/figures/field/earlier-lines';
import { frameExtents, frameSpread, runExtents } from '../../src/figures/field/extents';
import { quantitiesOf, scalarAt, wetSoil } from '../../src/figures/field/quantities';
import { loadFonts } from '../../src/figures/output';
import { describeReport } from '../../src/figures/report';
import { seepageText } from '../../src/main/cli/seepage-text';
import { headline } from '../../src/model/headline';
import { momentText } from '../../src/model/report';
import { historyGroups } from '../../src/model/seepage/histories';
import { reportRows } from '../../src/model/spreadsheet';
import { summaryGroups } from '../../src/model/summary-groups';
import { labelsOf } from '../../src/model/units';
import { path, rectangle, seepage, soil } from '../support/projects';
import { gridFrame } from './support/grid-result';

const fonts = await loadFonts();
const curve = { model: 'gardner', alpha: 0.5, thetaS: 0.4, thetaR: 0.1 };
const bank = (settings) =>
  seepage(
    {
      units: { time: 'd' },
      materials: [soil('silt', 1, { unsaturated: curve })],
      regions: [{ id: 'bank', material: 'silt', outline: rectangle(0, 0, 40, 20) }],
      probes: [{ id: 'P', at: [20, 15] }],
    },
    [{ id: 'river', type: 'water-level', value: path(0, 16, 10, 6), path: path(0, 0, 0, 20) }],
    settings,
  );

function frameOf(pressureAt, time?) {
  const { mesh, fields } = gridFrame(20, (x, y) => pressureAt(x, y) + y);
  const field = (name, label, unit, of) => ({
    ...{ name, label, unit, components: 1 },
    values: fields[0].values.map((head, i) => of(head - mesh.points[2 * i + 1])),
  });
  const more = [
    field('porePressure', 'Pore pressure', 'kPa', (p) => 10 * p),
    field('saturation', 'Saturation', '', (p) => Math.exp(Math.min(0, p / 2))),
  ];
  return { mesh, fields: [...fields, ...more], lines: [], time };
}

const stepAt = (time, flow = -2) => ({
  ...{ time, discharge: { value: 0, error: 0 }, balance: 3e-9, flowSections: {}, upliftLines: {} },
  volumes: {
    inflow: { value: 1e-14, error: 1e-14 },
    outflow: { value: 2 * time, error: time / 100 },
    stored: { value: -2 * time, error: time / 100 },
  },
  boundaries: { river: { flow, volume: { value: -2 * time, error: time / 100 }, exitPoint: null, exitGradient: null } },
  probes: {
    P: {
      ...{ head: 16 - time, pressureHead: 1 - time, porePressure: 10 - 10 * time, saturation: 0.5, headError: 0.02 },
      ...{ gradient: [0, 0], velocity: [0, 0], dry: false },
    },
  },
});

/** The water table falls with the river, by 1 m a day. */
function drawdown(outputs = [2.5, 5, 10], reached = outputs) {
  const project = bank({ time: { outputs }, initial: { waterTable: 16 } });
  const [timeline, steps] = [[0, ...reached], reached.map((time) => stepAt(time))];
  const line = (value) => ({ value, points: Float64Array.of(0, 16 - value, 40, 16 - value) });
  const frame = (index) => ({
    ...frameOf((_, y) => 16 - timeline[index] - y, timeline[index]),
    lines: [
      { name: 'phreatic', label: 'Phreatic line', polylines: [line(timeline[index])] },
      { name: 'pastPhreatic', label: 'Earlier', polylines: timeline.slice(0, index).map(line) },
    ],
  });
  const x = { label: 'Time', unit: 'd', values: Float64Array.from(timeline) };
  const y = { label: 'Inflow', unit: 'm³/d per m', values: x.values.map(() => -2) };
  const status = reached === outputs ? 'converged' : 'not-converged';
  const result = {
    summary: {
      ...steps.at(-1),
      type: 'seepage',
      status,
      seconds: 1,
      mesh: { nodes: 9, elements: 8 },
      warnings: [],
      steps,
    },
    frames: [frame(reached.length)],
    series: [{ id: 'boundary:river:flow', label: 'Inflow at river', x, y }],
    refinements: [],
    timeline,
  };
  const solved = { project, analysis: project.analyses[0], result, key: '', frame: async (index) => frame(index) };
  return {
    ...solved,
    publication: { project, results: new Map([['flow', solved]]), version: '1', today: '2030-01-02' },
  };
}

const answer = ({ project, analysis, result }) => headline(result.summary, labelsOf(project.units, analysis), analysis);
const textsOf = ({ marks }) => marks.flatMap((mark) => (mark.kind === 'group' ? textsOf(mark) : (mark.text ?? [])));

describe('the numbers', () => {
  test('the headline gives the volumes, and says how far a failed run got', () => {
    expect(answer(drawdown())).toBe(
      'By 10 d, volume in 0 m³ per m. Volume out 20.0 m³ per m ± 0.5%. Water balance error 3.0e-9',
    );
    expect(answer(drawdown([5, 10], [5]))).toMatch(/^By 5 of 10 d, .* out 10.00 .*\. Not converged/);
    expect(answer(drawdown([5, 10], []))).toMatch(/^No output time was reached\. Not converged/);
  });

  test('a goal stands beside the discharge, and a head has its error as a length', () => {
    const summary = { type: 'seepage', status: 'converged', discharge: { value: 4, error: 0.04 } };
    const withGoal = (goal, estimate) => {
      const project = bank({ goal });
      return answer({ project, analysis: project.analyses[0], result: { summary: { ...summary, goal: estimate } } });
    };
    expect(withGoal({ probe: 'P' }, { value: 1012.34567, error: 0.004 })).toBe(
      'Discharge 4.00 m³/d per m ± 1%. Total head at P 1012.346 m ± 0.0040 m',
    );
    expect(withGoal({ boundary: 'river' }, { value: -2, error: 0.01 })).toContain(
      'Inflow at river -2.00 m³/d per m ± 0.5%',
    );
  });

  test('the text and the spreadsheet give each time in the unit of the file', () => {
    const { project, analysis, result } = drawdown([2.5, 12345.5]);
    expect(momentText(result)).toBe('12345.5 d');
    const { kind, lines } = seepageText(project, analysis, result.summary);
    expect(kind).toBe('transient seepage, plane');
    const probe = lines.slice(lines.indexOf('Probe "P"')).map((line) => line.split(/ {3,}/));
    expect(probe[3]).toEqual(['2.5', '13.500', '± 0.020', '-1.500', '-15.00', '0.500', '15.00']);
    const rows = reportRows(summaryGroups(project, analysis, result), []);
    expect(rows[0]).toEqual(['Time (d)', 'Group', 'Quantity', 'Value', 'Unit', 'Estimated error']);
    expect(rows).toContainEqual([2.5, 'Boundary volumes', 'river: Net volume in', -5, 'm³ per m', 0.025]);
  });

  test('a table of many times is shortened, but keeps its peak', () => {
    const { project, analysis } = drawdown();
    const steps = range(1, 301).map((time) => stepAt(time, time === 137 ? -99 : -2));
    const { rows, note } = historyGroups(project, analysis, steps).find(({ title }) => title === 'Boundary "river"');
    const flows = rows.filter(({ label }) => label === 'Inflow');
    expect(flows.length).toBeLessThan(40);
    expect(flows.map(({ object }) => object)).toEqual(expect.arrayContaining(['1', '137', '300']));
    expect(note).toContain('300 times');
  });
});

describe('the fields', () => {
  const quantity = (frame, wanted) => quantitiesOf(frame.fields).find(({ key }) => key === wanted);
  const scale = (frame, key) => {
    const { levels, under, over } = bandsOf(frameSpread(frame, wetSoil(frame).areas, quantity(frame, key)));
    return [levels[0], levels.at(-1), under || over];
  };

  test('a very dry corner passes the scale, and suction at rest does not', () => {
    const atRest = frameOf((_, y) => 10 - y);
    const crusted = frameOf((x, y) => (x > 34 && y > 16 ? -1000 : 10 - y));
    expect([scale(atRest, 'porePressure'), scale(atRest, 'suction')]).toEqual([
      [-100, 100, false],
      [0, 100, false],
    ]);
    expect([scale(crusted, 'porePressure'), scale(crusted, 'suction')]).toEqual([
      [-100, 100, true],
      [0, 100, true],
    ]);
  });

  test('the scale of a run holds a narrow cone of drawdown that shows in one frame', () => {
    const frames = range(10).map((i) => frameOf((x, y) => (i === 9 && x === 0 && y < 3 ? 22 : 30) - y));
    expect(runExtents('seepage', frames.map(frameExtents)).get('head')).toEqual([22, 30]);
  });

  test('suction starts where the pressure turns negative, even inside a triangle', () => {
    const frame = frameOf((_, y) => 10.5 - y);
    const { locator } = groundIn(frame, { minX: 0, minY: 0, maxX: 40, maxY: 20 });
    const suction = (y) => scalarAt(locator, locator.locate([5.1, y]), quantity(frame, 'suction'));
    expect(suction(10.4)).toBe(0);
    expect(suction(10.75)).toBeCloseTo(2.5, 9);
  });

  test('each earlier line has its own pen, and keeps it', async () => {
    const { frame } = drawdown(range(1, 9));
    const [midway, last] = [await frame(3), await frame(8)].map((one) => earlierLines(one, 'd'));
    expect(new Set(last.map(({ dashes }) => String(dashes))).size).toBe(8);
    expect(midway).toEqual(last.slice(0, 3));
  });
});

describe('on paper', () => {
  test('figures label the earlier lines, and draw the river at its level then', async () => {
    const { project, analysis, result, publication } = drawdown();
    const lines = defaultFigures(project, analysis, result).find(({ id }) => id === 'flow-phreatic-lines');
    const texts = textsOf(await drawFigure(publication, { ...lines, time: 5 }, fonts.measure));
    expect(texts).toEqual(expect.arrayContaining(['t = 5 d', '0 d', '2.5 d', '11 m']));
    expect(texts).not.toContain('5 d');
  });

  test('the report gives the curves, the series, the initial state and a method that fits', async () => {
    const { report, warnings } = await describeReport(drawdown().publication, fonts);
    expect(warnings).toEqual([]);
    const text = JSON.stringify(report.blocks, (key, value) => (key === 'marks' ? undefined : value)).replaceAll(
      '\u00a0',
      ' ',
    );
    for (const part of [
      'α = 0.5 /m',
      '(0, 16) (10, 6)',
      'water table at 16 m',
      'Richards',
      'Soil curves: water content',
    ])
      expect(text).toContain(part);
    expect(text).not.toMatch(/is steady|no suction/);
  });
});
