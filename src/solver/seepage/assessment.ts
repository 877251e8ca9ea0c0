import { triangleOf } from '../../model/geometry/triangulation';
import type { Estimate } from '../../model/result';
import type { Meshing } from '../mesh/mesher';
import { type ErrorSource, Sizing, total } from '../mesh/sizing';
import { type Discretisation, FIXED, type Flow, headNoise, totalFlows } from './discretisation';
import { interpolationError } from './interpolation-error';
import { coarseTriangles, steepExits } from './resolution';
import { singularExponents } from './singularities';
import { inletEndErrors, strayErrors, surfaceError } from './surface-error';
import { twoLevelError } from './two-level-error';
import { type Wetness, wetness } from './wetness';

/** How good one solution is, and what the next mesh should be. */
export interface Assessment {
  /** The error is that of the mesh alone. */
  discharge: Estimate;
  /** The error that no mesh would remove: round-off, and outlets that would not settle. */
  noise: number;
  /** The worst of the demands other than the discharge's, as a multiple of what the tolerance allows. */
  roughness: number;
  /** A node whose singularity is too strong for any mesh and holds most of the error, or -1. */
  pinchPoint: number;
  /** The node sizes that meet those demands and cut the discharge error by this factor. */
  nodeSizes(reduction: number): Float64Array;
}

/** Refinement aims this far inside each limit, since falling just short costs a whole further mesh. */
const AIM = 0.8;
/** The most that one refinement is asked to cut an error by, per order of element. */
const GREATEST_CUT = 5;
/** Below this exponent, ten decades of grading do not cut a corner's error a thousandfold. */
const PINCH_EXPONENT = 0.15;

function noiseOf(discretisation: Discretisation, flow: Flow): number {
  const { space, roles, darcy, elevations } = discretisation;
  const { inflow, outflow } = totalFlows(discretisation, flow);
  const rounding = headNoise(flow.head, flow.edgeFlows && elevations);
  let noise = Math.abs(inflow - outflow);
  for (let node = 0; node < space.size; node++) {
    if (roles[node] === FIXED) noise += (rounding * darcy.matrix[space.pattern.diagonal[node]]) / 2;
    else if (flow.held[node]) noise += Math.max(0, flow.reactions[node]);
  }
  return noise;
}

/** The signed sum is the error to first order; the scatter of its terms covers the error of their weights. */
function surfaceSource(signed: Float64Array): ErrorSource {
  const bound = 1.5 * Math.abs(total(signed)) + Math.sqrt(total(signed.map((share) => share * share)));
  const gross = total(signed.map(Math.abs)) || 1;
  return { shares: signed.map((share) => (Math.abs(share) * bound) / gross), rate: 1, dimension: 1 };
}

/** Terms of random sign, taken at twice their standard deviation. */
function scatterSource(terms: Float64Array): ErrorSource {
  const squares = terms.map((term) => term * term);
  const deviation = Math.sqrt(total(squares)) || 1;
  return { shares: squares.map((square) => (2 * square) / deviation), rate: 1, dimension: 1 };
}

/** Where the error of a goal and of the heads comes from. */
interface Errors {
  sources: ErrorSource[];
  head: Float64Array;
  /** For each node, the α with which the head varies as r^α there. */
  exponents: Float64Array;
  /** The error at each corner that is too singular for any mesh. */
  pinches: Map<number, number>;
  /** Of a sharp surface. */
  wet?: Wetness;
}

function sharpErrors(meshing: Meshing, discretisation: Discretisation, flow: Flow): Errors {
  const wet = flow.edgeFlows && wetness(discretisation, flow);
  const exponents = singularExponents(discretisation, flow, meshing.isCorner, wet?.shares);
  const { discharge: shares, head } = interpolationError(discretisation, flow, wet?.shares);
  const pinches = weighCorners(meshing, exponents, shares);
  for (const { node, triangle, error } of wet ? inletEndErrors(discretisation, flow, wet) : []) {
    shares[triangle] += error * Math.abs(flow.influence[node]);
    // It shrinks in proportion to the triangle, as at a √r singularity.
    exponents[node] = Math.min(exponents[node], 0.5);
  }
  const sources: ErrorSource[] = [{ shares, rate: 2 * discretisation.space.element.order, dimension: 2 }];
  if (wet)
    sources.push(
      surfaceSource(surfaceError(discretisation, flow, wet)),
      scatterSource(strayErrors(discretisation, flow, wet)),
    );
  return { sources, head, exponents, pinches, wet };
}

