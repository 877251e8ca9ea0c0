import type { ProjectInput } from '../../src/model/project';

// prettier-ignore
const SQUARE: [number, number][] = [[0, 0], [4, 0], [4, 4], [0, 4]];

/** A confined column 4 m high. Under 100 kPa it settles q H / E = 0.02 m in the end, since ν = 0. */
// prettier-ignore
export const oedometer = () => ({
  format: 'phreatic',
  version: 1,
  units: { time: 'd' },
  materials: [
    { id: 'clay', stiffness: { youngsModulus: 20_000, poissonsRatio: 0 }, strength: { model: 'elastic' }, hydraulic: { k: 1e-3 } },
  ],
  regions: [{ id: 'ground', material: 'clay', outline: SQUARE }],
  analyses: [{
    id: 'squeeze', type: 'deformation', kinematics: 'small-strain', initialStress: 'weightless', spacing: 0.5, standardSupports: true,
    loads: [{ id: 'q', path: [[0, 4], [4, 4]], pressure: 100 }],
    drains: [{ id: 'top', path: [[0, 4], [4, 4]] }],
    stages: [{ id: 'Load', type: 'consolidation', duration: 1, frames: 2 }, { id: 'Wait', type: 'consolidation', duration: 60, frames: 4 }],
  }],
}) satisfies ProjectInput;

/** Every type of stage, with a body, remeshing, and water from a seepage analysis. */
// prettier-ignore
export const everyStage = () => ({
  format: 'phreatic',
  version: 1,
  materials: [{
    id: 'clay', unitWeight: 18, hydraulic: { k: 1e-4 },
    stiffness: { youngsModulus: 2000, poissonsRatio: 0.3 }, strength: { model: 'tresca', cohesion: 15 },
  }],
  regions: [{ id: 'ground', material: 'clay', outline: [[0, 0], [8, 0], [4, 3], [0, 3]] }],
  probes: [{ id: 'P', at: [2, 2] }],
  analyses: [
    {
      id: 'all', type: 'deformation', spacing: 0.75, standardSupports: true, water: { from: 'water' },
      bodies: [{ id: 'footing', outline: [[0, 3], [1.5, 3], [1.5, 5], [0, 5]], drives: [{ axis: 'y', control: 'displacement', value: -0.6 }] }],
      drains: [{ id: 'base', path: [[0, 0], [8, 0]] }],
      stages: [
        { id: 'push', type: 'static', frames: 2 },
        { id: 'wait', type: 'consolidation', duration: 100, frames: 2 },
        { id: 'shake', type: 'dynamic', duration: 0.2, strengthReduction: 1.5, frames: 2 },
        { id: 'safety', type: 'safety' },
      ],
    },
    {
      id: 'water', type: 'seepage', tolerance: 0.05, confined: true,
      boundaries: [
        { id: 'high', type: 'head', value: 1, path: [[0, 1], [0, 3]] },
        { id: 'low', type: 'head', value: 0, path: [[4, 0], [8, 0]] },
      ],
    },
  ],
}) satisfies ProjectInput;
