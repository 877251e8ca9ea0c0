import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importFile } from '../../../src/formats/import';
import { readGsz } from '../../../src/formats/import/gsz';
import { checkProject } from '../../../src/model/checks';
import { InputError, isError } from '../../../src/model/problem';
import { solveAnalysis } from '../../../src/solver';
import { BANK, COLUMN, gsz, OLD_BANK } from './gsz-fixture';

const read = (xml, options = {}) => readGsz(gsz(xml), 'Bank.gsz', options);
const lost = ({ notes }) => notes.flatMap(({ kind, text }) => (kind === 'lost' ? [text] : [])).join('\n');

describe('a GeoStudio model', () => {
  const imported = read(BANK);
  const { project } = imported;
  const [, fall, rise, drained] = project.analyses;

  test('keeps its feet, and turns pressures into heads', () => {
    expect(checkProject(project).filter(isError)).toEqual([]);
    expect(project.units).toEqual({ system: 'us', time: 's', waterUnitWeight: 62.4 });
    const [{ id, hydraulic }] = project.materials;
    expect(id).toBe('Silt & sand');
    expect(hydraulic).toMatchObject({ k: 1e-5, kyOverKx: 0.25, specificStorage: 6.24e-5 });
    expect(hydraulic.unsaturated.conductivity).toEqual([
      [1, 1],
      [100, 0.001],
    ]);
    expect(hydraulic.unsaturated.waterContent).toContainEqual([10, 0.39]);
  });

  test('joins a transient stage to those before it', () => {
    expect(fall.boundaries).toMatchObject([
      {
        type: 'water-level',
        value: [
          [0, 15],
          [200, 13],
        ],
      },
    ]);
    expect(rise).toMatchObject({ initial: { from: 'Full' }, time: { outputs: [500] } });
    expect(rise.boundaries[0].value).toEqual([
      [0, 15],
      [200, 13],
      [200, 15],
      [500, 15],
    ]);
  });

  test('carries over water, loads and anchors', () => {
    expect(drained).toMatchObject({ face: 'left', water: { from: 'Fall' }, seismic: { kh: 0.1 } });
    expect(drained.loads).toMatchObject([
      {
        path: [
          [45, 20],
          [55, 20],
        ],
        y: [-250, -250],
      },
    ]);
    expect(drained.reinforcement).toMatchObject([
      {
        type: 'anchor',
        path: [
          [30, 15],
          [50, 10],
        ],
        capacity: 6e4,
        bond: expect.closeTo(500 * Math.PI),
        spacing: 5,
        bondLength: 8,
      },
    ]);
  });

  test('gives the answers that the file holds', () => {
    expect(project.probes).toEqual([{ id: 'P1', at: [20, 10] }]);
    expect(project.references).toEqual([
      { source: 'SEEP/W', analysis: 'Full', quantity: 'head', probe: 'P1', value: 15 },
      { source: 'SLOPE/W', analysis: 'Drained', quantity: 'spencer', time: 200, value: 1.25 },
    ]);
  });

  test('names what it leaves out, and can take another section', () => {
    expect(lost(imported)).toMatch(/"Undrained": Left out[^]*"Heat": Left out/);
    const other = read(BANK, { analysis: 'Undrained' });
    expect(other.project.materials[0]).toMatchObject({
      strength: { model: 'tresca', cohesion: 900 },
      hydraulic: { k: 1e-5 },
    });
    expect(lost(other)).toContain('"Drained": Left out');
    const unknown = read(BANK.replace('>MohrCoulomb<', '>Bilinear<'));
    expect(lost(unknown)).toContain('Bilinear');
    expect(unknown.project.materials[0].strength).toBeUndefined();
  });

  test('draws a facing where anchors hold a steep face of sand', () => {
    const cut = BANK.replace('X="20" Y="10"', 'X="40" Y="10"').replace('X="30" Y="15"', 'X="40" Y="15"');
    expect(read(cut).project.regions).toHaveLength(1);
    const faced = read(cut.replace('<CohesionPrime>200', '<CohesionPrime>0')).project;
    expect(faced.regions[1].outline).toEqual([
      [40, 20],
      [40, 10],
      [40, 9.5],
      [40.1, 9.5],
      [40.1, 10],
      [40.1, 20],
    ]);
    expect(checkProject(faced).filter(isError)).toEqual([]);
  });

  test('is read in the older layout', () => {
    const old = read(OLD_BANK).project;
    expect(old.units.system).toBe('us');
    expect(old.analyses[0].water).toEqual({
      piezometricLine: [
        [0, 8],
        [60, 12],
      ],
    });
  });

  test('in one dimension is a column of unit width, and may come as bare XML', async () => {
    const column = importFile(Buffer.from(COLUMN), 'column.xml', {});
    expect(lost(column)).toBe('');
    const { summary } = await solveAnalysis(column.project, 'Column', () => {});
    expect(summary.discharge.value).toBeCloseTo(5 / (3 / 3 + 1 / 0.25), 6);
  });

  test('gives a head within a region a wall to act on', () => {
    const points = '<Point ID="7" X="40" Y="3"/><Point ID="8" X="55" Y="3"/>';
    const inner = BANK.replace('<Point ID="6" X="0" Y="10"/>', `$&${points}`)
      .replace('</Lines>', '<Line><ID>7</ID><PointID1>7</PointID1><PointID2>8</PointID2></Line>$&')
      .replaceAll('"Lines-5"', '"Lines-7"');
    expect(read(inner).project.walls).toEqual([]);
    const held = read(inner.replaceAll('Review=true', 'Review=false')).project;
    expect([held.walls[0].path.flat(), checkProject(held).filter(isError)]).toEqual([[40, 3, 55, 3], []]);
  });

  test('takes no deleted point for the origin, and a repeated number for its place in the list', () => {
    expect(() => read(BANK.replace('<Point ID="3" X="60" Y="20"/>', '<Point ID="3"/>'))).toThrow('uses point 3');
    const deleted = read(OLD_BANK.replace('Number="5" X="0" Y="8"', 'Number="5"'));
    expect(lost(deleted)).toContain('lacks points of the piezometric line');
    expect(read(OLD_BANK.replace('Number="6"', 'Number="5"')).project).toEqual(read(OLD_BANK).project);
  });

  test.each([
    ['<PHFunc3DID>1</PHFunc3DID>', 'PHFunc3DID'],
    ['<MaterialUsesRuParams><Each><ID>1</ID><Entry Function="0.3"/></Each></MaterialUsesRuParams>', 'Ru or B-bar'],
  ])('in the older layout names the water that it leaves out: %s', (setting, note) => {
    expect(lost(read(OLD_BANK.replace('<Seismic>', `${setting}$&`)))).toContain(note);
  });

  test('is added to a project under new names', () => {
    const twice = read(BANK, { into: project }).project;
    expect(twice.analyses.at(-1)).toMatchObject({ id: 'Drained (2)', water: { from: 'Fall (2)' } });
    expect(project.analyses).toHaveLength(4);
  });

  test('brings its answers into a project of other units', () => {
    const into = { ...project, units: { system: 'si', time: 'min' }, references: undefined };
    expect(read(BANK, { into }).project.references).toMatchObject([
      { probe: 'P1 (2)', value: expect.closeTo(15 * 0.3048) },
      { time: expect.closeTo(200 / 60), value: 1.25 },
    ]);
  });

  test('is in the units that its water shows', () => {
    const metric = read(BANK.replaceAll('Weight>62.4', 'Weight>9.807'));
    expect(metric.project.units.system).toBe('si');
    expect(metric.notes[0].text).toContain('says Imperial');
  });

  test('keeps a region that lies within another, and an empty one as a void', () => {
    const inner = '<Point ID="7" X="5" Y="2"/><Point ID="8" X="9" Y="2"/><Point ID="9" X="9" Y="6"/>';
    const holed = BANK.replace('<Point ID="6" X="0" Y="10"/>', `$&${inner}`).replace(
      '<Regions>',
      '$&<Region><ID>2</ID><PointIDs>7,8,9</PointIDs></Region>',
    );
    expect(read(holed).project.regions.map(({ material }) => material)).toEqual(['Silt & sand', null]);
  });

  test.each([
    ['Variability=Function,HydHeadvsTimeFnNum', 'Variability=Spatial,SpatialFnNum', '"Falling": This kind of boundary'],
    ['Value=15', 'Value=15,ModifierFnNum=1', 'modifies a boundary'],
    ['<Spacing>', '<CalculatedPulloutResistance>true</CalculatedPulloutResistance>$&', 'from the overburden'],
    ['Beta=1e-6', 'Beta=0.05', 'specific storage'],
    ['"Lines-4"', '"Circles-1"', 'on a circle'],
    ['<Regions>', '<Circles><Circle ID="1"/></Circles><Regions>', 'Circular regions'],
    ['<Name>Full</Name>', '$&<ComputedPhysics WaterTransfer="true" HeatTransfer="true"/>', 'without HeatTransfer'],
    ['<Option>Parent</Option></ResultInputInfo>', '<Option>Ru</Option></ResultInputInfo>', 'No Ru'],
  ])('says what it cannot read in place of %s', (old, changed, note) => {
    expect(lost(imported)).not.toContain(note);
    expect(lost(read(BANK.replace(old, changed)))).toContain(note);
  });
});

