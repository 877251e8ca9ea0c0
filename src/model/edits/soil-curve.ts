import { FIELDS } from '../field-schemas';
import type { Unsaturated } from '../material-schema';
import { toDigits } from '../numbers';
import type { Material, Point, Units } from '../project';
import { unitSize } from '../quantity';
import { suctionsToShow } from '../retention/samples';
import { soilCurve, waterContents } from '../soil-curves';
import { rounded } from './flow-settings';
import { TextError } from './geometry-text';
import { setHydraulic, stopCiting } from './materials';
import { readTable } from './pasted-table';

export type CurveTable = 'conductivity' | 'waterContent';

export const MOST_CURVE_ROWS = 1000;

const SUCTION = FIELDS.hydraulic.unsaturated.unwrap().options[0].shape.airEntry;
/** θr and θs of a first curve. */
const FIRST_CONTENTS = [0.05, 0.4];
/** The least relative conductivity that a new table lists. */
const LEAST_LISTED = 1e-12;

export const curveOf = ({ hydraulic }: Material): Unsaturated | undefined => hydraulic?.unsaturated;

function tabulated(curve: Unsaturated): Unsaturated {
  const { saturation, conductivity } = soilCurve(curve);
  const suctions = [0, ...suctionsToShow(curve, 4).map(rounded)];
  const rows = (value: (s: number) => number): Point[] => suctions.map((s) => [s, toDigits(value(s), 3)]);
  const contents = waterContents(curve);
  return {
    model: 'table',
    conductivity: rows((s) => Math.max(LEAST_LISTED, conductivity(s))),
    ...(contents && { waterContent: rows((s) => contents[0] + (contents[1] - contents[0]) * saturation(s)) }),
  };
}

/** A formula keeps the old water contents and drains at about a metre of suction. A table samples the old curve. */
function startingCurve(model: Unsaturated['model'], units: Units, old?: Unsaturated): Unsaturated {
  const metre = Math.round(1 / unitSize('length', units));
  const alpha = rounded(1 / metre);
  const [thetaR, thetaS] = (old ? waterContents(old) : FIRST_CONTENTS) ?? [];
  const contents = thetaS === undefined ? {} : { thetaS, thetaR };
  switch (model) {
    case 'van-genuchten':
      return { model, alpha, n: 2, ...contents };
    case 'brooks-corey':
      return { model, airEntry: metre, lambda: 0.5, ...contents };
    case 'fredlund-xing':
      return { model, a: metre, n: 2, m: 1, ...contents };
    case 'gardner':
      return { model, alpha, ...contents };
    case 'linear-front':
      return { model, kr0: 0.001, h0: -metre, ...contents };
    case 'table':
      return tabulated(old ?? startingCurve('van-genuchten', units));
  }
}

/** With no model the free surface is sharp. */
export function setCurveModel(material: Material, units: Units, model?: Unsaturated['model']): void {
  const old = curveOf(material);
  if (model === old?.model) return;
  if (model) return setHydraulic(material, units, { unsaturated: startingCurve(model, units, old) });
  stopCiting(material, 'curve');
  delete material.hydraulic?.unsaturated;
}

/** Rows of suction head and a value. Throws a TextError. */
export function checkedCurveTable(rows: Point[], table: CurveTable): Point[] {
  if (rows.length < 2 || rows.length > MOST_CURVE_ROWS) {
    throw new TextError(`A table needs from 2 to ${MOST_CURVE_ROWS} rows.`);
  }
  const isContent = table === 'waterContent';
  rows.forEach(([suction, value], i) => {
    const fault = [
      suction < 0 && 'suctions are positive; leave out the minus sign.',
      !SUCTION.safeParse(suction).success && 'the suction is out of range.',
      suction <= rows[i - 1]?.[0] && 'suctions must rise from row to row.',
      isContent && (value < 0 || value > 1) && 'a water content is a fraction, from 0 to 1.',
      !isContent && (value <= 0 || value > 1) && 'a relative conductivity is above 0 and at most 1; divide by k.',
      !isContent && suction === 0 && value !== 1 && 'with no suction the relative conductivity is 1; divide by k.',
      value > rows[i - 1]?.[1] && `${isContent ? 'water content' : 'conductivity'} cannot rise with suction.`,
    ].find(Boolean);
    if (fault) throw new TextError(`Point ${i + 1}: ${fault}`);
  });
  return rows;
}

export const readCurveTable = (text: string, table: CurveTable, units: Units): Point[] =>
  checkedCurveTable(readTable(text, units, ['head', 'fraction']), table);
