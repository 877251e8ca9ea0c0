import { expect, test } from 'vitest';
import { drawFigure } from '../../src/figures/draw';
import { loadFonts, toPdf } from '../../src/figures/output';
import { figure } from '../../src/model/figure-schema';
import { validateProject } from '../../src/model/parse';
import { block } from '../main/support/samples';
import { readPdf } from './support/read-pdf';

// prettier-ignore
test.each([
  ['si', 500, 20, 4],
  // An inch to five feet.
  ['us', 60, 50.8, 10.16],
])('in the PDF, a block 10 by 2 in %s units at 1:%d is %d by %d mm', async (system, scale, width, height) => {
  const fonts = await loadFonts();
  const project = validateProject({ ...block(), units: { system } });
  const one = figure.parse({ type: 'section', id: 'f', analysis: 'flow', paper: 'A4', scale, layers: ['materials'] });
  const drawing = await drawFigure({ project, results: new Map(), version: '1', today: '2020-01-01' }, one, fonts.measure);
  const { paper, paths, texts } = readPdf(await toPdf(drawing, fonts));
  expect(paper).toEqual([expect.closeTo(297, 4), expect.closeTo(210, 4)]);
  const span = (values: number[]) => Math.max(...values) - Math.min(...values);
  const sizes = paths.map((path) => [0, 1].map((k) => span(path.map((point) => point[k]))));
  expect(sizes).toContainEqual([expect.closeTo(width, 2), expect.closeTo(height, 2)]);
  expect(texts.join('\n')).toMatch(new RegExp(`1:${scale}\\b`));
});
