import type { DeformationSummary, StageSummary } from '../../model/deformation/result';
import { signedTwiceArea } from '../../model/geometry/moments';
import { pointAt } from '../../model/geometry/plane';
import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import type { FrameMesh, Result } from '../../model/result';
import { type Check as AnyCheck, comparisons, of } from './check';
import { history, valueAt } from './histories';

type Check = AnyCheck<DeformationSummary>;
type Measure = Check['measure'];
const { between, near, within } = comparisons<DeformationSummary>();

const TIMOSHENKO = 'Closed form: Timoshenko and Goodier';
const KIRSCH = 'Closed form: Kirsch';
const PRANDTL = 'Closed form: Prandtl';
const UNCHECKED = 'As commonly quoted, not checked at its source';

const last = ({ summary }: Result<DeformationSummary>): StageSummary => summary.stages[summary.stages.length - 1];
const moved =
  (probe: string, axis: number): Measure =>
  (result) =>
    last(result).probes[probe].displacement[axis];
const tension =
  (probe: string, component: number): Measure =>
  (result) =>
    -last(result).probes[probe].stress[component];
const work: Measure = ({ summary }) => summary.energy.strain;
const resistance =
  (body: string, travel: number): Measure =>
  (result) =>
    valueAt(history(result, `body:${body}:y`), travel);

const areasOf = ({ points, triangles }: FrameMesh): number[] =>
  Array.from(
    { length: triangles.length / 3 },
    (_, t) => signedTwiceArea([0, 1, 2].map((k) => pointAt(points, triangles[3 * t + k]))) / 2,
  );

/** The case has one plate at x = 0, and one of half its spacing at this x. */
const FINE_PLATE = 20;

/** The L2 error of the displacement round a unit hole at x = `centre`, for E = 1000 and ν = ½, by the midpoint rule. */
function plateError({ frames: [{ mesh, fields }] }: Result, centre: number): { error: number; spacing: number } {
  const { points, triangles } = mesh;
  const areas = areasOf(mesh);
  let [sum, count] = [0, 0];
  triangles.forEach((a, edge) => {
    const b = triangles[nextEdge(edge)];
    const [x, y, u, v] = [points, fields[0].values].flatMap((field) =>
      [0, 1].map((k) => (field[2 * a + k] + field[2 * b + k]) / 2),
    );
    if (Math.abs(x - centre) > FINE_PLATE / 2) return;
    const [r, angle] = [Math.hypot(x - centre, y), Math.atan2(y, x - centre)];
    const third = 2 / r - 2 / r ** 3;
    const exactU = (3 / 8000) * ((2 * r + 4 / r) * Math.cos(angle) + third * Math.cos(3 * angle));
    const exactV = (3 / 8000) * (-2 * r * Math.sin(angle) + third * Math.sin(3 * angle));
    sum += (areas[triangleOf(edge)] / 3) * ((u - exactU) ** 2 + (v - exactV) ** 2);
    count++;
  });
  return { error: Math.sqrt(sum), spacing: 1 / Math.sqrt(count) };
}

const convergenceRate: Measure = (result) => {
  const [coarse, fine] = [0, FINE_PLATE].map((centre) => plateError(result, centre));
  return Math.log(coarse.error / fine.error) / Math.log(coarse.spacing / fine.spacing);
};

const cantilever = (share: number): Check[] => [
  within(share, 'tip deflection', moved('tip', 1), -8.9, TIMOSHENKO),
  within(share, 'strain energy', work, 4474.67, TIMOSHENKO),
];

const incompressiblePlate = (element: string): Check[] =>
  of(element, [
    within(0.02, 'ux at the side of the hole', moved('side', 0), 2.25e-3, KIRSCH),
    within(0.02, 'uy at its crown', moved('crown', 1), -7.5e-4, KIRSCH),
    between([1.8, 3], 'order of the L2 error', convergenceRate, 'Theory: 2 for linear elements that do not lock'),
  ]);

const prandtl = (element: string): Check[] =>
  of(element, [
    between([0.99 * (2 + Math.PI), 1.05 * (2 + Math.PI)], 'q/c at 1 m', resistance('footing', 1), PRANDTL),
    near(
      0.01,
      'rise from 0.5 to 1 m',
      (...args) => resistance('footing', 1)(...args) / resistance('footing', 0.5)(...args) - 1,
      0,
      PRANDTL,
    ),
  ]);

