import { create, type Font } from 'fontkit';
import { encode as encodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import type { Drawing, Mark } from '../../src/figures/drawing';
import { loadFonts, missingText, readPicture, toGif, toPdf, toPng, toSvg } from '../../src/figures/output';
import { InputError } from '../../src/model/problem';
import { readPdf } from './support/read-pdf';

const fonts = await loadFonts();
const drawing = (...marks: Mark[]): Drawing => ({ width: 50.8, height: 25.4, title: '</title>', marks, warnings: [] });
const words = (text: string): Mark => ({ kind: 'text', text, x: 2, y: 10, size: 3 });
const ring = (x: number, y: number, side: number) => [x, y, x + side, y, x + side, y + side, x, y + side];
const square = (x: number, y: number, side: number, fill: string): Mark => ({
  kind: 'lines',
  lines: [ring(x, y, side)],
  fill,
});
const svgOf = async (one: Drawing) => Buffer.from(await toSvg(one, fonts)).toString();
/** Ten pixels to the millimetre. */
const pictureOf = async (one: Drawing) => PNG.sync.read(Buffer.from(await toPng(one, fonts, 254)));
const colourAt = ({ data, width }: PNG, x: number, y: number) => {
  const at = 4 * (10 * y * width + 10 * x);
  return `#${data.toString('hex', at, at + 3)}`;
};

describe('text', () => {
  const NAME = '<b>a&b</b> "2x3" a->b ]]> (\\) φ′ ≤ 10⁻⁵ ± 2° × − Łódź';

  test('stays as it was typed, without what XML forbids', async () => {
    const hostile = drawing(words(`\0${NAME}\x1b\ud800\uffff\u202e`));
    const svg = await svgOf(hostile);
    const unescaped = (text: string) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    expect(unescaped(svg.match(/<text[^>]*>([^<>]*)<\/text>/)![1])).toBe(NAME);
    expect(svg).not.toMatch(/&(?!#\d+;)/);
    expect(svg.match(/<\/title>/g)).toHaveLength(1);
    expect(readPdf(await toPdf(hostile, fonts)).texts).toEqual([NAME]);
    expect(missingText(hostile, fonts)).toEqual([]);
  });

  test('takes only its own glyphs into an SVG, and no sign is swapped for another', async () => {
    const [, embedded] = (await svgOf(drawing(words('2x3 a->b ×→')))).match(/font\/ttf;base64,([^)]*)/)!;
    const font = create(Buffer.from(embedded, 'base64')) as Font;
    const glyphs = (text: string) => font.layout(text).glyphs.map(({ id }) => id);
    expect(glyphs('2x3 a->b')).toEqual([...'2x3 a->b'].flatMap(glyphs));
    expect(glyphs('2x3 a->b')).not.toContain(0);
    expect(font.hasGlyphForCodePoint(0x51)).toBe(false);
  });

  test('that the fonts lack is reported, and printed as a box', async () => {
    const foreign = drawing({ kind: 'group', marks: [words('Dam 水 🌊 e\u0301')] });
    expect(missingText(foreign, fonts)).toEqual([expect.stringContaining('lack 水 🌊, so "Dam')]);
    expect(readPdf(await toPdf(foreign, fonts)).texts).toEqual(['Dam □ □ é']);
  });

  test('is as wide in a PNG as it was measured', async () => {
    const text = 'AVATAR To Way_';
    const { data, width } = await pictureOf(drawing({ ...words(text), isBold: true } as Mark));
    let last = 0;
    for (let i = 0; i < data.length / 4; i++) if (data[4 * i] < 128) last = Math.max(last, (i % width) + 1);
    expect(Math.abs(last / 10 - 2 - fonts.measure(text, 3, true))).toBeLessThan(0.15);
  });
});

test('a group is scaled and then shifted, alike in SVG, PDF and PNG', async () => {
  const moved = drawing({ kind: 'group', scale: 2, shift: [10, 4], marks: [square(1, 0.25, 5, '#ff0000')] });
  expect(await svgOf(moved)).toMatch(
    /width="50.8mm" height="25.4mm" viewBox="0 0 50.8 25.4"[^]*"M12 4.5l10 0 0 10-10 0z"/,
  );
  const { paper, paths } = readPdf(await toPdf(moved, fonts));
  const near = (values: number[]) => values.map((value) => expect.closeTo(value, 4));
  expect(paper).toEqual(near([50.8, 25.4]));
  expect(paths[0].flatMap(([x, y]) => [x, 25.4 - y])).toEqual(near(ring(12, 4.5, 10)));
  const png = await pictureOf(moved);
  expect([11, 12, 21, 22].map((x) => colourAt(png, x, 8))).toEqual(['#ffffff', '#ff0000', '#ff0000', '#ffffff']);
});

test('clips within clips hold in a PNG of a small window on a large section', async () => {
  const inner = (clip: number[], mark: Mark): Mark => ({ kind: 'group', clip: [clip], marks: [mark] });
  const marks = [
    square(-5000, -5000, 9000, '#0000ff'),
    inner(ring(10, -900, 2000), square(-3000, -3000, 6000, '#00ff00')),
    inner(ring(0, 0, 20), square(-4000, 0, 5, '#ff0000')),
  ];
  const png = await pictureOf(drawing({ kind: 'group', clip: [ring(5, 5, 15)], marks }));
  expect([2, 7, 15, 25].map((x) => colourAt(png, x, 10))).toEqual(['#ffffff', '#0000ff', '#00ff00', '#ffffff']);
});

test('a PNG has the pixels of its dpi, records it, and has a limit', async () => {
  const bytes = Buffer.from(await toPng(drawing(), fonts, 300));
  expect(PNG.sync.read(bytes)).toMatchObject({ width: 600, height: 300 });
  const at = bytes.indexOf('pHYs') + 4;
  expect([bytes.readUInt32BE(at), bytes.readUInt32BE(at + 4), bytes[at + 8]]).toEqual([11811, 11811, 1]);
  // Two square inches hold 80 million pixels at 6324.6 dpi.
  await expect(toPng(drawing(), fonts, 7000)).rejects.toThrow(/14000 × 7000 pixels.*Use 6324 dpi or less/);
});

test('a GIF has every frame, with its flat colours exact', async () => {
  const colours = ['21918c', 'fde725', '440154'];
  const frames = colours.map((colour) => drawing(square(5, 5, 10.1, `#${colour}`), words('t')));
  const gif = Buffer.from(await toGif(frames, fonts, 100));
  expect([gif.toString('latin1', 0, 6), gif.readUInt16LE(6), gif.readUInt16LE(8)]).toEqual(['GIF89a', 200, 100]);
  expect(gif.toString('hex').match(/21f904.{8}002c/g)).toHaveLength(3);
  for (const colour of colours) expect(gif.toString('hex')).toContain(`ffffff${colour}`);
});

test('the same drawing gives the same bytes, whatever was written before', async () => {
  const write = (one: Drawing) => Promise.all([toSvg(one, fonts), toPdf(one, fonts), toPng(one, fonts, 72)]);
  const first = await write(drawing(words('σ Ω')));
  await write(drawing(words('Other \u2126')));
  expect(await write(drawing(words('σ Ω')))).toEqual(first);
  expect(readPdf(first[1]).file).not.toContain('Date');
});

describe('a logo', () => {
  const red = (width: number, height: number) => ({
    width,
    height,
    data: Buffer.alloc(4 * width * height, 'ff0000ff', 'hex'),
  });
  const png = PNG.sync.write(red(2600, 26) as PNG);
  const jpeg = encodeJpeg(red(32, 16), 100).data;
  const url = (bytes: Buffer) => `data:image/png;base64,${bytes.toString('base64')}`;
  const patched = (bytes: Buffer, at: number, hex: string) =>
    Buffer.from(bytes).fill(hex, at, at + hex.length / 2, 'hex');

  test('is fitted in its box, and a large one is reduced', async () => {
    const boxed = drawing({ kind: 'picture', url: url(jpeg), x: 0, y: 0, width: 20, height: 20 });
    const picture = await pictureOf(boxed);
    expect([3, 10, 17].map((y) => colourAt(picture, 10, y)).join()).toMatch(/#ffffff,#f[ef]0000,#ffffff/);
    expect(readPdf(await toPdf(boxed, fonts)).file).toContain('/Subtype /Image');
    expect(readPicture(url(png))).toMatchObject({ width: 867, height: 9 });
  });

  test.each([
    ['an empty file', Buffer.alloc(0), /damaged/],
    ['half a PNG', png.subarray(0, png.length / 2), /damaged/],
    ['a PNG with a bad byte', patched(png, 60, 'abcd'), /damaged/],
    ['half a JPEG', jpeg.subarray(0, jpeg.length - 20), /damaged/],
    ['a huge PNG', patched(png, 16, '0001000000010000'), /16 million pixels/],
    ['a huge JPEG', patched(jpeg, jpeg.indexOf('ffc0', 0, 'hex') + 5, 'f000f000'), /16 million pixels/],
  ])('that is %s is refused', (_, bytes, message) => {
    expect(() => readPicture(url(bytes))).toThrow(message);
    expect(() => readPicture(url(bytes))).toThrow(InputError);
  });
});
