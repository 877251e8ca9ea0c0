// Follows docs/tutorial-levee.md, without its runs. Change the two together.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Point, Project } from '../../src/model/project';
import { parseProject } from '../../src/model/parse';
import { useBrowser } from './harness';
import type { AppWindow } from './window';

const start = useBrowser();

async function enterAll(window: AppWindow, values: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(values)) await window.enter(label, text);
}

async function drawSection(window: AppWindow): Promise<void> {
  await window.button('New project').click();
  await window.enter('Title', 'Levee in flood');
  await window.field('Time').selectOption({ label: 'Days' });
  for (const [Name, k, specificYield, points, region] of [
    ['Sand', '10', '0.25', '-20, -7\n60, -7\n60, -3\n-20, -3', 'Aquifer'],
    ['Clay', '0.05', '0.05', '-14, -3\n60, -3\n60, 0\n-8, 0', 'Blanket'],
    ['Fill', '0.3', '0.1', '0, 0\n3H:1V 6\n@4, 0\n2H:1V to 0', 'Levee'],
  ]) {
    await window.button('Add a material to draw with').click();
    await enterAll(window, { Name, 'Conductivity k': k, 'Specific yield': specificYield });
    await window.button('Polygon').click();
    await window.page.keyboard.type(`${points}\n\n`);
    await window.enter('Name', region);
  }
}

async function giveStrengths(window: AppWindow): Promise<void> {
  await window.button('Material table').click();
  await window.button('Mechanical').click();
  for (const [name, ...values] of [
    ['Sand', '20', '20000', '0', '35'],
    ['Clay', '17', '5000', '4', '20'],
    ['Fill', '19', '10000', '3', '30'],
  ]) {
    await window.page.getByLabel(`Model of ${name}`).selectOption({ label: 'Mohr-Coulomb' });
    for (const [i, label] of ['Unit weight', 'Young’s modulus', 'Cohesion', 'Friction angle'].entries()) {
      await window.page.getByLabel(`${label} of ${name}`).fill(values[i]);
      await window.page.keyboard.press('Enter');
    }
  }
  await window.button('Done').click();
  await window.row('Materials', 'Clay').click();
  await window.inspector.getByText('Strength', { exact: true }).click();
  await window.field('Softens with strain').check();
  await enterAll(window, {
    'Residual cohesion': '2',
    'Residual friction': '13',
    'Softening rate': '2',
    'Band width': '0.5',
  });
}

async function placeWater(window: AppWindow): Promise<void> {
  await window.button('Go to Analyses').click();
  await window.button('Water level').click();
  const at = await window.locator();
  async function click(...points: Point[]): Promise<void> {
    for (const { x, y } of points.map(at)) await window.page.mouse.click(x + 1, y - 1);
  }
  await click([-17, -3], [-11, -1.5], [-4, 0], [9, 3]);
  await enterAll(window, { Level: '5.5', Name: 'River' });
  await click([28, 3], [47, 0]);
  await enterAll(window, { Level: '0', Name: 'Landside' });
  await window.button('Head').click();
  await click([60, -5]);
  await enterAll(window, { Head: '0', Name: 'Far field' });
  await window.row('Analyses', 'Seepage 1').click();
  await enterAll(window, { Name: 'Steady peak', 'Exit gradient depth': '3' });
  await window.field('Safety checks').check();
}

async function passFlood(window: AppWindow): Promise<void> {
  await window.inspector.getByRole('button', { name: 'Duplicate' }).click();
  await window.enter('Name', 'Flood');
  await window.field('In time').selectOption({ label: 'Transient' });
  await enterAll(window, { 'Output times (d)': '2, 4, 6, 8', Tolerance: '5' });
  await window.row('Boundaries', 'River').click();
  await window.button('Vary level in time').click();
  for (let added = 0; added < 2; added++) await window.button('Insert a row after row 1 of level').click();
  await enterAll(window, {
    'Value 1 of level': '0.5',
    'Time 2 of level': '3',
    'Time 3 of level': '6',
    'Value 4 of level': '1',
  });
}

async function followSlide(window: AppWindow): Promise<void> {
  await window.button('Add stability analysis').click();
  await enterAll(window, { Name: 'Landside slope', Tolerance: '2' });
  await window.field('Look for slides').selectOption({ label: 'Right of the crest' });
  await window.button('Follow the slide').click();
  await enterAll(window, { Name: 'Slide', Spacing: '0.5', 'Largest spacing': '1.5' });
}

/** All that the answers depend on, whichever way a boundary runs. */
const inputsOf = ({ units, materials, regions, analyses }: Project): unknown => ({
  units,
  regions,
  materials: materials.map(({ colour, hatch, source, ...properties }) => properties),
  analyses: Object.fromEntries(
    analyses.map((analysis) => [
      analysis.id,
      analysis.type === 'seepage'
        ? { ...analysis, boundaries: analysis.boundaries.map((each) => ({ ...each, path: new Set(each.path) })) }
        : analysis,
    ]),
  ),
});

test('the levee tutorial builds the levee example', { timeout: 300_000 }, async () => {
  const { window, server } = await start();
  for (const step of [drawSection, giveStrengths, placeWater, passFlood, followSlide]) await step(window);
  await window.page.keyboard.press('ControlOrMeta+s');
  await window.page.getByLabel('File name').fill('levee');
  await window.page.keyboard.press('Enter');
  await window.page.getByRole('img', { name: 'Unsaved changes' }).waitFor({ state: 'detached' });
  const [built, example] = [join(server.folder, 'levee.phreatic'), 'resources/examples/00-levee-in-flood.phreatic'].map(
    (file) => inputsOf(parseProject(readFileSync(file))),
  );
  expect(built).toEqual(example);
});
