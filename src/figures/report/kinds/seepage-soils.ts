// The properties of the soil that unsaturated and transient seepage read, beyond its conductivity.
import { CURVE_NAMES, type Unsaturated } from '../../../model/material-schema';
import { shortText } from '../../../model/number-text';
import type { Material, Project, SeepageAnalysis } from '../../../model/project';
import { hasFreeSurface } from '../../../model/seepage/conditions';
import { waterContents } from '../../../model/soil-curves';
import { unitLabels } from '../../../model/units';
import { paragraph, type Block } from '../document';
import { amount, numbers, pathCell, present, table, unbroken, words } from '../tables';

/** The materials whose curves are read. */
export const curvesOf = (analyses: SeepageAnalysis[], used: Material[]): { id: string; curve: Unsaturated }[] =>
  used.flatMap(({ id, hydraulic }) =>
    hydraulic?.unsaturated && analyses.some(hasFreeSurface) ? [{ id, curve: hydraulic.unsaturated }] : [],
  );

function parameters(curve: Unsaturated, length: string): (string | false)[] {
  const plain = (name: string, value: number): string => `${name} = ${shortText(value)}`;
  const head = (name: string, value: number): string => `${name} = ${amount(value, length)}`;
  switch (curve.model) {
    case 'van-genuchten':
      return [
        `${plain('α', curve.alpha)} /${length}`,
        plain('n', curve.n),
        !!curve.airEntry && head('air entry', curve.airEntry),
      ];
    case 'brooks-corey':
      return [head('air entry', curve.airEntry), plain('λ', curve.lambda)];
    case 'fredlund-xing':
      return [head('a', curve.a), plain('n', curve.n), plain('m', curve.m)];
    case 'gardner':
      return [`${plain('α', curve.alpha)} /${length}`];
    case 'linear-front':
      return [plain('kr0', curve.kr0), head('h0', curve.h0)];
    case 'table':
      return ['Points, listed below'];
  }
}

const CONDUCTIVITIES: Partial<Record<Unsaturated['model'], string>> = {
  'van-genuchten': 'Van Genuchten’s curve has Mualem’s conductivity, with m = 1 − 1/n.',
  'brooks-corey': 'Brooks and Corey’s curve has Burdine’s conductivity.',
  'fredlund-xing':
    'Fredlund and Xing’s curve has no correction at oven dryness, and its conductivity is their integral with Huang.',
  table: 'A table is straight against the logarithm of suction, in water content and in the logarithm of conductivity.',
};

export function seepageSoils({ units }: Project, analyses: SeepageAnalysis[], used: Material[]): Block[] {
  const { length } = unitLabels(units);
  const curves = curvesOf(analyses, used);
  const transient = analyses.filter(({ time }) => time);
  const notes = new Set(curves.flatMap(({ curve }) => CONDUCTIVITIES[curve.model] ?? []));
  return [
    ...table(
      'Soil curves',
      [
        words('Material'),
        words('Model'),
        words('Parameters'),
        numbers('Saturated water content'),
        numbers('Residual water content'),
      ],
      curves.map(({ id, curve }) => [
        id,
        CURVE_NAMES[curve.model],
        present(parameters(curve, length)).map(unbroken).join(', '),
        waterContents(curve)?.[1],
        waterContents(curve)?.[0],
      ]),
    ),
    ...(curves.length > 0 ? [paragraph(['Suctions are heads of water.', ...notes].join(' '), 'note')] : []),
    ...table(
      'Points of the soil curves',
      [words('Material'), words('Quantity'), words('Points (suction head, value)', `suction in ${length}`)],
      curves.flatMap(({ id, curve }) =>
        curve.model === 'table'
          ? [
              [id, 'Relative conductivity', pathCell(curve.conductivity)],
              ...(curve.waterContent ? [[id, 'Water content', pathCell(curve.waterContent)]] : []),
            ]
          : [],
      ),
    ),
    ...table(
      'Unit weights, for the safety checks',
      [words('Material'), numbers('Unit weight', unitLabels(units).unitWeight)],
      (analyses.some(({ checks }) => checks) ? used : []).map(({ id, unitWeight }) => [id, unitWeight]),
    ),
    ...table(
      'Storage',
      [words('Material'), numbers('Specific storage', `per ${length}`), numbers('Specific yield')],
      (transient.length > 0 ? used : []).map(({ id, hydraulic }) => [
        id,
        hydraulic?.specificStorage ?? 0,
        transient.some(hasFreeSurface) && !hydraulic?.unsaturated && hydraulic?.specificYield,
      ]),
    ),
  ];
}
