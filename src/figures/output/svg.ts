import { xmlText } from '../../formats/xml';
import { toDigits } from '../../model/numbers';
import type { Drawing, Lines, Path } from '../drawing';
import { plainText, type Fonts } from './fonts';
import { HALO, layersOf, steppedLines, STEPS, type Clip, type Layer, type Leaf } from './layers';
import { pictureUrl } from './picture';

type Attributes = Record<string, string | number | undefined>;

/** Browsers no longer heed an inherited xml:space. */
const KEEP_SPACES = 'text{white-space:pre}';

const short = (value: number): number => Number(value.toFixed(3));

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? short(value) : xmlText(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** Each point is a move from the one before, which takes half the digits. */
function pathData(lines: ArrayLike<number>[], isClosed = false): string {
  const runs = steppedLines(lines).map((run) => {
    let data = `M${run[0] / STEPS} ${run[1] / STEPS}l`;
    for (let i = 2; i < run.length; i++) data += ` ${(run[i] - run[i - 2]) / STEPS}`;
    return isClosed ? `${data}z` : data;
  });
  return runs
    .join('')
    .replace(/([ -])0\./g, '$1.')
    .replace(/ (?=-)|(?<=l) /g, '');
}

const paint = ({ fill, stroke }: Lines | Path): Attributes => ({
  fill: fill ?? 'none',
  stroke: stroke?.colour,
  'stroke-width': stroke && toDigits(stroke.width, 4).toString(),
  'stroke-dasharray': stroke?.dashes?.map((dash) => toDigits(dash, 4)).join(' '),
});

function leafElement(leaf: Leaf): string {
  switch (leaf.kind) {
    case 'lines': {
      const d = pathData(leaf.lines, leaf.isClosed);
      return d && element('path', { d, ...paint(leaf) });
    }
    case 'path': {
      const transform = `translate(${leaf.shift.map(short).join(' ')}) scale(${toDigits(leaf.scale, 8)})`;
      return element('path', { d: leaf.data, transform, ...paint(leaf) });
    }
    case 'picture': {
      const { x, y, width, height } = leaf;
      return element('image', { x, y, width, height, 'xlink:href': pictureUrl(leaf.url) });
    }
    case 'text': {
      const { x, y, size, angle, anchor, colour, halo } = leaf;
      const shared = {
        x,
        y,
        'font-size': size,
        'font-weight': leaf.isBold ? 'bold' : undefined,
        'text-anchor': anchor === 'start' ? undefined : anchor,
        transform: angle ? `rotate(${[angle, x, y].map(short).join(' ')})` : undefined,
      };
      const write = (more: Attributes): string => element('text', { ...shared, ...more }, xmlText(leaf.text));
      // A text of its own, for programs that know nothing of paint-order.
      const behind = halo && write({ fill: halo, stroke: halo, 'stroke-width': HALO * size, 'aria-hidden': 'true' });
      return (behind ?? '') + write({ fill: colour });
    }
  }
}

/** The fonts that the text needs, cut down to it. */
function usedFonts(layers: Layer[], fonts: Fonts): { isBold: boolean; file: Buffer }[] {
  const texts = layers.flatMap(({ leaves }) => leaves.filter((leaf) => leaf.kind === 'text'));
  return [false, true].flatMap((isBold) => {
    const characters = texts.map((one) => (!!one.isBold === isBold ? one.text : '')).join('');
    return characters ? { isBold, file: fonts.file(isBold, characters) } : [];
  });
}

/** Definitions of the clips, and a reference to each. One that `isChained` also keeps to those around it. */
function defineClips(layers: Layer[], isChained: boolean): { elements: string[]; urls: Map<Clip, string> } {
  const [elements, urls] = [[] as string[], new Map<Clip, string>()];
  for (const { clips } of layers) {
    clips.forEach((clip, depth) => {
      if (urls.has(clip)) return;
      const id = `clip${urls.size}`;
      const outer = isChained ? urls.get(clips[depth - 1]) : undefined;
      urls.set(clip, `url(#${id})`);
      elements.push(
        element('clipPath', { id, 'clip-path': outer }, element('path', { d: pathData(clip.rings, true) })),
      );
    });
  }
  return { elements, urls };
}

function document({ width, height, title }: Drawing, size: Attributes, definitions: string[], body: string[]): string {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    ...size,
    viewBox: `0 0 ${short(width)} ${short(height)}`,
    'font-family': 'Inter, Arial, sans-serif',
    'text-rendering': 'geometricPrecision',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'xml:space': 'preserve',
  };
  const parts = [
    element('title', {}, xmlText(plainText(title))),
    element('defs', {}, definitions.join('\n')),
    element('rect', { width, height, fill: '#ffffff' }),
    ...body,
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}

export async function toSvg(drawing: Drawing, fonts: Fonts): Promise<Uint8Array> {
  const layers = layersOf(drawing, fonts);
  const faces = usedFonts(layers, fonts).map(
    ({ isBold, file }) =>
      `@font-face{font-family:Inter;font-weight:${isBold ? 700 : 400};src:url(data:font/ttf;base64,${file.toString('base64')})}`,
  );
  const { elements, urls } = defineClips(layers, false);
  const body = layers.map(({ clips, opacity, leaves }) => {
    const marks = leaves.map(leafElement).join('\n');
    return clips.reduceRight(
      (inner, clip) => element('g', { 'clip-path': urls.get(clip) }, inner),
      opacity < 1 ? element('g', { opacity }, marks) : marks,
    );
  });
  const size = { width: `${short(drawing.width)}mm`, height: `${short(drawing.height)}mm` };
  return new TextEncoder().encode(
    document(drawing, size, [element('style', {}, [...faces, KEEP_SPACES].join('\n')), ...elements], body),
  );
}

/**
 * The same for resvg, in pixels and with its fonts apart. It fails on a group that lies far off the paper, or inside one
 * that reaches far off. So no group is nested, and each has an invisible speck on the paper.
 */
export function rasterSvg(
  drawing: Drawing,
  fonts: Fonts,
  [width, height]: [number, number],
): { svg: string; fontBuffers: Uint8Array[] } {
  const layers = layersOf(drawing, fonts);
  const { elements, urls } = defineClips(layers, true);
  const body = layers.map(({ clips, opacity, leaves }) => {
    const clip = clips.at(-1);
    const [x, y] = clip?.centre ?? [0, 0];
    const speck = element('rect', { x, y, width: 0.1, height: 0.1, 'fill-opacity': 0.001 });
    return element('g', { 'clip-path': clip && urls.get(clip), opacity }, speck + leaves.map(leafElement).join(''));
  });
  return {
    svg: document(drawing, { width, height, preserveAspectRatio: 'none' }, elements, body),
    fontBuffers: usedFonts(layers, fonts).map(({ file }) => file),
  };
}
