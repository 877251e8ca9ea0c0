import { strToU8, zipSync } from 'fflate';

const tag = (name, content) => `<${name}>${content}</${name}>`;
const fields = (values) =>
  Object.entries(values)
    .map(([name, value]) => tag(name, value))
    .join('');
const list = (name, item, rows) => tag(name, rows.map((row, i) => tag(item, fields({ ID: i + 1, ...row }))).join(''));
const numbered = (name, key, points) =>
  points.map(([x, y], i) => `<${name} ${key}="${i + 1}" X="${x}" Y="${y}"/>`).join('');
const fn = (Function, points) => ({ Name: 'curve', Function, Points: numbered('Point', 'ID', points) });
const entry = (name, AnalysisID, Entry) => tag(name, fields({ AnalysisID, Entry }));
const steps = (start, times) =>
  tag(
    'TimeSteps',
    times
      .map((time, i) => `<TimeStep Step="${time - (times[i - 1] ?? start)}" ElapsedTime="${time}" Save="true"/>`)
      .join(''),
  );
const context = (AnalysisID, material, boundaries = {}) =>
  tag(
    'Context',
    fields({
      AnalysisID,
      GeometryUsesMaterials: `<GeometryUsesMaterial ID="Regions-1" Entry="${material}"/>`,
      GeometryUsesHydraulicBCs: Object.entries(boundaries)
        .map(([id, bc]) => `<GeometryUsesHydraulicBC ID="${id}" Entry="${bc}"/>`)
        .join(''),
    }),
  );

const OUTLINE = [
  [0, 0],
  [60, 0],
  [60, 20],
  [40, 20],
  [20, 10],
  [0, 10],
];
const GEOMETRY =
  tag('Points', numbered('Point', 'ID', OUTLINE)) +
  list(
    'Lines',
    'Line',
    OUTLINE.map((_, i) => ({ PointID1: i + 1, PointID2: ((i + 1) % 6) + 1 })),
  ) +
  list('Regions', 'Region', [{ PointIDs: '1,2,3,4,5,6' }]);
const MATERIALS = list('Materials', 'Material', [
  {
    Name: 'Silt &amp; sand',
    SeepModel: 'SatUnsat',
    SlopeModel: 'MohrCoulomb',
    StressStrain: fields({ UnitWeight: 120, CohesionPrime: 200, PhiPrime: 30 }),
    Hydraulic: fields({ KFnNum: 1, VolWCFnNum: 1, KYXRatio: 0.25 }),
  },
  { Name: 'Clay', SlopeModel: 'UndrainedPhiZero', StressStrain: fields({ UnitWeight: 110, Cohesion: 900 }) },
]);
const SLOPE = fields({
  DataPoints: numbered('DataPoint', 'Number', [
    [45, 22],
    [55, 22],
    [50, 10],
    [30, 15],
    [0, 8],
    [60, 12],
  ]),
  SlipSurface: tag('DirectionOfSlip', 'RightToLeft'),
  Seismic: fields({ Horizontal: 0.1 }),
  Surcharges: list('x', 'Surcharge', [{ Pressure: 125, DataPoints: tag('DataPoint', 1) + tag('DataPoint', 2) }]).slice(
    3,
    -4,
  ),
  ReinforcementLines: '<ReinforcementLine ID="1" Reinforcement="1" Point1Id="3" Point2Id="4"/>',
  PiezometricLines: tag('PiezometricLine', fields({ ID: 1, DataPoints: tag('DataPoint', 5) + tag('DataPoint', 6) })),
});

