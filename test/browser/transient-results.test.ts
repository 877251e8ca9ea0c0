import { expect, test } from 'vitest';
import { path, rectangle, seepage, soil } from '../support/projects';
import { useBrowser } from './harness';
import { choose, copied, legend } from './result-helpers';

const start = useBrowser();

/** The river falls by 1 m a day from a bank at rest. */
const bank = seepage(
  {
    units: { time: 'd' },
    materials: [soil('sand', 2, { unsaturated: { model: 'gardner', alpha: 1, thetaS: 0.35, thetaR: 0.05 } })],
    regions: [{ id: 'bank', material: 'sand', outline: rectangle(0, 0, 16, 8) }],
  },
  [{ id: 'river', type: 'water-level', value: path(0, 6, 4, 2), path: path(0, 0, 0, 8) }],
  { time: { outputs: [1.5, 4], tolerance: 0.05 }, initial: { waterTable: 6 } },
);

test('the summary, the water and the readings of a drawdown follow the timeline', async () => {
  const { window } = await start({ project: bank });
  const { page } = window;
  const reaches = (time: string) => expect.poll(() => page.getByTestId('moment').innerText()).toContain(`At ${time} d`);
  const drawn = () =>
    window.section
      .locator('text')
      .allTextContents()
      .then((texts) => texts.map((text) => text.trim()));
  await window.run();
  await reaches('4');
  expect(await page.getByTestId('headline').innerText()).toMatch(/By 4 d, volume in[^]*Volume out[^]*Water balance/);
  expect(await drawn()).toEqual(expect.arrayContaining(['2 m', '0 d', '1.5 d']));

  await page.getByRole('slider', { name: /Time on the plot/ }).press('ArrowLeft');
  await reaches('1.5');
  expect(await drawn()).toContain('4.5 m');
  expect(await drawn()).not.toContain('1.5 d');
  const [, , , out] = (await copied(window, 'Copy summary')).find((row) => row[0] === '1.5' && row[2] === 'Volume out');
  const shown = await window.results
    .getByRole('row', { name: /^Volume out/ })
    .getByRole('cell')
    .innerText();
  expect(parseFloat(shown) / Number(out)).toBeCloseTo(1, 2);

  // At rest, 1 m above the water table.
  await window.button('First frame').click();
  await reaches('0');
  await choose(window, 'Field', 'Pore pressure');
  expect(await legend(window).innerText()).toContain('Below zero is suction');
  await window.button('Pin').click();
  await page.keyboard.type('8, 7');
  await page.keyboard.press('Enter');
  expect(await window.results.getByRole('row', { name: /^Suction/ }).innerText()).toContain('9.810 kPa');
  expect(await window.seriousFindings()).toEqual([]);
});
