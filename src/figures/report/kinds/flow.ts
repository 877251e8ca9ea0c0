import { partNotes } from '../../../model/flow/answers';
import { dischargeUnit, greatestDischarge } from '../../../model/flow/inlets';
import { flowReport, NO_FLOW_ESTIMATE } from '../../../model/flow/report';
import type { FlowSummary } from '../../../model/flow/result';
import type { Body, FlowAnalysis, Motion } from '../../../model/flow/schema';
import { numberText } from '../../../model/number-text';
import type { Project } from '../../../model/project';
import { unitOf, type Dimension } from '../../../model/quantity';
import { dynamics, unitLabels } from '../../../model/units';
import { FREEDOMS } from '../../scene/words';
import { paragraph, type Block } from '../document';
import { pathTable } from '../inputs';
import { amount, capital, groupTable, numbers, pathCell, present, settings, table, words, type Entry } from '../tables';
import {
  isMonolithic,
  partLimits,
  partMaterialTables,
  partMethod,
  partTables,
  regularisationEntry,
} from './flow-parts';
import type { Kind } from './kind';

function motionEntry(motion: Motion, unit: string): Entry {
  if (typeof motion === 'string') return capital(motion);
  if ('period' in motion)
    return `Sine of amplitude ${amount(motion.amplitude, unit)} and period ${amount(motion.period, 's')}`;
  const { text, note } = pathCell(motion.series);
  return { text: `Driven (s, ${unit}): ${text}`, note };
}

function surfaceText(slip: boolean, roughness: number | undefined, length: string): string {
  if (!slip) return 'No slip';
  if (roughness === undefined) return 'Frictionless';
  return roughness === 0 ? 'Smooth, with wall friction' : `Sand roughness ${amount(roughness, length)}`;
}

function bodyTable({ units }: Project, body: Body): Block[] {
  const of = (value: number | undefined, dimension: Dimension): Entry =>
    value !== undefined && amount(value, unitOf(dimension, units));
  const length = unitOf('length', units);
  return settings(`Body "${body.id}"`, [
    [`Outline (x, y), ${length}`, pathCell(body.outline)],
    ...(body.holes ?? []).map((hole, k): [string, Entry] => [`Hole ${k + 1}, ${length}`, pathCell(hole)]),
    ['Density', body.mass === undefined && of(body.density, 'density')],
    ['Mass', of(body.mass, 'mass')],
    ['Moment of inertia', of(body.inertia, 'inertia')],
    [`Centre of mass, ${length}`, body.centre ? pathCell([body.centre]) : 'The centroid'],
    ...FREEDOMS.map((axis): [string, Entry] =>
      axis === 'rotation'
        ? ['Rotation', motionEntry(body[axis], '°')]
        : [`Motion in ${axis}`, motionEntry(body[axis], length)],
    ),
    [`Starting velocity, ${unitOf('speed', units)}`, body.velocity && pathCell([body.velocity])],
    ['Starting spin', of(body.spin, 'spin')],
    ['Friction against solids', body.friction],
    ['Surface to the water', surfaceText(body.slip, undefined, length)],
  ]);
}

