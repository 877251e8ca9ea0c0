import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ConeBuilder, EqualityBuilder } from '../../src/solver/conic/builders';
import { excesses } from '../../src/solver/conic/scaling';
import { solveConeProgram } from '../../src/solver/conic/solve';
import { dot } from '../../src/solver/linalg/dense';

/** Blocks have costs `c`, `cones` of rows [h, G, l] and rows of `F`. An equation is [b, one row of A for each block]. */
function programOf(blocks, equations = [], linkingCost = undefined) {
  const builder = new EqualityBuilder();
  blocks.forEach(({ c }) => builder.block(c.length));
  for (const [b, ...rows] of equations) {
    const equation = builder.equation(b);
    rows.forEach((row, block) => row.forEach((value, j) => builder.add(equation, block, j, value)));
  }
  const { equalities } = builder.build();
  const [cones, squares] = [0, 1].map(() => new ConeBuilder(equalities.unknownStart));
  for (const block of blocks) {
    for (const [head, ...tail] of block.cones ?? []) {
      cones.cone(...head);
      tail.forEach((row) => cones.row(...row));
    }
    block.F?.forEach((row) => squares.row(0, row));
    cones.endBlock();
    squares.endBlock();
  }
  const c = Float64Array.from(blocks.flatMap((block) => block.c));
  return { equalities, cones: cones.build(), quadratic: squares.build(), c, linkingCost };
}

const unit = (size, j, value = 1) => Array.from({ length: size }, (_, i) => (i === j ? value : 0));
const ball = (size, radius = 1) => [
  [radius, unit(size, -1)],
  ...Array.from({ length: size }, (_, j) => [0, unit(size, j)]),
];
const positive = [[0, [-1]]];
const expectNear = (values, wanted, digits = 6) =>
  wanted.forEach((value, i) => expect(values[i]).toBeCloseTo(value, digits));

describe('a program with a solution', () => {
  test.each([2, 3, 4, 5])('finds the far side of a ball in %i dimensions, with both objectives', (size) => {
    const c = Array.from({ length: size }, (_, i) => i + 1);
    const solution = solveConeProgram(programOf([{ c, cones: [ball(size, 2)] }]));
    expect(solution.status).toBe('solved');
    expectNear([solution.primalCost, solution.dualCost], [-2 * Math.hypot(...c), -2 * Math.hypot(...c)]);
  });

  test('solves a linear program whose equations depend on one another, with a free unknown', () => {
    const blocks = [{ c: [1], cones: [positive] }, { c: [3], cones: [positive] }, { c: [0] }];
    const equations = [
      [4, [1], [1], [0]],
      [8, [2], [2], [0]],
      [1, [1], [0], [1]],
    ];
    const solution = solveConeProgram(programOf(blocks, equations));
    expect(solution.status).toBe('solved');
    expectNear(solution.x, [4, 0, -3]);
  });

  test('projects a point on to a cone with a quadratic objective', () => {
    const identity = [0, 1, 2].map((j) => unit(3, j));
    const cone = [0, 1, 2].map((j) => [0, unit(3, j, -1)]);
    const solution = solveConeProgram(programOf([{ c: [-1, -3, -4], F: identity, cones: [cone] }]));
    expectNear(solution.x, [3, 1.8, 2.4], 4);
    expectNear([solution.primalCost, solution.dualCost], [-9, -9]);
  });

  test('finds the largest circle in a triangle, whose radius links every cone', () => {
    const sides = [[[0, [-1, 0], 1]], [[0, [0, -1], 1]], [[12 / 5, [3 / 5, 4 / 5], 1]]];
    const solution = solveConeProgram(programOf([{ c: [0, 0], cones: sides }], [], -1));
    expectNear([solution.g, ...solution.x], [1, 1, 1]);
  });

  test('finds the optimum that random programs were built around', () => {
    const number = fc.integer({ min: -20, max: 20 }).map((value) => value / 10);
    const triple = fc.tuple(number, number, number);
    const block = fc.record({ x: triple, angle: number, state: fc.nat(2), rows: fc.tuple(triple, triple), F: triple });
    fc.assert(
      fc.property(fc.array(block, { minLength: 2, maxLength: 8 }), fc.tuple(number, number), (drawn, y) => {
        let cost = 0;
        const blocks = drawn.map(({ x, angle, state, rows, F }) => {
          const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
          const s = [
            [2, cos, sin],
            [1, cos, sin],
            [0, 0, 0],
          ][state];
          const z = [
            [0, 0, 0],
            [1, -cos, -sin],
            [2, cos, sin],
          ][state];
          const c = x.map((_, j) => z[j] - y[0] * rows[0][j] - y[1] * rows[1][j] - F[j] * dot(F, x));
          cost += dot(c, x) + dot(F, x) ** 2 / 2;
          return { c, F: [F], cones: [s.map((slack, j) => [slack - x[j], unit(3, j, -1)])] };
        });
        const equations = [0, 1].map((i) => [
          drawn.reduce((sum, { x, rows }) => sum + dot(rows[i], x), 0),
          ...drawn.map(({ rows }) => rows[i]),
        ]);
        const solution = solveConeProgram(programOf(blocks, equations), {
          feasibility: 1e-7,
          relativeGap: 1e-7,
          absoluteGap: 1e-7,
        });
        expect(solution.status).toBe('solved');
        expect(Math.abs(solution.primalCost - cost)).toBeLessThan(1e-4 * (1 + Math.abs(cost)));
      }),
      { seed: 9, numRuns: 150 },
    );
  });
});

describe('a program without one', () => {
  test('proves that a line misses a ball', () => {
    const program = programOf([{ c: [1, 0], cones: [ball(2)] }], [[2, [1, 1]]]);
    const { status, y, z, primalCost } = solveConeProgram(program);
    expect(status).toBe('infeasible');
    expect(primalCost).toBeNaN();
    expect(dot(program.equalities.b, y) + dot(program.cones.h, z)).toBeLessThan(0);
    expect(excesses(program.cones.coneStart, z)[0]).toBeLessThanOrEqual(0);
    expectNear([y[0] + z[1], y[0] + z[2]], [0, 0]);
  });

  test('finds that two equations contradict each other', () => {
    const equations = [1, 2].map((b) => [b, [1, 1]]);
    expect(solveConeProgram(programOf([{ c: [1, 0], cones: [ball(2, 10)] }], equations)).status).toBe('infeasible');
  });

  test('gives the direction in which the objective falls for ever', () => {
    const { status, x } = solveConeProgram(programOf([{ c: [-1], cones: [positive] }, { c: [0] }], [[1, [1], [2]]]));
    expect(status).toBe('unbounded');
    expect(x[1] / x[0]).toBeCloseTo(-0.5, 6);
  });

  test('says when it runs out of iterations, and gives no objective', () => {
    const solution = solveConeProgram(programOf([{ c: [1, 2], cones: [ball(2)] }]), { maxIterations: 1 });
    expect(solution).toMatchObject({ status: 'iteration-limit', primalCost: NaN });
  });
});
