// Where the particles meet the solids, in the monolithic equations.
import { pointAt } from '../../model/geometry/plane';
import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { dot } from '../linalg/dense';
import { gap, nodeCount } from '../particles/cloud';
import type { BlockMatrix, Term } from './block-matrix';
import { leversOf, overWettedEdges } from './coupling';
import type { Pores } from './pores';
import type { FlowProblem } from './problem';
import { effectivePressure, stiffening } from './rheology';
import type { FlowState } from './state';
import { wallShear } from './wall-friction';
import { FREE, type Wetting } from './wetting';

/** A particle is held to a solid by a damper this many times as stiff as all else that acts on it. */
const HELD = 1e7;
/** Ground that slides on a wall shears a layer of this many spacings, so that it sticks as the spacing shrinks. */
const SHEARED_LAYER = 0.1;

/** A particle's velocity relative to a solid, along one direction. */
interface Slip {
  node: number;
  direction: Point;
  terms: Term[];
  offset: number;
  /** The force per unit slip, for the latest unknowns and slip. Without it the particle is held. */
  resistance?(guess: Float64Array, speed: number): number;
  /** The impulse per unit slip that was last used. */
  stiffness: number;
}

const slipOf = ({ terms, offset }: Slip, values: Float64Array): number =>
  terms.reduce((sum, { unknown, value }) => sum + value * values[unknown], -offset);

export class SolidTerms {
  private readonly slips: Slip[] = [];
  private readonly fluxes: { freedom: number; node: number; flux: number }[] = [];
  private readonly first: number;
  /** For each particle on a slide surface, half the sum of its edges' outward normals, each as long as its edge. */
  private readonly footprints = new Map<number, Point>();

  constructor(
    private readonly problem: FlowProblem,
    private readonly state: FlowState,
    wetting: Wetting,
    private readonly pores?: Pores,
  ) {
    this.first = 3 * nodeCount(state.cloud);
    overWettedEdges(problem, state.cloud, wetting, (freedom, node, flux) => this.fluxes.push({ freedom, node, flux }));
    for (const { node, constraints } of wetting.holds)
      for (const { member, normal } of constraints) this.addSlip(node, member, normal);
    wetting.boundary.forEach((edge, i) => wetting.members[i] !== FREE && this.addFriction(edge, wetting.members[i]));
  }

  get links(): number[][] {
    return [
      ...this.slips.map(({ terms }) => terms.map(({ unknown }) => unknown)),
      ...this.fluxes
        .filter(({ freedom }) => this.problem.members[Math.floor(freedom / 3)]?.kind !== 'wall')
        .map(({ freedom, node }) => [3 * node, this.first + freedom]),
    ];
  }

  /** After the triangles. `leastRate` is a strain rate that any slip is taken to reach. */
  addTo(matrix: BlockMatrix, guess: Float64Array, leastRate: number, dt: number): void {
    for (const { freedom, node, flux } of this.fluxes) {
      matrix.add(3 * node + 2, this.first + freedom, -flux);
      matrix.add(this.first + freedom, 3 * node + 2, -flux);
    }
    for (const slip of this.slips) {
      const speed = Math.max(Math.abs(slipOf(slip, guess)), leastRate * this.problem.analysis.spacing);
      slip.stiffness = slip.resistance ? dt * slip.resistance(guess, speed) : HELD * matrix.diagonal(3 * slip.node);
    }
    for (const { terms, offset, stiffness } of this.slips) matrix.addDamper(terms, offset, stiffness);
  }

  /**
   * Friction on a slide surface follows the normal stress, which under a stiff block is up to twice the mean stress
   * that is the pressure. The rest of it is the force that holds each particle to the solid.
   */
  noteBearings(solution: Float64Array, dt: number): void {
    const { ground, cloud } = this.state;
    if (!ground || !this.footprints.size) return;
    const bearings = (ground.bearings = new Float64Array(nodeCount(cloud)));
    for (const slip of this.slips) {
      const footprint = !slip.resistance && this.footprints.get(slip.node);
      if (!footprint) continue;
      const force = (slip.stiffness * slipOf(slip, solution)) / dt;
      bearings[slip.node] += (force * dot(slip.direction, footprint)) / dot(footprint, footprint) || 0;
    }
  }

