// The numbers of each kind of object that a study can vary, by their keys in the file.
import type { RigidBody } from '../deformation/schema';
import type { Structure } from '../flow/schema';
import { asDeformation, geometryOf, type Named } from '../objects';
import type { Analysis, Boundary } from '../project';
import {
  capacityDimension,
  driveDimension,
  pumpingDimension,
  valueDimension,
  weightDimension,
  type Dimension,
} from '../quantity';
import type { Reinforcement } from '../stability/schema';
import type { StudyInput } from './schema';

export type InputKey = [key: string, label: string, dimension: Dimension];

const MATERIAL: InputKey[] = [
  ['hydraulic.k', 'conductivity', 'velocity'],
  ['hydraulic.kyOverKx', 'anisotropy ratio', 'number'],
  ['hydraulic.angle', 'angle of conductivity', 'angle'],
  ['hydraulic.specificYield', 'specific yield', 'number'],
  ['hydraulic.specificStorage', 'specific storage', 'perLength'],
  ['hydraulic.unsaturated.alpha', 'curve parameter α', 'perLength'],
  ['hydraulic.unsaturated.n', 'curve parameter n', 'number'],
  ['hydraulic.unsaturated.m', 'curve parameter m', 'number'],
  ['hydraulic.unsaturated.a', 'curve parameter a', 'length'],
  ['hydraulic.unsaturated.lambda', 'curve parameter λ', 'number'],
  ['hydraulic.unsaturated.airEntry', 'air entry head', 'length'],
  ['hydraulic.unsaturated.kr0', 'least relative conductivity', 'number'],
  ['hydraulic.unsaturated.h0', 'head of the front', 'length'],
  ['hydraulic.unsaturated.thetaS', 'saturated water content', 'number'],
  ['hydraulic.unsaturated.thetaR', 'residual water content', 'number'],
  ['unitWeight', 'unit weight', 'unitWeight'],
  ['strength.cohesion', 'cohesion', 'pressure'],
  ['strength.frictionAngle', 'friction angle', 'angle'],
  ['strength.dilationAngle', 'dilation angle', 'angle'],
  ['strength.tensileStrength', 'tensile strength', 'pressure'],
  ['strength.gradient', 'strength gradient', 'pressurePerDepth'],
  ['strength.datum', 'strength datum', 'length'],
  ['strength.softening.cohesion', 'residual cohesion', 'pressure'],
  ['strength.softening.frictionAngle', 'residual friction angle', 'angle'],
  ['strength.softening.rate', 'softening rate', 'number'],
  ['strength.softening.bandWidth', 'shear band width', 'length'],
  ['stiffness.youngsModulus', 'Young’s modulus', 'pressure'],
  ['stiffness.poissonsRatio', 'Poisson’s ratio', 'number'],
  ['k0', 'K0', 'number'],
];

const ANALYSIS: InputKey[] = [
  ['initial.waterTable', 'initial water table', 'length'],
  ['initial.pressureHead', 'initial pressure head', 'length'],
  ['water.waterTable', 'water table', 'length'],
  ['water.ru', 'pore pressure ratio', 'number'],
  ['seismic.kh', 'horizontal seismic coefficient', 'number'],
  ['seismic.kv', 'vertical seismic coefficient', 'number'],
  ['suctionLimit', 'suction limit', 'pressure'],
  ...['permanent', 'variable', 'friction', 'cohesion', 'undrained', 'reinforcement'].map((name): InputKey => [
    `partialFactors.${name}`,
    `partial factor (${name})`,
    'number',
  ]),
  ['slices.minDepth', 'least depth of circles', 'length'],
  ['exitGradientLength', 'exit gradient depth', 'length'],
  ['viscosity', 'viscosity', 'viscosity'],
  ['groundRoughness', 'ground roughness', 'length'],
  ['duration', 'duration', 'seconds'],
  ['maxStep', 'longest step', 'seconds'],
  ['regularisation', 'regularisation', 'seconds'],
  ['tolerance', 'tolerance', 'number'],
  ['mesh.maxSize', 'greatest element size', 'length'],
  ['spacing', 'spacing', 'length'],
  ['maxSpacing', 'greatest spacing', 'length'],
];

const VALUE_NAMES: Partial<Record<Boundary['type'], string>> = {
  head: 'head',
  'pressure-head': 'pressure head',
  flux: 'inflow',
  rainfall: 'rainfall',
};

const boundaryKeys = (boundary: Boundary, analysis?: Analysis): InputKey[] => [
  ['value', VALUE_NAMES[boundary.type] ?? 'level', valueDimension(boundary)],
  ['rate', 'pumping rate', pumpingDimension(geometryOf(analysis))],
  ['evaporation', 'evaporation', 'velocity'],
  ['suctionLimit', 'suction limit', 'length'],
  ['ponding', 'ponding depth', 'length'],
  ['radius', 'bore radius', 'length'],
  ['pipeRadius', 'pipe radius', 'length'],
  ['spacing', 'spacing', 'length'],
  ['diameter', 'diameter', 'length'],
  ...(('along' in boundary && boundary.along) || []).map((_, i): InputKey => [
    `along.${i}`,
    `head added at point ${i + 1}`,
    'length',
  ]),
  ...(('screens' in boundary && boundary.screens) || []).flatMap((_, i) =>
    [0, 1].map((end): InputKey => [`screens.${i}.${end}`, `end ${end + 1} of screen ${i + 1}`, 'length']),
  ),
];

