import { expect, test } from 'vitest';
import { checkProject } from '../../src/model/checks';
import { deformation, frictional, ground, STEP } from '../support/deformation';
import { path, rectangle } from '../support/projects';

const SAND = ground('sand', 1e4, 0.3, frictional(0, 30));
const LAYERS = [rectangle(0, 0, 4, 1), rectangle(0, 1, 4, 2), rectangle(0, 2, 4, 3)];
const TOP = path(0, 3, 4, 3);
const messages = (settings, material = SAND) =>
  checkProject(deformation([material], LAYERS, { spacing: 1, ...settings })).map(({ message }) => message);
const only = (...supports) => ({
  standardSupports: false,
  supports: supports.map(([type, line], i) => ({ id: `s${i}`, type, path: line })),
});

test('a sound analysis has no problems', () => {
  expect(messages({ loads: [{ id: 'q', path: TOP, pressure: 1 }] })).toEqual([]);
  expect(messages({ loads: [{ id: 'shear', path: path(4, 0, 4, 3), y: 1 }] })).toEqual([]);
  expect(messages(only(['roller', path(0, 3, 0, 0, 4, 0)]))).toEqual([]);
});

test.each([
  [
    { stiffness: { youngsModulus: 1, poissonsRatio: 0.5 } },
    /"sand" has a Poisson's ratio of 0.5; it must be below 0.5/,
  ],
  [{ strength: frictional(0, 30, { dilationAngle: 35 }) }, /"sand" dilates at 35°, above its friction angle of 30°/],
  [
    { strength: frictional(1, 30, { softening: { cohesion: 2, rate: 1, bandWidth: 1 } }) },
    /residual strength above its peak/,
  ],
  [{ strength: undefined }, /"sand" has no strength, which analysis "soil" needs/],
  [{ unitWeight: undefined }, /"sand" has no unit weight/],
])('a bad material is named: %j', (change, message) => {
  expect(messages({}, { ...SAND, ...change })).toEqual([expect.stringMatching(message)]);
});

test.each([
  [only(), /lacks supports: region "r\d" is free to move sideways under its initial stress/],
  [only(['roller', path(0, 0, 0, 3)]), /free to move up or down/],
  [
    { ...only(['fixed', path(0, 0, 4, 0)]), stages: [{ ...STEP, excavate: ['r1'] }] },
    /region "r2" is free to move sideways in stage "step"/,
  ],
  [{ stages: [] }, /has no stages/],
  [{ stages: [{ ...STEP, fill: ['r9'] }] }, /Stage "step" .* names region "r9"/],
  [{ element: 'bubble' }, /uses bubbles/],
  [{ element: 'bubble', kinematics: 'small-strain', loads: [{ id: 'q', path: TOP, y: -1 }] }, /a fifth too low/],
  [{ water: { from: 'soil' } }, /"soil", which is not a seepage analysis/],
  [{ loads: [{ id: 'q', path: path(0, 5, 4, 5), pressure: 1 }] }, /Load "q" .* runs along no edge/],
  [{ loads: [{ id: 'q', path: path(0, 2, 4, 2), pressure: 1 }] }, /Load "q" .* is not all on the surface/],
  [{ loads: [{ id: 'q', path: TOP, pressure: [1, 2, 3] }] }, /3 values of pressure for 2 points/],
  [{ loads: [{ id: 'q', path: TOP, y: 1, stage: 'later' }] }, /names stage "later", which does not exist/],
  [
    { bodies: [{ id: 'b', outline: rectangle(1, 4, 2, 5), drives: [{ axis: 'y', control: 'force', value: -1 }] }] },
    /Body "b" .* does not touch the soil/,
  ],
  [{ loads: [{ id: 'q', path: path(4, 0, 4, 3), pressure: 1 }] }, /"q" .* support "standard right side" holds still/],
  [
    {
      bodies: [
        { id: 'b', outline: rectangle(-1, 0, 0, 3), drives: [{ axis: 'x', control: 'displacement', value: 1 }] },
      ],
    },
    /Body "b" .* support "standard left side" holds still; switch off/,
  ],
  [
    {
      supports: [
        { id: 'lid', type: 'roller', path: TOP },
        { id: 'm', type: 'motion', path: TOP, y: -1 },
      ],
    },
    /"m" .* support "lid" holds still; shorten/,
  ],
  [{ supports: [{ id: 'f', type: 'friction', path: path(0, -0.1, 9, -0.1) }] }, /"f" .* runs along no edge/],
  [{ supports: [{ id: 'f', type: 'friction', path: path(0, 1, 4, 1) }] }, /"f" .* has soil on both sides/],
  [{ bodies: [{ id: 'b', circle: { centre: [2, 1.5], radius: 0.4 } }] }, /"b" .* is buried, .* start from K0/],
  [{ spacing: 0.05, stages: [{ id: 'go', type: 'dynamic', duration: 1000 }] }, /"go" .* needs about 4,000,000 steps/],
])('a bad analysis is named before the run: %#', (settings, message) => {
  expect(messages(settings)).toEqual([expect.stringMatching(message)]);
});

test('consolidation needs a conductivity, and warns if nothing drains', () => {
  expect(messages({ stages: [{ id: 'wait', type: 'consolidation', duration: 1 }] })).toEqual([
    expect.stringMatching(/"sand" has no conductivity/),
    expect.stringMatching(/"wait" .* has nowhere to drain/),
  ]);
});
