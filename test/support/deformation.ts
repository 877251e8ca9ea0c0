import { expect } from 'vitest';
import { solveAnalysis } from '../../src/solver';
import { project } from './projects';

export const ground = (id, youngsModulus, poissonsRatio, strength = { model: 'elastic' }, more = {}) => ({
  id,
  unitWeight: 20,
  stiffness: { youngsModulus, poissonsRatio },
  strength,
  ...more,
});

export const tresca = (cohesion, more = {}) => ({ model: 'tresca', cohesion, ...more });
export const frictional = (cohesion, frictionAngle, more = {}) => ({
  model: 'mohr-coulomb',
  cohesion,
  frictionAngle,
  ...more,
});

export const STEP = { id: 'step', type: 'static', frames: 1 };

/** A project with one deformation analysis, named "soil". Region i, named ri, has material i or else the last. */
export const deformation = (materials, outlines, settings, { analyses = [], ...parts } = {}) =>
  project({
    materials,
    regions: outlines.map((outline, i) => ({ id: `r${i}`, material: (materials[i] ?? materials.at(-1)).id, outline })),
    ...parts,
    analyses: [
      { id: 'soil', type: 'deformation', estimateError: false, standardSupports: true, stages: [STEP], ...settings },
      ...analyses,
    ],
  });

/** The result, which must end as given, with the summary of its last stage as `end`. */
export async function runSoil(model, status = 'converged', options = {}) {
  const result = await solveAnalysis(model, 'soil', undefined, options);
  expect(result.summary.status, result.summary.warnings.join('\n')).toBe(status);
  return { ...result, end: result.summary.stages.at(-1) };
}

export const expectWithin = (share, value, reference) =>
  expect(Math.abs(value / reference - 1), `${value} against ${reference}`).toBeLessThan(share);
