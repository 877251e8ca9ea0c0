import { expect, test } from 'vitest';
import { useBrowser } from './harness';
import { choose, clickAt, downloaded, exported, typeLine } from './result-helpers';
import { submergedBlock } from './sections';
import type { AppWindow } from './window';

const start = useBrowser();

const preview = (window: AppWindow) => window.page.getByRole('region', { name: 'Preview' });
const drawn = (window: AppWindow) => preview(window).and(window.page.locator('[aria-busy=false]')).getByRole('img');
const names = (window: AppWindow) => window.tree.locator('.name').allInnerTexts();

const textsOf = (svg: string): string[] =>
  [...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code)),
  );

const svg = async (window: AppWindow): Promise<string> => (await exported(window, 'figure as SVG')).text;

test('a view and a plot become figures, which are edited, annotated, ordered, stamped and exported', async () => {
  // The head is 23 - x.
  const { window } = await start({ project: submergedBlock() });
  const { page } = window;
  await window.run();
  await clickAt(window, [2.5, 6]);
  await window.button('Add to report').click();
  await typeLine(window, [
    [0, 3],
    [10, 3],
  ]);
  await choose(window, 'Plotted quantity', 'Pressure head');
  await window.button('Add plot to report').click();

  await window.stage('Report');
  expect(await names(window)).toEqual(['Total head', 'Pressure head along Line 1']);
  await window.enter('Job number', 'J<b>&7');
  await window.row('Figures', 'Total head').click();
  await window.enter('Name', '../CON');
  await choose(window, 'Size', 'A4');
  await drawn(window).waitFor();
  await window.button('True size').click();
  expect((await drawn(window).boundingBox())!.width).toBeCloseTo((297 * 96) / 25.4, 0);
  await window.button('Fit').click();

  await window.inspector.getByRole('button', { name: /^Value/ }).click();
  await window.enter('At x', '2.5');
  await window.enter('At y', '6');
  await window.enter('Scale, 1 to', '250');
  // A metre is now 4 mm, so the top corners can be found from the ring of the pin. The clicks are a little wide.
  const metre = ((await drawn(window).boundingBox())!.width / 297) * 4;
  const ring = (await preview(window).locator('.handle').boundingBox())!;
  await window.button('Dimension').click();
  for (const x of [0, 10])
    await page.mouse.click(ring.x + ring.width / 2 + (x - 2.5) * metre + 2, ring.y + ring.height / 2 - 6 * metre + 2);
  const ends = ['From x', 'From y', 'To x', 'To y'].map((name) => window.field(name).inputValue());
  expect(await Promise.all(ends)).toEqual(['0', '12', '10', '12']);
  await window.button('Leader').click();
  await drawn(window).click();
  await page.keyboard.type('Core & <fill>\n');

  const figure = await exported(window, 'figure as SVG');
  expect(figure.name).toBe('_CON.svg');
  expect(textsOf(figure.text)).toEqual(
    expect.arrayContaining(['J<b>&7', 'Core & <fill>', 'Total head 20.50 m', '10 m']),
  );
  expect(figure.text).not.toMatch(/out of date/i);
  const pdf = await exported(window, 'figure as PDF');
  expect([pdf.name, pdf.text]).toEqual([
    '_CON.pdf',
    expect.stringMatching(/^%PDF-[^]*MediaBox \[0 0 841\.8\d* 595\.2/),
  ]);
  expect(await window.seriousFindings()).toEqual([]);

  await window.button('Move figure later').click();
  expect(await names(window)).toEqual(['Pressure head along Line 1', '../CON']);
  await page.keyboard.press('Delete');
  await window.row('Figures', 'Pressure head along Line 1').click();
  await choose(window, 'Shows', 'Distance along the line');
  expect(await svg(window)).toMatch(/rotate\(-90[^>]*>Distance \(m\)/);
  await window.field('Measured data').fill('x\th\n1,5\t18,4\n8\tdry');
  await window.field('Measured data').blur();
  await window.inspector.getByText(/^Row 3: .dry. is not a number/).waitFor();
  await window.field('Measured data').fill('x\th\n1,5\t18,4\n8\t12');
  await window.field('Measured data').blur();
  await expect.poll(() => window.field('Measured points').inputValue()).toBe('1.5, 18.4\n8, 12');
  expect(await svg(window)).toContain('Measured');
  await window.row('Figures', 'Pressure head along Line 1').click();
  for (let i = 0; i < 4; i++) await page.keyboard.press('ControlOrMeta+z');
  expect(await names(window)).toEqual(['../CON', 'Pressure head along Line 1']);

  await window.stage('Section');
  await window.row('Materials', 'fill').click();
  await window.enter('Conductivity k', '2e-5');
  await window.stage('Report');
  await preview(window).getByText('“flow” is out of date.').waitFor();
  expect(await svg(window)).toMatch(/out of date/i);
  await preview(window).getByRole('button', { name: 'Run it' }).click();
  await preview(window).getByRole('note').filter({ hasText: '“flow”' }).waitFor({ state: 'detached' });
  expect(await svg(window)).not.toMatch(/out of date/i);

  const report = await downloaded(window, () => window.button('PDF report').click());
  expect([report.name, report.text.slice(0, 5)]).toEqual(['Block.pdf', '%PDF-']);
  const nodes = await exported(window, 'nodes as CSV');
  expect([nodes.name, nodes.text.includes('Total head (m)')]).toEqual(['flow nodes.csv', true]);

  // As in Electron, the page may write to the clipboard but not read it.
  await page.context().grantPermissions(['clipboard-write']);
  await window.button('Copy figure').click();
  await page.getByText('Copied the figure.').waitFor();
  await page.context().grantPermissions(['clipboard-read']);
  const width = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType('image/png'))).width;
  });
  expect(width).toBe(Math.round((297 * 300) / 25.4));
});

test('the usual figures stand in until one of them is edited', async () => {
  const { window } = await start({ project: submergedBlock() });
  await window.stage('Report');
  await window.inspector.getByRole('button', { name: 'Run it' }).click();
  await window.inspector.getByRole('note').waitFor({ state: 'detached' });
  const note = window.tree.getByText('These are the usual figures');
  const usual = await names(window);
  expect(usual.length).toBeGreaterThan(1);

  await window.row('Figures', usual[1]).click();
  await window.field('Greyscale').check();
  await note.waitFor({ state: 'detached' });
  expect(await names(window)).toEqual(usual);
  await window.button('Delete').click();
  await window.button('Add the usual figures').click();
  expect(await names(window)).toEqual([...usual.toSpliced(1, 1), usual[1]]);

  for (let i = 0; i < 3; i++) await window.page.keyboard.press('ControlOrMeta+z');
  await note.waitFor();
  expect(await window.field('Greyscale').isChecked()).toBe(false);
});
