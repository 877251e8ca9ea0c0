// One measurement of our own code, in a fresh process: worker.js TASK NODES FOLDER. Prints one JSON line.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { resolveSection } from '../src/model/section';
import { Diffusion } from '../src/solver/fem/diffusion';
import { lagrangeSpace } from '../src/solver/fem/space';
import { analyse, Factorisation, type SparsePattern } from '../src/solver/linalg';
import type { Mesh } from '../src/solver/mesh/mesh';
import { Mesher } from '../src/solver/mesh/mesher';
import { penetration, slide } from './deformation';
import { flow, FLOW_KINDS } from './flow';
import { importDrawing } from './import';
import { BLOCK, BLOCK_AREA, type Measurement, median } from './shared';

interface Laplacian extends SparsePattern {
  values: Float64Array;
  points: Float64Array;
}

const [task, count, folder] = process.argv.slice(2);
const file = (extension: string): string => join(folder, `${count}.${extension}`);
const load = <T>(extension: string): T => deserialize(readFileSync(file(extension)));

function timed<T>(work: () => T): [number, T] {
  const start = performance.now();
  const result = work();
  return [(performance.now() - start) / 1000, result];
}

/** The mesher makes about 2.52 nodes for each square of the longest edge allowed. */
function meshBlock(): Mesh {
  const size = Math.sqrt((2.52 * BLOCK_AREA) / Number(count));
  const section = resolveSection({ regions: [{ id: 'block', material: 'soil', outline: BLOCK }], walls: [] });
  return new Mesher(section, { sizeField: () => size }).refine(Infinity).mesh;
}

function assemble(mesh: Mesh): Laplacian & { diagonal: Int32Array } {
  const space = lagrangeSpace(mesh, 1);
  const values = new Diffusion(space, [{ xx: 1, xy: 0, yy: 1 }], new Float64Array(space.size).fill(1)).matrix;
  const { size, rowStart, columns, diagonal } = space.pattern;
  return { size, rowStart, columns, diagonal, values, points: mesh.points };
}

function matrixMarket({ size, rowStart, columns, values }: Laplacian): string {
  const lines: string[] = [];
  for (let row = 0; row < size; row++) {
    for (let slot = rowStart[row]; slot < rowStart[row + 1] && columns[slot] <= row; slot++) {
      lines.push(`${row + 1} ${columns[slot] + 1} ${values[slot]}`);
    }
  }
  return `%%MatrixMarket matrix coordinate real symmetric\n${size} ${size} ${lines.length}\n${lines.join('\n')}\n`;
}

/** A time counts only if the answer is right. */
function requireSolved({ size, rowStart, columns, values }: Laplacian, x: Float64Array): void {
  for (let row = 0; row < size; row++) {
    let residual = -1;
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) residual += values[slot] * x[columns[slot]];
    if (!(Math.abs(residual) < 1e-6)) throw new Error(`Row ${row} has a residual of ${residual}.`);
  }
}

function solve(matrix: Laplacian): { factors: Factorisation; x: Float64Array } {
  const factors = new Factorisation(analyse(matrix, matrix.points), 'cholesky');
  factors.factor(matrix.values);
  return { factors, x: factors.solve(new Float64Array(matrix.size).fill(1)) };
}

const TASKS: Record<string, () => Measurement | Promise<Measurement>> = {
  ...Object.fromEntries(Object.keys(FLOW_KINDS).map((kind) => [kind, () => flow(kind, Number(count))])),
  penetration,
  import: () => importDrawing(Number(count)),
  slide: () => slide(Number(count)),
  prepare() {
    const [seconds, mesh] = timed(meshBlock);
    const matrix = assemble(mesh);
    // A leaky outer edge makes the Laplacian definite.
    mesh.corners.forEach((node, edge) => mesh.twins[edge] < 0 && matrix.values[matrix.diagonal[node]]++);
    writeFileSync(file('mesh'), serialize(mesh));
    writeFileSync(file('matrix'), serialize(matrix));
    writeFileSync(file('mtx'), matrixMarket(matrix));
    return { seconds, nodes: matrix.size };
  },
  mesh() {
    const [seconds, mesh] = timed(meshBlock);
    return { seconds, nodes: mesh.points.length / 2 };
  },
  assemble() {
    const mesh = load<Mesh>('mesh');
    const [seconds, { size }] = timed(() => assemble(mesh));
    return { seconds, nodes: size };
  },
  solve() {
    const matrix = load<Laplacian>('matrix');
    const [seconds, { x }] = timed(() => solve(matrix));
    requireSolved(matrix, x);
    return { seconds, nodes: matrix.size };
  },
  refactor() {
    const matrix = load<Laplacian>('matrix');
    const { factors } = solve(matrix);
    const seconds = median([0, 1, 2].map(() => timed(() => factors.factor(matrix.values))[0]));
    requireSolved(matrix, factors.solve(new Float64Array(matrix.size).fill(1)));
    return { seconds, nodes: matrix.size };
  },
};

console.log(JSON.stringify({ ...(await TASKS[task]()), megabytes: process.resourceUsage().maxRSS / 1024 }));
