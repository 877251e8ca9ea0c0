// What the last upper bound's mechanism looks like, and what is doubtful about it.
import { distance, lerp } from '../../model/geometry/plane';
import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { toWorld } from '../../model/section';
import type { ReinforcementSummary, StabilityState } from '../../model/stability/result';
import { triangleArea } from '../mesh/mesh';
import { total } from '../mesh/sizing';
import type { Trial } from './limit-program';
import { shearPowers } from './shares';
import type { UpperBound } from './upper-bound';
import { roughly } from './warnings';

/** Soil moves if it has this share of the typical speed. */
const MOVING = 0.05;
/** A mechanism reaches a support if this share of its power is spent along it. */
const TOUCHING = 0.01;
/** A skin is thinner than one of these shares, of the section's height or of its own length. */
const SKIN = { ofHeight: 0.04, ofLength: 0.1 };

export class Mechanism {
  /** x, y at each corner of each triangle. */
  readonly velocities: Float64Array;
  /** Nine tenths of the power is spent in triangles that are no faster. The greatest speed is often that of one node. */
  readonly typicalSpeed: number;
  readonly powers: Float64Array;

  constructor(
    readonly bound: UpperBound,
    readonly trial: Trial,
  ) {
    const { mesh } = bound.statics.ground;
    this.velocities = new Float64Array(2 * mesh.corners.length);
    mesh.corners.forEach((_, corner) =>
      this.velocities.set(bound.velocities.of(bound.velocities.along(corner)[0], trial.rates), 2 * corner),
    );
    this.powers = shearPowers(bound.statics, trial);
    this.typicalSpeed = this.quantile(0.9, (triangle) =>
      Math.max(...[0, 1, 2].map((k) => this.speed(3 * triangle + k))),
    );
  }

  speed(corner: number): number {
    return Math.hypot(this.velocities[2 * corner], this.velocities[2 * corner + 1]);
  }

  /** The value of a measure of triangles below which a share of the power is spent. */
  quantile(share: number, measure: (triangle: number) => number): number {
    const values = this.powers.map((_, triangle) => measure(triangle));
    let left = share * total(this.powers);
    const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
    return values[order.find((triangle) => (left -= this.powers[triangle]) <= 0) ?? order[order.length - 1]];
  }

  /** The half-edges along which it slides. */
  slipping(): number[] {
    const { statics, slips } = this.bound;
    const { strains, starts } = this.trial;
    return [...slips].flatMap(([edge, [, middle]]) => {
      const slip = strains
        .subarray(starts[middle] + 1, starts[middle + 1])
        .reduce((sum, value) => sum + Math.abs(value), 0);
      return (3 * slip) / statics.ground.frame(edge).length > MOVING * this.typicalSpeed ? [edge] : [];
    });
  }

  /** The middle of the triangle that is nearest to the centre of its power. */
  centre(): Point {
    const { ground } = this.bound.statics;
    const middle: Point = [0, 1].map((axis) =>
      this.quantile(0.5, (triangle) => ground.centroid(triangle)[axis]),
    ) as Point;
    const least = this.quantile(0.2, (triangle) => this.density(triangle));
    const shearing = [...this.powers.keys()]
      .filter((triangle) => this.density(triangle) >= least)
      .map((triangle) => ground.centroid(triangle));
    const nearest = shearing.reduce((best, point) => (distance(point, middle) < distance(best, middle) ? point : best));
    return toWorld(ground.problem.section, nearest);
  }

  density(triangle: number): number {
    return this.powers[triangle] / triangleArea(this.bound.statics.ground.mesh, triangle);
  }

  isSkinSlide(): boolean {
    const { ground } = this.bound.statics;
    const { columns, section, footings, soils, analysis } = ground.problem;
    if (footings.length > 0 || analysis.find === 'load-factor') return false;
    const depth = this.quantile(0.8, (triangle) => {
      const [x, y] = ground.centroid(triangle);
      const above = columns.at(x).filter(({ top }) => top > y);
      return above.length && above.every(({ region }) => soils[region].isCohesionless) ? above[0].top - y : Infinity;
    });
    const [left, right] = [0.02, 0.98].map((share) => this.quantile(share, (triangle) => ground.centroid(triangle)[0]));
    return depth < Math.max(SKIN.ofHeight * (section.box.maxY - section.box.minY), SKIN.ofLength * (right - left));
  }

  /** The place on a fixed support, other than bedrock, where it spends most, if it reaches one. */
  artificialContact(): Point | undefined {
    const { statics, slips } = this.bound;
    const { ground } = statics;
    const contacts = [...slips]
      .filter(([edge]) => ground.role(edge)?.hold === 'fixed')
      .map(([edge]) => ({ edge, power: this.powers[triangleOf(edge)] }));
    if (contacts.reduce((sum, { power }) => sum + power, 0) < TOUCHING * total(this.powers)) return undefined;
    const { edge } = contacts.reduce((most, each) => (each.power > most.power ? each : most));
    return toWorld(ground.problem.section, lerp(ground.point(edge), ground.point(nextEdge(edge)), 0.5));
  }

  /** A bar that the mechanism neither stretches nor pulls out has no force that the bound could tell. */
  reinforcement(): Record<string, ReinforcementSummary> {
    const { statics, tensions, slips } = this.bound;
    const { stresses, strains, starts } = this.trial;
    const { ground } = statics;
    const entries = ground.problem.bars.map(({ id, capacity }, index): [string, ReinforcementSummary] => {
      const forces = tensions[index].map((point) => stresses[starts[point]]);
      const force = Math.max(0, ...forces);
      const stretch = tensions[index].reduce((sum, point) => sum + Math.max(0, strains[starts[point]]), 0);
      const slipOf = ([edge, [, middle]]: [number, number[]]): number =>
        ground.role(edge)?.bar === index
          ? (1.5 * Math.abs(strains[starts[middle] + 1] - strains[starts[middle] + 2])) / ground.frame(edge).length
          : 0;
      const isMoved = Math.max(stretch, ...[...slips].map(slipOf)) > MOVING * this.typicalSpeed;
      // Mesh by mesh, a bar that tears spreads a little of its stretch into slip.
      const isTorn = force > 0.95 * capacity;
      return [
        id,
        isMoved && Number.isFinite(this.trial.value)
          ? { force, limit: isTorn ? 'tension' : 'pull-out' }
          : { force: 0, limit: 'none' },
      ];
    });
    return Object.fromEntries(entries);
  }

  describe(): Pick<StabilityState, 'at' | 'isSkinSlide' | 'reinforcement'> & { warnings: string[] } {
    const [at, contact, isSkinSlide] = [this.centre(), this.artificialContact(), this.isSkinSlide()];
    const warnings = [
      contact &&
        !isSkinSlide &&
        `The mechanism reaches the fixed edge of the section near ${roughly(contact)}, so the bounds may be too high; extend the section there, or draw the bedrock.`,
      isSkinSlide &&
        `The mechanism near ${roughly(at)} is only a skin slide in cohesionless soil, and hides any deeper one; give the soil a little cohesion to find that.`,
    ];
    return {
      at,
      isSkinSlide,
      reinforcement: this.reinforcement(),
      warnings: warnings.filter((each) => typeof each === 'string'),
    };
  }
}
