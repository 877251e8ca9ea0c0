import type { Result } from '../../model/result';
import type { Bracket, StabilitySummary } from '../../model/stability/result';
import { type Check as AnyCheck, comparisons, of } from './check';

type Check = AnyCheck<StabilitySummary>;
const { between, near, within } = comparisons<StabilitySummary>();

const PRANDTL = 'Closed form: Prandtl and Reissner';
const SPIRAL = 'Closed form: the least log-spiral upper bound';
const MARTIN = 'Martin 2005, as commonly quoted; not checked at its source';
const ACADS = 'Giam and Donald 1989, as transcribed in XSLOPE';
const IDENTITY = 'Virtual work: Sloan, Lyamin and Krabbenhøft';
/** A bound may pass a rounded reference by this share. */
const SLACK = 1e-4;

const read =
  (part: keyof Bracket) =>
  ({ summary }: Result<StabilitySummary>): number =>
    summary.factor[part] ?? NaN;
const [lower, upper, mean] = [read('lower'), read('upper'), read('value')];

/** The bounds enclose the reference, and (upper − lower)/(upper + lower) is at most `gap`. */
const bracket = (reference: number, gap: number, source: string): Check[] => [
  between([(reference * (1 - gap)) / (1 + gap), reference * (1 + SLACK)], 'lower bound', lower, source),
  between([reference * (1 - SLACK), (reference * (1 + gap)) / (1 - gap)], 'upper bound', upper, source),
  between([0, gap], 'gap', (result) => (upper(result) - lower(result)) / (2 * mean(result)), 'Its tolerance'),
];

function bearingFactors(degrees: number): { nq: number; nc: number } {
  const tangent = Math.tan((degrees * Math.PI) / 180);
  const nq = Math.exp(Math.PI * tangent) * (tangent + Math.hypot(1, tangent)) ** 2;
  return { nq, nc: (nq - 1) / tangent };
}

const nGamma = (references: number[]): Check[] =>
  [20, 30, 40, 45].flatMap((angle, i) => of(`phi ${angle}`, bracket(references[i], 0.08, MARTIN)));

const spiralCut = (angle: number, reference: number): Check[] =>
  of(`phi ${angle}`, [
    between([0.92 * reference, reference], 'lower bound', lower, SPIRAL),
    within(0.04, 'mean of the bounds', mean, reference, SPIRAL),
  ]);

const likeBuoyant = (analysis: string): Check[] =>
  of(
    analysis,
    (['lower', 'upper'] as const).map((part) =>
      near(
        1e-4,
        `${part} bound over the buoyant slope’s`,
        (result, all) => read(part)(result) / read(part)(all[0]),
        1,
        'Archimedes',
      ),
    ),
  );

/** The water on the block's top is not in the platen's force. */
const BLOCK = { porePressure: 40, axialStress: 40 + 3 * 60 + 20 * Math.sqrt(3) };
const TAN_35 = Math.tan((35 * Math.PI) / 180);

export const STABILITY_CASES: Record<string, Check[]> = {
  'effective-stress-block': (['lower', 'upper'] as const).map((part) =>
    within(
      1e-5,
      `total axial stress, ${part} bound`,
      (result) => read(part)(result) + BLOCK.porePressure,
      BLOCK.axialStress,
      'Closed form: Rankine',
    ),
  ),
  'prandtl-tresca': bracket(2 + Math.PI, 0.01, PRANDTL),
  'prandtl-nc': [
    [20, 0.02],
    [30, 0.03],
    [40, 0.05],
  ].flatMap(([angle, gap]) => of(`phi ${angle}`, bracket(bearingFactors(angle).nc, gap, PRANDTL))),
  'prandtl-nq': bracket(bearingFactors(30).nq, 0.03, PRANDTL),
  'ngamma-rough': nGamma([2.839, 14.75, 85.57, 234.2]),
  'ngamma-smooth': nGamma([1.579, 7.653, 43.19, 117.6]),
  'vertical-cut': [
    between([3.75, 3.7765], 'lower bound', lower, 'As commonly quoted, not checked at its source'),
    between([3.7765, 3.83], 'upper bound', upper, 'As commonly quoted, not checked at its source'),
  ],
  'vertical-cut-friction': [...spiralCut(20, 5.505), ...spiralCut(30, 6.687)],
  'slope-45': [within(0.015, 'factor of safety', mean, 1, SPIRAL)],
  'griffiths-lane': [between([1.34, 1.39], 'factor of safety', mean, `${SPIRAL}, 1.368`)],
  'acads-1a': [
    between([0.97, 1], 'factor of safety', mean, ACADS),
    between([0.96, 0.9845], 'lower bound', lower, SPIRAL),
    within(0.01, 'Bishop', ({ summary }) => summary.slices?.bishop ?? NaN, 0.987, 'Slide2, as transcribed in XSLOPE'),
    within(0.01, 'Spencer', ({ summary }) => summary.slices?.spencer ?? NaN, 0.984, 'Slide2, as transcribed in XSLOPE'),
  ],
  'acads-3a': [between([1.22, 1.3], 'factor of safety', mean, ACADS)],
  'acads-4': [between([0.77, 0.81], 'factor of safety', mean, ACADS)],
  'infinite-slope': [
    ...of('dry', [within(0.02, 'factor of safety', mean, 2 * TAN_35, 'Closed form')]),
    ...of('flowing', [within(0.02, 'factor of safety', mean, (2 * TAN_35 * 10.19) / 20, 'Closed form')]),
  ],
  'submerged-slope': [...likeBuoyant('shallow'), ...likeBuoyant('deep')],
  'gap-identity': [
    near(1e-5, 'sum of the shares, less the gap', ({ summary }) => summary.gapShares?.misfit ?? NaN, 0, IDENTITY),
    near(1e-5, 'sum of the negative shares', ({ summary }) => summary.gapShares?.negative ?? NaN, 0, IDENTITY),
  ],
};
