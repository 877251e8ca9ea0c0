import { expect, test } from 'vitest';
import { drawdownSlope } from '../support/drawdown';
import { useBrowser } from './harness';
import { copied, legend, numbers, openTab } from './result-helpers';

const start = useBrowser();

test('a drawdown opens on its critical step, with the mechanism, the circles and the history of its bracket', async () => {
  const { window } = await start({ project: drawdownSlope({ flowRule: 'davis' }) });
  const { page } = window;
  const shows = (time: string): Promise<void> =>
    expect.poll(() => page.getByTestId('time').innerText(), { timeout: 60_000 }).toBe(time);
  await window.run();
  // The slope is weakest when the lake has gone and its own water has not.
  const answer = /^Estimated least factor of safety between\s+([\d.]+) and ([\d.]+) at 1 d\s+An estimate by Davis/;
  await expect.poll(() => page.getByTestId('headline').innerText(), { timeout: 60_000 }).toMatch(answer);
  await legend(window).and(page.locator('[aria-busy=false]')).waitFor();
  await shows('1');
  const [lower, upper] = answer.exec(await page.getByTestId('headline').innerText())!.slice(1);
  expect(await page.getByTestId('history-readout').innerText()).toContain(`${lower} to ${upper}`);
  expect(await legend(window).innerText()).toMatch(/Shear dissipation\s+Estimate[^]*Movement at collapse/);
  await page.locator('text.drawing-label', { hasText: 'Spencer' }).waitFor();

  await page.getByRole('slider', { name: 'Frame' }).press('End');
  await shows('200');
  await page.getByRole('button', { name: /^0 d/ }).click();
  await shows('0');

  await openTab(window, 'Refinement');
  const [, , low, high] = numbers(await copied(window, 'Copy refinement table')).at(-1)!;
  expect(Number(lower) <= low && low < high && high <= Number(upper)).toBe(true);
  expect(await window.seriousFindings()).toEqual([]);
});
