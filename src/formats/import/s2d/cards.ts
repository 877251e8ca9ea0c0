// SEEP2D's input is a deck of cards with fixed columns: title, counts, materials, nodes, elements and fluxes.
import { lerp } from '../../../model/geometry/plane';
import { inputError, type InputError } from '../../../model/problem';
import type { Point } from '../../../model/project';
import { decodeText } from '../text';

/** Counts have five columns, which limits nodes and elements to 99,999 each. */
export const MOST_BYTES = 32 * 2 ** 20;

export const [HEAD, EXIT_FACE] = [1, 2];

export interface MeshNode {
  at: Point;
  /** 0 if free, HEAD, EXIT_FACE, or negative for a given inflow. */
  code: number;
  value: number;
}

export interface Soil {
  k1: number;
  k2: number;
  angle: number;
  curve: [number, number];
}

export interface Deck {
  title: string;
  isAxisymmetric: boolean;
  datum: number;
  waterWeight: number;
  /** 0 for a sharp surface, 1 for a linear front, 2 for van Genuchten. */
  curveModel: number;
  soils: Soil[];
  nodes: MeshNode[];
  /** Nodes and soils count from 0. */
  elements: { nodes: number[]; soil: number }[];
  fluxes: { from: number; to: number; rate: number }[];
}

const FORTRAN_NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[ed]([+-]?\d+)|([+-]\d+))?$/i;

class Cards {
  private line = 1;
  constructor(private readonly lines: string[]) {}

  fault(cause: string): InputError {
    return inputError(`Line ${this.line} of the SEEP2D file ${cause}; save the model again from its own program.`);
  }

  next(what: string): string {
    const text = this.lines[this.line++];
    if (!text?.trim()) throw this.fault(`should hold ${what}, but is missing or empty`);
    return text;
  }

  /** As in Fortran, blanks count for nothing and an empty field is 0. A comma ends a field early. */
  numbers(text: string, widths: number[]): number[] {
    let start = 0;
    if (text.includes('\t')) throw this.fault('has a tab, so its columns cannot be counted');
    return widths.map((width) => {
      const [field] = text.slice(start, start + width).split(',');
      start += field.length < width ? field.length + 1 : width;
      const match = FORTRAN_NUMBER.exec(field.replaceAll(' ', '') || '0');
      const value = match ? Number(`${match[1]}e${match[2] ?? match[3] ?? 0}`) : NaN;
      if (!Number.isFinite(value) || /\S +\S/.test(field.replace(/([ed]) /i, '$1')))
        throw this.fault(`has "${field.trim()}" in columns that should hold one number`);
      return value;
    });
  }

  within(value: number, [least, most]: [number, number], what: string): number {
    if (!Number.isInteger(value) || value < least || value > most)
      throw this.fault(`gives ${value} for ${what}, which must be from ${least} to ${most}`);
    return value;
  }
}

/** Nodes that are left out lie evenly between their neighbours, and take the first one's condition if it says so. */
function readNodes(cards: Cards, count: number): MeshNode[] {
  const nodes: MeshNode[] = [];
  let handsOn = false;
  while (nodes.length < count) {
    const [number, flag, code, x, y, value] = cards.numbers(cards.next('a node'), [5, 2, 3, 15, 15, 15]);
    const last = nodes[nodes.length - 1];
    const steps = cards.within(number, [nodes.length + 1, last ? count : 1], 'the node’s number') - nodes.length;
    cards.within(code, [-9, EXIT_FACE], 'the boundary code');
    for (let i = 1; i < steps; i++) {
      const between = last.value + ((value - last.value) * i) / steps;
      nodes.push({ at: lerp(last.at, [x, y], i / steps), code: handsOn ? last.code : 0, value: between });
    }
    nodes.push({ at: [x, y], code, value });
    handsOn = flag !== 0;
  }
  return nodes;
}

/** An element that is left out is the one before it, with each node's number one higher. */
function readElements(cards: Cards, count: number, nodeCount: number, soilCount: number): Deck['elements'] {
  const elements: Deck['elements'] = [];
  const add = (nodes: number[], soil: number): number =>
    elements.push({ nodes: nodes.map((node) => cards.within(node, [1, nodeCount], 'a corner') - 1), soil });
  while (elements.length < count) {
    const text = cards.next('an element');
    if (/^[\s.0]*[1-9]/.test(text.slice(30, 40).replace('-', '')))
      throw cards.fault('has a number after column 30, such as a fifth node or an angle, which SEEP2D 3 does not read');
    const [number, a, b, c, d, soil] = cards.numbers(text, [5, 5, 5, 5, 5, 5]);
    cards.within(number, [elements.length + 1, elements.length ? count : 1], 'the element’s number');
    while (elements.length < number - 1) {
      const last = elements[elements.length - 1];
      add(
        last.nodes.map((node) => node + 2),
        last.soil,
      );
    }
    add([a, b, c, d || c], cards.within(soil, [1, soilCount], 'the material') - 1);
  }
  return elements;
}

export function readDeck(bytes: Uint8Array): Deck {
  if (bytes.length > MOST_BYTES)
    throw inputError(`The SEEP2D file is larger than the limit of ${MOST_BYTES / 2 ** 20} MB; coarsen its mesh.`);
  const lines = decodeText(bytes).split(/\r\n?|\n/, 400_000);
  if (lines[0].startsWith('SEEPSUP'))
    throw inputError('This file only lists the files of a SEEP2D model; import the .s2d file that it names.');
  const cards = new Cards(lines);
  const header = cards.next('the counts of nodes and elements');
  const [nodeCount, elementCount, soilCount, fluxCount] = cards
    .numbers(header, [5, 5, 5, 5])
    .map((count, i) => cards.within(count, [i < 3 ? 1 : 0, 99_999], 'a count'));
  const geometry = header.slice(21, 25);
  if (geometry !== 'PLNE' && geometry !== 'AXSY') throw cards.fault('has neither PLNE nor AXSY in columns 22 to 25');
  const [datum] = cards.numbers(header.slice(25), [10]);
  const [waterWeight, curveModel] = cards.numbers(header.slice(40), [10, 5]);
  cards.within(curveModel, [0, 2], 'the unsaturated model');
  const soils = Array.from({ length: soilCount }, (): Soil => {
    const [, k1, k2, angle, first, second] = cards.numbers(cards.next('a material'), [5, 15, 15, 15, 15, 15]);
    return { k1, k2, angle, curve: [first, second] };
  });
  const nodes = readNodes(cards, nodeCount);
  const elements = readElements(cards, elementCount, nodeCount, soilCount);
  const fluxes = Array.from({ length: fluxCount }, () => {
    const [first, second, rate] = cards.numbers(cards.next('a flux'), [5, 5, 10]);
    const [from, to] = [first, second].map((node) => cards.within(node, [1, nodeCount], 'a node') - 1);
    return { from, to, rate };
  });
  const isAxisymmetric = geometry === 'AXSY';
  return { title: lines[0].trim(), isAxisymmetric, datum, waterWeight, curveModel, soils, nodes, elements, fluxes };
}
