import { expect, test } from 'vitest';
import { summaryLines } from '../../src/main/cli/summary-text';
import { headline } from '../../src/model/headline';
import { validateProject } from '../../src/model/parse';
import { unitLabels } from '../../src/model/units';
import { everyStage } from '../support/deformations';

const project = validateProject(everyStage());
const [analysis] = project.analyses;
const undriven = { ...analysis, bodies: [] };
const byForce = { ...analysis, bodies: [{ id: 'footing', drives: [{ axis: 'y', control: 'force', value: -500 }] }] };

const EMPTY = { applied: 1, maxDisplacement: 0.5, maxSettlement: 0.4, bodies: {}, supports: {}, loads: {}, probes: {} };
const stage = (id, type, more = {}) => ({ ...EMPTY, id, type, ...more });
const footing = (force, peakForce = [0, force]) => ({
  footing: { displacement: [0, -0.6], rotation: 0, force: [1e-11, force], moment: 0, peakForce },
});
const pushed = (force, applied = 1) => stage('push', 'static', { applied, bodies: footing(force) });
const loaded = (pressure, applied) =>
  stage('load', 'static', { applied, loads: { q: { force: [0, -2 * pressure], pressure, movement: 0.1 } } });
const safety = (lower, upper, id = 'safety') => stage(id, 'safety', { factor: { lower, upper } });
const waited = (maxSettlement, time) => stage('wait', 'consolidation', { maxSettlement, time });
const slid = (runOut, force) => stage('slide', 'dynamic', { time: 6, runOut, bodies: footing(5, [-force, 5]) });

const summary = (stages, coarser?, status = 'converged') => ({
  type: 'deformation',
  ...{ status, stages, coarser, seconds: 1, mesh: { nodes: 9, elements: 8 }, warnings: [], steps: 3, remeshings: 2 },
  drift: -0.004,
  energy: { input: 10, strain: 8, kinetic: 1, lost: 0.5, error: 0.05 },
});

// prettier-ignore
test.each([
  [summary([pushed(200)], [pushed(210)]), 'Resistance on "footing" 200 kN per m ± 5% at 0.6 m down'],
  [summary([pushed(200)], [pushed(150, 0.8)]), 'Resistance on "footing" 200 kN per m at 0.6 m down. The error was not estimated'],
  [summary([pushed(500)], [pushed(500)]), 'Displacement of "footing" 0.6000 m down ± 0.05% under 500 kN per m', byForce],
  [summary([safety(1.367, 1.372)], [safety(1.41, 1.415)]), 'Factor of safety between 1.36 and 1.38 ± 0.043'],
  [summary([safety(50, null)], [safety(50, null)]), 'Factor of safety above 50.00. The error was not estimated'],
  [
    summary([safety(2, 2.01), safety(1.2, 1.21, 'wet'), waited(0.4, 100)], [safety(2, 2.01), safety(1.3, 1.31, 'wet'), waited(0.3, 99)]),
    'Least factor of safety between 1.20 and 1.21 ± 0.10 in stage "wet". Greatest settlement 0.400 m after 100 s of stage "wait" (error not estimated)',
  ],
  [summary([slid(8, 300)], [slid(7, 360)]), 'Run-out 8.00 m ± 13% after 6 s. Peak horizontal force on "footing" 300 kN per m ± 20%', undriven],
  [
    summary([loaded(51, 0.51)], [loaded(54, 0.54)], 'collapsed'),
    'Collapse at 51% of stage "load" (54% at twice the spacing). Last converged load "q" 51.0 kPa ± 5.9%',
  ],
  [
    summary([pushed(499.9, 0.9998)], [pushed(500)], 'collapsed'),
    'Collapse at 99.9% of stage "push". Last converged load on "footing" 500 kN per m at 0.6 m down. The error was not estimated',
    byForce,
  ],
  [summary([], undefined, 'collapsed'), 'Collapse under its own weight'],
  [
    summary([loaded(30, 0.3)], undefined, 'not-converged'),
    'Greatest displacement 0.500 m at 30% of stage "load". The error was not estimated. Not converged: do not use these numbers',
    undriven,
  ],
].map(([given, text, of = analysis]) => ({ given, text, of })))('headline %#', ({ given, text, of }) => {
  expect(headline(given, unitLabels(project.units), of)).toBe(text);
});

test('the text has each stage, with errors only where the coarser run got as far', () => {
  const probes = { P: { displacement: [0.1, -0.2], stress: [1, 2, 3, 4], excessPorePressure: 5 } };
  const supports = { axis: { force: [7, 0], pressure: Infinity, movement: 0 } };
  const stages = [pushed(200), { ...waited(0.4, 30), probes, supports }];
  const lines = summaryLines(project, analysis, summary(stages, [pushed(210), waited(0.3, 20)], 'collapsed'));
  const text = lines.map((line) => line.trim().replace(/ +/g, ' ')).join('\n');
  expect(text).toContain('footing 0 -0.6000 0 0 200.0 0 0 200.0\n± 0 ± 0 ± 0 ± 0 ± 10 ± 0 ± 0 ± 10\n');
  const [, late] = text.split('Stage "wait" (consolidation, 30 s, collapsed)');
  expect(late).toContain('P 0.1000 -0.2000 1.000 2.000 3.000 4.000 5.000\n');
  expect(late).toContain('axis 7.000 0 - 0\n');
  expect(late).not.toMatch(/± \d/);
  expect(late).toMatch(/Unaccounted for 5%[^]*volume drift of -0.4%[^]*Warning: The ground collapsed\.$/);
});
