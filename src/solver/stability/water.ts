import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { inputError } from '../../model/problem';
import type { Frame, LineSet } from '../../model/result';
import { toLocal, toWorld } from '../../model/section';
import { valueAt } from '../../model/time-series';
import { waterUnitWeight } from '../../model/units';
import type { StabilityProblem } from './problem';

export interface Water {
  /** At a local point, with its partial factor. It is negative only where suction counts. */
  pressure(x: number, y: number): number;
  /** For drawing. */
  lines: LineSet[];
}

/** Only the wet share of the pores pulls on the grains (Bishop's χ = S). */
function seepagePressure(problem: StabilityProblem, frame: Frame, source: string): Water['pressure'] {
  const { mesh, fields, dry } = frame;
  const [pressures, saturations] = ['porePressure', 'saturation'].map(
    (wanted) => fields.find(({ name }) => name === wanted)?.values,
  );
  if (!pressures) throw inputError(`Analysis "${source}" gave no pore pressures; run it by itself to see why.`);
  const locator = new TriangleLocator(mesh.points, mesh.triangles);
  return (x, y) => {
    const location = locator.locate(toWorld(problem.section, [x, y]), 1e-4 * problem.size);
    if (!location || dry?.[location.triangle]) return 0;
    const pressure = locator.interpolate(location, pressures);
    return pressure < 0 && saturations ? pressure * locator.interpolate(location, saturations) : pressure;
  };
}

/** `frame` is that of the seepage analysis, if the water comes from one. */
export function waterOf(problem: StabilityProblem, frame?: Frame): Water {
  const { analysis, factors, section, columns, project } = problem;
  const { water, suctionLimit = 0 } = analysis;
  const limited =
    (pressure: Water['pressure']): Water['pressure'] =>
    (x, y) => {
      const value = pressure(x, y);
      return value > 0 ? factors.permanent * value : Math.max(-suctionLimit, value);
    };
  if (water && 'ru' in water) return { pressure: (x, y) => water.ru * columns.overburden(x, y), lines: [] };
  if (water && 'piezometricLine' in water) {
    const line = water.piezometricLine.map((point) => toLocal(section, point));
    const weight = waterUnitWeight(project.units);
    const polylines = [{ value: 0, points: Float64Array.from(water.piezometricLine.flat()) }];
    return {
      pressure: limited((x, y) => weight * (valueAt(line, x) - y)),
      lines: [{ name: 'phreatic', label: 'Piezometric line', polylines }],
    };
  }
  if (!water || !frame) return { pressure: () => 0, lines: [] };
  return {
    pressure: limited(seepagePressure(problem, frame, water.from)),
    lines: frame.lines.filter(({ name }) => name === 'phreatic'),
  };
}
