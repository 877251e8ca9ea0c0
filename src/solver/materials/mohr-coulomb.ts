import { COHESION, DILATION, ELASTIC, FRICTION, type Moduli, type StressReturn, TENSION, YIELDED } from './law';
import { returnToPlanes } from './principal-planes';

const principal = new Float64Array(3);
const derivative = new Float64Array(9);
/** Row i gives principal strain i from the Cartesian strains, and the last row the shear on those axes. */
const axes = new Float64Array(16);

function setAxis(row: number, xx: number, yy: number, zz: number, xy: number): void {
  axes[4 * row] = xx;
  axes[4 * row + 1] = yy;
  axes[4 * row + 2] = zz;
  axes[4 * row + 3] = xy;
}

/** The principal axes turn with the trial strain, which gives the shear modulus `turning` on them. */
function cartesianTangent({ bulk, shear }: Moduli, turning: number, tangent: Float64Array): void {
  for (let r = 0; r < 4; r++) for (let c = 0; c < 4; c++) tangent[4 * r + c] = turning * axes[12 + r] * axes[12 + c];
  for (let i = 0; i < 3; i++) {
    const swelling = (bulk - (2 * shear) / 3) * (derivative[3 * i] + derivative[3 * i + 1] + derivative[3 * i + 2]);
    for (let j = 0; j < 3; j++) {
      const modulus = swelling + 2 * shear * derivative[3 * i + j];
      for (let r = 0; r < 4; r++) {
        for (let c = 0; c < 4; c++) tangent[4 * r + c] += axes[4 * i + r] * modulus * axes[4 * j + c];
      }
    }
  }
}

/** The usual return, to the main face with zz between the other two, in closed form. Says whether that was the one. */
function slideInPlane(
  stress: Float64Array,
  excess: number,
  radius: number,
  { bulk, shear }: Moduli,
  strengths: Float64Array,
  at: number,
): boolean {
  const dilation = strengths[at + DILATION];
  const multiplier = excess / (2 * (shear + (bulk + shear / 3) * dilation * strengths[at + FRICTION]));
  const newRadius = radius - shear * multiplier;
  const centre = 0.5 * (stress[0] + stress[1]) - (bulk + shear / 3) * dilation * multiplier;
  const zz = stress[2] - (bulk - (2 / 3) * shear) * dilation * multiplier;
  if (!(excess > 0 && Math.abs(zz - centre) <= newRadius && centre + newRadius <= strengths[at + TENSION]))
    return false;
  const kept = newRadius / radius;
  const half = 0.5 * kept * (stress[0] - stress[1]);
  stress[0] = centre + half;
  stress[1] = centre - half;
  stress[2] = zz;
  stress[3] *= kept;
  return true;
}

/** (σ1 - σ3) + (σ1 + σ3) sin φ ≤ 2 c cos φ and σ1 ≤ t. */
export const mohrCoulomb: StressReturn = (stress, moduli, strengths, at, tangent) => {
  const centre = (stress[0] + stress[1]) / 2;
  const half = (stress[0] - stress[1]) / 2;
  const radius = Math.sqrt(half * half + stress[3] * stress[3]);
  const zz = stress[2];
  const major = zz > centre + radius ? zz : centre + radius;
  const minor = zz < centre - radius ? zz : centre - radius;
  const excess = major - minor + (major + minor) * strengths[at + FRICTION] - 2 * strengths[at + COHESION];
  if (!(excess > 0 || major > strengths[at + TENSION])) return ELASTIC;

  if (!tangent && zz !== major && zz !== minor && slideInPlane(stress, excess, radius, moduli, strengths, at))
    return YIELDED;

  // The places, in order of size, of the greater and lesser stresses in the plane and of the one across it.
  const z = zz > centre + radius ? 0 : zz < centre - radius ? 2 : 1;
  const a = z === 0 ? 1 : 0;
  const b = z === 2 ? 1 : 2;
  principal[a] = centre + radius;
  principal[b] = centre - radius;
  principal[z] = zz;
  const response = returnToPlanes(principal, moduli, strengths, at, tangent && derivative);

  const cos = radius > 0 ? half / radius : 1;
  const sin = radius > 0 ? stress[3] / radius : 0;
  const newCentre = (principal[a] + principal[b]) / 2;
  const newRadius = (principal[a] - principal[b]) / 2;
  stress[0] = newCentre + cos * newRadius;
  stress[1] = newCentre - cos * newRadius;
  stress[2] = principal[z];
  stress[3] = sin * newRadius;
  if (tangent) {
    setAxis(a, (1 + cos) / 2, (1 - cos) / 2, 0, sin / 2);
    setAxis(b, (1 - cos) / 2, (1 + cos) / 2, 0, -sin / 2);
    setAxis(z, 0, 0, 1, 0);
    setAxis(3, -sin, sin, 0, cos);
    const isRound = radius <= 1e-12 * Math.abs(centre);
    const shrinking = isRound ? derivative[4 * a] - derivative[3 * a + b] : newRadius / radius;
    cartesianTangent(moduli, moduli.shear * shrinking, tangent);
  }
  return response;
};
