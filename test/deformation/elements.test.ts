import { describe, expect, test } from 'vitest';
import { deformationLayout } from '../../src/model/deformation/layout';
import { PLASTIC_STRAIN, STATE } from '../../src/solver/deformation/element';
import { deformationProblem } from '../../src/solver/deformation/problem';
import { enterStage } from '../../src/solver/deformation/staging';
import { emptyState } from '../../src/solver/deformation/state';
import { Stiffness } from '../../src/solver/deformation/stiffness';
import { System } from '../../src/solver/deformation/system';
import { deformation, frictional, ground, tresca } from '../support/deformation';
import { path } from '../support/projects';

const HALVES = [path(0, 0, 1, 0, 1, 0.3, 0, 0.55), path(0, 0.55, 1, 0.3, 1, 1, 0, 1)];

/** A unit square of two regions with one kind of soil, on an irregular mesh. */
function square(settings, strength = undefined) {
  const model = deformation([ground('a', 1000, 0.3, strength), ground('b', 1000, 0.3, strength)], HALVES, {
    spacing: 0.3,
    kinematics: 'updated',
    standardSupports: false,
    ...settings,
  });
  const [analysis] = model.analyses;
  const problem = deformationProblem(model, analysis, deformationLayout(model, analysis), new Map());
  const state = emptyState(problem);
  enterStage(problem, state, -1);
  return new System(problem, state);
}

const field = ({ soil, size }, at) =>
  new Float64Array(2 * size).map((_, i) =>
    i < soil.points.length ? at(...soil.points.subarray(i & ~1, (i | 1) + 1))[i & 1] : 0,
  );

/** The internal forces of an increment from no stress, and their tangent as dense rows. */
function respond(system, increment) {
  const { states } = system.soil;
  const tangents = {
    hasYielded: new Uint8Array(states.length / STATE),
    values: new Float64Array((16 * states.length) / STATE),
  };
  const [trial, forces] = [states.slice(), increment.map(() => 0)];
  system.kernel.attempt(increment, states, trial, tangents);
  system.element.addForces(trial, system.pressures, forces);
  function matrix() {
    const stiffness = new Stiffness(system, tangents, null);
    stiffness.assemble(0);
    const { rowStart, columns } = stiffness.pattern;
    return Array.from(forces, (_, row) => {
      const dense = new Float64Array(forces.length);
      for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) dense[columns[slot]] = stiffness.values[slot];
      return dense;
    });
  }
  return { trial, forces, matrix, tangents };
}

/** The pivots of a semi-definite matrix that vanish. */
function zeroModes(rows) {
  return rows.filter((pivotRow, k) => {
    if (pivotRow[k] < 1e-7) return true;
    for (const row of rows.slice(k + 1)) {
      const multiple = row[k] / pivotRow[k];
      row.forEach((_, j) => (row[j] -= multiple * pivotRow[j]));
    }
    return false;
  }).length;
}

const VARIANTS = ['gradient', 'bubble'].flatMap((element) =>
  ['plane', 'axisymmetric'].map((geometry) => ({ element, geometry })),
);

describe.each(VARIANTS)('$element, $geometry', (variant) => {
  const isPlane = variant.geometry === 'plane';

  test('patch-linear: a uniform strain gives a uniform stress and no force inside', () => {
    const system = square(variant);
    const shear = isPlane ? 3e-3 : 0;
    const { trial, forces } = respond(
      system,
      field(system, (x, y) => [1e-3 * x + shear * y, 0.5 - 2e-3 * y]),
    );
    const [mu, lambda, hoop] = [1000 / 2.6, 300 / 0.52, isPlane ? 0 : 1e-3];
    const exact = [1e-3, -2e-3, hoop].map((strain) => lambda * (hoop - 1e-3) + 2 * mu * strain).concat(mu * shear);
    trial.forEach((value, i) => i % STATE < 4 && expect(value).toBeCloseTo(exact[i % STATE], 10));
    const outer = new Set(system.patches.whole.nodes);
    expect(outer.size).toBeLessThan(system.size - 5);
    forces.forEach((force, i) => outer.has(i >> 1) || expect(force).toBeCloseTo(0, 10));
  });

  test('only rigid motions cost nothing', () => {
    const system = square(variant);
    expect(zeroModes(respond(system, new Float64Array(2 * system.size)).matrix())).toBe(isPlane ? 3 : 1);
  });

  test('the stiffness is the derivative of the forces, after yield too', () => {
    const system = square(variant, frictional(2, 25, { dilationAngle: 5 }));
    const increment = field(system, (x, y) => [0.01 * Math.sin(3 * x * y), -0.02 * y * y + 0.004 * Math.cos(5 * x)]);
    const direction = increment.map((_, i) => Math.sin(7 * i));
    const { matrix, tangents } = respond(system, increment);
    expect(new Set(tangents.hasYielded).size).toBeGreaterThan(1);
    const [below, above] = [-1e-9, 1e-9].map(
      (h) =>
        respond(
          system,
          increment.map((value, i) => value + h * direction[i]),
        ).forces,
    );
    matrix().forEach((row, i) =>
      expect(row.reduce((sum, value, j) => sum + value * direction[j], 0)).toBeCloseTo((above[i] - below[i]) / 2e-9, 2),
    );
  });
});

test('patch-linear holds beside a sliver', () => {
  const system = square({});
  const { points, corners } = system.soil;
  const edge = corners.findIndex(
    (node, i) => i % 3 === 0 && !system.patches.whole.nodes.includes(node) && system.cells.next[node] < 0,
  );
  for (const k of [0, 1])
    points[2 * corners[edge] + k] =
      0.15 * points[2 * corners[edge] + k] +
      0.425 * (points[2 * corners[edge + 1] + k] + points[2 * corners[edge + 2] + k]);
  system.place(points);
  expect(Math.min(...system.shape.qualities)).toBeLessThan(0.15);
  const { trial } = respond(
    system,
    field(system, (x, y) => [2.6e-3 * y, 0]),
  );
  trial.forEach((value, i) => expect(value).toBeCloseTo(Number(i % STATE === 3), 10));
});

test.each([0, 0.5])('rigid-rotation: a quarter turn carries the stress round, with a lag of %d', (lag) => {
  const system = square({}, tresca(50.01));
  const { states, points } = system.soil;
  for (let at = 0; at < states.length; at += STATE) states.set([100, 0, 50], at);
  const [cos, sin] = [Math.cos(Math.PI / 200), Math.sin(Math.PI / 200)];
  for (let step = 0; step < 100; step++) {
    const increment = field(system, (x, y) => [cos * x - sin * y - x, sin * x + cos * y - y]);
    system.place(points.map((value, i) => value + (0.5 + lag) * increment[i]));
    system.kernel.commit(increment, lag, states, true);
    increment.forEach((change, i) => (points[i] += change));
  }
  for (let at = 0; at < states.length; at += STATE) {
    [0, 100, 50, 0].forEach((stress, k) => expect(states[at + k]).toBeCloseTo(stress, 1));
    expect(states[at + PLASTIC_STRAIN]).toBe(0);
  }
});
