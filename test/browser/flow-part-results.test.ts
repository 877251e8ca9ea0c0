import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { flume } from '../support/coupled-flow';
import { useBrowser } from './harness';
import { choose, legend, openTab } from './result-helpers';

const start = useBrowser();

test('a result tells a mass from water, and colours a structure by the key of its stress', async () => {
  const { window } = await start({ project: flume() });
  expect(await window.run()).toMatch(/Greatest deflection of Gate.*Failure length of Heap.*Run-out of Slump <1>/s);
  await choose(window, 'Field', 'None (plain water)');
  expect(await legend(window).innerText()).toMatch(/Von Mises stress \(kPa\).*Slump <1>.*Screen.*Heap/s);

  const at = await window.locator();
  const picture = await window.picture();
  expect(picture.colourAt(at([0.4, 0.3]))).not.toBe(picture.colourAt(at([3.7, 0.3])));
  // A cantilever is hardly stressed above its load, and most at its foot.
  const colours = (await window.bands()).map(({ colour }) => colour);
  expect(picture.colourAt(at([4.1, 0.8]))).toBe(colours[0]);
  // Any one pixel may lie between two bands.
  const foot = range(4.1, 4.19, 0.01).flatMap((x) => [0.05, 0.08, 0.11].map((y) => picture.colourAt(at([x, y]))));
  expect(Math.max(...foot.map((colour) => colours.indexOf(colour)))).toBeGreaterThan(0);
  await window.hover(at([4.1, 0.5]));
  await window.page.getByText(/^Gate: Von Mises stress [\d.]+ kPa/).waitFor();

  const histories = window.page.getByRole('combobox', { name: 'History' });
  expect(await histories.locator('option:checked').textContent()).toContain('Greatest deflection of Gate');
  expect(await histories.innerText()).not.toContain('along the base');
  await openTab(window, 'Plots');
  expect(await window.page.getByRole('combobox', { name: 'Plot', exact: true }).innerText()).toContain(
    'along the base',
  );
});
