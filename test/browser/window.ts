import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import type { Point } from '../../src/model/project';
import type { Pixel } from '../../src/figures/scene/camera';
import { Picture } from './picture';

export interface Band {
  from: number;
  to: number;
  colour: string;
}

/** The window as a person meets it: by pointer, by what it says, and by its pixels. It never reads the stores. */
export class AppWindow {
  /** Console errors and warnings, uncaught exceptions and refusals of the content security policy. */
  readonly errors: string[] = [];
  readonly section: Locator;
  readonly results: Locator;
  readonly tree: Locator;
  readonly inspector: Locator;

  constructor(readonly page: Page) {
    this.section = page.getByRole('application', { name: 'Section' });
    this.results = page.getByRole('complementary', { name: 'Results' });
    this.tree = page.getByRole('navigation', { name: 'Model' });
    this.inspector = page.getByRole('complementary', { name: 'Inspector' });
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => {
      // The software renderer comments on the screenshots that the tests take.
      const isOurs = !message.text().includes('GL Driver Message');
      if (isOurs && ['error', 'warning'].includes(message.type())) this.errors.push(message.text());
    });
  }

  static async open(browser: Browser, address: string, options: BrowserContextOptions = {}): Promise<AppWindow> {
    const window = new AppWindow(await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options }));
    await window.page.addInitScript(
      "addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective, event.sourceFile))",
    );
    await window.page.goto(address);
    await window.page.getByRole('heading', { level: 1 }).waitFor();
    return window;
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async stage(name: 'Section' | 'Analyses' | 'Results' | 'Studies' | 'Report'): Promise<void> {
    await this.page.getByRole('tablist', { name: 'Stage' }).getByRole('tab', { name }).click();
  }

  /** A row of the model tree, such as `row('Materials', 'core')`. */
  row(group: string, id: string): Locator {
    const name = this.page.locator('.name').getByText(id, { exact: true });
    return this.tree.getByRole('group', { name: group }).locator('[data-row]').filter({ has: name });
  }

  field(label: string): Locator {
    return this.inspector.getByLabel(label, { exact: true });
  }

  /** Types into a field of the inspector, and presses Enter. */
  async enter(label: string, text: string): Promise<void> {
    await this.field(label).fill(text);
    await this.field(label).press('Enter');
  }

  /** What axe finds serious or critical on the page as it stands. */
  async seriousFindings(): Promise<string[]> {
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>('axe.run()');
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  }

  async openExample(title: string): Promise<void> {
    await this.page.getByRole('region', { name: 'Examples' }).getByRole('button', { name: title }).click();
    await this.section.waitFor();
  }

  /** Presses Run and returns the headline. */
  async run(): Promise<string> {
    await this.button('Run').click();
    await this.settle();
    // An earlier headline stays on show until the run ends.
    await this.button('Run').waitFor();
    return (await this.page.getByTestId('headline').textContent())?.trim() ?? '';
  }

  /** The cells of one row of the summary. */
  summaryRow(group: string, row: string): Promise<string[]> {
    const line = this.results.getByRole('group', { name: group }).getByRole('row', { name: row });
    return line.getByRole('cell').allInnerTexts();
  }

  async settle(): Promise<void> {
    await this.page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  }

  async picture(of: Page | Locator = this.page): Promise<Picture> {
    await this.settle();
    return new Picture(await of.screenshot());
  }

  /** Moves the pointer, and reads its coordinates from the status bar. */
  async hover({ x, y }: Pixel): Promise<Point> {
    await this.page.mouse.move(x, y);
    await this.settle();
    const read = async (id: string): Promise<number> =>
      Number((await this.page.getByTestId(id).innerText()).split(' ')[1]);
    return [await read('cursor-x'), await read('cursor-y')];
  }

  /** Finds where points of the section are on the page, from the coordinates shown at two corners of the view. */
  async locator(): Promise<(point: Point) => Pixel> {
    await this.settle();
    const box = await this.section.boundingBox();
    if (!box) throw new Error('The section is not on the page.');
    const a = { x: Math.round(box.x + 5), y: Math.round(box.y + 5) };
    const b = { x: Math.round(box.x + box.width - 5), y: Math.round(box.y + box.height - 5) };
    const [p, q] = [await this.hover(a), await this.hover(b)];
    return ([x, y]) => ({
      x: a.x + ((b.x - a.x) * (x - p[0])) / (q[0] - p[0]),
      y: a.y + ((b.y - a.y) * (y - p[1])) / (q[1] - p[1]),
    });
  }

  /** The bands as the legend shows them. */
  async bands(): Promise<Band[]> {
    const legend = this.page.getByRole('region', { name: 'Legend' });
    const levels = (await legend.locator('.levels li').allInnerTexts()).map(parseFloat);
    const colours = await legend
      .locator('.band')
      .evaluateAll((bands) => bands.map((band) => getComputedStyle(band).backgroundColor));
    return colours.map((colour, i) => ({ from: levels[i], to: levels[i + 1], colour }));
  }
}
