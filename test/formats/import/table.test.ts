import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { checkProject } from '../../../src/model/checks';
import { InputError } from '../../../src/model/problem';
import { cellsOf, levee, read, TABLES, workbook } from './table-fixtures';

const into = levee();
const area = (outline) =>
  Math.abs(outline.reduce((sum, [x, y], i) => sum + x * outline.at(i - 1)[1] - y * outline.at(i - 1)[0], 0)) / 2;
const areas = (text) =>
  read(text).project.regions.map(({ material, outline }) => [material, Number(area(outline).toFixed(9))]);
const said = ({ notes }, kind) => notes.flatMap((note) => (note.kind === kind ? note.text : [])).join('\n');
const valueOf = (text, boundary, options = {}) =>
  read(text, { into, ...options }).project.analyses[0].boundaries[boundary].value.flat();

describe('each kind of table', () => {
  test('coordinates become regions, with their materials as mapped', () => {
    const { project } = read(TABLES.coordinates, { layers: { Clay: { as: 'void' } } });
    expect(project.regions.map(({ id, material, outline }) => [id, material, ...outline.flat()])).toEqual([
      ['Shell', 'Grès', 0, 0, 1044.5, 0, 24, 10.25],
      ['Core', null, 20, 0, 24, 0, 22, 9.125],
    ]);
    expect(areas('0 0\n20 10\n24 10\n44 0')).toEqual([['Soil', 240]]);
    expect(areas('x_mm;y_mm\n0;0\n2000;0\n0;1000')).toEqual([['Soil', 1]]);
    expect(read('Station (ft),Elevation (ft)\n0+00,10\n1+50,0').project).toMatchObject({
      units: { system: 'us' },
      regions: [
        {
          outline: [
            [0, -15],
            [150, -15],
            [150, 0],
            [0, 10],
          ],
        },
      ],
    });
  });

  test('a layer that rises through the ground is cut off there', () => {
    // The clay breaks out at x = 5 and goes under again at x = 40/3.
    expect(areas(TABLES.profiles).map(([, size]) => size)).toEqual(
      [5, 40 / 3, 202.5 - 5 - 40 / 3].map((size) => expect.closeTo(size, 6)),
    );
    expect(said(read(TABLES.profiles), 'repaired')).toContain('"clay"');
    expect(areas('Layer,x,y\nBank,2,5\nBank,2,7\nBank,6,7\nClay,0,5\nClay,10,5\nBase,0,0\nBase,10,0')).toEqual([
      ['Bank', 8],
      ['Clay', 50],
    ]);
    expect(areas('Chainage,Ground level,Base of fill,Base of clay\n0,5,4,0\n10,5,2,0')).toEqual([
      ['fill', 20],
      ['clay', 30],
    ]);
  });

  test('layers fill the ground between its surface and its base, however they cross', () => {
    const row = fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 3, maxLength: 3 });
    const property = fc.property(fc.array(row, { minLength: 2, maxLength: 6 }), (rows) => {
      const text = `Chainage,A,B,C,Base\n${rows.map((levels, i) => [10 * i, ...levels, -1]).join('\n')}`;
      const whole = rows.slice(1).reduce((sum, [top], i) => sum + 5 * (top + rows[i][0] + 2), 0);
      expect(areas(text).reduce((sum, [, size]) => sum + size, 0)).toBeCloseTo(whole, 6);
      expect(checkProject(read(text).project).filter(({ object }) => object?.kind === 'region')).toEqual([]);
    });
    fc.assert(property, { seed: 10, numRuns: 60 });
  });

  test('logs are joined, a missing layer pinches out, and one that was not reached goes on', () => {
    const expected = [
      ['Fill', 50 + 50],
      ['Peat', 15],
      ['Sand', 155 + 180],
    ];
    expect(areas(TABLES.boreholes)).toEqual(expected);
    const levels =
      'Hole,Station,Top,Base,Soil\nB,20,12,9,Fill\n,,9,4,Sand\nA,0,10,8,Fill\n,,8,6.5,Peat\n,,6.5,0,SAND\nC,40,11,10,Fill';
    expect(areas(levels).map(([, size]) => size)).toEqual(expected.map(([, size]) => size));
  });

  test('materials come in the project’s units, and keep what the table leaves out', () => {
    expect(read(TABLES.materials, { into }).project.materials.slice(1)).toEqual([
      {
        id: 'Grès',
        unitWeight: 19.5,
        hydraulic: { k: 1.296, kyOverKx: 0.25, angle: 0 },
        strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 34 },
      },
      {
        id: 'Clay',
        unitWeight: 18,
        hydraulic: { k: 1.728e-4, kyOverKx: 1, angle: 0 },
        strength: { model: 'tresca', cohesion: 45.5 },
      },
    ]);
    const imported = read('Soil\tkv [m/d]\tα (1/kPa)\tn\ttheta_s\tCc\nFILL\t0,02\t0,1\t1,6\t0,4\t0,3', { into });
    expect(imported.project.materials).toEqual([
      {
        id: 'Fill',
        hydraulic: {
          k: 0.1,
          kyOverKx: 0.2,
          angle: 0,
          specificYield: 0.2,
          unsaturated: { model: 'van-genuchten', alpha: 0.981, n: 1.6, thetaS: 0.4 },
        },
      },
    ]);
    expect(said(imported, 'lost')).toContain('"Cc"');
  });

  test('a curve is kept as a table, or fitted where it has no conductivities', () => {
    const { k, unsaturated } = read(TABLES.curves, { into }).project.materials[0].hydraulic;
    expect([k, ...unsaturated.conductivity.flat(), ...unsaturated.waterContent.flat()]).toEqual([
      0.5, 0, 1, 1, 0.1, 10, 0.001, 0, 0.415, 1, 0.3, 10, 0.125,
    ]);
    const rows = [0, 10, 30, 60, 100, 300, 1000, 10000].map((cm) => [
      cm,
      0.05 + 0.35 / Math.sqrt(1 + (0.02 * cm) ** 2),
    ]);
    const fitted = read(`Suction (cm),VWC\n${rows.join('\n')}`, { into }).project.materials[0].hydraulic.unsaturated;
    expect([fitted.alpha, fitted.n]).toEqual([expect.closeTo(2, 2), expect.closeTo(2, 2)]);
  });

  test('rain becomes steps that hold its totals, and levels a series', () => {
    expect(valueOf(TABLES.record, 0)).toEqual([0, 3, 1, 4.25, 2, 5]);
    expect(valueOf(TABLES.record, 1)).toEqual([0, 0, 0, 0.0125, 1, 0.0125, 1, 0, 2, 0, 2, 0.03, 3, 0.03, 3, 0]);
    expect(valueOf('Year,Month,Day,Rain (in)\n2024,1,13,1\n2024,1,15,1\n2024,1,18,0', 1)).toEqual([
      1, 0, 1, 0.0254, 2, 0.0254, 2, 0, 3, 0, 3, 0.0254, 4, 0.0254, 4, 0,
    ]);
    expect(valueOf('Hours,Rain (mm/h)\n0,1\n12,0', 1)).toEqual([0, 0, 0, 0.024, 0.5, 0.024, 0.5, 0]);
    expect(valueOf('Date,Time,Stage\n13 Jan 2024,6:00 PM,4\n13 Jan 2024,06:00,-9999\n11 Jan 2024,18:00,2', 0)).toEqual([
      0, 2.25, 1.75, 4,
    ]);
  });

  test('a steady analysis is copied for a record, whose first day becomes the start date', () => {
    const steady = levee({ startDate: undefined, analyses: [{ ...into.analyses[0], time: undefined }] });
    const { project } = read(TABLES.record, { into: steady });
    expect([project.startDate, project.analyses[0], project.analyses[1].time.outputs.at(-1)]).toEqual([
      '2024-01-12',
      steady.analyses[0],
      3,
    ]);
    expect(checkProject(project).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('readings become total heads at probes, on the project’s calendar, and replace earlier ones', () => {
    const heads = ({ references }) => references.map(({ probe, time, value }) => [probe, time, value]);
    const { project } = read(TABLES.heads, { into });
    expect(heads(project)).toEqual([
      ['P1', 1, 4],
      ['P2', 1, 2.5],
      ['P1', 3, 5],
    ]);
    expect(project.analyses[0].time.outputs).toEqual([1, 2, 3, 4]);
    const again = read('Date;p1 (m);P2 pressure head (m)\n15.01.2024;5,5;2', { into: project }).project;
    expect(heads(again).slice(2)).toEqual([
      ['P1', 3, 5.5],
      ['P2', 3, 3.5],
    ]);
    expect(heads(read(TABLES.heads, { into: project, analysis: 'Flood' }).project)).toEqual(heads(project));
    expect(heads(read('Standpipe,x,y,Ground level,Water level (m bgl)\nS,1,2,9,2.5').project)).toEqual([
      ['S', undefined, 6.5],
    ]);
  });

  test('readings with no names get probes, and go to the analysis that is chosen', () => {
    const two = levee({
      probes: [{ id: 'Toe', at: [30, 1] }],
      analyses: ['Low', 'High'].map((id) => ({ ...into.analyses[0], id })),
    });
    const { project, used, analyses } = read('x,y,Head\n30,1,2\n22,3,4.5', { into: two, analysis: 'high' });
    expect(project.references.map(({ analysis, probe, value }) => [analysis, probe, value])).toEqual([
      ['High', 'Toe', 2],
      ['High', 'P2', 4.5],
    ]);
    expect([used.analysis, analyses]).toEqual(['High', ['Low', 'High']]);
    expect(() => read(TABLES.record, { into: two })).toThrow('"Low" or "High"');
  });

  test('the preview has the rows as they were understood', () => {
    const [{ columns, rows }] = read('Date;Stage (cm)\n13.01.2024 06:00;312,5', { into }).samples;
    expect(columns.map(({ label, unit }, i) => [label, rows[0].cells[i], unit])).toEqual([
      ['Date', '2024-01-13 06:00', ''],
      ['Time', '1.25', 'd'],
      ['Stage', '3.125', 'm'],
    ]);
  });

  test('a workbook’s sheets are read together, each after those that it needs', () => {
    const { record, heads, curves } = TABLES;
    const imported = read(
      workbook(
        {
          record,
          Notes: 'Checked by,AB',
          heads,
          curves: curves.replace(' (%)', '').replace(/(41.5|30|12.5),/g, '$1%,'),
        },
        { is1904: true },
      ),
      { into },
    );
    expect(imported.project).toEqual(
      [curves, heads, record].reduce((project, text) => read(text, { into: project }).project, into),
    );
    expect(said(imported, 'lost')).toContain('"Notes"');
  });
});

const withCells = (text, separator, change = (cell) => cell) =>
  cellsOf(text)
    .map((row) => row.map(change).join(separator))
    .join('\r\n');
const comma = (cell) => cell.replace(/^(\d+)\./, '$1,');
const dated = (spell) => (text) => text.replace(/(\d{4})-(\d\d)-(\d\d)/g, (_, ...parts) => spell(...parts));
const headed = (change) => (text) => text.replace(/^.*/, change);

const SPELLINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${withCells(text, '\t')}`, 'utf16le'),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'a Windows code page': (text) => Buffer.from(text, 'latin1'),
  'semicolons and decimal commas': (text) => withCells(text, ';', comma),
  'quoted decimal commas': (text) => withCells(text, ',', (cell) => `"${comma(cell)}"`),
  'a declared separator': (text) => `sep=|\n${withCells(text, '|')}`,
  padding: (text) => withCells(text, ' , '),
  'titles and empty rows': (text) =>
    `Site 12, phase 2\nDate,2020-05-17\n,,\n${text.replaceAll('\n', '\n\n,,\n')}\nEnd of report\n`,
  capitals: headed((line) => line.toUpperCase().replace('TOP', 'Top')),
  'square brackets': headed((line) => line.replaceAll('(', '[').replaceAll(')', ']')),
  'a row of units': headed(
    (line) => `${line.replace(/ \(.*?\)/g, '')}\n${line.split(',').map((cell) => /\((.*)\)/.exec(cell)?.[1])}`,
  ),
  'units said twice': headed((line) => `${line}\n${line.split(',').map((cell) => /\((.*)\)/.exec(cell)?.[1] ?? '')}`),
  'wide forms and loose accents': (text) =>
    text.normalize('NFD').replace(/[()5]/g, (each) => String.fromCharCode(each.charCodeAt(0) + 0xfee0)),
  'day first': dated((y, m, d) => `${d}/${m}/${y}`),
  'month first': dated((y, m, d) => `${+m}/${d}/${y.slice(2)} 12:00 AM`),
  'months by name': dated((y, _, d) => `"Sat, January ${d}th, ${y}"`),
  'a zone': dated((y, m, d) => `${y}-${m}-${d}T00:00:00+02:00`),
  'counts of days': dated((_y, _m, d) => 45291 + +d),
  'a workbook': (text) => workbook({ Data: text }),
};

test.each(Object.keys(SPELLINGS))('every table reads the same with %s', (name) => {
  const meaning = (file) => JSON.stringify(read(file, { into }).project).toLowerCase();
  for (const text of Object.values(TABLES)) expect(meaning(SPELLINGS[name](text))).toBe(meaning(text));
});

test.each([
  ['Date,Level\n01/02/2024,3\n02/02/2024,4', 'Row 2: "01/02/2024" could be 2024-02-01 or 2024-01-02'],
  ['Date,Level\n13/02/2024,3\n02/14/2024,4', 'Row 3: "02/14/2024" has its day and month in another order'],
  ['Date,Level\n2024-02-30,3', 'not a date'],
  ['x;y\n0;0\n1.250;0\n0;5', 'Row 3: 1.250 could be 1.250 or 1250'],
  ['x\ty\n0,5\t0\n1.250\t0\n0.5\t5', 'could be'],
  ['x,y\n0,0\n1,5,2,5\n0,5', 'Row 3 has more numbers'],
  ['x,y,z\n0,0,0\n1,5,2', 'could stand for the same thing'],
  ['x,y\n0,0\n9,9\n9,0\n0,9', 'crosses itself'],
  ['x (yd),y\n0,0\n9,9', '"yd" is not a unit'],
  ['x,y\n0,0\n"9,9\n1,2', 'Row 3: a quotation mark'],
  ['Suction,Water content\n1,0.4\n9,0.2', 'a pressure or a head'],
  ['Suction (m),Water content\n1,40\n9,20', 'percentages'],
  ['Material,Friction angle\nSand,95', 'Row 2: "Sand" has a frictionAngle that is out of range'],
  ['Date,Rain\n2024-01-13,3\n2024-01-13,4', 'same time'],
  ['Date,Stage,Reservoir level\n2024-01-13,3,4', 'would go to "River"'],
  ['Date,PZ7\n2024-01-13,3', 'Nothing in the project takes "PZ7"'],
  ['Piezometer,Head\nP9,3', 'not a probe'],
  [TABLES.boreholes.replace('2,3.5', '2.5,3.5'), 'Row 3: This layer of "BH1" does not start'],
  ['Material,k', 'headings but no rows'],
  ['Apples,Pears\n1,2', 'No table is known'],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'old .xls'],
  [zipSync({ 'content.xml': strToU8('<a/>') }), 'not an .xlsx'],
  [workbook({ A: TABLES.profiles }, { edit: (xml) => xml.replace('<v>10.5</v>', '<f>A1</f>') }), 'Row 6 has a formula'],
  [workbook({ A: TABLES.profiles }, { edit: (xml) => xml.slice(0, -40) }), 'cut short'],
  [`x,y${'\n'.repeat(250_001)}`, '250,000 rows'],
  ['1,'.repeat(300), '256 columns'],
  [new Uint8Array(2 ** 25 + 1), '32 MB'],
])('doubtful or oversized table %# is refused with its cause', (file, cause) => {
  expect(() => read(file, { into })).toThrow(cause);
});

test('a heading settles the order of a date', () => {
  expect(valueOf('Date (dd/mm/yyyy),Level\n01/02/2024,3', 0)).toEqual([20, 3]);
});

test('a workbook that claims to unpack past the limit is refused unopened', () => {
  const bytes = Buffer.from(workbook({ A: TABLES.profiles }, { level: 0 }));
  bytes.writeUInt32LE(2 ** 28, bytes.indexOf('PK\x01\x02') + 24);
  expect(() => read(bytes)).toThrow('unpacks to over 128 MB');
});

describe('a damaged file', () => {
  const damage = fc.array(
    fc.tuple(
      fc.nat(),
      fc.nat(6),
      fc.oneof(
        fc.uint8Array({ maxLength: 3 }),
        fc.constantFrom(...',;"\n-.9e(').map((mark) => strToU8(mark)),
      ),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const damaged = (bytes, cuts) =>
    cuts.reduce(
      (now, [at, count, added]) =>
        Buffer.concat([now.subarray(0, at % (now.length + 1)), added, now.subarray((at % (now.length + 1)) + count)]),
      bytes,
    );
  const frozen = JSON.stringify(into);
  function outcome(bytes) {
    try {
      return read(bytes, { into }).project;
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).not.toMatch(/undefined|NaN/);
    } finally {
      expect(JSON.stringify(into)).toBe(frozen);
    }
  }
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 500);

  test('is read or refused in words, and leaves the project alone', () => {
    const property = fc.property(
      fc.constantFrom(...Object.values(TABLES)),
      damage,
      (text, cuts) => void outcome(damaged(strToU8(text), cuts)),
    );
    fc.assert(property, { seed: 10, numRuns });
  });

  test('that is a workbook never gives another number', () => {
    const bytes = workbook({ A: TABLES.record }, { level: 0 });
    const whole = outcome(bytes);
    const property = fc.property(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 7 }), (at, flip) => {
      expect(outcome(bytes.with(at, bytes[at] ^ flip)) ?? whole).toEqual(whole);
    });
    fc.assert(property, { seed: 10, numRuns });
  });
});
