import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alongHeldSlope, readPoint } from '../../src/model/edits/geometry-text';
import { readTable } from '../../src/model/edits/pasted-table';
import type { Units } from '../../src/model/project';
import { points } from './points';

const SI: Units = { system: 'si', time: 's' };

test.each([
  ['20, 5', '20 5'],
  ['20,5', '20 5'],
  ['(-2.5 -1e1)', '-2.5 -10'],
  ['1,5; 2,5', '1.5 2.5'],
  ['1,5 2,5', '1.5 2.5'],
  ['10 ft, 50 cm', '3.048 0.5'],
  ['@0.2, -3', '10.2 1'],
  ['@2<90', '10 6'],
  ['2.5H:1V 12', '40 16'],
  ['2,5h:1v -2', '15 2'],
  ['1V:3H to 0', '22 0'],
  ['-2H:1V y=9', '0 9'],
  ['2H:-1V x=30', '30 -6'],
  ['2H:-1V 3', '16 1'],
])('"%s" typed after (10, 4) is (%s)', (text, point) => {
  expect(readPoint(text, [10, 4], SI)).toEqual(points(point)[0]);
});

test.each([
  ['12', 'two numbers'],
  ['1,5,2', 'two numbers'],
  ['a, b', 'Type a number'],
  ['2e9, 0', 'may not exceed'],
  ['2:1 5', 'which part is horizontal'],
  ['0H:1V 5', 'level or plumb'],
  ['@1, 1', 'no point to start from'],
])('"%s" is refused with a remedy', (text, words) => {
  expect(() => readPoint(text, undefined, SI)).toThrow(words);
});

test.each([
  ['X (m)\tY (m)\r\n0\t1,5\r\n12,345\t-2\r\n', '0 1.5, 12.345 -2'],
  ['Section A\nx;y\nm;m\n1.000,5;2\n2.000;4', '1000.5 2, 2000 4'],
  ['x,y\n0.5,1\n2,3', '0.5 1, 2 3'],
  ['"1,200.5"\t2\n1,300\t3', '1200.5 2, 1300 3'],
  ['Elevation\tStation\n5\t0\n6\t10', '0 5, 10 6'],
  ['1\t0\t5\n2\t10\t6', '0 5, 10 6'],
  ['toe\t0\t5\ncrest\t10\t6', '0 5, 10 6'],
  ['  0   5\n 10  -6', '0 5, 10 -6'],
])('the table %j is read', (text, expected) => {
  expect(readTable(text, SI)).toEqual(points(expected));
});

test.each([
  ['x\ty\n0\t1\n2\toops', 'Row 3'],
  ['0\t1\n2\t', 'Row 2'],
  ['12,345\t1\n2\t3', 'could be 12.345 or 12345'],
  ['5\t1\t2\n9\t3\t4', 'two columns'],
  ['0,1\n2,5,3', 'Row 2'],
  ['x\ty', 'no coordinates'],
  ['1\t2\n'.repeat(2001), 'At most 2000'],
])('doubtful table %# is refused, not guessed at', (text, words) => {
  expect(() => readTable(text, SI)).toThrow(words);
});

test('readings keep their columns and their sizes, and none is taken for a count of the rows', () => {
  const read = (text) => readTable(text, SI, ['number', 'number']);
  expect(read('Height\tOffset\n5\t3e-13\n\t\n3e9\t0,2')).toEqual(points('5 3e-13, 3e9 0.2'));
  expect(read('y,x\n1,2\n,\n3,4')).toEqual(points('2 1, 4 3'));
  expect(() => read('Day\tSP1\tSP2\n1\t0.1\t0.2\n2\t0.15\t0.3')).toThrow('two columns');
  expect(() => read('Day\tSP1\n1\t#N/A\n2\t0.3')).toThrow('Row 2');
});

test('points survive a spreadsheet in either convention', () => {
  const value = fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 100);
  const property = fc.property(
    fc.array(fc.tuple(value, value), { minLength: 1 }),
    fc.constantFrom('en-US', 'de-DE'),
    fc.constantFrom('\t', ';'),
    fc.boolean(),
    (rows, locale, separator, useGrouping) => {
      const lines = rows.map((row) =>
        row.map((cell) => cell.toLocaleString(locale, { useGrouping, minimumFractionDigits: 2 })),
      );
      expect(readTable([['x', 'y'], ...lines].map((line) => line.join(separator)).join('\r\n'), SI)).toEqual(rows);
    },
  );
  fc.assert(property, { seed: 3 });
});

test('with a slope held, a bare pair is not taken for a rise', () => {
  const read = (text: string): unknown => alongHeldSlope([0, 0], { run: 2, rise: 1, rest: '' }, text, SI);
  expect(() => read('47,12')).toThrow('type 47.12 or 47, 12');
  expect(['1.5', 'to 1,5'].map(read)).toEqual(points('3 1.5, 3 1.5'));
});
