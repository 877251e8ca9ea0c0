import type { Result } from '../../model/result';
import type { SeepageSummary } from '../../model/seepage/result';
import { type Check as AnyCheck, comparisons, highestWetHead, phreaticHeight } from './check';

type Check = AnyCheck<SeepageSummary>;
const { within } = comparisons<SeepageSummary>();

const CHARNY = "Closed form: Charny's discharge";
const KOCHINA = "Closed form: Polubarinova-Kochina's free surface";
const KOZENY = "Closed form: Kozeny's parabola";
const ELLIPTIC = 'Closed form: conformal map, in elliptic integrals';
const CONSERVATION = 'Conservation of mass';

/** The discharge, and the promise that its true error is at most twice the stated one. */
function discharge(reference: number, share: number, source: string): Check[] {
  const trueOverStated = ({ summary }: Result<SeepageSummary>): number =>
    Math.abs(summary.discharge.value - reference) / summary.discharge.error;
  return [
    within(share, 'discharge', ({ summary }) => summary.discharge.value, reference, source),
    { name: 'true error / stated error', measure: trueOverStated, reference: 0, tolerance: 2, source },
  ];
}

const surface = (x: number, reference: number, tolerance: number, source: string): Check => ({
  name: `phreatic line at x = ${x}`,
  measure: (result) => phreaticHeight(result, x),
  reference,
  tolerance,
  source,
});

const balance: Check = {
  name: 'mass balance',
  measure: ({ summary }) => summary.balance,
  reference: 0,
  tolerance: 1e-5,
  source: CONSERVATION,
};

function rectangularDam(length: number, pool: number, tail: number, exit: number, quarters: number[], k = 1): Check[] {
  return [
    ...discharge((k * (pool ** 2 - tail ** 2)) / (2 * length), 0.002, CHARNY),
    {
      name: 'exit height',
      measure: ({ summary }) => summary.boundaries.down.exitPoint?.[1] ?? NaN,
      reference: exit,
      tolerance: 0.02 * pool,
      source: KOCHINA,
    },
    ...quarters.map((height, i) => surface(((i + 1) * length) / 4, height, 0.005 * pool, KOCHINA)),
  ];
}

const sheetPile = (flow: number, gradient: number): Check[] => [
  ...discharge(flow, 0.005, ELLIPTIC),
  within(
    0.02,
    'exit gradient',
    ({ summary }) => summary.boundaries.down.exitGradient?.value ?? NaN,
    gradient,
    ELLIPTIC,
  ),
];

const flatWeir = (flow: number, quarterHead: number, gradients: number[]): Check[] => [
  ...discharge(flow, 0.005, ELLIPTIC),
  ...Object.entries({ 'upstream quarter': quarterHead, 'downstream quarter': 1 - quarterHead }).map(
    ([probe, reference]): Check => ({
      name: `head at the ${probe}`,
      measure: ({ summary }) => summary.probes[probe].head,
      reference,
      tolerance: 0.005,
      source: ELLIPTIC,
    }),
  ),
  ...[1, 2, 5].map((metres, i) => {
    const probe = `${metres} m past the toe`;
    return within(
      0.02,
      `gradient ${probe}`,
      ({ summary }) => summary.probes[probe].gradient[1],
      gradients[i],
      ELLIPTIC,
    );
  }),
];

const KOZENY_HEIGHT = Math.hypot(20, 10) - 20;
const TWO_ZONE_FLOW = 96 / (2 * (2.5 / 1 + 2.5 / 10));