function networkErrors(meshing: Meshing, discretisation: Discretisation, flow: Flow): Errors {
  const { regimes } = discretisation.problem;
  const { pressure, shares } = wetness(discretisation, flow);
  const isSharp = (triangle: number): boolean => regimes[meshing.mesh.regions[triangle]] === 'sharp';
  // The pressure may jump where sharp soil meets soil under suction, and no mesh would resolve that.
  const { corners, regions } = meshing.mesh;
  const holdsSuction = new Uint8Array(flow.head.length);
  corners.forEach((node, edge) => (holdsSuction[node] ||= Number(regimes[regions[triangleOf(edge)]] === 'curve')));
  const isInside = (triangle: number): boolean =>
    isSharp(triangle) && !corners.subarray(3 * triangle, 3 * triangle + 3).some((node) => holdsSuction[node]);
  const exponents = singularExponents(
    discretisation,
    flow,
    meshing.isCorner,
    regimes[0] === 'saturated' ? undefined : shares,
  );
  const { interpolation, law, head, spill } = twoLevelError(discretisation, flow);
  const pinches = weighCorners(meshing, exponents, interpolation);
  // Rain spilt over a corner shrinks in proportion to the triangle, as at a √r singularity.
  corners.forEach((node, edge) => spill[triangleOf(edge)] > 0 && (exponents[node] = Math.min(exponents[node], 0.5)));
  return {
    sources: [
      { shares: interpolation, rate: 2, dimension: 2 },
      { ...surfaceSource(law), dimension: 2 },
    ],
    head: head.map((share, triangle) => (isSharp(triangle) && shares[triangle] < 1 ? 0 : share)),
    exponents,
    pinches,
    wet: { pressure, shares: shares.map((share, triangle) => (isInside(triangle) ? share : 1)) },
  };
}

/** Of the error at an r^α singularity, enrichments see a share of about α. Returns the errors at pinches. */
function weighCorners({ mesh }: Meshing, exponents: Float64Array, shares: Float64Array): Map<number, number> {
  const pinches = new Map<number, number>();
  mesh.corners.forEach((node, edge) => {
    if (exponents[node] === 1) return;
    const share = (shares[triangleOf(edge)] /= exponents[node]);
    if (exponents[node] < PINCH_EXPONENT) pinches.set(node, (pinches.get(node) ?? 0) + share);
  });
  return pinches;
}

/** For the goal whose adjoint is the flow's `influence`. */
export function assess(meshing: Meshing, discretisation: Discretisation, flow: Flow): Assessment {
  const { analysis, needsNetwork } = discretisation.problem;
  const { tolerance } = analysis;
  const { order } = discretisation.space.element;
  const { sources, head, exponents, pinches, wet } = (needsNetwork ? networkErrors : sharpErrors)(
    meshing,
    discretisation,
    flow,
  );
  const error = sources.reduce((sum, { shares }) => sum + total(shares), 0);

  const coarse = coarseTriangles(meshing, discretisation, flow, wet);
  const headExcess = total(head) / tolerance;

  function nodeSizes(reduction: number): Float64Array {
    const sizing = new Sizing(meshing, exponents);
    const cut = (excess: number): number => Math.min(excess / AIM, GREATEST_CUT ** order);
    if (reduction > AIM) sizing.equidistribute(sources, error / cut(reduction));
    if (headExcess > AIM) {
      const source: ErrorSource = { shares: head, rate: 2 * order, dimension: 2 };
      sizing.equidistribute([source], (headExcess * tolerance) / cut(headExcess));
    }
    for (const { triangle, excess, leastRatio } of [...coarse, ...steepExits(meshing, discretisation, flow)])
      if (excess > AIM) sizing.shrink(triangle, AIM / excess, leastRatio);
    return sizing.nodeSizes;
  }

  return {
    discharge: { value: totalFlows(discretisation, flow).inflow, error },
    noise: noiseOf(discretisation, flow),
    roughness: coarse.reduce((worst, { excess }) => Math.max(worst, excess), headExcess),
    pinchPoint: [...pinches].sort((a, b) => b[1] - a[1]).find(([, share]) => share > 0.2 * error)?.[0] ?? -1,
    nodeSizes,
  };
}
