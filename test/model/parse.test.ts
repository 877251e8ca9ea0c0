import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits';
import { parseProject } from '../../src/model/parse';
import { MAX_VALUES } from '../../src/model/parse/json';
import { InputError, type Problem } from '../../src/model/problem';

const TEXT = `{
  "format": "phreatic", "version": 1, "title": "Digue à 水",
  "materials": [{ "id": "clay", "hydraulic": { "k": 1e-6 } }],
  "regions": [{ "id": "dam", "material": "clay", "outline": [[0, 0], [10, 0], [10, 12]] }],
  "probes": [{ "id": "P1", "at": [8, 2] }],
  "analyses": [{ "id": "flood", "type": "seepage", "boundaries": [
    { "id": "river", "type": "head", "value": 8, "path": [[0, 0], [5, 6]] }
  ] }]
}`;

function problemsOf(content: string | Uint8Array): Problem[] {
  try {
    parseProject(typeof content === 'string' ? Buffer.from(content) : content);
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

const messagesOf = (content: string | Uint8Array): string[] => problemsOf(content).map(({ message }) => message);

/** Each case is an edit of TEXT, and words of the one sentence that it must get. */
function sentences(cases: [from: string, to: string, words: string][]): void {
  test.each(cases)('%s written as %s', (from, to, words) => {
    expect(messagesOf(TEXT.replace(from, to))).toEqual([expect.stringContaining(words)]);
  });
}

describe('encodings', () => {
  const clean = parseProject(Buffer.from(TEXT));

  test('a clean file is read, with its defaults', () => {
    expect(clean).toMatchObject({ title: 'Digue à 水', units: { system: 'si' }, analyses: [{ tolerance: 0.002 }] });
  });

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['unmarked UTF-16 LE', Buffer.from(TEXT, 'utf16le')],
    ['unmarked UTF-16 BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ])('%s reads like a clean file', (_name, bytes) => expect(parseProject(bytes)).toEqual(clean));

  test.each([
    ['not valid UTF-8 text at line 2, column 55', Buffer.from(TEXT, 'latin1')],
    ['not valid UTF-16LE', Buffer.from(TEXT, 'utf16le').subarray(0, -1)],
    ['UTF-32', Uint8Array.of(0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0)],
    ['zip archive', Uint8Array.of(0x50, 0x4b, 3, 4)],
    ['empty', new Uint8Array(0)],
  ])('is refused: %s', (words, bytes) => expect(messagesOf(bytes)).toEqual([expect.stringContaining(words)]));
});

describe('malformed JSON', () => {
  sentences([
    ['1e-6 }', '1e-6, }', 'line 3, column 57: a comma follows the last item; remove it.'],
    ['[10, 12]]', '[10, 12],]', 'a comma follows the last item'],
    ['"clay", "hyd', '"clay" "hyd', 'line 3, column 32: a comma or a closing bracket is missing'],
    ['"k":', '"k"', 'a colon is missing'],
    ['"k"', 'k', 'put keys and text in double quotes'],
    ['"k"', '“k”', 'use straight double quotes'],
    ['1e-6', '1,5', 'a number has a comma in it'],
    ['1e-6', '.5', 'write it like -2, 0.5 or 1e-6'],
    ['1e-6', '1.', 'incomplete'],
    ['1e-6', '05', 'starts with 0'],
    ['1e-6', '1 m', 'numbers without units'],
    ['1e-6', '', 'a value is missing'],
    ['1e-6', '\u00a01', 'invisible character (U+00A0)'],
    ['1e-6', '1 /* lab */', 'JSON has no comments'],
    ['Digue', 'C:\\dams', 'backslash'],
    ['[8, 2]', '[8, 2}', 'does not match the open bracket'],
    ['] }]\n}', '] }', 'ends too early'],
    ['] }]\n}', '] }]\n}}', 'more text follows'],
    ['"k": 1e-6', '"k": 1e-6, "\\u006b": 1', 'The key "k" is given a second time at line 3, column 59; keep only one.'],
  ]);

  test('lines are counted alike with CRLF', () => {
    const broken = TEXT.replace('"k":', '"k"');
    expect(messagesOf(broken.replaceAll('\n', '\r\n'))).toEqual(messagesOf(broken));
  });
});

describe('keys', () => {
  sentences([
    ['"outline"', '"outlien"', 'In region "dam", "outlien" is not a known key; change it to "outline".'],
    ['"materials"', '"Material"', 'In the project, "Material" is not a known key; change it to "materials".'],
    ['"k"', '"K"', 'In material "clay", "hydraulic.K" is not a known key; change it to "k".'],
    ['"k": 1e-6', '"k": 1, "ky_over_kx": 1', 'change it to "kyOverKx"'],
    ['"k": 1e-6', '"k": 1, "porosity": 1', 'remove it, or use "k", "kyOverKx", "angle", "unsaturated", '],
    ['"k": 1e-6', '"k": 1, "__proto__": {}', '"hydraulic.__proto__" is not a known key'],
    ['"type": "head"', '"tpye": "head"', 'In boundary "river" of analysis "flood", "tpye" is not a known key; change'],
    ['"format"', '"fromat"', 'change it to "format"'],
    ['"head"', '"seepage-face"', '"value" is not a known key; remove it, or use "id", "type" or "path".'],
    ['"k": 1e-6', '', 'In material "clay", "hydraulic.k" is missing; add it.'],
    ['"id": "dam", ', '', 'In region number 1, "id" is missing; add it.'],
    [
      '"type": "seepage", ',
      '',
      '"type" is missing; add it, with the value "seepage", "flow", "deformation" or "stability".',
    ],
  ]);
});

describe('values', () => {
  sentences([
    ['1e-6', '-1e-6', 'In material "clay", "hydraulic.k" is -0.000001; make it greater than 0.'],
    ['1e-6', '"1e-6"', '"hydraulic.k" is "1e-6"; write a number, without quotes or units.'],
    ['1e-6', '1e999', 'too large a number'],
    ['{ "k": 1e-6 }', '1', '"hydraulic" is 1; write keys and values in { }.'],
    ['[10, 12]', '[10, null]', 'In region "dam", y of point 3 of "outline" is null; write a number'],
    ['[10, 12]', '[10,5, 12]', 'point 3 of "outline" has 3 numbers; write it as [x, y].'],
    ['[10, 12]', '[10]', 'point 3 of "outline" has 1 number; write it as [x, y].'],
    [', [10, 12]', '', '"outline" has 2 points; give it at least 3.'],
    ['[8, 2]', '[8e10, 2]', 'In probe "P1", x of "at" is 80000000000; make it at most 1e9.'],
    ['{ "id": "P1", "at": [8, 2] }', '[8, 2]', 'Probe number 1 is a list; write keys and values in { }.'],
    ['"head"', '"Water level"', '"type" is "Water level"; change it to "water-level".'],
    ['"version": 1', '"version": 1, "units": { "system": "metric" }', '"units.system" is "metric"; use "si" or "us".'],
    ['"id": "clay"', '"id": "clay", "colour": "red"', 'write a colour like'],
    ['"version": 1', '"version": 2, "novel": 1', 'format version 2, and this program reads up to version 1; update'],
    [TEXT, '{ "name": "other", "version": "1.0" }', '"format" is missing; add it, with the value "phreatic".'],
    [TEXT, '[]', 'not a Phreatic project'],
  ]);

  test('a problem points at its object', () => {
    expect(problemsOf(TEXT.replace('"value": 8', '"value": true'))).toMatchObject([
      { severity: 'error', object: { kind: 'boundary', id: 'river', analysis: 'flood' } },
    ]);
  });

  test('separate mistakes each get a sentence', () => {
    expect(messagesOf(TEXT.replace('1e-6', '0').replace('"path"', '"pth"'))).toHaveLength(2);
  });
});

describe('values with several forms', () => {
  const set = (text) => ['"seepage"', `"seepage", ${text}`];
  sentences([
    ['"value": 8', '"value": [[0, 8], 2]', 'row 2 of "value" is 2; write it as [time, value].'],
    ['"value": 8', '"value": [[0, 8], [1, 2, 3]]', 'row 2 of "value" has 3 numbers; write it as [time, value].'],
    ['"value": 8', '"value": [[-1, 8]]', 'the time of row 1 of "value" is -1; make it at least 0.'],
    ['"value": 8', '"value": []', '"value" has 0 rows; give it at least 1.'],
    ['"value": 8', '"value": { "at": 8 }', 'write a number, without quotes or units, or [[time, value], ...].'],
    [
      '"head"',
      '"well", "screens": [[1]]',
      'screen 1 of "screens" has 1 number; write it as [lower level, upper level]',
    ],
    [...set('"time": { "outputs": [1, "2 d"] }'), 'item 2 of "time.outputs" is "2 d"; write a number'],
    [...set('"goal": "P1"'), '"goal" is "P1"; write { "boundary": "its id" } or { "probe": "its id" }.'],
    [...set('"initial": { "from": "a", "waterTable": 1 }'), '"initial" is an object; write one of { "from"'],
    [...set('"initial": { "waterTable": "high" }'), '"initial.waterTable" is "high"; write a level, or a line'],
    [...set('"initial": { "waterTable": [[0, 1]] }'), '"initial.waterTable" has 1 point; give it at least 2.'],
    [
      ...set('"initial": { "pressureHead": [[0, 1], [2, null]] }'),
      'the pressure head of row 2 of "initial.pressureHead" is null',
    ],
  ]);
});

describe('limits', () => {
  const outlineOf = (point: string, count: number): string => TEXT.replace('[10, 12]', Array(count).fill(point).join());

  test.each([
    ['limit of 16 MB', ' '.repeat(LIMITS.fileBytes + 1)],
    ['nested over 32 deep', '['.repeat(100_000)],
    ['limit of 100,000 values', outlineOf('0', MAX_VALUES)],
  ])('%s', (words, text) => expect(messagesOf(text)).toEqual([expect.stringContaining(words)]));

  test('the most points allowed can be read', () => {
    expect(messagesOf(outlineOf('[1, 2]', LIMITS.vertices))).toEqual([]);
  });

  test('many mistakes give ten sentences and a note, and a flood gives no more', () => {
    expect(messagesOf(outlineOf('0', 1000))).toHaveLength(11);
    const flood = TEXT.replace('"regions": [', `$&${'{},'.repeat(MAX_VALUES - 100)}`);
    expect(messagesOf(flood).at(-1)).toMatch(/too many mistakes|more problems/);
  });
});

test('any damage gives a project or one-line sentences, never another error', () => {
  const scrap = fc.constantFrom('', '"', ',', '[', ']', '{', '}', 'null', '[]', '{}', '-1', '"a\\n"', 'true', '[[1]]');
  const pieces = TEXT.split(/("[^"]*"|\[[^[\]]*\]|\{[^{}]*\}|[\d.e-]+)/);
  fc.assert(
    fc.property(fc.nat(pieces.length - 1), scrap, (index, text) => {
      for (const message of messagesOf(pieces.with(index, text).join(''))) {
        expect(message).toMatch(/^[A-Z].*; .*\.$/);
        expect(message).not.toMatch(/undefined|Invalid|\[object/);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});
