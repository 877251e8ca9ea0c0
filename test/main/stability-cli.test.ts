import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { drawdownSlope } from '../support/drawdown';
import { phreatic, projectFile } from './support/program';

test('the text, a figure and the exports all give the factor, and say that it is factored', () => {
  const file = projectFile(drawdownSlope({ water: { ru: 0.2 }, partialFactors: 'EC7-DA1-2' }));
  const run = phreatic(['run', file, '--analysis', 'slope']);
  const [, lower, upper] = /Over-design factor between ([\d.]+) and ([\d.]+)\. With partial/.exec(run.stdout) ?? [];
  const [bishop] = /Bishop [\d.]+/.exec(run.stdout) ?? [];
  expect([run.status, Number(lower) < Number(upper)]).toEqual([0, true]);

  function exported(name: string, ...options: string[]): string {
    const out = join(dirname(file), name);
    expect(phreatic(['export', file, '-o', out, ...options])).toMatchObject({ status: 0 });
    return readFileSync(out, 'utf8');
  }
  const svg = exported('circles.svg', '--figure', 'slope-circles');
  for (const text of [`Over-design factor ${lower} to ${upper}`, bishop, '1 is enough']) expect(svg).toContain(text);
  expect(svg).not.toContain('t = 0');
  const dxf = exported('slope.dxf');
  for (const text of [`between ${lower} and ${upper}`, bishop, 'SOIL-ROCK']) expect(dxf).toContain(text);
  expect(exported('summary.csv', '--table', 'summary')).toMatch(/Lower bound,[\d.]+,,"With partial factors/);
});
