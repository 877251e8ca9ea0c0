// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an untyped package can only be declared so
/// <reference path="./gifenc.d.ts" />
import { applyPalette, GIFEncoder, quantize } from 'gifenc/dist/gifenc.esm.js';
import { LIMITS } from '../../model/limits';
import { inputError } from '../../model/problem';
import type { Drawing } from '../drawing';
import type { Fonts } from './fonts';
import { pixelSize, render } from './raster';

interface Indexed {
  palette: number[][];
  indices: Uint8Array;
}

/** Milliseconds for each frame, and for the last before the film starts again. */
const DELAY = 100;
const HOLD = 1500;
/** Of a frame's 256 colours, those that are kept exactly. */
const FLAT_COLOURS = 96;

/** The commonest colours are kept exactly, so that bands match their legend and do not flicker. Edges share the rest. */
function indexed(pixels: Uint8Array): Indexed {
  const words = new Uint32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
  const counts = new Map<number, number>();
  for (let start = 0, end = 1; end <= words.length; end++) {
    if (words[end] === words[start]) continue;
    counts.set(words[start], (counts.get(words[start]) ?? 0) + end - start);
    start = end;
  }
  const flat = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!).slice(0, FLAT_COLOURS);
  const palette = [
    ...flat.map((word) => [word & 255, (word >> 8) & 255, (word >> 16) & 255]),
    ...quantize(pixels, 256 - FLAT_COLOURS),
  ];
  const indices = applyPalette(pixels, palette);
  const places = new Map(flat.map((word, i) => [word, i]));
  for (let i = 0; i < words.length; i++) {
    indices[i] = words[i] === words[i - 1] ? indices[i - 1] : (places.get(words[i]) ?? indices[i]);
  }
  return { palette, indices };
}

/** A film that loops, of the size of its first frame. */
export async function toGif(
  drawings: Iterable<Drawing> | AsyncIterable<Drawing>,
  fonts: Fonts,
  dpi: number,
): Promise<Uint8Array> {
  const gif = GIFEncoder();
  let first: { paper: Pick<Drawing, 'width' | 'height'>; size: [number, number] } | undefined;
  let held: Indexed | undefined;
  for await (const drawing of drawings) {
    const { width, height } = drawing;
    first ??= { paper: { width, height }, size: pixelSize(drawing, dpi, 'GIF', LIMITS.gifPixels) };
    if (held) gif.writeFrame(held.indices, ...first.size, { palette: held.palette, delay: DELAY });
    held = indexed(await render({ ...drawing, ...first.paper }, fonts, first.size, (image) => image.pixels));
  }
  if (!first || !held) throw inputError('The animation has no frames. Run its analysis first.');
  gif.writeFrame(held.indices, ...first.size, { palette: held.palette, delay: HOLD });
  gif.finish();
  return gif.bytes();
}