describe('a damaged GeoStudio file', () => {
  test.each([
    [gsz(BANK).slice(0, 900), /cut short/],
    [gsz(BANK.slice(0, 3000)), /cut short/],
    [gsz('<html/>'), /no GeoStudio model/],
    [gsz(`<!DOCTYPE a [<!ENTITY b "c">]>${BANK}`), /entities/],
    [gsz(`<GSIData>${'<a>'.repeat(99)}${'</a>'.repeat(99)}</GSIData>`), /nested/],
    [gsz(BANK.replace('X="60"', 'X="6O"')), /"6O"/],
  ])('is refused with its cause (%#)', (bytes, cause) => {
    expect(() => readGsz(bytes, 'Bank.gsz', {})).toThrow(cause);
  });

  test('is read or refused, and nothing else', () => {
    const values = [...BANK.matchAll(/(?<=>)[^<\n]+(?=<)|(?<==")[^"]*(?=")|<\w+ [^>]*\/>/g)];
    const edited = fc
      .tuple(fc.constantFrom(...values), fc.constantFrom('', '0', '-1', '2', '4', '1e300', 'x'))
      .map(([{ 0: old, index }, text]) => gsz(BANK.slice(0, index) + text + BANK.slice(index + old.length)));
    const whole = gsz(BANK);
    const flipped = fc.tuple(fc.nat(whole.length - 1), fc.nat(255)).map(([at, byte]) => whole.with(at, byte));
    fc.assert(
      fc.property(fc.oneof(edited, edited, flipped), (bytes) => {
        try {
          readGsz(bytes, 'Bank.gsz', {});
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { seed: 10, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) },
    );
  });
});
