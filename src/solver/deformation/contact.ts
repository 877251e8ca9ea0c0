import { CORNER_COSINE, pointAt } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { INITIAL, lastStage } from '../../model/stages';
import { type Approach, approaches, toOwn, turned } from './obstacles';
import type { DeformationProblem } from './problem';
import { posesOf, type State } from './state';
import { measurePatch, type Patch } from './surface';

/** In lengths of surface that go with a node: how far off an obstacle is noticed, and within which it is touched. */
const REACH = 1.5;
const TOUCHING = 0.01;
/** Within this of the surface the last pressure gives the gap, so that forces survive a new stiffness or a new node. */
const SKIN = 0.03;
/** The spring along the surface, as a share of that across it. A stiffer one leaves sticking too narrow a range to find. */
const SHEAR_SPRING = 0.2;

/**
 * A node against a plane of an obstacle, by a penalty spring with Coulomb's slip. The plane is kept for a whole step,
 * and so is whether adhesion acts, which leaves Newton's method nothing discontinuous.
 */
export class Contact {
  /** Along the normal and along the tangent (ny, -nx), on the soil. */
  normalForce = 0;
  shearForce = 0;
  /** -∂(normal)/∂(gap), -∂(shear)/∂(slip) and -∂(shear)/∂(gap). */
  normalStiffness = 0;
  shearStiffness = 0;
  coupling = 0;
  gap = 0;
  adhesion = 0;
  friction = 0;
  isBonded = false;
  /** The part of the normal force that the pore water carries, and that gives no friction. */
  waterForce = 0;
  /** The sign of its slip, now and at the last iteration. */
  way = 0;
  lastWay = 0;
  private lastShear = 0;
  private newGap = 0;

  constructor(
    readonly node: number,
    readonly obstacle: number,
    /** Where its body's three unknowns start, or -1. */
    readonly body: number,
    readonly nx: number,
    readonly ny: number,
    /** From the obstacle's centre. */
    readonly arm: Point,
    readonly area: number,
    readonly length: number,
    readonly stiffness: number,
  ) {}

  /** The displacement of the obstacle's point at the node, along x (0) or y (1). */
  carried(bodies: Float64Array, axis: number): number {
    if (this.body < 0) return 0;
    return bodies[this.body + axis] + bodies[this.body + 2] * (axis === 0 ? -this.arm[1] : this.arm[0]);
  }

  get forceX(): number {
    return this.normalForce * this.nx + this.shearForce * this.ny;
  }

  get forceY(): number {
    return this.normalForce * this.ny - this.shearForce * this.nx;
  }

  evaluate(nodes: Float64Array, bodies: Float64Array): void {
    const { nx, ny, stiffness, friction } = this;
    const dx = nodes[2 * this.node] - this.carried(bodies, 0);
    const dy = nodes[2 * this.node + 1] - this.carried(bodies, 1);
    this.newGap = this.gap + nx * dx + ny * dy;
    this.normalStiffness = this.newGap <= 0 || this.isBonded ? stiffness : 0;
    this.normalForce = -this.normalStiffness * this.newGap;
    const effective = Math.max(0, this.normalForce - this.waterForce);
    const limit = (this.isBonded || this.gap < TOUCHING * this.length ? this.adhesion : 0) + friction * effective;
    const trial = this.lastShear - SHEAR_SPRING * stiffness * (ny * dx - nx * dy);
    const sticks = Math.abs(trial) < limit || (trial === 0 && friction * this.normalStiffness > 0);
    this.shearForce = sticks ? trial : Math.sign(trial) * limit;
    this.way = sticks ? 0 : Math.sign(trial);
    // Until it slips the same way twice running, the secant keeps Newton's method from leaping over the sticking range.
    const secant = this.way === this.lastWay ? 0 : limit / Math.abs(trial);
    this.shearStiffness = SHEAR_SPRING * stiffness * (sticks ? 1 : secant || 0);
    this.coupling = sticks || effective === 0 ? 0 : Math.sign(trial) * friction * stiffness;
  }

  commit(): void {
    this.gap = this.newGap;
    this.lastShear = this.shearForce;
  }

