import { PNG } from 'pngjs';
import type { Pixel } from '../../src/figures/scene/camera';

/** A screenshot, read as "rgb(r, g, b)" like the computed styles that it is compared with. */
export class Picture {
  private readonly png: PNG;

  constructor(bytes: Buffer) {
    this.png = PNG.sync.read(bytes);
  }

  colourAt({ x, y }: Pixel): string {
    const start = 4 * (Math.floor(y) * this.png.width + Math.floor(x));
    return `rgb(${this.png.data.subarray(start, start + 3).join(', ')})`;
  }

  /** The number of pixels that differ from those of another picture of the same size. */
  differenceFrom({ png }: Picture): number {
    let count = 0;
    for (let i = 0; i < png.data.length; i += 4) {
      if (png.data.readUInt32LE(i) !== this.png.data.readUInt32LE(i)) count++;
    }
    return count;
  }
}
