// A logo comes from outside, so it is decoded here, within limits, and every format gets a plain PNG of our own.
import { inflateSync } from 'node:zlib';
import { decode as decodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { LIMITS } from '../../model/limits';
import { InputError, inputError } from '../../model/problem';

export interface PlainPicture {
  png: Buffer;
  width: number;
  height: number;
}

/** `data` is red, green, blue and alpha. */
interface Pixels {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Pixels along a side. A logo 50 mm wide keeps at least 300 dpi. */
const LONGEST = 1200;
const MEGAPIXELS = LIMITS.logoPixels / 1e6;

const tooLarge = (): InputError =>
  inputError(`The logo has more than ${MEGAPIXELS} million pixels. Choose a smaller picture.`);

function readPng(bytes: Buffer): Pixels {
  const packed: Buffer[] = [];
  let most = 0;
  for (let at = 8, type = ''; type !== 'IEND'; at += 12 + bytes.readUInt32BE(at)) {
    type = bytes.toString('latin1', at + 4, at + 8);
    const body = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
    if (type === 'IDAT') packed.push(body);
    if (type !== 'IHDR') continue;
    const [width, height] = [body.readUInt32BE(0), body.readUInt32BE(4)];
    if (width * height > LIMITS.logoPixels) throw tooLarge();
    most = width && (8 * width + 2) * height;
  }
  // pngjs would unpack an interlaced picture without limit.
  inflateSync(Buffer.concat(packed), { maxOutputLength: most });
  return PNG.sync.read(bytes);
}

function decode(bytes: Buffer): Pixels {
  try {
    const pixels =
      bytes[0] === 0xff
        ? decodeJpeg(bytes, { useTArray: true, tolerantDecoding: false, maxResolutionInMP: MEGAPIXELS })
        : readPng(bytes);
    if (pixels.width * pixels.height > 0) return pixels;
  } catch (error) {
    if (error instanceof InputError || String(error).includes('maxResolutionInMP')) throw tooLarge();
  }
  throw inputError('The logo is damaged, or is not a PNG or JPEG picture. Choose it again, or remove it.');
}

/** The mean of each square of pixels, with colours weighted by their alpha. */
function shrink({ width, height, data }: Pixels, factor: number): PNG {
  const small = new PNG({ width: Math.ceil(width / factor), height: Math.ceil(height / factor) });
  const sums = new Float32Array(5 * small.width * small.height);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0; x < width; x++, from += 4) {
      const to = 5 * (Math.floor(y / factor) * small.width + Math.floor(x / factor));
      for (let k = 0; k < 3; k++) sums[to + k] += data[from + k] * data[from + 3];
      sums[to + 3] += data[from + 3];
      sums[to + 4]++;
    }
  }
  for (let i = 0; i < small.width * small.height; i++) {
    const alpha = sums[5 * i + 3];
    for (let k = 0; k < 3; k++) small.data[4 * i + k] = alpha ? Math.round(sums[5 * i + k] / alpha) : 255;
    small.data[4 * i + 3] = Math.round(alpha / sums[5 * i + 4]);
  }
  return small;
}

/** Every page and frame has the same logo. */
let last: { url: string; picture: PlainPicture } | undefined;

export function readPicture(url: string): PlainPicture {
  if (last?.url !== url) {
    const pixels = decode(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'));
    const small = shrink(pixels, Math.ceil(Math.max(pixels.width, pixels.height) / LONGEST));
    const png = PNG.sync.write(small, { filterType: 4, deflateLevel: 6, deflateStrategy: 0 });
    last = { url, picture: { png, width: small.width, height: small.height } };
  }
  return last.picture;
}

export const pictureUrl = (url: string): string => `data:image/png;base64,${readPicture(url).png.toString('base64')}`;
