import type { Load } from '../../model/deformation/schema';
import { INITIAL, lastStage, stageIndex, waterAt } from '../../model/stages';
import { addScaled, dot, setScaled } from '../linalg/dense';
import { BubbleElement } from './bubble-element';
import { Cells } from './cells';
import { type Contact, findContacts } from './contact';
import { Drives } from './drives';
import type { Element } from './element';
import { GradientElement } from './gradient-element';
import { Holds } from './holds';
import { Kernel } from './kernel';
import type { DeformationProblem } from './problem';
import { Shape } from './shape';
import { nodesIn, type Soil } from './soil';
import { isMoving, type State } from './state';
import { BUBBLE_WEIGHT } from './stencil';
import { addTractions, type Patch, patchesOf } from './surface';
import { hydrostatic, waterTable } from './water';

function pressureWork(pressures: Float64Array, nodes: Int32Array, swelling: Float64Array): number {
  let sum = 0;
  for (let cell = 0; cell < swelling.length; cell++) sum += pressures[nodes[cell]] * swelling[cell];
  return sum;
}

/** The forces on one mesh in one stage, for either driver. Force vectors hold x, y of each node and then of each bubble. */
export class System {
  readonly soil: Soil;
  readonly cells: Cells;
  readonly shape: Shape;
  readonly element: Element;
  readonly kernel: Kernel;
  readonly patches: { whole: Patch; marked: Patch[] };
  readonly holds: Holds;
  readonly drives: Drives;
  readonly isMoving: boolean;
  /** Nodes and bubbles. */
  readonly size: number;
  contacts: Contact[] = [];
  /** Where the nodes were last placed. */
  points: Float64Array;
  /** In each cell, all that acts besides the effective stress. */
  readonly pressures: Float64Array;
  readonly external: Float64Array;
  /** Internal less external and contact forces: at a held node, its reaction. */
  readonly imbalance: Float64Array;
  /** x, y and moment of the soil's force on each obstacle. */
  readonly onObstacles: Float64Array;
  private readonly unitWeights: Float64Array;
  private readonly level: number | undefined;
  private readonly isWet: boolean;
  private readonly hasExcess: boolean;

  constructor(
    readonly problem: DeformationProblem,
    readonly state: State,
    cells = new Cells(state.soil),
  ) {
    const { analysis, materials, laws, origin } = problem;
    const soil = (this.soil = state.soil);
    const stage = analysis.stages[state.stage];
    this.cells = cells;
    this.shape = new Shape(soil.corners, cells, problem.axis);
    this.element =
      analysis.element === 'bubble' ? new BubbleElement(this.shape, nodesIn(soil)) : new GradientElement(this.shape);
    const levels = new Float64Array(cells.count).map((_, cell) => soil.drawnAt[2 * cells.nodes[cell] + 1] + origin[1]);
    this.kernel = new Kernel(
      this.element,
      laws,
      levels,
      state.stage > INITIAL,
      stage?.type === 'dynamic' ? stage.strengthReduction : 1,
      stage?.type === 'dynamic',
    );
    this.patches = patchesOf(soil);
    this.holds = new Holds(problem, state, this.patches.marked);
    this.drives = new Drives(problem, state);
    this.isMoving = isMoving(problem, state);
    this.size = nodesIn(soil) + (this.element.hasBubbles ? soil.regions.length : 0);
    this.pressures = new Float64Array(cells.count);
    this.external = new Float64Array(2 * this.size);
    this.imbalance = new Float64Array(2 * this.size);
    this.onObstacles = new Float64Array(3 * problem.obstacles.length);
    this.unitWeights = Float64Array.from(materials, ({ unitWeight = 0 }) =>
      analysis.initialStress === 'weightless' ? 0 : unitWeight,
    );
    this.level = waterTable(problem, state.stage);
    this.isWet = waterAt(analysis, state.stage) !== undefined;
    this.hasExcess = analysis.stages.some(({ type }) => type === 'consolidation');
    this.place((this.points = soil.points));
    this.kernel.findStrengths(soil.states, state.reduction);
  }

  /** Whether a support or a body is moved in this stage. */
  get isDriven(): boolean {
    return [...this.holds.list.flatMap(({ travel }) => travel), ...this.drives.travel].some((travel) => travel !== 0);
  }

  /** Whether the external forces change as the nodes move. */
  get isLoadChanging(): boolean {
    return this.isMoving && (this.isWet || this.problem.analysis.loads.length > 0);
  }

  place(points: Float64Array): void {
    this.points = points;
    this.element.place(points);
    if (this.level !== undefined) hydrostatic(this.problem, this.level, points, this.soil.steadyPressure);
  }

  findContacts(stiffnessAt: (node: number, area: number, length: number) => number): void {
    this.contacts = findContacts(this.problem, this.state, this.patches, stiffnessAt);
  }

  /** How much of a load acts when the stage has brought on a share of its changes. */
  loadFactor(load: Load, share: number): number {
    const { analysis } = this.problem;
    const done = (stage: number): number => Math.min(1, Math.max(0, this.state.stage - stage + share));
    return done(stageIndex(analysis, load.stage)) - done(lastStage(analysis, load));
  }

