import { expect, test } from 'vitest';
import { applyPreset, setHydraulic } from '../../src/model/edits/materials';
import { readCurveTable, setCurveModel } from '../../src/model/edits/soil-curve';
import { MATERIAL_PRESETS, TEXTURE_PRESETS } from '../../src/model/material-presets';
import { material } from '../../src/model/material-schema';
import { soilCurve } from '../../src/model/soil-curves';

const SI = { system: 'si', time: 's' };
const US = { system: 'us', time: 'd' };

function texture(name, units = SI) {
  const made = { id: 'a' };
  applyPreset(
    made,
    units,
    TEXTURE_PRESETS.find((preset) => preset.name === name),
  );
  return made;
}

test('a texture class is in the project’s units, and is cited for just what is still its own', () => {
  // 24.96 cm/d and 0.036 /cm, with 30.48 cm to the foot.
  const loam = texture('Loam', US);
  expect(loam.hydraulic).toMatchObject({
    k: 0.819,
    unsaturated: { alpha: 1.09728, n: 1.56, thetaS: 0.43, thetaR: 0.078 },
  });
  expect(loam.source).toMatch(/^Typical k and curve, not site data.*Carsel and Parrish/);
  setHydraulic(loam, US, { k: 2 });
  expect(loam.source).toMatch(/^Typical curve, not site data/);
  setCurveModel(loam, US, 'gardner');
  expect(loam.source).toBeUndefined();
  expect(loam.hydraulic.unsaturated).toMatchObject({ thetaS: 0.43, thetaR: 0.078 });

  const clay = texture('Clay');
  for (const soil of [loam, clay]) applyPreset(soil, SI, MATERIAL_PRESETS[0]);
  expect([loam, clay].map(({ hydraulic }) => hydraulic.unsaturated?.model)).toEqual(['gardner', undefined]);
});

test('every model starts as a file may hold it, and its table follows it and can be typed back', () => {
  for (const model of ['van-genuchten', 'brooks-corey', 'fredlund-xing', 'gardner', 'linear-front']) {
    const soil = texture('Sand', US);
    setCurveModel(soil, US, model);
    const before = soilCurve(material.parse(soil).hydraulic.unsaturated);
    setCurveModel(soil, US, 'table');
    const table = material.parse(soil).hydraulic.unsaturated;
    expect(soilCurve(table).conductivity(1) / before.conductivity(1)).toBeCloseTo(1, 2);
    for (const key of ['conductivity', 'waterContent']) {
      expect(readCurveTable(table[key].map((row) => row.join('\t')).join('\n'), key, US)).toEqual(table[key]);
    }
  }
});

test('a pasted table keeps its smallest conductivities, and is refused with its cause', () => {
  expect(readCurveTable('50 cm, 0.5\n100, 1e-14', 'conductivity', SI).flat()).toEqual([0.5, 0.5, 100, 1e-14]);
  for (const [text, table, cause] of [
    ['1, 0.4\n0.5, 0.3', 'waterContent', 'Point 2: suctions must rise'],
    ['1, 0.3\n2, 0.4', 'waterContent', 'Point 2: water content cannot rise'],
    ['1, 40\n2, 30', 'waterContent', 'a fraction'],
    ['0, 1e-5\n2, 1e-7', 'conductivity', 'divide by k'],
    ['0, 1\n2e7, 1e-7', 'conductivity', 'out of range'],
  ]) {
    expect(() => readCurveTable(text, table, SI)).toThrow(cause);
  }
});
