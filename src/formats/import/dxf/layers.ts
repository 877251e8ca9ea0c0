// What each layer is taken for, unless the user says.
import { type Box, diagonal, segmentsOf } from '../../../model/geometry/plane';
import type { ImportLayer, ImportOptions, LayerUse } from '../../../model/importing';
import { inputError } from '../../../model/problem';
import { boxOf, isClosed } from './paths';
import { listed, type Sketch, type Stroke } from './strokes';

const words = (list: string): RegExp => new RegExp(`(?<!\\p{L})(${list})s?(?!\\p{L})`, 'iu');
const ANNOTATION = words(
  'text|txt|dim|dimension|anno|annotation|note|label|frame|border|title|titleblock|ttlb|legend|grid|axis|axes|' +
    'defpoint|viewport|cent(re|er) ?line|leader|symbol|scale|contour|phreatic|water|waterline|gwl',
);
const WALL = words('wall|cut.?off|sheet.?pile|sheet.?piling');
const VOID = words('void|hole|opening|tunnel|culvert');
const PLAIN = /^(0|layer ?\d*|lines?|outlines?|geometry|section|boundary|boundaries)$/i;

/** A name as it survives being a layer of release 12. */
const plainName = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/[^\p{L}\d]/gu, '')
    .toUpperCase();

export function byLayer(strokes: Stroke[]): Map<string, Stroke[]> {
  const groups = new Map<string, Stroke[]>();
  for (const stroke of strokes) {
    if (!groups.has(stroke.layer)) groups.set(stroke.layer, []);
    groups.get(stroke.layer)?.push(stroke);
  }
  return groups;
}

/** A sheet's border, with what is attached to it: a rectangle of a sheet's shape, well clear of a drawing within. */
function frameOf(strokes: Stroke[]): Stroke[] {
  const sheet = boxOf(strokes);
  const [width, height] = [sheet.maxX - sheet.minX, sheet.maxY - sheet.minY];
  const shape = Math.max(width / height, height / width);
  if (!(shape > 1.25 && shape < 1.65)) return [];
  const margins = ({ minX, minY, maxX, maxY }: Box): number[] => [
    minX - sheet.minX,
    minY - sheet.minY,
    sheet.maxX - maxX,
    sheet.maxY - maxY,
  ];
  const isSquare = ({ paths, fill }: Stroke): boolean =>
    !fill &&
    segmentsOf(paths[0]).every(([a, b]) => Math.min(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) < 1e-6 * width);
  const border = strokes.filter((stroke) => Math.min(...margins(boxOf([stroke]))) < 0.03 * Math.min(width, height));
  const isBorder = new Set(border);
  const layers = new Set(border.map(({ layer }) => layer));
  const inner = boxOf(strokes.filter((stroke) => !isBorder.has(stroke)));
  if (layers.size > 1 || !border.every(isSquare) || !(inner.maxX - inner.minX > 0.4 * width)) return [];
  // Round a lone lens or tunnel, a rectangle on a named layer is the ground.
  return PLAIN.test(border[0].layer) || strokes.length - border.length > 2 ? border : [];
}

/** Gives a sheet's frame, and each pattern where a layer has several, a layer of its own. */
export function splitLayers({ strokes, hidden }: Sketch): void {
  for (const [layer, own] of byLayer(strokes)) {
    if (hidden.has(layer) || new Set(own.flatMap(({ fill }) => fill ?? [])).size < 2) continue;
    for (const stroke of own) if (stroke.fill) stroke.layer = `${layer} (${stroke.fill})`;
  }
  const shown = strokes.filter(({ layer }) => !hidden.has(layer) && !ANNOTATION.test(layer));
  for (const stroke of frameOf(shown)) stroke.layer += ' (frame)';
}

export function layersOf({ strokes, hidden }: Sketch, isOwnExport: boolean, options: ImportOptions): ImportLayer[] {
  const known = new Map(options.into?.materials.map(({ id }) => [plainName(id), id]));
  const chosen = new Map(Object.entries(options.layers ?? {}));
  const isHatched = strokes.some(({ layer, fill }) => fill && !hidden.has(layer) && !ANNOTATION.test(layer));
  const material = (name: string): LayerUse => ({
    as: 'material',
    material: known.get(plainName(name)) ?? name.slice(0, 100),
  });

  function guess(name: string, own: Stroke[]): LayerUse {
    if (isOwnExport)
      return /^SOIL-./.test(name) ? material(name.slice(5)) : { as: name === 'WALLS' ? 'wall' : 'ignore' };
    if (hidden.has(name) || name.endsWith(' (frame)')) return { as: 'ignore' };
    if (known.has(plainName(name))) return material(name);
    if (ANNOTATION.test(name)) return { as: 'ignore' };
    if (VOID.test(name)) return { as: 'void' };
    if (own.some(({ fill }) => fill)) return material(name);
    const hasOutline = own.some((stroke) => isClosed(stroke.paths[0], 1e-3 * diagonal(boxOf([stroke]))));
    if (WALL.test(name) && !hasOutline) return { as: 'wall' };
    return PLAIN.test(name) || (isHatched && !hasOutline) ? { as: 'lines' } : material(name);
  }

  const layers = byLayer(strokes);
  const unknown = [...chosen.keys()].filter((name) => !layers.has(name));
  if (unknown.length)
    throw inputError(`The drawing has no layer ${listed(unknown)}; choose from ${listed([...layers.keys()])}.`);
  return [...layers].map(([name, own]) => ({
    name,
    count: own.length,
    use: chosen.get(name) ?? guess(name, own),
    choices: ['material', 'lines', 'void', 'wall', 'ignore'],
  }));
}
