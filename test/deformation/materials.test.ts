import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { soilLaw, writeStrength } from '../../src/solver/materials';
import { elasticTangent } from '../../src/solver/materials/elastic';
import { COHESION, ELASTIC, FRICTION, TENSION } from '../../src/solver/materials/law';
import { softeningRate } from '../../src/solver/materials/softening';
import { frictional, tresca } from '../support/deformation';

const STIFFNESS = { youngsModulus: 1000, poissonsRatio: 0.3 };
const INTACT = { kept: 1, peakReduction: 1, reduction: 1 };

function strengthOf(strength, level = 0, weakening = {}) {
  const values = new Float64Array(4);
  writeStrength(soilLaw(STIFFNESS, strength, 0), level, { ...INTACT, ...weakening }, values, 0);
  return values;
}

/** From no stress. */
function respond(strength, strain, wantsTangent = true) {
  const law = soilLaw(STIFFNESS, strength, 0);
  const tangent = new Float64Array(16);
  elasticTangent(law, tangent);
  const stress = Float64Array.from([0, 1, 2, 3], (i) =>
    strain.reduce((sum, part, j) => sum + tangent[4 * i + j] * part, 0),
  );
  const response = law.giveWay(stress, law, strengthOf(strength), 0, wantsTangent ? tangent : null);
  return { stress, tangent, response };
}

const principal = ([xx, yy, zz, xy]) =>
  [-1, 1]
    .map((sign) => (xx + yy) / 2 + sign * Math.hypot((xx - yy) / 2, xy))
    .concat(zz)
    .sort((a, b) => b - a);

const STRAINS = fc
  .sample(fc.array(fc.integer({ min: -99_999, max: 99_999 }), { minLength: 4, maxLength: 4 }), {
    seed: 6,
    numRuns: 400,
    unbiased: true,
  })
  .map((parts) => parts.map((part) => 5e-7 * part));

const LAWS = {
  elastic: { model: 'elastic' },
  Tresca: tresca(5),
  'Tresca with a cut-off': tresca(5, { tensileStrength: 2 }),
  'associated Mohr-Coulomb': frictional(5, 30, { dilationAngle: 30 }),
  'Mohr-Coulomb without dilation': frictional(0, 35),
  'Mohr-Coulomb with a cut-off': frictional(8, 25, { dilationAngle: 10, tensileStrength: 1 }),
  'Drucker-Prager': { model: 'drucker-prager', cohesion: 5, frictionAngle: 30, dilationAngle: 12 },
};

describe.each(Object.entries(LAWS))('%s', (_, strength) => {
  test('has the tangent that finite differences give', () => {
    let yielded = 0;
    for (const strain of STRAINS) {
      const { tangent, response } = respond(strength, strain);
      yielded += Number(response !== ELASTIC);
      for (let j = 0; j < 4; j++) {
        const [below, above] = [-1e-8, 1e-8].map((h) => respond(strength, strain.with(j, strain[j] + h)).stress);
        for (let i = 0; i < 4; i++)
          expect(Math.abs((above[i] - below[i]) / 2e-8 - tangent[4 * i + j])).toBeLessThan(1e-2);
      }
    }
    expect(yielded > 200).toBe(strength.model !== 'elastic');
  });

  test('gives one stress with or without its tangent, and has no jump along a path of strain', () => {
    for (const [i, from] of STRAINS.slice(1, 40).entries()) {
      const along = (t) => from.map((part, k) => part + t * (STRAINS[i][k] - part));
      const stresses = Array.from({ length: 201 }, (_, step) => respond(strength, along(step / 200), false).stress);
      const jumps = stresses
        .slice(1)
        .flatMap((stress, step) => [...stress].map((value, k) => Math.abs(value - stresses[step][k])));
      expect(Math.max(...jumps)).toBeLessThan(2);
      respond(strength, from).stress.forEach((value, k) => expect(stresses[0][k]).toBeCloseTo(value, 9));
    }
  });
});

test.each(Object.entries(LAWS).slice(1, -1))('%s ends on its yield surface', (_, strength) => {
  const limits = strengthOf(strength);
  for (const { stress } of STRAINS.map((strain) => respond(strength, strain)).filter(
    ({ response }) => response !== ELASTIC,
  )) {
    const [major, , minor] = principal(stress);
    const shear = major - minor + (major + minor) * limits[FRICTION] - 2 * limits[COHESION];
    expect(Math.max(shear, major - limits[TENSION])).toBeCloseTo(0, 8);
  }
});

test.each([0, 15, 30])(
  'Drucker-Prager with a dilation of %d° flows at Mohr-Coulomb’s stress in plane strain',
  (dilationAngle) => {
    const strength = { model: 'drucker-prager', cohesion: 5, frictionAngle: 30, dilationAngle };
    const law = soilLaw(STIFFNESS, strength, 0);
    const stress = Float64Array.of(-10, -10, -10, 0);
    const swelling = 1e-3 * Math.sin((dilationAngle * Math.PI) / 180);
    const lame = law.bulk - (2 / 3) * law.shear;
    for (let step = 0; step < 3000; step++) {
      [law.shear * (swelling + 1e-3), law.shear * (swelling - 1e-3), 0].forEach(
        (part, k) => (stress[k] += part + lame * swelling),
      );
      law.giveWay(stress, law, strengthOf(strength), 0, null);
    }
    expect((stress[0] - stress[1]) / 2).toBeCloseTo(5 * Math.cos(Math.PI / 6) - (stress[0] + stress[1]) / 4, 4);
  },
);

test('softening-point: cohesion falls exponentially to its residual', () => {
  const softening = { cohesion: 4, rate: 4, bandWidth: 0.5 };
  const at = (strain, spacing = 0.25) =>
    strengthOf(tresca(20, { softening }), 0, { kept: Math.exp(-softeningRate(softening, spacing) * strain) })[COHESION];
  expect(at(0.25)).toBeCloseTo(9.886, 3);
  expect(at(1)).toBeCloseTo(4.293, 3);
  expect(at(0.125, 0.5)).toBeCloseTo(9.886, 3);
});

test('undrained strength rises below its datum, and reduction divides c and tan φ', () => {
  expect([3, 1, -4].map((level) => strengthOf(tresca(10, { gradient: 2, datum: 1 }), level)[COHESION])).toEqual([
    10, 10, 20,
  ]);
  const reduced = strengthOf(frictional(10, 45), 0, { reduction: Math.sqrt(3) });
  expect(reduced[FRICTION]).toBeCloseTo(0.5, 12);
  expect(reduced[COHESION]).toBeCloseTo(5, 12);
});