/** A river bank in feet: steady flow, two stages of drawdown, and its stability with each of two soils. */
export const BANK = tag(
  'GSIData',
  [
    list('Analyses', 'Analysis', [
      { Name: 'Full', Kind: 'SEEP/W', Method: 'SteadyState' },
      { Name: 'Fall', Kind: 'SEEP/W', Method: 'Transient', ParentID: 1, TimeIncrements: steps(0, [100, 200]) },
      { Name: 'Rise', Kind: 'SEEP/W', Method: 'Transient', ParentID: 2, TimeIncrements: steps(200, [500]) },
      { Name: 'Drained', Kind: 'SLOPE/W', Method: 'Spencer', ParentID: 2, TimeIncrements: steps(0, [100, 200]) },
      { Name: 'Undrained', Kind: 'SLOPE/W', Method: 'Bishop' },
      { Name: 'Heat', Kind: 'TEMP/W' },
    ]),
    `<BCs><BC ID="1" Name="River" Hydraulic="HydHeadvsTime(Variability=Constant,Value=15,Review=true)"/>
   <BC ID="2" Name="Falling" Hydraulic="HydHeadvsTime(Variability=Function,HydHeadvsTimeFnNum=1,Review=true)"/></BCs>`,
    tag(
      'Contexts',
      [1, 2, 1].map((bc, i) => context(i + 1, 1, { 'Lines-4': bc, 'Lines-5': bc })).join('') +
        context(4, 1) +
        context(5, 2),
    ),
    '<Coordinates><EngCoords UnitSystem="Imperial"/></Coordinates>',
    tag(
      'Functions',
      fields({
        Boundary: tag(
          'Hydraulic',
          list('BoundFns', 'BoundFn', [
            fn('Spline(InputParam=Time)', [
              [0, 15],
              [400, 11],
            ]),
          ]),
        ),
        Material: tag(
          'Hydraulic',
          list('KFns', 'KFn', [
            fn('HydKFn(Tension=0)', [
              [62.4, 1e-5],
              [6240, 1e-8],
            ]),
          ]) +
            list('VolWCFns', 'VolWCFn', [
              fn('VolWCSpline(Beta=1e-6,Tension=100)', [
                [62.4, 0.4],
                [624, 0.39],
                [6240, 0.1],
              ]),
            ]),
        ),
      }),
    ),
    tag('Geometries', tag('Geometry', GEOMETRY)),
    MATERIALS,
    list('Reinforcements', 'Reinforcement', [
      {
        Spacing: 5,
        BondLength: 8,
        BondDiameter: 0.5,
        PulloutResistance: 2000,
        PulloutReductionFactor: 2,
        TensileCapacity: 9e4,
        ReinforcementForceReductionFactor: 1.5,
      },
    ]),
    tag('StabilityItems', entry('StabilityItem', 4, SLOPE) + entry('StabilityItem', 5, '')),
    tag(
      'WaterItems',
      [2, 3, 4]
        .map((id) =>
          entry(
            'WaterItem',
            id,
            fields({
              [id === 4 ? 'ResultInputInfo' : 'InitialInputInfo']: tag('Option', 'Parent'),
              UnitWaterWeight: 62.4,
            }),
          ),
        )
        .join(''),
    ),
  ].join('\n'),
);

/** The same slope as files before 2016 lay it out. */
export const OLD_BANK = tag(
  'GSIData',
  [
    list('Analyses', 'Analysis', [{ Name: 'Wet', Kind: 'Slope stability', Method: 'Bishop' }]),
    tag(
      'Contexts',
      tag('Context', fields({ AnalysisID: 1, RegionUsesMaterials: '<RegionUsesMaterial ID="1" UsesID="1"/>' })),
    ),
    tag('GeometryItems', GEOMETRY),
    MATERIALS,
    tag('SlopeItems', entry('SlopeItem', 1, SLOPE + tag('UnitWaterWeight', 62.4))),
  ].join('\n'),
);

/** Two saturated soils, 3 m and 1 m long, in one dimension, between heads of 10 m and 5 m. */
export const COLUMN = tag(
  'GSIData',
  [
    list('Analyses', 'Analysis', [{ Name: 'Column', Kind: 'SEEP/W', Method: 'SteadyState' }]),
    list(
      'BCs',
      'BC',
      [10, 5].map((head) => ({ Name: `At ${head}`, Hydraulic: `HydHeadvsTime(Variability=Constant,Value=${head})` })),
    ),
    tag(
      'Contexts',
      context(1, 1, { 'Points-3': 1, 'Points-1': 2 }).replace(
        /"Regions-1"[^>]*>/,
        '"Lines-1" Entry="1"/><GeometryUsesMaterial ID="Lines-2" Entry="2"/>',
      ),
    ),
    tag(
      'Geometries',
      tag(
        'Geometry',
        tag(
          'Points',
          numbered(
            'Point',
            'ID',
            [0, 3, 4].map((y) => [0, y]),
          ),
        ) +
          list(
            'Lines',
            'Line',
            [1, 2].map((id) => ({ PointID1: id, PointID2: id + 1 })),
          ),
      ),
    ),
    list(
      'Materials',
      'Material',
      [3, 0.25].map((KSat) => ({ Name: `k ${KSat}`, SeepModel: 'SatOnly', Hydraulic: fields({ KSat }) })),
    ),
  ].join('\n'),
);

function mesh() {
  const header =
    'ply\nformat binary_little_endian 1.0\nelement node 6\nproperty double x\nproperty double y\nend_header\n';
  return new Uint8Array([...strToU8(header), ...new Uint8Array(new Float64Array(OUTLINE.flat()).buffer)]);
}

export const gsz = (xml) =>
  zipSync(
    {
      'Bank.xml': strToU8(xml),
      'Full/Mesh.ply': mesh(),
      'Full/001/node.csv': strToU8('Node,PoreWaterPressure\r\n5,312\r\n'),
      'Drained/002/slip_surface.csv': strToU8('SlipNum,SlipFOS\r\n1,994\r\n2,1.5\r\n3,1.25\r\n4\r\n'),
    },
    { mtime: '2020-01-01' },
  );