const FRICTION: InputKey[] = [
  ['friction', 'friction', 'number'],
  ['adhesion', 'adhesion', 'pressure'],
];

function rigidBodyKeys({ drives }: RigidBody, analysis?: Analysis): InputKey[] {
  const geometry = asDeformation(analysis)?.geometry ?? 'plane';
  return [
    ...FRICTION,
    ['weight', 'weight', weightDimension(geometry)],
    ['circle.radius', 'radius', 'length'],
    ...drives.map((drive, i): InputKey => {
      const label = `${drive.axis} ${drive.control} (drive ${i + 1})`;
      return [`drives.${i}.value`, label, driveDimension(drive, geometry)];
    }),
  ];
}

function stageKeys(stage: Named): InputKey[] {
  const time = 'damping' in stage ? 'seconds' : 'time';
  return [
    ['duration', 'duration', time],
    ['ramp', 'ramp time', time],
    ['damping', 'damping', 'perSecond'],
    ['strengthReduction', 'strength reduction', 'number'],
    ['water.waterTable', 'water table', 'length'],
  ];
}

const KEYS: Partial<Record<StudyInput['kind'], (object: Named, analysis?: Analysis) => InputKey[]>> = {
  material: () => MATERIAL,
  analysis: () => ANALYSIS,
  boundary: (boundary, analysis) => boundaryKeys(boundary as Boundary, analysis),
  rigidBody: (body, analysis) => rigidBodyKeys(body as RigidBody, analysis),
  stage: stageKeys,
  wall: () => [['roughness', 'roughness', 'length']],
  load: () => [
    ['pressure', 'pressure', 'pressure'],
    ['x', 'horizontal traction', 'pressure'],
    ['y', 'vertical traction', 'pressure'],
  ],
  support: () => [
    ...FRICTION,
    ['x', 'horizontal movement', 'length'],
    ['y', 'vertical movement', 'length'],
    ['normal', 'inward movement', 'length'],
  ],
  footing: () => [
    ['force.0', 'horizontal force', 'forcePerWidth'],
    ['force.1', 'vertical force', 'forcePerWidth'],
    ['moment', 'moment', 'momentPerWidth'],
  ],
  reinforcement: (bar) => [
    ['capacity', 'capacity', capacityDimension(bar as Reinforcement)],
    ['bond', 'bond', 'forcePerWidth'],
    ['bondLength', 'bonded length', 'length'],
    ['spacing', 'spacing', 'length'],
    ['plate', 'plate', 'length'],
    ['interface', 'interface factor', 'number'],
  ],
  body: () => [
    ['density', 'density', 'density'],
    ['mass', 'mass', 'mass'],
    ['inertia', 'inertia', 'inertia'],
    ['friction', 'friction', 'number'],
    ['spin', 'initial spin', 'spin'],
    ['velocity.0', 'initial x velocity', 'speed'],
    ['velocity.1', 'initial y velocity', 'speed'],
    ...(['x', 'y', 'rotation'] as const).flatMap((axis): InputKey[] => [
      [`${axis}.amplitude`, `${axis} amplitude`, axis === 'rotation' ? 'angle' : 'length'],
      [`${axis}.series`, `${axis} movement`, axis === 'rotation' ? 'angle' : 'length'],
      [`${axis}.period`, `${axis} period`, 'seconds'],
    ]),
  ],
  tie: () => [
    ['stiffness', 'stiffness', 'stiffness'],
    ['damping', 'damping', 'damping'],
    ['length', 'unstretched length', 'length'],
  ],
  inlet: () => [['velocity', 'velocity', 'speed']],
  porous: () => [
    ['porosity', 'porosity', 'number'],
    ['grainSize', 'grain size', 'length'],
    ['resistance.linear', 'linear resistance', 'linearResistance'],
    ['resistance.quadratic', 'quadratic resistance', 'quadraticResistance'],
    ['addedMass', 'added mass', 'number'],
  ],
  structure: (structure) =>
    ((structure as Structure).loads ?? []).flatMap((_, i) =>
      ['horizontal', 'vertical'].map((name, axis): InputKey => [
        `loads.${i}.force.${axis}`,
        `${name} force (load ${i + 1})`,
        'forcePerWidth',
      ]),
    ),
  mass: () => [
    ['viscosity', 'viscosity', 'viscosity'],
    ['baseFriction', 'base friction angle', 'angle'],
    ['waterLevel', 'water level', 'length'],
  ],
};

/** An object has only some of these. `analysis` is its owner. */
export const keysOf = (kind: StudyInput['kind'], object: Named, analysis?: Analysis): InputKey[] =>
  KEYS[kind]?.(object, analysis) ?? [];

export const CONDUCTIVITY_KEYS = ['hydraulic.k', 'hydraulic.kyOverKx'];
