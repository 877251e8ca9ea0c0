import { describe, expect, test } from 'vitest';
import type { Point } from '../../src/model/project';
import { useBrowser } from './harness';
import { CHARNY_DISCHARGE, placed, rectangularDam, submergedBlock, type Placing } from './sections';

const start = useBrowser();

function parseHeadline(text: string): { value: number; unit: string; percent: number } {
  const [, value, unit, percent] = /^Discharge (\S+) (.+) ± (\S+)%$/.exec(text) ?? [];
  return { value: Number(value), unit, percent: Number(percent) };
}

describe('an example', () => {
  test('opens from the start page, runs in the solver and gives the closed-form discharge', async () => {
    const { window } = await start();
    await window.openExample('Pumped well');
    const { value, unit, percent } = parseHeadline(await window.run());

    // Charny showed that Dupuit's Q = πk (H² - h²) / ln(R / r) is exact, seepage face and all.
    const exact = (Math.PI * 8 * (20 ** 2 - 10 ** 2)) / Math.log(60 / 1.5);
    expect(unit).toBe('m³/d');
    expect(percent).toBeLessThanOrEqual(0.2);
    expect(Math.abs(value / exact - 1)).toBeLessThan(0.002);
    expect(Math.abs(Number(await window.summaryRow('Boundary flows', 'Well')) / -exact - 1)).toBeLessThan(0.002);
    expect(await window.page.getByRole('log').innerText()).toMatch(/nodes/);

    await window.button('Flow net').click();
    const colours = (await window.bands()).map((band) => band.colour);
    const at = await window.locator();
    const picture = await window.picture();
    expect(picture.colourAt(at([58, 5]))).toBe(colours.at(-1));
    expect(colours).not.toContain(picture.colourAt(at([10, 21])));
  });

  test('the levee and the zoned dam lead the cards, and each analysis keeps its own result', async () => {
    const { window } = await start();
    const cards = window.page.getByRole('region', { name: 'Examples' }).getByRole('button');
    expect(await cards.first().innerText()).toContain('Levee in flood');
    await cards.nth(1).click();
    expect(await window.page.title()).toBe('Zoned earth dam – Phreatic');
    const full = await window.run();
    expect(parseHeadline(full).percent).toBeLessThanOrEqual(0.2);

    const analysis = window.page.getByRole('combobox', { name: 'Analysis' });
    await analysis.selectOption('Low reservoir');
    expect(await window.results.innerText()).toContain('Press Run');
    await analysis.selectOption('Full supply');
    expect(await window.page.getByTestId('headline').textContent()).toContain(full);
  });
});

describe("Charny's rectangular dam", () => {
  test('has bands where the water is and none above the phreatic line', async () => {
    const { window } = await start({ project: rectangularDam() });
    const soil = (await window.picture()).colourAt((await window.locator())([5, 11]));
    const { value } = parseHeadline(await window.run());
    expect(Math.abs(value / CHARNY_DISCHARGE - 1)).toBeLessThan(0.002);

    await window.button('Flow net').click();
    const bands = await window.bands();
    expect([bands[0].from, bands.at(-1)?.to]).toEqual([2, 10]);
    const at = await window.locator();
    const picture = await window.picture();

    // The free surface lies above Dupuit's parabola, and below its own tangent at the reservoir.
    const dupuit = (x: number): number => Math.sqrt(100 - 9.6 * x);
    const samples: string[] = [];
    for (let x = 0.5; x < 10; x += 0.5) {
      for (let y = 0.5; y < dupuit(x) - 0.3; y += 0.5) samples.push(picture.colourAt(at([x, y])));
      for (const y of [10.3, 11, 11.7]) expect(picture.colourAt(at([x, y]))).toBe(soil);
    }
    expect(picture.colourAt(at([9, 8]))).toBe(soil);
    expect(samples).not.toContain(soil);
    // Only a pixel on a limit between bands is a blend.
    const pure = samples.filter((colour) => bands.some((band) => band.colour === colour));
    expect(pure.length / samples.length).toBeGreaterThan(0.9);

    await window.hover(at([9, 8]));
    expect(await window.page.getByTestId('reading').innerText()).toMatch(/^Dry/);
  });

  test('each toggle and each field changes the picture', async () => {
    const { window } = await start({ project: rectangularDam() });
    await window.run();
    const before = await window.picture(window.section);
    for (const toggle of ['Mesh', 'Flow net', 'Phreatic line']) {
      await window.button(toggle).click();
      expect((await window.picture(window.section)).differenceFrom(before), toggle).toBeGreaterThan(500);
      await window.button(toggle).click();
      expect((await window.picture(window.section)).differenceFrom(before), toggle).toBe(0);
    }

    const field = window.page.getByRole('combobox', { name: 'Field' });
    const legend = window.page.getByRole('region', { name: 'Legend' });
    let last = before;
    for (const name of ['porePressure', 'velocity', 'streamFunction', 'gradient', '']) {
      await field.selectOption(name);
      const next = await window.picture(window.section);
      expect(next.differenceFrom(last), name).toBeGreaterThan(5000);
      last = next;
      if (name === 'porePressure') expect(await legend.innerText()).toContain('(kPa)');
      if (name === 'velocity') expect(await legend.innerText()).toContain('Values pass the scale');
    }
  });
});

describe.each<[string, Placing]>([
  ['at the origin', { origin: [0, 0], scale: 1 }],
  ['at survey coordinates', { origin: [5_000_000.3, 4_200_000], scale: 1 }],
  ['10 cm wide', { origin: [0, 0], scale: 0.01 }],
])('a linear head field %s', (_, placing) => {
  const head = (x: number): number => placed(placing, [0, 23 - x])[1];

  test('is drawn with each band limit in its place, and read under the cursor', async () => {
    const { window } = await start({ project: submergedBlock(placing) });
    await window.run();
    await window.button('Flow net').click();
    const locate = await window.locator();
    const at = (point: Point): ReturnType<typeof locate> => locate(placed(placing, point));
    const bands = await window.bands();
    const picture = await window.picture();

    expect(bands).toHaveLength(10);
    expect(bands[0].from).toBeCloseTo(head(10), 6);
    for (let x = 1; x < 10; x++) {
      const limit = at([x, 6]);
      expect(picture.colourAt({ ...limit, x: limit.x - 2 })).toBe(bands[10 - x].colour);
      expect(picture.colourAt({ ...limit, x: limit.x + 2 })).toBe(bands[9 - x].colour);
    }

    const [x] = await window.hover(at([3.3, 6]));
    const reading = await window.page.getByTestId('reading').innerText();
    const error = Number(/ (\S+) m$/.exec(reading)?.[1]) - head((x - placing.origin[0]) / placing.scale);
    expect(Math.abs(error)).toBeLessThan(0.02 * placing.scale);
  });
});
