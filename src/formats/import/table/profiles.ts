// Coordinates of outlines, and the levels of layers along a chainage.
import { crossesItself } from '../../../model/edits/geometry-layers';
import { withoutRepeats } from '../../../model/edits/geometry-shapes';
import { checked, TextError } from '../../../model/edits/geometry-text';
import { freeId } from '../../../model/edits/names';
import type { Point } from '../../../model/project';
import { inRow, quoted } from '../../../model/table/cells';
import { keyOf } from '../../../model/table/headings';
import { isMissing, isNumeric } from '../../../model/table/numbers';
import { addRegions, checkPoints, MOST_NAMES, type Shape } from './regions';
import { groupsOf, hasRole, listed, type Sheet } from './sheet';
import { addStrata, MOST_STRATA, type Stratum } from './strata';

const isBase = (name: string): boolean => /^(model )?(base|bottom)( of model| level| elevation)?$/.test(keyOf(name));
const isWater = (name: string): boolean => /\b(water|groundwater|gwl|gwt|phreatic|piezometric)\b/.test(keyOf(name));
const UNDERSIDE = /^(?:base|bottom)(?: of)?[ _](.+)|(.+)[ _](?:base|bottom)$/i;
const layerName = (label: string): string =>
  label.replace(/^top( of)?[ _]|[ _](top|level|elevation)$/gi, '').slice(0, 90);

const runsOneWay = (line: Point[]): boolean =>
  line[0][0] !== line[line.length - 1][0] &&
  [1, -1].some((sign) => line.every(([x], i) => i === 0 || sign * (x - line[i - 1][0]) >= 0));

const rightwards = (line: Point[]): Point[] =>
  (line[0][0] > line[line.length - 1][0] ? line.toReversed() : line).toSorted(([a], [b]) => a - b);

/** Each line is the top of its layer, unless it is named as a base. */
function addLines(sheet: Sheet, all: Stratum[]): void {
  const water = all.filter(({ name }) => isWater(name));
  if (water.length > 0)
    sheet.note(
      'lost',
      `${listed(water.map(({ name }) => name))} is not a layer. Paste it into a piezometric line or an initial water table.`,
    );
  const lines = all.filter((line) => !water.includes(line)).map((line) => ({ ...line, top: rightwards(line.top) }));
  const base = lines.find(({ name }) => isBase(name));
  const layers = lines.filter((line) => line !== base);
  if (layers.length === 0 || layers.length > MOST_STRATA)
    throw new TextError(`A table of layers has from 1 to ${MOST_STRATA} of them.`);
  const undersides = layers.slice(1).map(({ name }) => UNDERSIDE.exec(name)?.slice(1).find(Boolean));
  if (undersides.some(Boolean)) {
    if (!undersides.every(Boolean) || base)
      throw new TextError(
        'Some lines are the tops of layers and some their bases; give the ground, and then only tops or only bases.',
      );
    return addStrata(
      sheet,
      undersides.map((name = '', i) => ({ name, material: name, top: layers[i].top })),
      layers.at(-1)?.top,
    );
  }
  sheet.note('assumed', 'Each line is the top of the layer that it names, which ends where the line does.');
  addStrata(sheet, layers, base?.top);
}

/** A chainage, and a column of levels for each layer. */
export function readProfiles(sheet: Sheet): void {
  const xs = sheet.numbers(sheet.need('Chainage', 'x'), 'length');
  const columns = sheet
    .rest()
    .filter(
      (column) =>
        column.text !== '' &&
        !hasRole(column, 'name') &&
        !hasRole(column, 'borehole') &&
        !/^(east|north)ing$/.test(column.name) &&
        sheet.rows.some(({ cells }) => isNumeric(cells[column.index]) && !isMissing(cells[column.index])),
    );
  const odd = columns.find(({ name }) => /\b(depth|thickness)\b/.test(name));
  if (odd)
    throw new TextError(
      `${quoted(odd.text)} is not a level; give the level of each layer, or list the layers as borehole logs.`,
    );
  checkPoints(xs.length);
  const lines = columns.map((column): Stratum => {
    const levels = sheet.optional(sheet.use(column), 'length');
    const top = levels.flatMap((y, i) => (y === undefined ? [] : [inRow(sheet.rows[i], () => checked([xs[i], y]))]));
    if (top.length < xs.length)
      sheet.note(
        'assumed',
        `${quoted(column.label)} runs straight across its empty cells. Where it is absent, give it the level of the layer below.`,
      );
    return { name: layerName(column.label), material: layerName(column.label), top };
  });
  addLines(sheet, lines);
}

