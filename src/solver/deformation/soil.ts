import { Cells, type RegionMesh } from './cells';
import { STATE } from './element';

/** The nodes of a support, load or drain, each with a value square to the surface, along x and along y. */
export interface Mark {
  nodes: Int32Array;
  values: Float64Array;
}

/** What nodes carry, with the number of components. A new node takes the mean of its parents'. */
const CARRIED = {
  /** Where its soil was drawn. */
  drawnAt: 2,
  displacement: 2,
  /** The part of the displacement that has not moved the node, because the geometry was frozen. */
  slack: 2,
  /** Per second in a dynamic stage, and otherwise per unit of the stage's clock. */
  velocity: 2,
  /** The force per volume that balanced the stage's changes at its start, and that fades over it. */
  release: 2,
  /** The traction from the obstacle that it touches. */
  grip: 2,
  steadyPressure: 1,
  excessPressure: 1,
  /** The water per volume that the last step stored. */
  stored: 1,
  spacing: 1,
} as const;

export type Carried = Record<keyof typeof CARRIED, Float64Array>;

/** The moving soil. It is plain data, so that it can be saved. */
export interface Soil extends RegionMesh, Carried {
  /** For each node, its number in the first mesh, or -1. */
  firstNumbers: Int32Array;
  marks: Mark[];
  /** Where the nodes were when the triangles were made. */
  meshedAt: Float64Array;
  /** STATE values for each stress point. */
  states: Float64Array;
  /** For each cell, the volume that its soil had as drawn, which measures its mass. */
  solids: Float64Array;
}

export const nodesIn = ({ points }: RegionMesh): number => points.length / 2;

/** One literal makes every soil, so that they share a hidden class and the steps that read them stay compiled. */
const soilOf = (
  { points, corners, twins, regions }: RegionMesh,
  firstNumbers: Int32Array,
  marks: Mark[],
  states: Float64Array,
  cells: number,
  carried: (name: keyof Carried) => Float64Array,
): Soil => ({
  points,
  corners,
  twins,
  regions,
  firstNumbers,
  marks,
  states,
  meshedAt: points.slice(),
  solids: new Float64Array(cells),
  drawnAt: carried('drawnAt'),
  displacement: carried('displacement'),
  slack: carried('slack'),
  velocity: carried('velocity'),
  release: carried('release'),
  grip: carried('grip'),
  steadyPressure: carried('steadyPressure'),
  excessPressure: carried('excessPressure'),
  stored: carried('stored'),
  spacing: carried('spacing'),
});

export function noSoil(marks: number): Soil {
  const [reals, integers] = [new Float64Array(), new Int32Array()];
  const mesh = { points: reals, corners: integers, twins: integers, regions: integers };
  return soilOf(
    mesh,
    integers,
    Array.from({ length: marks }, () => ({ nodes: integers, values: reals })),
    reals,
    0,
    () => reals,
  );
}

function carryValues(values: Float64Array, size: number, parents: Int32Array): Float64Array {
  const carried = new Float64Array((size * parents.length) / 2);
  for (let node = 0, at = 0; 2 * node < parents.length; node++, at += size) {
    const a = size * parents[2 * node];
    const b = size * parents[2 * node + 1];
    for (let k = 0; k < size && a >= 0; k++) carried[at + k] = (values[a + k] + values[b + k]) / 2;
  }
  return carried;
}

/** A new node joins a mark if it is on an open edge and both its parents were in it. */
function carryMarks(old: Soil, { corners }: RegionMesh, cells: Cells, parents: Int32Array): Mark[] {
  const rim = new Set<number>();
  for (let edge = 0; edge < corners.length; edge++) if (cells.isOpen[edge]) rim.add(corners[edge]);
  const places = new Int32Array(nodesIn(old)).fill(-1);
  return old.marks.map(({ nodes, values }) => {
    nodes.forEach((node, place) => (places[node] = place));
    const kept = [...rim].filter((node) => places[parents[2 * node]] >= 0 && places[parents[2 * node + 1]] >= 0);
    const sources = Int32Array.from(kept.flatMap((node) => [places[parents[2 * node]], places[parents[2 * node + 1]]]));
    for (const node of nodes) places[node] = -1;
    return { nodes: Int32Array.from(kept), values: carryValues(values, 3, sources) };
  });
}

export interface Inheritance {
  soil: Soil;
  cells: Cells;
  /** For each cell, the two old ones that it is the mean of, or -1. */
  sources: Int32Array;
}

/**
 * The soil on another mesh, each of whose nodes has two parents in the old one, or -1. A cell whose parents had none
 * of its region borrows from one that they had if `borrows`, and otherwise starts unstressed. `solids` is left at 0.
 */
export function inheritSoil(
  old: Soil,
  oldCells: Cells,
  mesh: RegionMesh,
  parents: Int32Array,
  { hasBubbles, borrows }: { hasBubbles: boolean; borrows: boolean },
): Inheritance {
  const cells = new Cells(mesh);
  const sources = new Int32Array(2 * cells.count).fill(-1);
  for (let cell = 0; cell < cells.count; cell++) {
    const node = cells.nodes[cell];
    if (parents[2 * node] < 0) continue;
    const a = oldCells.find(parents[2 * node], cells.regions[cell]);
    const b = oldCells.find(parents[2 * node + 1], cells.regions[cell]);
    const either = a >= 0 ? a : b >= 0 ? b : borrows ? parents[2 * node] : -1;
    sources[2 * cell] = either;
    sources[2 * cell + 1] = b >= 0 ? b : either;
  }
  const states = hasBubbles
    ? new Float64Array(STATE * mesh.corners.length)
    : carryValues(old.states, 4 * STATE, sources);
  for (let cell = 0; hasBubbles && cell < cells.count; cell++) {
    const source = sources[2 * cell];
    if (source >= 0)
      states.set(
        old.states.subarray(STATE * oldCells.start[source], STATE * oldCells.start[source + 1]),
        STATE * cells.start[cell],
      );
  }
  const firstNumbers = new Int32Array(nodesIn(mesh)).map((_, node) =>
    parents[2 * node] >= 0 && parents[2 * node] === parents[2 * node + 1] ? old.firstNumbers[parents[2 * node]] : -1,
  );
  const marks = carryMarks(old, mesh, cells, parents);
  const soil = soilOf(mesh, firstNumbers, marks, states, cells.count, (name) =>
    carryValues(old[name], CARRIED[name], parents),
  );
  return { soil, cells, sources };
}
