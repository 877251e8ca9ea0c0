import Papa from 'papaparse';
import type { Project } from '../model/project';
import type { Series } from '../model/result';
import { type Cell, cellText, heading } from '../model/spreadsheet';
import { unitLabels } from '../model/units';
import type { WholeFrame } from './whole-frame';

/** Without it Excel reads ³ and ° in the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** The first row has the headings. A caveat fills a last column, so that no row can be copied without it. */
export function csvText(rows: Cell[][], caveats: string[]): string {
  const width = rows[0].length;
  const cells = rows.map((row, i) => [
    ...Array.from({ length: width }, (_, k) => cellText(row[k] ?? '')),
    ...(caveats.length ? [i === 0 ? 'Caveat' : caveats.join('. ')] : []),
  ]);
  return `${BYTE_ORDER_MARK}${Papa.unparse(cells)}\r\n`;
}

/** A row for each point of a frame. One on a material boundary or a wall has a row for each side. `caption` tells which frame of a timeline it is. */
export function nodeRows(frame: WholeFrame, { regions, units }: Project, caption: string): Cell[][] {
  const { mesh, fields, dry, phases, phaseNames = [] } = frame;
  const owners = new Int32Array(mesh.points.length / 2).fill(-1);
  const isWet = new Uint8Array(owners.length);
  // A particle between water and a mass is the mass's.
  const phaseOf = new Int32Array(owners.length).fill(-1);
  mesh.triangles.forEach((point, corner) => {
    const triangle = Math.floor(corner / 3);
    owners[point] = mesh.regions[triangle];
    phaseOf[point] = Math.max(phaseOf[point], phases?.[triangle] ?? -1);
    isWet[point] ||= Number(!dry?.[triangle]);
  });
  const hasSoil = owners.some((region) => region >= 0);
  const columns = [
    ...['x', 'y'].map((label, k) => ({
      label,
      unit: unitLabels(units).length,
      at: (point: number): Cell => mesh.points[2 * point + k],
    })),
    ...(hasSoil ? [{ label: 'Material', at: (point: number): Cell => regions[owners[point]]?.material ?? '' }] : []),
    ...(phases ? [{ label: 'Phase', at: (point: number): Cell => phaseNames[phaseOf[point]] ?? 'Water' }] : []),
    ...(dry ? [{ label: 'Dry', at: (point: number): Cell => 1 - isWet[point] }] : []),
    ...fields.flatMap(({ label, unit, components, values }) =>
      (components === 1 ? [label] : [`${label}, x`, `${label}, y`]).map((name, k) => ({
        label: name,
        unit,
        at: (point: number): Cell => values[components * point + k],
      })),
    ),
    ...(caption ? [{ label: 'Frame', at: (): Cell => caption }] : []),
  ];
  return [columns.map(heading), ...Array.from(owners, (_, point) => columns.map(({ at }) => at(point)))];
}

/** Side by side. A series whose x is that of the one before shares its column. */
export function seriesRows(series: Series[]): Cell[][] {
  const columns = series.flatMap(({ label, x, y, averaged }, i) => {
    const last = series[i - 1]?.x;
    const isShared =
      last?.label === x.label &&
      last.unit === x.unit &&
      last.values.length === x.values.length &&
      last.values.every((value, k) => value === x.values[k]);
    const name = label === y.label ? label : `${label}: ${y.label}`;
    return [
      ...(isShared ? [] : [x]),
      { ...y, label: name },
      ...(averaged ? [{ ...y, label: `${name}, averaged`, values: averaged }] : []),
    ];
  });
  const length = Math.max(...columns.map(({ values }) => values.length));
  return [columns.map(heading), ...Array.from({ length }, (_, row) => columns.map(({ values }) => values[row] ?? NaN))];
}
