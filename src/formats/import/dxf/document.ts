import type { Point } from '../../../model/project';
import { visitGroups } from './groups';
import { damaged, DXF_LIMITS, tooMany } from './limits';

/** The groups from one code 0 to the next, or a part of them. */
export class Entity {
  /** Of a POLYLINE. */
  vertices?: Entity[];

  constructor(
    readonly type: string,
    readonly codes: number[] = [],
    readonly values: string[] = [],
  ) {}

  has(code: number): boolean {
    return this.codes.includes(code);
  }

  text(code: number): string {
    const value = this.values[this.codes.indexOf(code)] ?? '';
    return value.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }

  private parsed(value: string): number {
    const number = value ? Number(value.replace(',', '.')) : NaN;
    if (Number.isFinite(number)) return number;
    throw damaged(`a ${this.type.slice(0, 30)} has "${value.slice(0, 30)}" in place of a number`);
  }

  number(code: number, otherwise = 0): number {
    const index = this.codes.indexOf(code);
    return index < 0 ? otherwise : this.parsed(this.values[index]);
  }

  numbers(code: number): number[] {
    return this.values.filter((_, i) => this.codes[i] === code).map((value) => this.parsed(value));
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, i) => [x, ys[i] ?? 0]);
  }

  slice(start: number, end?: number): Entity {
    return new Entity(this.type, this.codes.slice(start, end), this.values.slice(start, end));
  }

  /** The parts that each begin with the code. */
  split(code: number): Entity[] {
    const starts = this.codes.flatMap((each, i) => (each === code ? [i] : []));
    return starts.map((start, i) => this.slice(start, starts[i + 1]));
  }
}

export interface DxfDocument {
  header: Map<string, Entity>;
  /** By their names in capitals, since letter case does not tell names apart. */
  layers: Map<string, Entity>;
  blocks: Map<string, { head: Entity; entities: Entity[] }>;
  entities: Entity[];
}

export function readDocument(bytes: Uint8Array): DxfDocument {
  const drawing: DxfDocument = { header: new Map(), layers: new Map(), blocks: new Map(), entities: [] };
  let [section, count, isWhole] = ['', 0, false];
  let list: Entity[] = [];
  let current = new Entity('');

  function keep(entity: Entity): void {
    const { type } = entity;
    if (type === 'SECTION') {
      section = entity.text(2).toUpperCase();
      list = section === 'ENTITIES' ? drawing.entities : [];
      if (section === 'HEADER') for (const each of entity.split(9)) drawing.header.set(each.text(9), each);
    } else if (type === 'LAYER') drawing.layers.set(entity.text(2).toUpperCase(), entity);
    else if (type === 'BLOCK')
      drawing.blocks.set(entity.text(2).toUpperCase(), { head: entity, entities: (list = []) });
    else if (type === 'VERTEX') list.at(-1)?.vertices?.push(entity);
    else if (/^(BLOCKS|ENTITIES)$/.test(section) && !/^(SEQEND|ENDBLK|ENDSEC)$/.test(type)) {
      if (type === 'POLYLINE') entity.vertices = [];
      list.push(entity);
    }
  }

  visitGroups(bytes, (code, value) => {
    if (code === 0) {
      keep(current);
      if (++count > DXF_LIMITS.entities) throw tooMany('entities', DXF_LIMITS.entities);
      current = new Entity(value.toUpperCase());
      if (current.type === 'ENDSEC' && section === 'ENTITIES') isWhole = true;
    } else if (code < 310 && code !== 5 && code !== 100) {
      current.codes.push(code);
      current.values.push(value);
    }
    // Nothing after the entities is needed.
    return !isWhole;
  });
  if (!isWhole) throw damaged('it is cut short before the end of its entities');
  return drawing;
}
