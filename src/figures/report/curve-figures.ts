// The plots of the soil curves that a report's analyses read.
import { range } from 'd3-array';
import type { ChartFigure } from '../../model/figure-schema';
import { asSeepage } from '../../model/objects';
import type { Project } from '../../model/project';
import { hasFreeSurface } from '../../model/seepage/conditions';
import { soilCurve, waterContents, type SoilCurve } from '../../model/soil-curves';
import { unitLabels } from '../../model/units';
import type { Trace } from '../chart/traces';
import { usedMaterials } from './inputs';
import { curvesOf } from './kinds/seepage-soils';

const PER_DECADE = 30;
/** The powers of ten of suction head that may be shown, and the least relative conductivity. */
const DECADES = range(-3, 4);
const LEAST_CONDUCTIVITY = 1e-8;
/** More than a chart has pens for go on to another pair of charts. */
const MOST_CURVES = 6;

/** From where the first soil starts to drain until the last has nearly done so. */
function suctionsFor(curves: SoilCurve[]): number[] {
  const isAll = (test: (saturation: number) => boolean) => (power: number) =>
    curves.every((curve) => test(curve.saturation(10 ** power)));
  const first = DECADES.slice(0, -1).findLast(isAll((saturation) => saturation > 0.99)) ?? DECADES[0];
  const last = DECADES.find(isAll((saturation) => saturation < 0.02)) ?? DECADES[DECADES.length - 1];
  return range(PER_DECADE * first, PER_DECADE * last + 1).map((step) => 10 ** (step / PER_DECADE));
}

export function curveFigures(project: Project): { figure: ChartFigure; traces: Trace[] }[] {
  const readers = project.analyses.flatMap((analysis) => asSeepage(analysis) ?? []).filter(hasFreeSurface);
  const all = curvesOf(readers, usedMaterials(project));
  return range(0, all.length, MOST_CURVES).flatMap((from) => {
    const soils = all
      .slice(from, from + MOST_CURVES)
      .map(({ id, curve }) => ({ id, ...soilCurve(curve), contents: waterContents(curve) }));
    const suctions = suctionsFor(soils);
    const hasContents = soils.every(({ contents }) => contents);
    const plot = (y: NonNullable<Trace['y']>, valueOf: (soil: (typeof soils)[number], suction: number) => number) => ({
      figure: {
        ...({ type: 'chart', paper: 'half-column', orientation: 'landscape', greyscale: false } as const),
        ...{ id: y.label, caption: `Soil curves: ${y.label.toLowerCase()}`, analysis: readers[0].id, series: [] },
      },
      traces: soils.map((soil): Trace => ({
        ...{ type: 'series', label: soil.id, what: y.label, caveats: [], y },
        x: { label: 'Suction head', unit: unitLabels(project.units).length, logarithmic: true },
        curve: { x: suctions, y: suctions.map((suction) => valueOf(soil, suction)) },
      })),
    });
    return [
      plot(
        { label: hasContents ? 'Water content' : 'Effective saturation', unit: '', include: [0] },
        (soil, suction) => {
          const [residual, saturated] = (hasContents && soil.contents) || [0, 1];
          return residual + (saturated - residual) * soil.saturation(suction);
        },
      ),
      plot({ label: 'Relative conductivity', unit: '', logarithmic: true }, ({ conductivity }, suction) =>
        conductivity(suction) < LEAST_CONDUCTIVITY ? NaN : conductivity(suction),
      ),
    ];
  });
}