  /** Starts from a gap that the geometry gives, and from the traction that the node last had. */
  start(gap: number, [x, y]: Point): void {
    const pressure = x * this.nx + y * this.ny;
    const remembered = pressure > 0 || this.isBonded ? (-pressure * this.area) / this.stiffness : Math.max(0, gap);
    this.gap = Math.min(gap + SKIN * this.length, Math.max(gap - SKIN * this.length, remembered));
    this.lastShear = this.area * (x * this.ny - y * this.nx);
  }
}

/** The contacts that may come about in the next step. A node has two at most, and only the nearer grips. */
export function findContacts(
  problem: DeformationProblem,
  state: State,
  { whole, marked }: { whole: Patch; marked: Patch[] },
  stiffnessAt: (node: number, area: number, length: number) => number,
): Contact[] {
  const { obstacles, supports, analysis } = problem;
  const { soil, bodies, stage, reduction } = state;
  const poses = posesOf(problem, state);
  const present = [...obstacles.keys()].filter(
    (i) => obstacles[i].support < 0 || stage < lastStage(analysis, supports[obstacles[i].support]),
  );
  if (!present.length) return [];
  const held = obstacles.map(
    ({ support }) => new Set(support < 0 || supports[support].type === 'friction' ? [] : marked[support].nodes),
  );
  const measures = measurePatch(problem, soil.points, whole);
  const contacts: Contact[] = [];
  whole.nodes.forEach((node, place) => {
    const [area, length] = [measures[4 * place], measures[4 * place + 1]];
    const point = pointAt(soil.points, node);
    const grip = pointAt(soil.grip, node);
    const inward = pointAt(measures, 2 * place + 1);
    const facing = grip[0] !== 0 || grip[1] !== 0 ? grip : inward;
    const near: (Approach & { index: number })[] = [];
    for (const index of present) {
      if (held[index].has(node)) continue;
      const pose = poses[index];
      for (const approach of approaches(
        obstacles[index],
        toOwn(point, pose),
        REACH * length,
        turned(facing, -pose[2]),
        facing === inward ? [0, 0] : turned(inward, -pose[2]),
      ))
        near.push({ ...approach, normal: turned(approach.normal, pose[2]), index });
    }
    const [first, ...others] = near.sort((a, b) => a.gap - b.gap);
    if (!first || !(area > 0)) return;
    const second = others.find(
      ({ normal }) => normal[0] * first.normal[0] + normal[1] * first.normal[1] < CORNER_COSINE,
    );
    for (const approach of second ? [first, second] : [first]) {
      const { normal, gap, index } = approach;
      const { body, adhesion, friction, separates } = obstacles[index];
      const arm: Point = [point[0] - poses[index][0], point[1] - poses[index][1]];
      const stiffness = stiffnessAt(node, area, length);
      const contact = new Contact(node, index, body < 0 ? -1 : 3 * body, ...normal, arm, area, length, stiffness);
      const slack = normal.reduce(
        (sum, n, axis) => sum + n * (soil.slack[2 * node + axis] - contact.carried(bodies.slack, axis)),
        0,
      );
      // Bodies are put in place after the ground has settled under its own weight, so until then they only keep it out.
      const isPlaced = body < 0 || stage > INITIAL;
      const grips = isPlaced && approach === first;
      // A node stays on a corner, which would otherwise cut into the mesh. Soil passes it as nodes are added and removed.
      const isCaught = approach.isOnCorner && analysis.kinematics === 'remeshed';
      contact.adhesion = grips ? (isCaught ? Infinity : (adhesion * area) / reduction) : 0;
      contact.friction = grips ? friction / reduction : 0;
      contact.isBonded = isPlaced && !separates && gap < 10 * TOUCHING * length;
      contact.waterForce = area * soil.excessPressure[node];
      contact.start(gap + slack, grip);
      contacts.push(contact);
    }
  });
  return contacts;
}

export function storeGrips({ soil }: State, contacts: Contact[]): void {
  soil.grip.fill(0);
  for (const contact of contacts) {
    soil.grip[2 * contact.node] += contact.forceX / contact.area;
    soil.grip[2 * contact.node + 1] += contact.forceY / contact.area;
  }
}
