import type { Point, ProjectInput } from '../../src/model/project';

const box = (left: number, bottom: number, right: number, top: number): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** From the left: slumping mud, a fixed screen and a loose heap in 0.6 m of water, and the gate that holds it back. */
export const flume = (): ProjectInput => ({
  format: 'phreatic',
  version: 1,
  title: 'Flume',
  materials: [
    { id: 'Mud', colour: '#a9825a', unitWeight: 18, strength: { model: 'tresca', cohesion: 0.1 } },
    { id: 'Stone', unitWeight: 16, strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 30 } },
    {
      id: 'Rubber',
      unitWeight: 11,
      stiffness: { youngsModulus: 20_000, poissonsRatio: 0.3 },
      strength: { model: 'elastic' },
      source: 'The maker’s sheet',
    },
  ],
  // prettier-ignore
  walls: [{ id: 'Flume', path: [[0, 1.2], [0, 0], [4.6, 0]] }],
  analyses: [
    {
      id: 'Flow',
      type: 'flow',
      duration: 0.2,
      spacing: 0.15,
      frames: 2,
      water: [{ id: 'Pool', outline: box(0.8, 0, 4, 0.6) }],
      masses: [{ id: 'Slump <1>', outline: box(0, 0, 0.8, 1), material: 'Mud' }],
      porous: [
        { id: 'Screen', outline: box(1.6, 0, 2.1, 1), porosity: 0.5, grainSize: 0.02 },
        { id: 'Heap', outline: box(2.6, 0, 3.3, 0.9), porosity: 0.4, grainSize: 0.02, material: 'Stone' },
      ],
      // prettier-ignore
      structures: [{ id: 'Gate', outline: box(4, 0, 4.2, 1), material: 'Rubber', clamps: [[[4, 0], [4.2, 0]]] }],
      gauges: [
        { id: 'Tip', type: 'displacement', at: [4.1, 1] },
        { id: 'Current', type: 'speed', at: [1.2, 0.3] },
        { id: 'Staff', type: 'level', at: [1.2, 0] },
      ],
    },
  ],
});
