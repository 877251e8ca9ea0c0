// DXF of release 12, which every CAD program reads.
import { toDigits } from '../model/numbers';
import type { Point } from '../model/project';

export interface DxfLayer {
  name: string;
  /** An AutoCAD colour index. */
  colour: number;
  /** x, y pairs. One that ends where it starts is closed. */
  polylines?: ArrayLike<number>[];
  /** With an angle, in degrees anticlockwise, a text is centred on its point. Otherwise it starts there. */
  texts?: { at: Point; text: string; height: number; angle?: number }[];
}

type Group = [code: number, value: string | number];

const LONGEST_NAME = 31;

/** Release 12 allows only capitals, digits, $, - and _ in the name of a layer. Those that come out alike are numbered. */
function layerNames(layers: DxfLayer[]): string[] {
  const taken = new Set<string>();
  return layers.map(({ name }) => {
    const plain = name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toUpperCase()
      .replace(/[^A-Z\d-]+/g, '_');
    let free = plain.slice(0, LONGEST_NAME);
    for (let count = 2; taken.has(free); count++) free = `${plain.slice(0, LONGEST_NAME - 6)}_${count}`;
    taken.add(free);
    return free;
  });
}

/** All but plain ASCII is written by its code, and so are the characters that start DXF's own escapes. */
const escaped = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[^ -~]|[\\^]|%(?=%)/g, (unit) => `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);

const place = (x: number, y: number): Group[] => [
  [10, toDigits(x, 13)],
  [20, toDigits(y, 13)],
  [30, 0],
];

const centred = (at: Point, angle: number): Group[] => [
  [50, Number(angle.toFixed(1))],
  [72, 4],
  ...place(...at).map(([code, value]): Group => [code + 1, value]),
];

function polyline(layer: string, points: ArrayLike<number>): Group[] {
  const last = points.length - 2;
  const isClosed = last > 4 && points[0] === points[last] && points[1] === points[last + 1];
  const vertices = Array.from({ length: points.length / 2 - Number(isClosed) }, (_, i): Group[] => [
    [0, 'VERTEX'],
    [8, layer],
    ...place(points[2 * i], points[2 * i + 1]),
  ]);
  return [
    [0, 'POLYLINE'],
    [8, layer],
    [66, 1],
    ...place(0, 0),
    [70, Number(isClosed)],
    ...vertices.flat(),
    [0, 'SEQEND'],
    [8, layer],
  ];
}

const section = (name: string, groups: Group[]): Group[] => [[0, 'SECTION'], [2, name], ...groups, [0, 'ENDSEC']];
const table = (name: string, entries: Group[][]): Group[] => [
  [0, 'TABLE'],
  [2, name],
  [70, entries.length],
  ...entries.flatMap((entry): Group[] => [[0, name], ...entry]),
  [0, 'ENDTAB'],
];

/** Layers with nothing on them are left out. */
export function dxfText(all: DxfLayer[], unit: 'm' | 'ft'): string {
  const layers = all.filter(({ polylines = [], texts = [] }) => polylines.length + texts.length > 0);
  const names = layerNames(layers);
  const entities = layers.flatMap(({ polylines = [], texts = [] }, i) => [
    ...polylines.flatMap((points) => polyline(names[i], points)),
    ...texts.flatMap(({ at, text, height, angle }): Group[] => [
      [0, 'TEXT'],
      [8, names[i]],
      ...place(...at),
      [40, height],
      [1, escaped(text)],
      ...(angle === undefined ? [] : centred(at, angle)),
    ]),
  ]);
  const groups: Group[] = [
    ...section('HEADER', [
      [9, '$ACADVER'],
      [1, 'AC1009'],
      [9, '$INSUNITS'],
      [70, unit === 'm' ? 6 : 2],
    ]),
    ...section('TABLES', [
      ...table('LTYPE', [
        [
          [2, 'CONTINUOUS'],
          [70, 0],
          [3, 'Solid line'],
          [72, 65],
          [73, 0],
          [40, 0],
        ],
      ]),
      ...table(
        'LAYER',
        layers.map(({ colour }, i) => [
          [2, names[i]],
          [70, 0],
          [62, colour],
          [6, 'CONTINUOUS'],
        ]),
      ),
    ]),
    ...section('ENTITIES', entities),
    [0, 'EOF'],
  ];
  return groups.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join('');
}
