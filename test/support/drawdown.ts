/** A small slope on bedrock, whose water falls in a day and is then given long to drain. */
// prettier-ignore
export const drawdownSlope = (stability: object = {}) => ({
  format: 'phreatic',
  version: 1,
  title: 'Drawdown',
  units: { system: 'si', time: 'd' },
  materials: [
    {
      id: 'clay',
      unitWeight: 20,
      hydraulic: { k: 0.05, specificYield: 0.1 },
      strength: { model: 'mohr-coulomb', cohesion: 10, frictionAngle: 22 },
    },
    { id: 'rock', hatch: 'rock', hydraulic: { k: 0.05, specificYield: 0.1 }, strength: { model: 'bedrock' } },
  ],
  regions: [
    { id: 'slope', material: 'clay', outline: [[0, -2], [30, -2], [30, 6], [18, 6], [8, 0], [0, 0]] },
    { id: 'base', material: 'rock', outline: [[0, -4], [30, -4], [30, -2], [0, -2]] },
  ],
  analyses: [
    { id: 'slope', type: 'stability', tolerance: 0.08, water: { from: 'water' }, ...stability },
    {
      id: 'water',
      type: 'seepage',
      time: { outputs: [1, 200], tolerance: 0.1 },
      initial: { waterTable: 5 },
      boundaries: [{ id: 'lake', type: 'water-level', value: [[0, 5], [1, 0.5]], path: [[0, 0], [8, 0], [18, 6]] }],
    },
  ],
});
