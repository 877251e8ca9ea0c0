// GeoStudio's own results, as references to show beside ours.
import Papa from 'papaparse';
import { boundingBox, distance } from '../../../model/geometry/plane';
import type { Point, Probe } from '../../../model/project';
import type { Reference } from '../../../model/reference-schema';
import type { StabilityAnalysis } from '../../../model/stability/schema';
import { waterUnitWeight } from '../../../model/units';
import { decodeText } from '../text';
import { textOf } from './element';
import { rounded } from './functions';
import type { Model, Study } from './model';
import { readPly } from './ply';
import type { Seepage } from './seepage';

/** SLOPE/W writes the codes of its errors, from 980 up, in place of a factor. */
const FIRST_ERROR_CODE = 980;
/** Along the section's longer side, as shares of it. */
const PROBE_STATIONS = [0.2, 0.35, 0.5, 0.65, 0.8];

/** An inflow below this share of the outflow is what SEEP/W's iteration left over. */
const NOISE = 1e-4;

export type Files = Map<string, Uint8Array>;

/** A character that a folder's name cannot have is written as & and one more. */
const plain = (name: string): string => name.replace(/&\d|[^\p{L}\p{N} .+-]/gu, '').replace(/[. ]+$/, '');

export function isAnswerOf(studies: Study[]): (path: string) => boolean {
  const kinds = new Map(studies.map(({ name, kind }) => [plain(name), kind]));
  return (path) => {
    const kind = kinds.get(plain(path.split('/')[0]));
    return !!kind && (kind === 'seepage' ? /\/(Mesh\.ply|(element)?node\.csv)$/i : /\/slip_surface\.csv$/i).test(path);
  };
}

/** An analysis's files, by their paths within its folder. */
function folderOf(files: Files, { name }: Study): Files {
  const paths = [...files].map(([path, bytes]) => [path.split('/'), bytes] as const);
  const exact = paths.filter(([[folder]]) => folder === name);
  const own =
    exact.length || !/[^\p{L}\p{N} .+-]|[. ]$/u.test(name)
      ? exact
      : paths.filter(([[folder]]) => plain(folder) === plain(name));
  return new Map(own.map(([[, ...rest], bytes]) => [rest.join('/').toLowerCase(), bytes]));
}

/** One column of one step's table, by the number that starts each row. */
function columnOf(folder: Files, step: number, table: string, heading: string): Map<number, number> {
  const bytes = folder.get(`${String(step).padStart(3, '0')}/${table}.csv`);
  const [headings = [], ...rows] = bytes ? Papa.parse<string[]>(decodeText(bytes), { delimiter: ',' }).data : [];
  const column = headings.indexOf(heading);
  const filled = rows.filter((row) => row[column] && Math.abs(Number(row[column])) < 1e9);
  return new Map(filled.map((row) => [Number(row[0]), Number(row[column])]));
}

/** At nodes of SEEP/W's mesh, so that its heads need no interpolation. They lie low, where soil is mostly saturated. */
function probePoints(nodes: Point[]): Point[] {
  const { minX, minY, maxX, maxY } = boundingBox(nodes);
  const [width, height] = [maxX - minX, maxY - minY];
  const nearest = PROBE_STATIONS.map((share) => {
    const target: Point =
      width > height ? [minX + share * width, minY + height / 4] : [minX + width / 2, minY + share * height];
    return nodes.reduce((best, node) => (distance(node, target) < distance(best, target) ? node : best));
  });
  return [...new Set(nearest)];
}

/** The water that entered in a step is the sum of what the nodes gained, where each gained from outside. */
function inflowBetween(before: Map<number, number>, after: Map<number, number>, corners: number[]): number {
  const gains = new Map<number, number>();
  for (const [corner, volume] of after) {
    const node = corners[corner - 1];
    gains.set(node, (gains.get(node) ?? 0) + volume - (before.get(corner) ?? 0));
  }
  const [inflow, outflow] = [1, -1].map((sign) =>
    [...gains.values()].reduce((sum, gain) => sum + Math.max(0, sign * gain), 0),
  );
  return inflow > NOISE * outflow ? inflow : 0;
}

