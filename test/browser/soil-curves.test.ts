import { expect, test } from 'vitest';
import { useBrowser } from './harness';
import { rectangularDam } from './sections';

const start = useBrowser();

test('a soil curve comes from a preset, is fitted to pasted points, and is undone in one step', async () => {
  const { window } = await start({ project: { ...rectangularDam(), analyses: [] } });
  await window.row('Materials', 'fill').click();
  await window.field('Preset').selectOption({ label: 'Loam, 2.9e-6 m/s' });
  expect(await window.field('α').inputValue()).toBe('3.6');
  await window.enter('α', '0.02 /cm');
  expect(await window.field('α').inputValue()).toBe('2');
  expect(await window.field('Source').inputValue()).toMatch(/^Typical k, not site data/);

  // α = 0.5 /m, n = 2, θs = 40% and θr = 10%, against kPa.
  const rows = [0, 2, 5, 10, 20, 40, 100, 400, 1500].map((kPa) => `${kPa}\t${10 + 30 / Math.hypot(1, kPa / 19.62)}`);
  await window.button('Fit to laboratory points…').click();
  const dialog = window.page.getByRole('dialog');
  await dialog.getByLabel('Laboratory points').fill(rows.slice(0, 5).join('\n'));
  expect(await dialog.getByRole('alert').innerText()).toContain('if these are percentages');
  await dialog.getByLabel('Water content', { exact: true }).selectOption({ label: '% by volume' });
  expect(await dialog.getByRole('note').innerText()).toMatch(/cannot fix.*θr/);
  await dialog.getByLabel('Laboratory points').fill(rows.join('\n'));
  await expect.poll(() => dialog.locator('circle.point').count(), { timeout: 60_000 }).toBe(rows.length);
  expect(await dialog.getByRole('note').count()).toBe(0);
  expect(await window.seriousFindings()).toEqual([]);
  await window.button('Use this curve').click();
  const values = ['α', 'n', 'Saturated θs', 'Residual θr'].map((label) => window.field(label).inputValue());
  expect(await Promise.all(values)).toEqual(['0.5', '2', '0.4', '0.1']);
  await window.button('Undo fit soil curve').click();
  expect(await window.field('α').inputValue()).toBe('2');

  await window.field('Soil curve').selectOption({ label: 'Table' });
  await window.field('Conductivity table').fill('0\t1\n50 cm\t0,01\n10\t1e-8');
  await window.field('Conductivity table').blur();
  expect(await window.field('Conductivity table').inputValue()).toBe('0, 1\n0.5, 0.01\n10, 1e-8');
});
