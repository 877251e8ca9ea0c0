import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BANK, gsz } from '../formats/import/gsz-fixture';
import { SERIES } from '../formats/import/s2d-fixture';
import { newFolder, phreatic } from './support/program';

function files(name, content) {
  const folder = newFolder();
  writeFileSync(join(folder, name), content);
  return [join(folder, name), join(folder, 'out.phreatic')];
}

test('an imported model runs as it is, with references beside its answers', () => {
  const [file, out] = files('series.s2d', SERIES);
  const made = phreatic(['import', file, '-o', out, '--time', 's']);
  expect([made.status, made.stderr]).toEqual([0, '']);
  expect(made.stdout).toMatch(/Assumed\n {2}Lengths are taken to be in m/);
  const references = [{ source: 'Weir', quantity: 'discharge', value: 5 }];
  writeFileSync(out, JSON.stringify({ ...JSON.parse(readFileSync(out, 'utf8')), references }));
  expect(phreatic(['run', out, '--no-save']).stdout).toMatch(/Weir.*\n +Discharge +4\.000 m³\/s per m +5\.000 .* -20%/);
});

test('--analysis takes another section', () => {
  const [file, out] = files('bank.gsz', gsz(BANK));
  const { used, analyses, layers } = JSON.parse(
    phreatic(['import', file, '-o', out, '--analysis', 'Undrained', '--json']).stdout,
  );
  expect([used.analysis, layers[0].name]).toEqual(['Undrained', 'Clay + Silt & sand']);
  expect(analyses).toContain('Drained');
});

test('a table of heads goes to one analysis of a project', () => {
  const [file, out] = files('series.s2d', SERIES);
  phreatic(['import', file, '-o', out]);
  const [table] = files('heads.csv', 'Piezometer;X;Y;Head\r\nP;0,5;0,5;7,25\r\n');
  expect(phreatic(['import', table, '--into', out, '--analysis', 'Seepage', '-o', out]).status).toBe(0);
  expect(JSON.parse(readFileSync(out, 'utf8')).references).toEqual([
    { source: 'Measured', analysis: 'Seepage', quantity: 'head', probe: 'P', value: 7.25 },
  ]);
});

test.each([
  [SERIES.slice(0, 700), [], /Line \d+ of the SEEP2D file/],
  [SERIES, ['--layer', 'Material 1=wall'], /can only become/],
  [SERIES, ['--gap', '1'], /--gap has no effect/],
])('a refusal leaves the output as it was (%#)', (content, flags, cause) => {
  const [file, out] = files('series.s2d', content);
  writeFileSync(out, 'earlier');
  const { status, stderr } = phreatic(['import', file, '-o', out, ...flags]);
  expect([status, readFileSync(out, 'utf8')]).toEqual([2, 'earlier']);
  expect(stderr).toMatch(cause);
});
