import { boundingBox } from '../../../model/geometry/plane';
import type { ImportNote } from '../../../model/importing';
import type { Hydraulic } from '../../../model/material-schema';
import { toDigits } from '../../../model/numbers';
import { inputError } from '../../../model/problem';
import { tidy } from '../../../model/quantity';
import { EXIT_FACE, HEAD, type Deck, type Soil } from './cards';

const [STEP, LINEAR_FRONT, VAN_GENUCHTEN] = [0, 1, 2];
/** SEEP2D's default for the share of its conductivity that dry soil keeps. */
const DRY_SHARE = 0.001;
/** Of the section's height: the front that stands for a step. */
const THIN_FRONT = 0.005;

export const isImpervious = ({ k1, k2 }: Soil): boolean => k1 === 0 && k2 === 0;

/** SEEP2D lets soil dry wherever the pressure is negative, which it cannot be if every head is above the mesh. */
const staysSaturated = ({ nodes, fluxes, datum }: Deck, top: number): boolean =>
  fluxes.every(({ rate }) => rate >= 0) &&
  nodes.every(({ code, value }) =>
    code === HEAD ? value + datum >= top : code !== EXIT_FACE && (code === 0 || value >= 0),
  );

export interface Soils {
  confined: boolean;
  hydraulicOf(soil: Soil, name: string): Hydraulic;
}

export function soilsOf(deck: Deck, notes: ImportNote[]): Soils {
  const { curveModel } = deck;
  const { minY, maxY } = boundingBox(deck.nodes.map(({ at }) => at));
  const used = [...new Set(deck.elements.map(({ soil }) => deck.soils[soil]))].filter((soil) => !isImpervious(soil));
  const isStep = ({ curve }: Soil): boolean => curveModel === STEP || (curveModel === LINEAR_FRONT && curve[1] >= 0);
  const neverDries = curveModel !== VAN_GENUCHTEN && used.every(({ curve }) => curve[0] >= 1);
  const hasNoExit = deck.nodes.every(({ code }) => code !== EXIT_FACE);
  const confined = staysSaturated(deck, maxY) || (neverDries && hasNoExit);
  const isSharp = used.every((soil) => isStep(soil) && soil.curve[0] <= DRY_SHARE);
  const thin = -toDigits(THIN_FRONT * (maxY - minY), 1);
  if (!confined && used.some(isStep)) {
    const text = isSharp
      ? 'The free surface is sharp. SEEP2D lets soil above it keep up to a thousandth of its conductivity.'
      : `A step in conductivity at zero pressure is spread over a suction head of ${-thin}.`;
    notes.push({ kind: 'assumed', text });
  }

  function hydraulicOf(soil: Soil, name: string): Hydraulic {
    const { k1, k2, angle, curve } = soil;
    if (!(k1 > 0 && k2 > 0)) throw inputError(`"${name}" has a conductivity of 0 or less; give it one in the model.`);
    const saturated = { k: k1, kyOverKx: tidy(k2 / k1), angle: angle % 360 };
    if (curveModel === VAN_GENUCHTEN)
      return { ...saturated, unsaturated: { model: 'van-genuchten', alpha: curve[0], n: curve[1] } };
    if (isStep(soil) && (isSharp || confined)) return saturated;
    const kr0 = curve[0] || (curveModel === STEP ? DRY_SHARE : 0);
    return { ...saturated, unsaturated: { model: 'linear-front', kr0, h0: isStep(soil) ? thin : curve[1] } };
  }
  return { confined, hydraulicOf };
}
