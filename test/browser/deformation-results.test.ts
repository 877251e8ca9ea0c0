import { expect, test } from 'vitest';
import { oedometer } from '../support/deformations';
import { useBrowser } from './harness';
import { choose, clickAt, copied, legend, numbers } from './result-helpers';

const start = useBrowser();

test('a settling column is drawn magnified, read at true scale, and tied to its curve', async () => {
  const { window } = await start({ project: oedometer() });
  const { page } = window;
  const shows = (text: string): Promise<void> =>
    expect.poll(() => page.getByTestId('caption').getAttribute('title'), { timeout: 60_000 }).toBe(text);
  expect(await window.run()).toMatch(/^Greatest settlement 0\.0200\d? m ± [\d.]+% after 60 d of stage "Wait"$/);
  await legend(window).and(page.locator('[aria-busy=false]')).waitFor();
  await shows('Wait: 60 d');

  await page.getByText('Displacements drawn × 10').waitFor();
  // At 50 times its size, the settlement takes the top from 4 m to 3 m.
  await choose(window, 'Displacements drawn at', '× 50');
  const [bands, at] = [await window.bands(), await window.locator()];
  const colours = bands.map(({ colour }) => colour);
  const picture = await window.picture();
  expect(colours).toContain(picture.colourAt(at([1, 2.85])));
  expect(colours).not.toContain(picture.colourAt(at([1, 3.15])));

  // The soil drawn at 1.5 m is that of 2 m, which has settled half as far as the top.
  await clickAt(window, [2, 1.5]);
  expect(parseFloat((await window.summaryRow('Pin 1', 'Settlement'))[0])).toBeCloseTo(0.01, 3);

  const curve = numbers(await copied(window, 'Copy history table'));
  expect(curve.at(-1)).toEqual([61, expect.closeTo(0.02, 4)]);

  // Settlement is drawn downwards, so the curve starts at the top left.
  await page.getByRole('slider', { name: 'Time on the plot' }).click({ position: { x: 5, y: 5 } });
  await shows('Initial stress');
  await page.getByRole('slider', { name: 'Frame' }).press('ArrowRight');
  await shows('Load: undrained');
  expect(await legend(window).innerText()).toContain('Excess pore pressure');
  await choose(window, 'Field', 'Settlement');
  expect(await window.bands()).toEqual(bands);
  await page.getByRole('slider', { name: 'Frame' }).fill('1');
  await shows('Load: 1 d');
  // Terzaghi: U = 2 √(T / π), with T = (k E / γw) t / H² = 0.127.
  const [settled, day] = (await page.getByTestId('history-readout').innerText()).match(/[\d.]+/g)!.map(Number);
  expect([settled / 0.02, day]).toEqual([expect.closeTo(0.403, 1), 1]);
  await window.button('Play').click();
  await shows('Wait: 60 d');
  expect(await window.seriousFindings()).toEqual([]);
});
