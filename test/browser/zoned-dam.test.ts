// Follows docs/tutorial.md step by step. Change the two together.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Point } from '../../src/model/project';
import type { Estimate, Summary } from '../../src/model/result';
import { phreatic } from '../main/support/program';
import { ROOT } from './chromium';
import { useBrowser } from './harness';
import type { AppWindow } from './window';

const start = useBrowser();
const PATIENCE = { timeout: 30_000 };

/** A solver that reports anything leaves the file `solved` in the working folder. */
const MARKS_SOLVING = `
  import { writeFileSync } from 'node:fs';
  const { send } = process;
  if (send) process.send = function (...args) {
    writeFileSync('solved', '');
    return send.apply(this, args);
  };
`;

/** A little wide of the mark, as a hand would be. */
async function click(window: AppWindow, ...points: Point[]): Promise<void> {
  const at = await window.locator();
  for (const { x, y } of points.map(at)) await window.page.mouse.click(x + 1, y - 1);
}

async function addMaterial(window: AppWindow, name: string, k: string): Promise<void> {
  await window.button('Add a material to draw with').click();
  await window.enter('Name', name);
  await window.enter('Conductivity k', k);
}

async function typeShape(window: AppWindow, tool: string, ...lines: string[]): Promise<void> {
  await window.button(tool).click();
  await window.page.keyboard.type(`${lines.join('\n')}\n\n`);
}

async function drawSection(window: AppWindow): Promise<void> {
  await addMaterial(window, 'Alluvium', '5e-6');
  await window.button('Rectangle').click();
  await click(window, [0, -10], [100, 0]);
  await addMaterial(window, 'Fill', '1e-5');
  await typeShape(window, 'Polygon', '20, 0', '2.5H:1V 12', '@6, 0', '2H:1V to 0');
  await addMaterial(window, 'Clay', '1e-8');
  await typeShape(window, 'Polygon', '47, 0', '59, 0', '55, 12', '51, 12');
  await addMaterial(window, 'Gravel', '0.1 cm/s');
  await typeShape(window, 'Polygon', '65, 0', '80, 0', '76, 2', '65, 2');
  await typeShape(window, 'Wall', '53, 2', '53, -7');
}

async function placeWater(window: AppWindow): Promise<void> {
  await window.button('Go to Analyses').click();
  await window.button('Water level').click();
  await click(window, [10, 0], [35, 6]);
  await window.enter('Level', '10');
  await window.enter('Name', 'Reservoir');
  await click(window, [90, 0]);
  await window.enter('Level', '0');
  await window.enter('Name', 'Tailwater');
  await window.button('Seepage face').click();
  await click(window, [66, 7]);
}

/** The headline has too few digits to compare, so the value is the reservoir's inflow, which is all that enters. */
async function shownDischarge(window: AppWindow): Promise<Estimate> {
  const value = Number((await window.summaryRow('Boundary flows', 'Reservoir'))[0]);
  const percent = Number(/± ([\d.]+)%/.exec(await window.page.getByTestId('headline').innerText())?.[1]);
  return { value, error: (value * percent) / 100 };
}

function dischargeOnCommandLine(): Estimate {
  const { status, stdout, stderr } = phreatic([
    'run',
    join(ROOT, 'test/browser/zoned-dam.phreatic'),
    '--json',
    '--no-save',
  ]);
  expect(status, stderr).toBe(0);
  const summary: Summary = JSON.parse(stdout).analyses['Full supply'];
  return summary.discharge;
}

/** Presses the keys until the button of that name has nothing left to do. */
async function exhaust(window: AppWindow, name: RegExp, keys: string): Promise<void> {
  const button = window.page.getByRole('banner').getByRole('button', { name });
  while (await button.isEnabled()) await window.page.keyboard.press(keys);
}

test('a zoned dam is drawn from nothing, run, saved, reopened and undone', { timeout: 300_000 }, async () => {
  const { window, server } = await start({ preload: MARKS_SOLVING });
  const { page } = window;
  const isAccessible = async (shown = window): Promise<void> => expect(await shown.seriousFindings()).toEqual([]);
  const unsavedMark = page.getByRole('img', { name: 'Unsaved changes' });
  const solvedMark = join(server.folder, 'solved');

  await isAccessible();
  await window.button('New project').click();
  const emptyTree = await window.tree.innerText();
  await isAccessible();
  await drawSection(window);
  await isAccessible();
  await placeWater(window);
  await page.getByText('No problems found.').waitFor();
  await isAccessible();

  const headline = await window.run();
  await window.results.getByText('Converged', { exact: true }).waitFor();
  await isAccessible();
  const [drawn, written] = [await shownDischarge(window), dischargeOnCommandLine()];
  expect(drawn.error).toBeLessThanOrEqual(0.002 * drawn.value);
  expect(Math.abs(drawn.value - written.value)).toBeLessThanOrEqual(drawn.error + written.error);
  // Most of the water leaves by the drain; with its outlet sealed, the discharge alone would hardly show it.
  expect(-Number((await window.summaryRow('Boundary flows', 'Seepage face 1'))[0])).toBeGreaterThan(drawn.value / 2);

  await page.keyboard.press('ControlOrMeta+s');
  await page.getByLabel('File name').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('dam\n');
  await unsavedMark.waitFor({ state: 'detached' });
  await expect
    .poll(() => readdirSync(join(server.folder, 'dam.results')), PATIENCE)
    .toEqual([expect.stringMatching(/\.result$/)]);
  const saved = readFileSync(join(server.folder, 'dam.phreatic'), 'utf8');

  // A second program, so that nothing can come from the memory of the first.
  rmSync(solvedMark);
  const { window: reopened } = await start({ beside: server, preload: MARKS_SOLVING });
  await reopened.page.getByRole('button', { name: 'dam.phreatic' }).click();
  await reopened.stage('Results');
  expect((await reopened.page.getByTestId('headline').textContent())?.trim()).toBe(headline);
  expect(await reopened.results.innerText()).toBe(await window.results.innerText());
  expect(existsSync(solvedMark)).toBe(false);
  await isAccessible(reopened);

  await exhaust(window, /^Undo/, 'ControlOrMeta+z');
  await window.stage('Analyses');
  await window.tree.getByText('One for each case to solve').waitFor();
  await window.stage('Section');
  expect(await window.tree.innerText()).toBe(emptyTree);
  await unsavedMark.waitFor();
  expect(readFileSync(join(server.folder, 'dam.phreatic'), 'utf8')).toBe(saved);
  await isAccessible();

  await exhaust(window, /^Redo/, 'ControlOrMeta+Shift+z');
  await unsavedMark.waitFor({ state: 'detached' });
  await window.stage('Results');
  expect(await window.results.innerText()).toBe(await reopened.results.innerText());
  expect(existsSync(solvedMark)).toBe(false);

  await click(window, [53, 6]);
  await window.button('Add to report').click();
  await window.stage('Report');
  await window.enter('Job number', '1042');
  await window.row('Figures', 'Total head').click();
  await window.field('Size').selectOption({ label: 'A4' });
  await page.getByText('297 × 210 mm').waitFor();
  await window.button('Leader').click();
  await page.keyboard.type('\nToe drain\n');
  await window.inspector.getByRole('button', { name: 'Leader Toe drain' }).waitFor();
  await window.button('Add the usual figures').click();
  await window.button('Report and title block').click();
  const [report] = await Promise.all([page.waitForEvent('download'), window.button('PDF report').click()]);
  expect(report.suggestedFilename()).toBe('dam.pdf');
});