  findExternal(share: number): void {
    const { problem, soil, external, points, patches, unitWeights } = this;
    const { nodes, regions } = this.cells;
    const { volumes } = this.shape;
    const { solids, steadyPressure, release } = soil;
    external.fill(0);
    for (let cell = 0; cell < volumes.length; cell++)
      external[2 * nodes[cell] + 1] -= unitWeights[regions[cell]] * solids[cell];
    if (this.element.hasBubbles) this.addBubbleWeights();
    if (this.isWet) {
      // Saturated soil that swells takes in water.
      for (let cell = 0; cell < volumes.length; cell++)
        if (steadyPressure[nodes[cell]] > 0)
          external[2 * nodes[cell] + 1] -= problem.waterWeight * (volumes[cell] - solids[cell]);
      patches.whole.nodes.forEach((node, place) => (patches.whole.values[3 * place] = steadyPressure[node]));
      addTractions(problem, points, patches.whole, 1, external);
    }
    problem.analysis.loads.forEach((load, i) =>
      addTractions(
        problem,
        points,
        patches.marked[problem.supports.length + i],
        this.loadFactor(load, share),
        external,
      ),
    );
    if (share === 1) return;
    const measures = this.measures();
    for (let i = 0; i < release.length; i++) external[i] += (1 - share) * release[i] * measures[i >> 1];
  }

  /** The volume that goes with each node and bubble, as drawn. */
  measures(): Float64Array {
    const sums = new Float64Array(this.size).fill(1, nodesIn(this.soil));
    for (let cell = 0; cell < this.cells.count; cell++) sums[this.cells.nodes[cell]] += this.soil.solids[cell];
    return sums;
  }

  findPressures(excess: Float64Array): void {
    const { pressures } = this;
    const { nodes } = this.cells;
    const { steadyPressure } = this.soil;
    if (!this.isWet && !this.hasExcess) return void pressures.fill(0);
    for (let cell = 0; cell < pressures.length; cell++)
      pressures[cell] = steadyPressure[nodes[cell]] + excess[nodes[cell]];
  }

  /** After the external forces and the pressures. The increments are those since the contacts were last committed. */
  findImbalance(states: Float64Array, nodes: Float64Array, bodies: Float64Array): void {
    const { imbalance, onObstacles } = this;
    setScaled(imbalance, -1, this.external);
    this.element.addForces(states, this.pressures, imbalance);
    onObstacles.fill(0);
    for (const contact of this.contacts) {
      contact.evaluate(nodes, bodies);
      const { node, obstacle, arm, forceX, forceY } = contact;
      imbalance[2 * node] -= forceX;
      imbalance[2 * node + 1] -= forceY;
      onObstacles[3 * obstacle] -= forceX;
      onObstacles[3 * obstacle + 1] -= forceY;
      onObstacles[3 * obstacle + 2] -= arm[0] * forceY - arm[1] * forceX;
    }
  }

  /** The forces on the soil as it stands. */
  findForces(share: number): void {
    this.findExternal(share);
    this.findPressures(this.soil.excessPressure);
    this.findImbalance(this.soil.states, new Float64Array(2 * this.size), new Float64Array(this.drives.travel.length));
  }

  /** Half of the present forces' work over an increment. It is added at both ends of a step. */
  addHalfWork(nodes: Float64Array, bodies: Float64Array, travel: number): void {
    let input = dot(this.external, nodes) + this.holds.work(this.imbalance, travel);
    let lost = 0;
    for (const contact of this.contacts) {
      const { node, forceX, forceY } = contact;
      const given = forceX * contact.carried(bodies, 0) + forceY * contact.carried(bodies, 1);
      input += given;
      lost += given - forceX * nodes[2 * node] - forceY * nodes[2 * node + 1];
    }
    this.state.work.input += input / 2;
    this.state.work.lost += lost / 2;
  }

  /** The work of the kernel's last increment, in which the excess pore pressure had this mean. */
  addStrainWork(excess: Float64Array): void {
    const { kernel, cells, soil, state } = this;
    if (this.isWet) state.work.input += pressureWork(soil.steadyPressure, cells.nodes, kernel.swelling);
    state.work.strain += kernel.work - (this.hasExcess ? pressureWork(excess, cells.nodes, kernel.swelling) : 0);
  }

  move(nodes: Float64Array, bodies: Float64Array): void {
    const { soil, state, isMoving } = this;
    addScaled(soil.displacement, 1, nodes);
    addScaled(isMoving ? soil.points : soil.slack, 1, nodes);
    addScaled(state.bodies.displacement, 1, bodies);
    if (!isMoving) addScaled(state.bodies.slack, 1, bodies);
  }

  private addBubbleWeights(): void {
    const { subVolumes } = this.shape;
    const first = nodesIn(this.soil);
    this.soil.regions.forEach((region, t) => {
      const volume = subVolumes[3 * t] + subVolumes[3 * t + 1] + subVolumes[3 * t + 2];
      this.external[2 * (first + t) + 1] = -BUBBLE_WEIGHT * this.unitWeights[region] * volume;
    });
  }
}
