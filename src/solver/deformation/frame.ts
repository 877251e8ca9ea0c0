import type { Field, Frame } from '../../model/result';
import { toWorld } from '../../model/section';
import { waterAt } from '../../model/stages';
import { unitLabels } from '../../model/units';
import { edgeEnds, inherit, numberEdges } from '../mesh/mesh';
import { edgeLines, worldPoints } from '../mesh/wireframe';
import { PLASTIC_STRAIN } from './element';
import { cellMean } from './kernel';
import { toSection } from './obstacles';
import type { DeformationProblem } from './problem';
import { recoveredStresses } from './recovery';
import { posesOf, type State } from './state';
import { System } from './system';

/** Every frame of an analysis has the same fields. Stresses are effective and compression positive. */
function fieldsOf(system: System): Field[] {
  const { problem, state, soil, cells, element } = system;
  const { analysis } = problem;
  const { length, pressure } = unitLabels(problem.project.units);
  const has = (type: string): boolean => analysis.stages.some((stage) => stage.type === type);
  const [xx, yy, zz, xy] = recoveredStresses(system);
  const plasticStrain = xx.map((_, cell) => cellMean(element, soil.states, cell, PLASTIC_STRAIN));
  const vector = (name: string, label: string, unit: string, values: Float64Array): Field => ({
    name,
    label,
    unit,
    components: 2,
    values: inherit(values, cells.nodes, 2),
  });
  const scalar = (name: string, label: string, values: Float64Array, unit = pressure): Field => ({
    name,
    label,
    unit,
    components: 1,
    values,
  });
  const isDynamic = analysis.stages[state.stage]?.type === 'dynamic';
  const excess = inherit(soil.excessPressure, cells.nodes);
  const isWet = waterAt(analysis, analysis.stages.length) !== undefined;
  return [
    vector('displacement', 'Displacement', length, soil.displacement),
    scalar(
      'settlement',
      'Settlement',
      xx.map((_, cell) => 0 - soil.displacement[2 * cells.nodes[cell] + 1]),
      length,
    ),
    has('dynamic') &&
      vector(
        'velocity',
        'Velocity',
        `${length}/s`,
        soil.velocity.map((speed) => (isDynamic ? speed : 0)),
      ),
    scalar('plasticStrain', 'Plastic strain', plasticStrain, ''),
    scalar(
      'meanStress',
      'Mean effective stress',
      xx.map((value, cell) => (value + yy[cell] + zz[cell]) / 3),
    ),
    scalar(
      'maxShear',
      'Greatest shear stress',
      xx.map((value, cell) => Math.hypot((value - yy[cell]) / 2, xy[cell])),
    ),
    scalar('stressX', 'Horizontal effective stress', xx),
    scalar('stressY', 'Vertical effective stress', yy),
    scalar('stressZ', problem.axis === null ? 'Out-of-plane effective stress' : 'Hoop effective stress', zz),
    scalar('stressXY', 'Shear stress xy', xy),
    has('consolidation') && scalar('excessPorePressure', 'Excess pore pressure', excess),
    isWet &&
      scalar(
        'porePressure',
        'Pore pressure',
        excess.map((value, cell) => value + soil.steadyPressure[cells.nodes[cell]]),
      ),
  ].filter((field) => field !== false);
}

/** Of each corner of a body. In small strain a turn is linear, as the soil's is. */
function bodyDisplacement({ analysis, obstacles }: DeformationProblem, { bodies }: State, body: number): Float64Array {
  const [x, y, angle] = bodies.displacement.subarray(3 * body);
  const [sine, cosine] = analysis.kinematics === 'small-strain' ? [angle, 1] : [Math.sin(angle), Math.cos(angle)];
  return Float64Array.from(
    obstacles[body].faces.flatMap(({ a }) => [
      x + (cosine - 1) * a[0] - sine * a[1],
      y + sine * a[0] + (cosine - 1) * a[1],
    ]),
  );
}

/** Each cell is a point, so that fields jump at material boundaries. In small strain nothing has moved. */
export function deformationFrame(problem: DeformationProblem, state: State, time: number): Frame {
  const system = new System(problem, state);
  const { soil, cells } = system;
  const points = worldPoints(inherit(soil.points, cells.nodes, 2), problem.origin);
  const mesh = { corners: cells.of, twins: soil.twins };
  const poses = posesOf(problem, state);
  return {
    time,
    mesh: {
      points,
      triangles: Uint32Array.from(cells.of),
      regions: soil.regions.slice(),
      edges: edgeEnds(mesh, numberEdges(mesh)),
    },
    fields: fieldsOf(system),
    lines: [
      {
        name: 'outline',
        label: 'Regions',
        polylines: edgeLines(
          mesh,
          points,
          [...cells.of.keys()].filter((edge) => cells.isOpen[edge]),
        ),
      },
    ],
    bodies: problem.analysis.bodies.map(({ id }, body) => ({
      id,
      rings: [
        Float64Array.from(
          problem.obstacles[body].faces.flatMap(({ a }) => toWorld(problem, toSection(a, poses[body]))),
        ),
      ],
      displacement: bodyDisplacement(problem, state, body),
    })),
  };
}
