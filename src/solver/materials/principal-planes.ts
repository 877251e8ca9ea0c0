// The return to Mohr-Coulomb's pyramid and its tension cut-off, among principal stresses σ1 ≥ σ2 ≥ σ3.
import { COHESION, DILATION, FRICTION, type Moduli, OPEN, type Response, TENSION, YIELDED } from './law';

/** Each plane bounds a major stress, against a minor one or, for a cut-off, against none. */
const MAJOR = [0, 1, 0, 0, 1];
const MINOR = [2, 2, 1, -1, -1];
const [MAIN, UPPER, LOWER, CUT_1, CUT_2, NONE] = [0, 1, 2, 3, 4, -1];
/** The faces and edges, as pairs of planes. The first three need no cut-off. */
const FACETS = [MAIN, NONE, MAIN, UPPER, MAIN, LOWER, CUT_1, NONE, MAIN, CUT_1, CUT_1, CUT_2];

/** For the planes being tried: their normals a, and D b for their flow directions b. */
const normals = new Float64Array(6);
const flows = new Float64Array(6);
const returned = new Float64Array(3);

function setPlane(slot: number, plane: number, { bulk, shear }: Moduli, strengths: Float64Array, at: number): void {
  const first = 3 * slot;
  const minor = MINOR[plane];
  const friction = minor < 0 ? 0 : strengths[at + FRICTION];
  const dilation = minor < 0 ? 0 : strengths[at + DILATION];
  const swelling = (bulk - (2 * shear) / 3) * (minor < 0 ? 1 : 2 * dilation);
  for (let i = 0; i < 3; i++) {
    const sign = i === MAJOR[plane] ? 1 : i === minor ? -1 : 0;
    normals[first + i] = sign + sign * sign * friction;
    flows[first + i] = swelling + 2 * shear * (sign + sign * sign * dilation);
  }
}

const along = (slot: number, vector: Float64Array, first: number): number =>
  normals[3 * slot] * vector[first] +
  normals[3 * slot + 1] * vector[first + 1] +
  normals[3 * slot + 2] * vector[first + 2];

const bound = (plane: number, strengths: Float64Array, at: number): number =>
  MINOR[plane] < 0 ? strengths[at + TENSION] : 2 * strengths[at + COHESION];

/** Returns to one plane or to the edge of two, and says whether that is the answer. */
function tryFacet(
  stress: Float64Array,
  facet: number,
  moduli: Moduli,
  strengths: Float64Array,
  at: number,
  derivative: Float64Array | null,
): boolean {
  const first = FACETS[2 * facet];
  const second = FACETS[2 * facet + 1];
  setPlane(0, first, moduli, strengths, at);
  if (second === NONE) for (let i = 3; i < 6; i++) normals[i] = flows[i] = 0;
  else setPlane(1, second, moduli, strengths, at);
  const f0 = along(0, stress, 0) - bound(first, strengths, at);
  const f1 = second === NONE ? 0 : along(1, stress, 0) - bound(second, strengths, at);
  const h00 = along(0, flows, 0);
  const h01 = along(0, flows, 3);
  const h10 = along(1, flows, 0);
  const h11 = second === NONE ? h00 : along(1, flows, 3);
  const inverse = 1 / (h00 * h11 - h01 * h10);
  const multiplier0 = (h11 * f0 - h01 * f1) * inverse;
  const multiplier1 = (h00 * f1 - h10 * f0) * inverse;
  const slack = 1e-10 * (Math.abs(stress[0]) + Math.abs(stress[2]));
  if (Math.min(multiplier0, multiplier1) * moduli.shear < -slack) return false;
  for (let i = 0; i < 3; i++) returned[i] = stress[i] - multiplier0 * flows[i] - multiplier1 * flows[3 + i];
  const excess = returned[0] - returned[2] + (returned[0] + returned[2]) * strengths[at + FRICTION];
  const isAdmissible =
    returned[0] >= returned[1] - slack &&
    returned[1] >= returned[2] - slack &&
    returned[0] <= strengths[at + TENSION] + slack &&
    excess <= 2 * strengths[at + COHESION] + slack;
  if (!isAdmissible) return false;
  for (let i = 0; i < 3; i++) stress[i] = returned[i];
  for (let j = 0; derivative && j < 3; j++) {
    const rate0 = (h11 * normals[j] - h01 * normals[3 + j]) * inverse;
    const rate1 = (h00 * normals[3 + j] - h10 * normals[j]) * inverse;
    for (let i = 0; i < 3; i++) derivative[3 * i + j] = Number(i === j) - rate0 * flows[i] - rate1 * flows[3 + i];
  }
  return true;
}

/** For a trial stress outside the surface. `derivative` receives that of the result by the trial stress. */
export function returnToPlanes(
  stress: Float64Array,
  moduli: Moduli,
  strengths: Float64Array,
  at: number,
  derivative: Float64Array | null,
): Response {
  const tension = strengths[at + TENSION];
  const friction = strengths[at + FRICTION];
  // The least principal stress that can go with the greatest tension.
  const least = (tension * (1 + friction) - 2 * strengths[at + COHESION]) / (1 - friction);
  const isCutOff = least < tension * (1 - 1e-9);
  for (let facet = 0; facet < (isCutOff ? 6 : 3); facet++)
    if (tryFacet(stress, facet, moduli, strengths, at, derivative)) return YIELDED;

  // What remains is a corner, and the signs of the plastic strains that would lead there tell which.
  derivative?.fill(0);
  const poisson = (3 * moduli.bulk - 2 * moduli.shear) / (6 * moduli.bulk + 2 * moduli.shear);
  const isOpen = !isCutOff || stress[2] - tension >= poisson * (stress[0] + stress[1] - 2 * tension);
  const isSplitTwice = stress[1] - least > poisson * (stress[0] - tension + stress[2] - least);
  stress[0] = tension;
  stress[1] = isOpen || isSplitTwice ? tension : least;
  stress[2] = isOpen ? tension : least;
  return isOpen ? OPEN : YIELDED;
}