/** Adds to `probes`, unless an earlier analysis has. */
export function seepageAnswers(
  model: Model,
  files: Files,
  study: Study,
  { analysis, shift }: Seepage,
  probes: Probe[],
  name: (wanted: string) => string,
): Reference[] {
  const folder = folderOf(files, study);
  const mesh = readPly(folder.get('mesh.ply') ?? new Uint8Array());
  if (!mesh) return [];
  const outputs = new Set(analysis.time?.outputs);
  const steps = analysis.time ? study.steps.map(({ time }) => time + shift) : [undefined];
  const nodeAt = new Map(mesh.nodes.map((node, i) => [node.map((each) => rounded(each, 12)).join(), i + 1]));
  let volumes = { step: 0, byCorner: new Map<number, number>() };
  return steps.flatMap((time, index): Reference[] => {
    if (time !== undefined && !outputs.has(time)) return [];
    const shared = { source: 'SEEP/W', analysis: analysis.id, time };
    const pressures = columnOf(folder, index + 1, 'node', 'PoreWaterPressure');
    const solved = probes.length ? [] : mesh.nodes.filter((_, i) => pressures.has(i + 1));
    for (const [i, [x, y]] of (solved.length ? probePoints(solved) : []).entries())
      probes.push({ id: name(`P${i + 1}`), at: [rounded(x, 12), rounded(y, 12)] });
    const heads = probes.flatMap(({ id, at }): Reference[] => {
      const pressure = pressures.get(nodeAt.get(at.join()) ?? 0);
      if (pressure === undefined || analysis.geometry === 'plan') return [];
      return [
        { ...shared, quantity: 'head', probe: id, value: rounded(at[1] + pressure / waterUnitWeight(model.units), 9) },
      ];
    });
    if (time === undefined || analysis.geometry !== 'plane') return heads;
    const before = volumes;
    volumes = { step: index + 1, byCorner: columnOf(folder, index + 1, 'elementnode', 'WaterCumulativeVolume') };
    const duration = time - (steps[index - 1] ?? study.start + shift);
    if (
      before.step !== index ||
      !volumes.byCorner.size ||
      !(duration > 0) ||
      (index > 0 && !before.byCorner.size) ||
      study.start > 0
    )
      return heads;
    const value = rounded(inflowBetween(before.byCorner, volumes.byCorner, mesh.corners) / duration, 5);
    return [...heads, { ...shared, quantity: 'discharge', value }];
  });
}

export function stabilityAnswers(
  files: Files,
  study: Study,
  { id, water }: StabilityAnalysis,
  seepage?: Seepage,
): Reference[] {
  const folder = folderOf(files, study);
  const method = textOf(study.element, 'Method');
  const quantity = method === 'Spencer' ? 'spencer' : method === 'Bishop' ? 'bishop' : 'safety-factor';
  const source = quantity === 'safety-factor' ? `SLOPE/W ${method.slice(0, 100)}`.trim() : 'SLOPE/W';
  const only = water && 'from' in water ? water.time : undefined;
  const outputs = only === undefined ? seepage?.analysis.time?.outputs : undefined;
  const steps: [number, number | undefined][] = outputs
    ? [study.start, ...study.steps.map(({ time }) => time)].map((time, step) => [step, time + (seepage?.shift ?? 0)])
    : [[1, only]];
  return steps.flatMap(([step, time]): Reference[] => {
    if (outputs && time !== 0 && !outputs.includes(time ?? 0)) return [];
    const factors = [...columnOf(folder, step, 'slip_surface', 'SlipFOS').values()];
    const least = factors.reduce((best, factor) => (factor > 0 ? Math.min(best, factor) : best), FIRST_ERROR_CODE);
    return least < FIRST_ERROR_CODE ? [{ source, analysis: id, quantity, time, value: rounded(least, 5) }] : [];
  });
}