  /** On each freedom, given the velocities and pressures. */
  loads(solution: Float64Array, dt: number): Float64Array {
    const loads = new Float64Array(solution.length - this.first);
    for (const { freedom, node, flux } of this.fluxes) loads[freedom] += flux * solution[3 * node + 2];
    for (const slip of this.slips) {
      const force = (slip.stiffness * slipOf(slip, solution)) / dt;
      for (const { unknown, value } of slip.terms)
        if (unknown >= this.first) loads[unknown - this.first] -= force * value;
    }
    this.problem.members.forEach(({ kind, index, pivot }, member) => {
      const own = kind === 'structure' && this.state.structures?.[index];
      if (!own) return;
      const { space, block } = this.problem.structures[index];
      for (let node = 0; node < space.size; node++) {
        const [x, y] = loads.subarray(3 * (block + node));
        const arm = pivot.map(
          (value, axis) => space.points[2 * node + axis] + own.displacements[2 * node + axis] - value,
        );
        [x, y, arm[0] * y - arm[1] * x].forEach((part, axis) => (loads[3 * member + axis] += part));
      }
    });
    return loads;
  }

  private addSlip(node: number, member: number, direction: Point, resistance?: Slip['resistance']): void {
    const { pores } = this;
    const own = direction.map((part, axis) => ({
      unknown: 3 * node + axis,
      value: part * (pores?.porosities[node] ?? 1),
    }));
    const solid = leversOf(this.problem, member, pointAt(this.state.cloud.points, node), direction);
    const terms = [...own, ...solid.map(({ freedom, value }) => ({ unknown: this.first + freedom, value: -value }))];
    this.slips.push({
      node,
      direction,
      terms,
      offset: pores ? -dot(direction, pores.media[node].flux) : 0,
      resistance,
      stiffness: 0,
    });
  }

  /** Water feels a wall's roughness. Ground grips every solid that it is not stuck to already. */
  private addFriction(edge: number, member: number): void {
    const { problem } = this;
    const { points, corners } = this.state.cloud;
    const { slip, roughness } = problem.members[member];
    const rheology = problem.rheologies[this.state.ground?.phases[triangleOf(edge)] ?? -1];
    if (!slip || (!rheology && roughness === undefined)) return;
    const [a, b] = [corners[edge], corners[nextEdge(edge)]];
    const length = gap(points, a, b);
    const { spacing } = problem.analysis;
    const tangent: Point = [(points[2 * b] - points[2 * a]) / length, (points[2 * b + 1] - points[2 * a + 1]) / length];
    for (const node of rheology?.hasSlideSurface ? [a, b] : []) {
      const [x, y] = this.footprints.get(node) ?? [0, 0];
      this.footprints.set(node, [x + (length / 2) * tangent[1], y - (length / 2) * tangent[0]]);
    }
    for (const node of [a, b])
      this.addSlip(node, member, tangent, (guess, speed) => {
        if (!rheology)
          return speed && ((length / 2) * wallShear(speed, spacing / 2, problem.viscosity, roughness ?? 0)) / speed;
        const { base, regularisation } = rheology;
        // The whole edge has its mean pressure, or a toe, which has none, would slide away.
        const bearings = rheology.hasSlideSurface && this.state.ground?.bearings;
        const pressure = (guess[3 * a + 2] + guess[3 * b + 2] + (bearings ? bearings[a] + bearings[b] : 0)) / 2;
        const strength =
          base.cohesion +
          base.friction * effectivePressure(rheology, problem.gravity, pressure, ...pointAt(points, node));
        const layer = SHEARED_LAYER * spacing;
        return ((length / 2) * (base.viscosity + strength * stiffening(speed / layer, regularisation))) / layer;
      });
  }
}
