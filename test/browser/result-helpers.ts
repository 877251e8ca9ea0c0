import { readFileSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import type { Point } from '../../src/model/project';
import type { AppWindow } from './window';

export const choose = (window: AppWindow, name: string, label: string): Promise<string[]> =>
  window.page.getByRole('combobox', { name, exact: true }).selectOption({ label });

export const legend = (window: AppWindow): Locator => window.page.getByRole('region', { name: 'Legend' });

export const openTab = (window: AppWindow, name: string): Promise<void> =>
  window.page.getByRole('tab', { name }).click();

export async function fill(window: AppWindow, name: string, text: string): Promise<void> {
  const field = window.page.getByRole('textbox', { name, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

/** Presses a copy button, and reads the clipboard as a spreadsheet would. */
export async function copied(window: AppWindow, button: string): Promise<string[][]> {
  await window.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await window.page.evaluate(() => navigator.clipboard.writeText(''));
  await window.button(button).click();
  let text = '';
  while (!text) text = await window.page.evaluate(() => navigator.clipboard.readText());
  return text
    .split(/\r?\n/)
    .slice(0, -1)
    .map((row) => row.split('\t'));
}

/** The rows of numbers under a copied table's title, status and headings. An empty cell is NaN. */
export const numbers = (table: string[][]): number[][] => table.slice(3).map((row) => row.map(parseFloat));

/** Draws a line to plot along by typing its points. */
export async function typeLine(window: AppWindow, points: Point[]): Promise<void> {
  await window.button('Plot').click();
  for (const point of points) {
    await window.page.keyboard.type(point.join(', '));
    await window.page.keyboard.press('Enter');
  }
  await window.page.keyboard.press('Enter');
  await window.button('Copy plot table').waitFor();
}

export async function clickAt(window: AppWindow, point: Point): Promise<void> {
  const { x, y } = (await window.locator())(point);
  await window.page.mouse.click(x, y);
}

export async function downloaded(
  window: AppWindow,
  press: () => Promise<void>,
): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([window.page.waitForEvent('download'), press()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

export const exported = (window: AppWindow, name: string) =>
  downloaded(window, async () => {
    await window.button('Export').click();
    await window.page.getByRole('menuitem', { name }).click();
  });
