import { COHESION, DILATION, ELASTIC, FRICTION, OPEN, type StressReturn, YIELDED } from './law';

const direction = new Float64Array(4);

/** √J2 + η p ≤ k, with η and k chosen to collapse at Mohr-Coulomb's load in plane strain for any dilation. */
export const druckerPrager: StressReturn = (stress, { bulk, shear }, strengths, at, tangent) => {
  const sinDilation = strengths[at + DILATION];
  const dilatancy = sinDilation / Math.sqrt(1 + sinDilation ** 2 / 3);
  const match = Math.sqrt(1 - dilatancy ** 2 / 3) + (dilatancy * strengths[at + FRICTION]) / 3;
  const eta = strengths[at + FRICTION] / match;
  const k = strengths[at + COHESION] / match;

  const p = (stress[0] + stress[1] + stress[2]) / 3;
  const q = Math.sqrt(((stress[0] - p) ** 2 + (stress[1] - p) ** 2 + (stress[2] - p) ** 2) / 2 + stress[3] ** 2);
  if (!(q + eta * p > k)) return ELASTIC;
  const hardness = shear + bulk * eta * dilatancy;
  const multiplier = (q + eta * p - k) / hardness;
  if (eta > 0 && q <= shear * multiplier) {
    stress[0] = stress[1] = stress[2] = k / eta;
    stress[3] = 0;
    tangent?.fill(0);
    return OPEN;
  }

  const kept = 1 - (shear * multiplier) / q;
  for (let i = 0; i < 4; i++) {
    direction[i] = (i < 3 ? stress[i] - p : stress[i]) / q;
    stress[i] = kept * q * direction[i] + (i < 3 ? p - bulk * dilatancy * multiplier : 0);
  }
  for (let i = 0; tangent && i < 4; i++) {
    for (let j = 0; j < 4; j++) {
      const isNormal = Number(i < 3 && j < 3);
      const deviatoric = (i !== j ? 0 : i < 3 ? 2 : 1) - (2 * isNormal) / 3;
      const flow = shear * direction[i] + (i < 3 ? bulk * dilatancy : 0);
      const normal = shear * direction[j] + (j < 3 ? bulk * eta : 0);
      tangent[4 * i + j] =
        bulk * isNormal +
        shear * (kept * deviatoric + (1 - kept) * direction[i] * direction[j]) -
        (flow * normal) / hardness;
    }
  }
  return YIELDED;
};
