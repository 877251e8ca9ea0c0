import { expect, test } from 'vitest';
import { useBrowser } from './harness';
import { choose, exported, openTab } from './result-helpers';
import { submergedBlock } from './sections';
import type { AppWindow } from './window';

const start = useBrowser();

async function addStudy(window: AppWindow, name: string, input: string): Promise<void> {
  await window.button(`Add ${name} study`).click();
  await window.button('Add input…').click();
  await window.page.getByRole('combobox', { name: 'Search' }).fill(input);
  await window.page.keyboard.press('Enter');
}

const reaches = (window: AppWindow, study: string, state: string): Promise<void> =>
  window.row('Studies', study).getByText(state, { exact: true }).waitFor();

const said = (window: AppWindow, what: string): Promise<string> => window.page.getByTestId(`study-${what}`).innerText();

test('studies are built, run, stopped, reopened, fitted to pasted heads and exported', async () => {
  // q = k ΔH A / L, which is 1.2e-3 / L.
  const { window } = await start({ project: { ...submergedBlock(), probes: [{ id: 'P1', at: [4, 6] }] } });
  const { page } = window;
  await window.stage('Studies');
  await addStudy(window, 'Sweep', 'right end');
  await choose(window, 'Steps', 'A list');
  await window.field('Values (m)').fill('-5, 5, 20');
  await window.field('Values (m)').blur();
  await page.getByRole('figure', { name: 'Right end of block: -5 m' }).getByText('inside out').waitFor();
  await window.button('Run').click();
  await reaches(window, 'Sweep 1', 'Flawed');
  expect(await said(window, 'caveats')).toContain('1 of 3 had an invalid model');
  expect(await page.getByRole('img', { name: /^Discharge against/ }).textContent()).toContain('No answer');
  const rows = (await exported(window, 'runs as CSV')).text.split('\r\n').map((row) => row.split(','));
  expect(rows[1]).toContain('Invalid model');
  expect([2, 3].map((i) => 1e5 * Number(rows[i][2]))).toEqual([expect.closeTo(24, 6), expect.closeTo(6, 6)]);
  await openTab(window, 'Runs');
  expect(await window.seriousFindings()).toEqual([]);

  await addStudy(window, 'Monte Carlo', 'conductivity');
  await window.enter('Samples', '5000');
  await window.button('Run').click();
  await page
    .getByTestId('study-progress')
    .getByText(/^[1-9]\d* of 5,000 runs, about .* left/)
    .waitFor();
  await window.button('Stop').click();
  await reaches(window, 'Monte Carlo 1', 'Unfinished');
  const stopped = await said(window, 'caveats');
  await page.keyboard.press('Control+s');
  await page.getByRole('img', { name: 'Unsaved changes' }).waitFor({ state: 'detached' });
  await page.reload();
  await window.stage('Studies');
  await reaches(window, 'Sweep 1', 'Flawed');
  await window.row('Studies', 'Monte Carlo 1').click();
  expect(await said(window, 'caveats')).toBe(stopped);
  expect(await window.button('Resume').isEnabled()).toBe(true);

  await addStudy(window, 'Calibration', 'conductivity');
  await window.button('Paste or import readings…').click();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Piezometer\tHead (m)\nP1\t19\n');
    document.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await window.button('Import').click();
  expect(await window.field('Head at P1').inputValue()).toBe('19');
  await window.enter('Discharge', '3.6e-4');
  await window.button('Run').click();
  await reaches(window, 'Calibration 1', 'Finished');
  expect(await said(window, 'particulars')).toMatch(/^Conductivity of fill: 3\.00e-5 m\/s/);

  await window.button('Apply fitted values').click();
  await window.row('Studies', 'Sweep 1').click();
  await reaches(window, 'Sweep 1', 'Out of date');
  expect((await exported(window, 'chart as SVG')).text).toContain('Out of date');
  await page.keyboard.press('Control+z');
  await reaches(window, 'Sweep 1', 'Flawed');
});