export const flow: Kind<FlowAnalysis, FlowSummary> = {
  name: () => 'Free-surface flow, plane section',
  readsConductivity: () => false,
  materials: partMaterialTables,
  errorNote: NO_FLOW_ESTIMATE,

  inputs(project, analysis) {
    const unit = (dimension: Dimension): string => unitOf(dimension, project.units);
    const [length, water] = [unit('length'), dynamics(project.units)];
    const hasGround = project.regions.some(({ material }) => material !== null);
    return [
      ...settings('Settings', [
        ['Duration', amount(analysis.duration, 's')],
        ['Spacing of particles', amount(analysis.spacing, length)],
        ['Greatest spacing', amount(analysis.maxSpacing ?? analysis.spacing, length)],
        ['Longest step', analysis.maxStep && amount(analysis.maxStep, 's')],
        ['Frames kept', analysis.frames],
        ['Gravity', amount(water.gravity, `${length}/s²`)],
        ['Density', amount(water.density, unit('density'))],
        ['Viscosity', amount(analysis.viscosity ?? water.waterViscosity, unit('viscosity'))],
        ['Regularisation, m', regularisationEntry(analysis)],
        ['Surface of the ground', hasGround && surfaceText(true, analysis.groundRoughness, length)],
        ...project.walls.map(({ id, slip = true, roughness }): [string, Entry] => [
          `Surface of wall "${id}"`,
          surfaceText(slip, roughness, length),
        ]),
      ]),
      ...pathTable('Water, outlets, beaches and gauges', length, [
        ...analysis.water.map(({ id, outline }) => ({ id, type: 'Water at rest', path: outline })),
        ...analysis.outlets.map((outlet) => ({ ...outlet, type: 'Outlet' })),
        ...analysis.beaches.map((beach) => ({ ...beach, type: 'Beach' })),
        ...analysis.gauges.map(({ id, type, at }) => ({ id, type: `${capital(type)} gauge`, path: [at] })),
      ]),
      ...table(
        'Inlets',
        [
          words('Inlet'),
          words('Speed, or (s, speed)', unit('speed')),
          numbers('Greatest discharge', dischargeUnit(project.units)),
          words('Path (x, y)', length),
        ],
        analysis.inlets.map(({ id, velocity, path }) => [
          id,
          Array.isArray(velocity) ? pathCell(velocity) : velocity,
          numberText(greatestDischarge({ velocity, path })),
          pathCell(path),
        ]),
      ),
      ...partTables(project, analysis),
      ...analysis.bodies.flatMap((body) => bodyTable(project, body)),
      ...table(
        'Ties',
        [
          ...['Tie', 'Type', 'Body'].map((label) => words(label)),
          numbers('Stiffness', unit('stiffness')),
          numbers('Damping', unit('damping')),
          numbers('Unstretched', length),
          words('From body to anchor', length),
        ],
        analysis.ties.map((tie) => [
          tie.id,
          capital(tie.type),
          tie.body,
          tie.stiffness,
          tie.damping,
          tie.length ?? 'As drawn',
          pathCell(tie.path),
        ]),
      ),
    ];
  },

  method: ({ walls }, analysis) => [
    present([
      'The water is incompressible, and is followed by the particle finite element method. Particles carry velocity and pressure, and are joined by linear triangles that are made afresh as they move, so the surface may break and rejoin.',
      isMonolithic(analysis)
        ? 'Each step solves one stabilised system for all the velocities and pressures, with gravity and viscosity. The water has Smagorinsky’s eddy viscosity where that outweighs its own.'
        : 'Each step adds gravity and viscosity, with Smagorinsky’s eddy viscosity (C = 0.17), and solves one stabilised Poisson equation for the pressure, which is zero at the surface.',
      (analysis.groundRoughness !== undefined || walls.some(({ roughness }) => roughness !== undefined)) &&
        'Solids with a roughness resist the water by the law of the wall.',
      analysis.beaches.length > 0 && 'Motion is damped more and more along a beach.',
    ]).join(' '),
    ...partMethod(analysis),
    analysis.bodies.length > 0 &&
      'Bodies are rigid. Their velocities are solved together with the pressure, so their added mass is implicit. Contacts have Coulomb friction, and do not bounce.',
    'A particle travels at most 0.35 spacings in a step. Water that is lost or gained in moving and remeshing is put back where that happened; the results give this correction, and the drift that remains.',
  ],

  limits: (_, analysis) => [
    'The section is the same all along its length, and masses, forces and volumes are per unit of that length. Walls and the ground are fixed and impervious.',
    'No error is estimated. To judge it, run again at half the spacing and compare.',
    'The raw peak of an impact in incompressible water grows without limit as the spacing shrinks: design on the impulse.',
    'There is no air. A pocket closes with no cushion and the water never cavitates, so slams are harsher than real ones.',
    'A sheet of water thinner than 1/50 of the spacing breaks into drops, which load nothing until they rejoin.',
    ...partLimits(analysis),
    analysis.bodies.length > 0 &&
      'Water does not enter a gap of no width, so a body lying flat against a solid has no pressure on that face.',
    analysis.bodies.some((body) => FREEDOMS.some((axis) => typeof body[axis] === 'object')) &&
      'A driven body stops for nothing, not even a wall. A sine builds up over its first period.',
    analysis.ties.length > 0 && 'Ties are straight and weightless, and a mooring line only pulls.',
    analysis.inlets.length > 0 &&
      'Water enters to the right of an inlet’s path. An inlet that stops and drains does not wet again.',
  ],

  results: ({ units }, analysis, { summary, series }) => [
    paragraph(
      [
        `Loads are those of the water${summary.masses ? ' and the masses' : ''}: to the right, upwards and anticlockwise are positive. A peak of load or pressure is that of a running mean, over the time given below; a raw peak is that of a single step.`,
        ...partNotes(summary),
      ].join(' '),
      'note',
    ),
    ...flowReport(summary, series, analysis, unitLabels(units)).flatMap((group) => groupTable(group)),
  ],
};