/** The checks of each project in resources/verification, by its file name. */
export const SEEPAGE_CASES: Record<string, Check[]> = {
  'rect-dam-unit': rectangularDam(0.5, 1, 0.5, 0.662382, [0.95701, 0.891938, 0.803957]),
  'rect-dam-10x12': rectangularDam(10, 10, 2, 3.939593, [9.198984, 8.025794, 6.470387]),
  'rect-dam-16x26': rectangularDam(16, 24, 4, 12.705914, [22.591089, 20.430408, 17.475359]),
  'rect-dam-5x10': rectangularDam(5, 10, 2, 6.344551, [9.550878, 8.854518, 7.893995]),
  'rect-dam-5p5x10': rectangularDam(5.5, 10, 2, 6.016253, [9.508508, 8.748664, 7.703013]),
  'rect-dam-dry-toe': rectangularDam(10, 10, 0, 3.682383, [9.180921, 7.967952, 6.343165]),
  'rect-dam-anisotropic': rectangularDam(20, 10, 2, 3.939593, [9.198984, 8.025794, 6.470387], 4),
  'rectangular-dam': [
    ...discharge(0.75, 0.01, CHARNY),
    within(
      0.02 / 0.662382,
      'exit height',
      ({ summary }) => summary.boundaries.down.exitPoint?.[1] ?? NaN,
      0.662382,
      KOCHINA,
    ),
  ],
  'core-contrast-1e6': [
    ...discharge(96 / (2 * (10 + 5 / 1e-6)), 0.005, CHARNY),
    balance,
    surface(7.5, 8.854518, 0.05, KOCHINA),
    // The line is tangent to the core's face where it leaves, so it is read just inside.
    surface(9.95, 6.458309, 0.2, KOCHINA),
  ],
  'two-zone-dam': [
    ...discharge(TWO_ZONE_FLOW, 0.005, CHARNY),
    ...['x = 1.25', 'x = 2.5', 'x = 3.75'].map((id) =>
      within(0.005, `flow through ${id}`, ({ summary }) => summary.flowSections[id].flow, TWO_ZONE_FLOW, CHARNY),
    ),
  ],
  'rect-dam-recharge': [
    within(0.005, 'net flow upstream', ({ summary }) => summary.boundaries.up.flow, 4.3, CHARNY),
    within(0.005, 'net flow downstream', ({ summary }) => summary.boundaries.down.flow, -5.3, CHARNY),
  ],
  'charny-well': discharge((Math.PI * 96) / Math.log(20), 0.005, CHARNY),
  'kozeny-drain': [
    ...discharge(KOZENY_HEIGHT, 0.01, KOZENY),
    ...[-10, 0].map((x) => surface(x, Math.sqrt(KOZENY_HEIGHT * (KOZENY_HEIGHT - 2 * x)), 0.1, KOZENY)),
    {
      name: 'wetted length of the drain',
      measure: ({ summary }) => summary.boundaries.drain.exitPoint?.[0] ?? NaN,
      reference: KOZENY_HEIGHT / 2,
      tolerance: 0.1,
      source: KOZENY,
    },
    within(0.005, 'head at (-10, 0)', ({ summary }) => summary.probes.base.head, Math.sqrt(20 * KOZENY_HEIGHT), KOZENY),
  ],
  'sheet-pile-half': sheetPile(0.5, 0.059907),
  'sheet-pile-quarter': sheetPile(0.734609, 0.125634),
  'sheet-pile-deep': sheetPile(0.3403171, 0.03542),
  'sheet-pile-flow': Object.entries({ 0.25: 0.734609, 0.5: 0.5, 0.75: 0.3403171 }).map(([depth, flow]) =>
    within(
      0.01,
      `flow under ${depth}`,
      ({ summary }) => summary.boundaries[`up ${depth}`].flow,
      flow,
      'Closed form: elliptic integrals',
    ),
  ),
  'flat-weir-10': flatWeir(0.5331796, 0.672924, [0.088202, 0.057054, 0.027137]),
  'flat-weir-20': flatWeir(0.3469518, 0.685475, [0.05712, 0.037103, 0.017769]),
  'drain-row': discharge(
    (2 * Math.PI * 10) / (2 * Math.PI + Math.log(5 / (Math.PI * 0.1273))),
    0.015,
    'Closed form: a row of line sinks',
  ),
  'sloping-core-bounds': [
    balance,
    { name: 'highest head', measure: highestWetHead, reference: 10, tolerance: 0.05, source: 'Maximum principle' },
  ],
};
