import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { projectSchema, type Point, type Project, type ProjectInput } from '../../src/model/project';
import type { Pixel } from '../../src/figures/scene/camera';
import type { Start } from './harness';
import type { AppWindow } from './window';

/** Works the drawing tools in section coordinates, and reads the outcome from the saved file. */
export class Board {
  at: (point: Point) => Pixel = () => ({ x: 0, y: 0 });

  private constructor(
    readonly window: AppWindow,
    private readonly file: string,
  ) {}

  static async open(start: Start, parts: Partial<ProjectInput> = {}): Promise<Board> {
    const { window, server } = await start({ project: { format: 'phreatic', version: 1, ...parts } });
    const board = new Board(window, server.file);
    await window.stage('Section');
    await board.locate();
    return board;
  }

  async locate(): Promise<void> {
    this.at = await this.window.locator();
  }

  /** A little wide of the mark, as a hand would be. */
  async hover(point: Point): Promise<void> {
    const { x, y } = this.at(point);
    await this.window.page.mouse.move(x + 1, y - 1, { steps: 2 });
  }

  async click(...points: Point[]): Promise<void> {
    for (const point of points) {
      await this.hover(point);
      await this.window.page.mouse.down();
      await this.window.page.mouse.up();
    }
  }

  async doubleClick(point: Point): Promise<void> {
    await this.window.page.mouse.dblclick(this.at(point).x, this.at(point).y);
  }

  async drag(from: Point, to: Point, beforeRelease?: () => Promise<void>): Promise<void> {
    await this.hover(from);
    await this.window.page.mouse.down();
    await this.hover(to);
    await beforeRelease?.();
    await this.window.page.mouse.up();
  }

  async holding(key: string, action: () => Promise<void>): Promise<void> {
    await this.window.page.keyboard.down(key);
    await action();
    await this.window.page.keyboard.up(key);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.window.page.keyboard.press(key);
  }

  /** Each line is followed by Enter. */
  async type(...lines: string[]): Promise<void> {
    for (const line of lines) await this.window.page.keyboard.type(`${line}\n`);
  }

  /** There must be a change to save. */
  async saved(): Promise<Project> {
    const read = (): Promise<string> => readFile(this.file, 'utf8');
    const before = await read();
    await this.press('ControlOrMeta+s');
    await expect.poll(read, { timeout: 30_000 }).not.toBe(before);
    return projectSchema.parse(JSON.parse(await read()));
  }
}
