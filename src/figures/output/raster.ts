import { crc32 } from 'node:zlib';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { LIMITS } from '../../model/limits';
import { inputError } from '../../model/problem';
import type { Drawing } from '../drawing';
import { readAsset } from './assets';
import type { Fonts } from './fonts';
import { rasterSvg } from './svg';

type Image = ReturnType<InstanceType<typeof Resvg>['render']>;

const INCH = 25.4;
/** The bytes of a PNG's signature and header. */
const HEADER = 33;

/** Width and height in pixels, of which a `format` may have `most`. */
export function pixelSize({ width, height }: Drawing, dpi: number, format: string, most: number): [number, number] {
  const at = (density: number): [number, number] => [
    Math.round((width * density) / INCH),
    Math.round((height * density) / INCH),
  ];
  const [across, down] = at(dpi);
  if (!(across >= 1 && down >= 1)) throw inputError(`At ${dpi} dpi the figure has no pixels. Use a higher resolution.`);
  if (across * down <= most) return [across, down];
  let highest = Math.ceil(INCH * Math.sqrt(most / (width * height)));
  while (at(highest)[0] * at(highest)[1] > most) highest--;
  throw inputError(
    `At ${dpi} dpi the figure is ${across} × ${down} pixels, and a ${format} may have ${most / 1e6} million. ` +
      `Use ${highest} dpi or less, or smaller paper.`,
  );
}

let started: Promise<void> | undefined;

/** `read` takes what it needs from the image, which is then freed. */
export async function render(
  drawing: Drawing,
  fonts: Fonts,
  size: [number, number],
  read: (image: Image) => Uint8Array,
): Promise<Uint8Array> {
  await (started ??= initWasm(readAsset('resvg.wasm')));
  const { svg, fontBuffers } = rasterSvg(drawing, fonts, size);
  const resvg = new Resvg(svg, { font: { fontBuffers }, background: '#ffffff' });
  const image = resvg.render();
  const bytes = read(image);
  image.free();
  resvg.free();
  return bytes;
}

/** The chunk that gives pixels per metre, so that a word processor places the picture at its true size. */
function densityChunk(dpi: number): Buffer {
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4);
  for (const at of [8, 12]) chunk.writeUInt32BE(Math.round((1000 * dpi) / INCH), at);
  chunk[16] = 1;
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return chunk;
}

export async function toPng(drawing: Drawing, fonts: Fonts, dpi: number): Promise<Uint8Array> {
  const png = await render(drawing, fonts, pixelSize(drawing, dpi, 'PNG', LIMITS.pngPixels), (image) => image.asPng());
  return new Uint8Array(Buffer.concat([png.subarray(0, HEADER), densityChunk(dpi), png.subarray(HEADER)]));
}
