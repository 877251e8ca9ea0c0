import type { Field, FramePart } from '../../model/result';
import { unitLabels } from '../../model/units';
import { QUARTERS } from '../fem/element';
import { sideNodes } from '../fem/space';
import { largest } from '../linalg/dense';
import { edgeEnds, numberEdges } from '../mesh/mesh';
import { edgeLines, worldPoints } from '../mesh/wireframe';
import type { FlowProblem } from './problem';
import type { FlowState, StructureState } from './state';
import { reported } from './structure';

/** In spacings. */
const UNSEEN = 0.01;

const displacementField = ({ project }: FlowProblem, values: Float64Array): Field => ({
  name: 'displacement',
  label: 'Displacement',
  unit: unitLabels(project.units).length,
  components: 2,
  values,
});

function structurePart(problem: FlowProblem, id: string, index: number, state: StructureState): FramePart {
  const structure = problem.structures[index];
  const { space, solid } = structure;
  const { mesh, nodes } = space;
  const stresses = structure.stresses(state).vonMises.map((stress) => (stress * problem.density) / problem.forceUnit);
  // The reported displacements are a step old, so one that is visibly moving is drawn where the water meets it.
  const lag = largest(reported(state).map((value, i) => value - state.displacements[i]));
  const shown = lag < UNSEEN * problem.analysis.spacing ? reported(state) : state.displacements;
  const edges = [...mesh.corners.keys()].flatMap((edge) => {
    const [a, b, middle] = sideNodes(space.element, edge % 3).map((k) => nodes[2 * (edge - (edge % 3)) + k]);
    return mesh.twins[edge] < edge ? [a, middle, middle, b] : [];
  });
  const triangles = Uint32Array.from(
    { length: 2 * nodes.length },
    (_, i) => nodes[6 * Math.floor(i / 12) + QUARTERS[i % 12]],
  );
  return {
    id,
    kind: 'structure',
    mesh: {
      points: worldPoints(
        space.points.map((value, i) => value + shown[i]),
        problem.origin,
      ),
      triangles,
      edges: Uint32Array.from(edges),
      regions: new Int32Array(triangles.length / 3).fill(-1),
    },
    fields: [
      {
        name: 'stress',
        label: 'Von Mises stress',
        unit: unitLabels(problem.project.units).pressure,
        components: 1,
        values: stresses,
      },
      displacementField(problem, shown.slice()),
    ],
    rings: solid.rings.map((ring) => worldPoints(Float64Array.from(ring.flat()), problem.origin)),
  };
}

function fillPart(problem: FlowProblem, id: string, zone: number, { cloud, ground }: FlowState): FramePart {
  const isOwn = (edge: number): boolean => edge >= 0 && ground?.phases[Math.floor(edge / 3)] === zone;
  const own = [...cloud.corners.keys()].filter(isOwn);
  const points = worldPoints(cloud.points, problem.origin);
  const numbers = numberEdges(cloud);
  const ends = edgeEnds(cloud, numbers);
  const edges = [...new Set(own.map((edge) => numbers.of[edge]))].flatMap((edge) => [
    ends[2 * edge],
    ends[2 * edge + 1],
  ]);
  return {
    id,
    kind: 'fill',
    mesh: {
      points,
      triangles: Uint32Array.from(own, (corner) => cloud.corners[corner]),
      edges: Uint32Array.from(edges),
      regions: new Int32Array(own.length / 3).fill(-1),
    },
    fields: [
      displacementField(
        problem,
        cloud.points.map((value, i) => value - (ground?.origins?.[i] ?? value)),
      ),
    ],
    rings: edgeLines(
      cloud,
      points,
      own.filter((edge) => !isOwn(cloud.twins[edge])),
    ).map((line) => line.points.slice(2)),
  };
}

export function frameParts(problem: FlowProblem, { structures: states = [], fill }: FlowState): FramePart[] {
  const { structures = [], porous = [] } = problem.analysis;
  return [
    ...porous.flatMap(({ id, material }, zone) =>
      fill && material !== undefined ? [fillPart(problem, id, zone, fill)] : [],
    ),
    ...structures.map(({ id }, index) => structurePart(problem, id, index, states[index])),
  ];
}
