// What model space shows, with every block put in its place.
import { RADIANS } from '../../../model/geometry/plane';
import type { ImportNote } from '../../../model/importing';
import { inputError } from '../../../model/problem';
import type { Point } from '../../../model/project';
import type { DxfDocument, Entity } from './document';
import { damaged, DXF_LIMITS, tooMany } from './limits';
import { ownPlane, pathsOf } from './shapes';

export interface Stroke {
  layer: string;
  /** One path, or the rings of a fill. */
  paths: Point[][];
  /** The pattern of a hatch or a solid. */
  fill?: string;
}

export interface Sketch {
  strokes: Stroke[];
  /** Layers that are frozen or off, and the parts of others that are in a frozen block. */
  hidden: Set<string>;
  notes: ImportNote[];
}

type Placing = (point: Point) => Point;

const ANNOTATION =
  /TEXT$|DIMENSION$|LEADER$|^ATT|^(POINT|TOLERANCE|VIEWPORT|IMAGE|WIPEOUT|ACAD_TABLE|XLINE|RAY|OLE2FRAME)$/;
const FILLS = ['HATCH', 'SOLID', 'TRACE'];

export function listed(names: string[]): string {
  const shown = names.slice(0, 12).map((name) => name.slice(0, 100));
  return shown.join(', ') + (names.length > shown.length ? ` and ${names.length - shown.length} more` : '');
}

/** One for each copy in an array, whose spacing is turned with the block but not scaled. */
function* placings(insert: Entity, [baseX, baseY]: Point, outer: Placing): Generator<Placing> {
  const [[atX, atY], plane, angle] = [insert.point(10), ownPlane(insert), insert.number(50) * RADIANS];
  const [cos, sin, scaleX, scaleY] = [Math.cos(angle), Math.sin(angle), insert.number(41, 1), insert.number(42, 1)];
  const [columns, rows] = [70, 71].map((code) => Math.max(1, insert.number(code)));
  if (columns * rows > DXF_LIMITS.entities) throw tooMany('entities', DXF_LIMITS.entities);
  for (let copy = 0; copy < columns * rows; copy++) {
    const [dx, dy] = [(copy % columns) * insert.number(44), Math.floor(copy / columns) * insert.number(45)];
    yield (point) => {
      const [x, y] = [(point[0] - baseX) * scaleX + dx, (point[1] - baseY) * scaleY + dy];
      return outer(plane([atX + x * cos - y * sin, atY + x * sin + y * cos]));
    };
  }
}

export function sketchOf({ entities, blocks, layers }: DxfDocument): Sketch {
  const strokes: Stroke[] = [];
  const hidden = new Set<string>();
  const spellings = new Map<string, string>();
  const [ignored, lost] = [new Map<string, number>(), new Map<string, number>()];
  const tally = (counts: Map<string, number>, what: string): void => void counts.set(what, (counts.get(what) ?? 0) + 1);
  let [placed, points] = [0, 0];
  const isFrozen = (name: string): boolean => ((layers.get(name.toUpperCase())?.number(70) ?? 0) & 1) !== 0;

  function spelling(name: string): string {
    const key = name.toUpperCase();
    const known = spellings.get(key) ?? layers.get(key)?.text(2) ?? name;
    if (spellings.set(key, known).size > DXF_LIMITS.layers) throw tooMany('layers', DXF_LIMITS.layers);
    return known;
  }

  function draw(entity: Entity, layer: string, place: Placing, inFrozen: boolean): void {
    const paths = pathsOf(entity)?.map((path) => path.map(place));
    if (!paths) return tally(lost, entity.type);
    for (const path of paths) {
      if ((points += path.length) > DXF_LIMITS.points) throw tooMany('points', DXF_LIMITS.points);
      if (!path.every(([x, y]) => Math.abs(x) + Math.abs(y) < 1e13)) throw damaged(`a ${entity.type} is out of range`);
    }
    const isOff = isFrozen(layer) || (layers.get(layer.toUpperCase())?.number(62) ?? 0) < 0;
    const name = inFrozen && !isOff ? `${layer} (frozen block)` : layer;
    if (inFrozen || isOff) hidden.add(name);
    const fill = FILLS.includes(entity.type) ? entity.text(2) || 'SOLID' : undefined;
    const drawn = paths.filter((path) => path.length > 1);
    if (drawn.length) strokes.push({ layer: name, paths: drawn, fill });
  }

  function visit(list: Entity[], parent: string, place: Placing, depth: number, inFrozen: boolean): void {
    if (depth > DXF_LIMITS.nesting)
      throw inputError(`Blocks are nested more than ${DXF_LIMITS.nesting} deep, or hold themselves; explode them.`);
    if ((placed += Math.max(1, list.length)) > DXF_LIMITS.entities) throw tooMany('entities', DXF_LIMITS.entities);
    for (const entity of list) {
      const own = entity.text(8) || '0';
      const layer = own === '0' ? parent : spelling(own);
      if (depth === 0 && entity.number(67) === 1) tally(ignored, 'in paper space');
      else if (entity.number(60) === 1) tally(ignored, 'invisible');
      else if (ANNOTATION.test(entity.type)) tally(ignored, entity.type);
      else if (entity.type !== 'INSERT') draw(entity, layer, place, inFrozen);
      else {
        const block = blocks.get(entity.text(2).toUpperCase());
        if (!block || block.head.number(70) & 4) tally(lost, `of the missing or external block "${entity.text(2)}"`);
        else
          for (const inner of placings(entity, block.head.point(10), place))
            visit(block.entities, layer, inner, depth + 1, inFrozen || isFrozen(layer));
      }
    }
  }
  visit(entities, '0', (point) => point, 0, false);

  const counted = (counts: Map<string, number>): string => listed([...counts].map(([what, n]) => `${n} ${what}`));
  const notes: ImportNote[] = [];
  if (ignored.size) notes.push({ kind: 'ignored', text: `Left out as no part of the section: ${counted(ignored)}.` });
  if (lost.size)
    notes.push({ kind: 'lost', text: `Not read: ${counted(lost)}. Bind or explode any that belong to the section.` });
  return { strokes, hidden, notes };
}
