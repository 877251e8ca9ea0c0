// The time of one step of one element, through the fall of a column of water or ground.
import { checkAnalysis } from '../src/model/checks';
import { validateProject } from '../src/model/parse';
import type { Point } from '../src/model/project';
import { firstState } from '../src/solver/flow/first-state';
import { flowProblem } from '../src/solver/flow/problem';
import { volumes } from '../src/solver/flow/readings';
import { advance, allowedStep } from '../src/solver/flow/step';
import type { Measurement } from './shared';

const box = (left: number, right: number, top: number): Point[] => [
  [left, 0],
  [right, 0],
  [right, top],
  [left, top],
];

const materials = [
  { id: 'mud', unitWeight: 18, strength: { model: 'mohr-coulomb', cohesion: 0.2, frictionAngle: 15 } },
  { id: 'rock', unitWeight: 16, strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 42 } },
  {
    id: 'rubber',
    unitWeight: 11,
    stiffness: { youngsModulus: 50_000, poissonsRatio: 0.4 },
    strength: { model: 'elastic' },
  },
];
/** At the spacing of 0.01, a unit width of this height has about 20,000 triangles. */
const HEIGHT = 0.87;
const column = (left: number, right: number, top = HEIGHT): object[] => [
  { id: 'column', outline: box(left, right, top) },
];
const stones = { id: 'stones', porosity: 0.4, grainSize: 0.03 };

export const FLOW_KINDS: Record<string, object> = {
  flow: { water: column(0, 1, 1) },
  'flow-porous': { water: column(0, 1), porous: [{ ...stones, outline: box(0.5, 1.5, 1) }] },
  'flow-structure': {
    water: column(0, 1),
    structures: [
      { id: 'gate', outline: box(1, 1.04, 0.95), material: 'rubber', clamps: [box(1, 1.04, 0).slice(0, 2)] },
    ],
  },
  'flow-mass': { water: column(0.5, 1), masses: [{ id: 'slide', outline: box(0, 0.5, HEIGHT), material: 'mud' }] },
  'flow-fill': {
    water: column(0, 0.6),
    porous: [{ ...stones, material: 'rock', outline: box(0.3, 0.8, 0.68) }],
  },
};

const ELEMENT_STEPS = 8e6;

/** `memoryGrowth` is the peak memory of the whole run over that of its first third. */
export function flow(kind: string, elements: number): Measurement {
  const [floor, corner, top, back] = box(0, 4, 2);
  const project = validateProject({
    format: 'phreatic',
    version: 1,
    materials,
    walls: [{ id: 'tank', path: [back, floor, corner, top] }],
    analyses: [{ id: 'flow', type: 'flow', duration: 10, spacing: Math.sqrt(2 / elements), ...FLOW_KINDS[kind] }],
  });
  const checked = checkAnalysis(project, 'flow');
  if (checked.type !== 'flow') throw new Error('Not a flow.');
  const problem = flowProblem(project, checked.analysis, checked.layout);
  const state = firstState(problem, checked.layout);
  const nodes = state.cloud.spacings.length + (state.fill?.cloud.spacings.length ?? 0);
  let [elementSteps, earlyMemory] = [0, 0];
  const start = performance.now();
  while (elementSteps < ELEMENT_STEPS) {
    elementSteps += (state.cloud.corners.length + (state.fill?.cloud.corners.length ?? 0)) / 3;
    state.step = allowedStep(problem, state);
    if (!advance(problem, state, state.step, () => true)) throw new Error('The flow went unstable.');
    if (elementSteps < ELEMENT_STEPS / 3) earlyMemory = process.resourceUsage().maxRSS;
  }
  const seconds = (performance.now() - start) / 1000 / elementSteps;
  // Water that moving grains displace is not corrected, so it is kept less closely.
  if (!(Math.abs(volumes(problem, state).drift) < (state.fill ? 0.01 : 0.001)))
    throw new Error('The flow lost its water.');
  return { seconds, nodes, memoryGrowth: process.resourceUsage().maxRSS / earlyMemory };
}
