import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIELDS } from '../../src/model/field-schemas';
import { readQuantity } from '../../src/model/quantity';
import { refusal } from '../../src/renderer/controls/refusal';
import { shortText } from '../../src/renderer/text';

const SI = { system: 'si', time: 's' };
const US = { system: 'us', time: 'd' };

test.each([
  ['1e-6', 1e-6],
  ['1,5', 1.5],
  [' −2,5E-3 ', -0.0025],
  ['0,001', 0.001],
  ['1234,567', 1234.567],
  ['1.234', 1.234],
  ['.5', 0.5],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1,234,567', 1234567],
  ['300 000', 300000],
  ['3 x 10^-7', 3e-7],
  ['-0', 0],
])('%s is %d', (text, value) => expect(readQuantity(text, 'number', SI)).toEqual({ value }));

// The factors are those of NIST SP 811, to its seven digits.
test.each([
  ['0.5 m/d', 'velocity', SI, 0.5 / 86400],
  ['1e-4cm/s', 'velocity', SI, 1e-6],
  ['1 ft/min', 'velocity', SI, 5.08e-3],
  ['1 m/d', 'velocity', US, 3.28084],
  ['250 mm', 'length', SI, 0.25],
  ['18"', 'length', US, 1.5],
  ['1 psf', 'pressure', SI, 4.788026e-2],
  ['1 psi', 'pressure', SI, 6.894757],
  ['47.88026 kPa', 'pressure', US, 1000],
  ['1 pcf', 'unitWeight', SI, 0.1570875],
  ['20 kN/m³', 'unitWeight', SI, 20],
  ['1 rad', 'angle', SI, 57.29578],
  ['0,2 %', 'percent', SI, 0.2],
])('%s as a %s', (text, dimension, units, value) => {
  expect(readQuantity(text, dimension, units).value / value).toBeCloseTo(1, 6);
});

test('a comma before three digits is not guessed at', () => {
  expect(readQuantity('1,234', 'length', SI)).toEqual({ error: '1,234 could be 1.234 or 1234; type one of those.' });
  expect(readQuantity('-12,500 mm', 'length', SI)).toHaveProperty('error');
});

test.each([
  '',
  'abc',
  '1..2',
  '1,2,3',
  '1 2',
  '1e',
  '1e999',
  '1e-999',
  '1-6',
  '1/2',
  '5 kPa',
  '2 constructor',
  'NaN',
  '0x10',
])('"%s" is not a length', (text) => expect(readQuantity(text, 'length', SI)).toHaveProperty('error'));

test('any number reads back exactly, and what a field shows is within six digits of it', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-30, max: 1e30, noNaN: true }), (value) => {
      expect(readQuantity(String(value), 'length', SI)).toEqual({ value });
      expect(Math.abs(readQuantity(shortText(value), 'length', SI).value / value - 1)).toBeLessThan(5.1e-6);
    }),
    { seed: 1 },
  );
});

test('typed digits are all shown, and endless ones are cut', () => {
  expect([5123456.789, 10 / 0.3048, 5e6 / 0.3048].map(shortText)).toEqual(['5123456.789', '32.8084', '16404199.475']);
});

test('a refusal gives the bound', () => {
  expect(refusal(FIELDS.hydraulic.k, 1e-6)).toBe('');
  expect(refusal(FIELDS.mesh.maxSize, 0)).toBe('Must be more than 0.');
  expect(refusal(FIELDS.hydraulic.angle, 400)).toBe('Must be at most 360.');
  expect(refusal(FIELDS.mesh.maxNodes, 500.5)).toBe('Must be a whole number.');
  expect(refusal(FIELDS.id, '')).toBe('This cannot be empty.');
});
