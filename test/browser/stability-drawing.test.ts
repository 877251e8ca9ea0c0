import { expect, test } from 'vitest';
import { points } from '../editor/points';
import { Board } from './drawing-board';
import { useBrowser } from './harness';

const start = useBrowser();

test('a nailed slope with water and a footing is built by pointer and keys in an empty project', async () => {
  const board = await Board.open(start);
  const { window } = board;
  const choose = (label, option) => window.field(label).selectOption({ label: option });
  await board.press('p');
  await board.type('0, -5', '40, -5', '40, 10', '20, 10', '10, 0', '0, 0', '');
  await window.stage('Analyses');
  await window.button('Add stability analysis').click();
  await window.enter('kh', '0.1');
  await choose('Set', 'EC7 DA1-2');
  await window.enter('Reinforcement', '1.1');

  await window.row('Materials', 'Material 1').click();
  await window.enter('Unit weight', '19');
  await choose('Model', 'Mohr-Coulomb');

  await window.page.getByRole('group', { name: 'Tools' }).getByRole('button', { name: 'Footing' }).click();
  await board.locate();
  await board.drag([24, 10], [28, 10]);
  await board.press('Shift+Z');
  await board.type('40, 6', '12, 2', '');
  await board.drag([40, 6], [40, 7]);
  await board.press('Shift+N');
  await board.type('17.5, 8.5', '@8, -2');
  await window.enter('Vertical step', '2');
  await window.button('Add below').click();
  await window.enter('Tensile capacity', '150');

  const { analyses } = await board.saved();
  expect(analyses[0]).toMatchObject({
    seismic: { kh: 0.1 },
    partialFactors: { friction: 1.25, reinforcement: 1.1 },
    water: { piezometricLine: points('12 2, 40 7') },
    footings: [{ path: points('24 10, 28 10'), force: [0, -400] }],
    reinforcement: [8, 6, 4, 2].map((y) => ({ capacity: 150, path: points(`${10 + y} ${y}, ${18 + y} ${y - 2}`) })),
  });
  expect(await window.seriousFindings()).toEqual([]);
});