function penetration(extreme: (...values: number[]) => number): Measure {
  return (result) => {
    const { times: depths, values } = history(result, 'body:footing:y');
    return extreme(...values.filter((_, i) => depths[i] >= 0.5));
  };
}

/** Randolph and Houlsby's F/(su D), for an adhesion of su sin w. */
const tBar = (w: number): number => Math.PI + 2 * w + 2 * Math.cos(w) + 4 * (Math.cos(w / 2) + Math.sin(w / 2));

const BAND = 'Closed forms: from Prandtl’s 5.14 to 5% over Meyerhof’s deep 8.28';
const CYLINDER = 'Closed form: Randolph and Houlsby';

export const DEFORMATION_CASES: Record<string, Check[]> = {
  'cantilever-timoshenko': [...of('coarse', cantilever(0.02)), ...of('fine', cantilever(0.005))],
  'plate-hole': [
    within(0.01, 'ux at the side of the hole', moved('side', 0), 2.73e-3, KIRSCH),
    within(0.01, 'ux at the far edge', moved('far', 0), 5.0388e-3, KIRSCH),
    within(0.01, 'uy at the crown', moved('crown', 1), -9.1e-4, KIRSCH),
    within(0.005, 'strain energy', work, 0.0118177, KIRSCH),
    within(0.1, 'σxx at the crown', tension('crown', 0), 3, KIRSCH),
    within(0.1, 'σyy at the side', tension('side', 1), -1, KIRSCH),
  ],
  'plate-hole-incompressible': ['gradient', 'bubble'].flatMap(incompressiblePlate),
  'cook-membrane': ['gradient', 'bubble'].flatMap((element) =>
    of(element, [within(0.03, 'tip deflection', moved('tip', 1), 19.42, UNCHECKED)]),
  ),
  'cavity-expansion': [1.1, 1.25, 1.5, 2, 2.5].map((ratio) =>
    within(
      0.03,
      `p/su at a/a0 = ${ratio}`,
      (result) => valueAt(history(result, 'motion:wall'), ratio - 1) / 8.66,
      1 + Math.log(17.776 * (1 - ratio ** -2)),
      'Closed form: Gibson and Anderson, 1 + ln((G/su) ΔV/V)',
    ),
  ),
  'footing-prandtl': ['gradient', 'bubble'].flatMap(prandtl),
  'footing-penetration': [
    between([5.14, 8.7], 'least q/c from 0.5 to 2 m', penetration(Math.min), BAND),
    between([5.14, 8.7], 'greatest q/c', penetration(Math.max), BAND),
    near(
      0.01,
      'change of area',
      ({ frames: [{ mesh }] }) => areasOf(mesh).reduce((sum, area) => sum + area) / 100 - 1,
      0,
      'Soil with ν = 0.495 keeps its volume',
    ),
  ],
  'slope-srf-standin': (['lower', 'upper'] as const).map((end) =>
    near(
      0.04,
      `factor of safety, ${end} end`,
      (result) => last(result).factor?.[end] ?? NaN,
      1.38,
      `Bishop and Morgenstern’s chart. ${UNCHECKED}`,
    ),
  ),
  't-bar': [
    ...of('smooth', [within(0.05, 'F/(su D)', resistance('bar', 0.2), tBar(0), CYLINDER)]),
    ...of('half', [within(0.05, 'F/(su D)', resistance('bar', 0.2), tBar(Math.PI / 6), CYLINDER)]),
    ...of('rough', [within(0.05, 'F/(su D)', resistance('bar', 0.2), tBar(Math.PI / 2), CYLINDER)]),
    ...of(
      'remeshed',
      [0.5, 1].map((travel) =>
        within(0.1, `F/(su D) after ${travel} D`, resistance('bar', travel), tBar(Math.PI / 2), CYLINDER),
      ),
    ),
  ],
  'granular-column': [0.5, 1, 3, 5].flatMap((aspect) =>
    of(`aspect ${aspect}`, [
      within(
        0.35,
        'run-out over width',
        (result) => (last(result).runOut ?? NaN) / 0.1,
        aspect < 1.8 ? 1.2 * aspect : 1.9 * aspect ** (2 / 3),
        `Lube and others’ fit to experiments. ${UNCHECKED}`,
      ),
    ]),
  ),
};