/** A point that returns to the start closes an outline, and the next begins another. */
function ringsOf(points: Point[]): Point[][] {
  const rings: Point[][] = [[]];
  for (const point of withoutRepeats(points, false)) {
    const ring = rings[rings.length - 1];
    if (ring.length > 2 && point[0] === ring[0][0] && point[1] === ring[0][1]) rings.push([]);
    else ring.push(point);
  }
  return rings.filter(({ length }) => length > 0);
}

/** A bank or a trench: it leaves a level and comes back to it, without touching it between. */
function closesItself(line: Point[]): boolean {
  const sides = new Set(line.slice(1, -1).map(([, y]) => Math.sign(y - line[0][1])));
  return line[0][1] === line[line.length - 1][1] && sides.size === 1 && !sides.has(0);
}

/** Beyond this many points, a crossing is left for the project's own checks to find. */
const MOST_CHECKED = 500;

/** x and y, perhaps with the name of the region, layer or material that each point belongs to. */
export function readCoordinates(sheet: Sheet): void {
  checkPoints(sheet.rows.length);
  const [xs, ys] = [sheet.need('X', 'x'), sheet.need('Y', 'y')].map((column) => sheet.numbers(column, 'length'));
  const points = sheet.rows.map((row, i) => inRow(row, () => checked([xs[i], ys[i]])));
  const [region, material, label] = [sheet.take('region'), sheet.take('material'), sheet.take('name')];
  const surface = region ? undefined : sheet.take('surface');
  const labels = label && sheet.rows.map(({ cells }) => cells[label.index]);
  // A name on nearly every row is that of a point.
  const isOfGroups = labels?.[0] && 3 * new Set(labels.filter(Boolean)).size <= labels.length && label?.name === 'name';
  const by = region ?? surface ?? material ?? (isOfGroups ? label : undefined);
  const names = by ? sheet.names(by) : points.map(() => '');
  const materials = material ? sheet.names(material) : names;
  const unnamed = freeId(sheet.job.project.regions, 'Soil');
  const lines = [...groupsOf(names, MOST_NAMES, 'outlines')].map(([name, rows]): Stratum => {
    const other = rows.find((i) => materials[i].toLowerCase() !== materials[rows[0]].toLowerCase());
    if (other !== undefined)
      throw sheet.fault(other, `${quoted(name)} has a second material; give each part its own name.`);
    return { name: name || unnamed, material: materials[rows[0]] || unnamed, top: rows.map((i) => points[i]) };
  });
  if (
    !region &&
    lines.every(({ top }) => runsOneWay(top)) &&
    (surface || !lines.every(({ top }) => closesItself(top)))
  ) {
    if (!surface)
      sheet.note(
        'assumed',
        'The points run one way, and are taken for the ground. For an outline, repeat its first point at its end.',
      );
    return addLines(sheet, lines);
  }
  const shapes = lines.flatMap(({ top, ...rest }) => ringsOf(top).map((outline): Shape => ({ ...rest, outline })));
  for (const { name, outline } of shapes) {
    if (outline.length < 3) throw new TextError(`${quoted(name)} has fewer than three points; give all its corners.`);
    if (outline.length <= MOST_CHECKED && crossesItself(outline, true))
      throw new TextError(`The outline of ${quoted(name)} crosses itself; list its corners in order round it.`);
  }
  addRegions(sheet, shapes, 'over');
}
