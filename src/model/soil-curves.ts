// Retention and conductivity against suction head s = -pressure head, for s ≥ 0.
import type { Unsaturated } from './material-schema';
import { valueAt } from './time-series';

export interface SoilCurve {
  /** Effective saturation: (θ - θr)/(θs - θr). */
  saturation(s: number): number;
  /** Over the saturated conductivity. */
  conductivity(s: number): number;
}

type Of<Model> = Extract<Unsaturated, { model: Model }>;

/** Van Genuchten and Mualem, with Vogel's air entry. Logarithms keep the digits of both ends. */
function vanGenuchten({ alpha, n, airEntry = 0 }: Of<'van-genuchten'>): SoilCurve {
  const m = 1 - 1 / n;
  const retained = (s: number): number => Math.exp(-m * Math.log1p((alpha * s) ** n));
  const connected = (s: number): number => -Math.expm1(-m * Math.log1p((alpha * s) ** -n));
  const saturation = (s: number): number => (s <= airEntry ? 1 : retained(s) / retained(airEntry));
  return {
    saturation,
    conductivity: (s) => (s <= airEntry ? 1 : Math.sqrt(saturation(s)) * (connected(s) / connected(airEntry)) ** 2),
  };
}

/** With Burdine's conductivity. */
function brooksCorey({ airEntry, lambda }: Of<'brooks-corey'>): SoilCurve {
  const ratio = (s: number): number => Math.min(1, airEntry / s);
  return { saturation: (s) => ratio(s) ** lambda, conductivity: (s) => ratio(s) ** (2 + 3 * lambda) };
}

const gardner = ({ alpha }: Of<'gardner'>): SoilCurve => ({
  saturation: (s) => Math.exp(-alpha * s),
  conductivity: (s) => Math.exp(-alpha * s),
});

function linearFront({ kr0, h0 }: Of<'linear-front'>): SoilCurve {
  const saturation = (s: number): number => Math.max(0, 1 + s / h0);
  return { saturation, conductivity: (s) => kr0 + (1 - kr0) * saturation(s) };
}

/** Fredlund, Xing and Huang's integral is summed between these multiples of a, at so many points to a decade. */
const [WETTEST, DRIEST, PER_DECADE] = [1e-2, 1e6, 100];

/** Without the correction to zero at oven dryness. kr(s) ∝ ∫ (S(u) - S(s)) S'(u)/u² du over the suctions above s. */
function fredlundXing({ a, n, m }: Of<'fredlund-xing'>): SoilCurve {
  const saturation = (s: number): number => Math.log(Math.E + Math.min(1e300, (s / a) ** n)) ** -m;
  const count = Math.round(PER_DECADE * Math.log10(DRIEST / WETTEST));
  const suctionAt = (i: number): number => WETTEST * a * 10 ** (i / PER_DECADE);
  const logs: [number, number][] = [];
  // Only on demand: a fit makes thousands of curves and reads their saturations alone.
  function integrate(): void {
    for (let i = count - 1, pores = 0, sum = 0; i >= 0; i--) {
      const drained = saturation(suctionAt(i)) - saturation(suctionAt(i + 1));
      const added = drained / suctionAt(i + 0.5) ** 2;
      sum += drained * (pores + added / 2);
      pores += added;
      logs[i] = [i, Math.log(sum + 1e-300)];
    }
  }
  function conductivity(s: number): number {
    if (!logs.length) integrate();
    return Math.exp(valueAt(logs, PER_DECADE * Math.log10(s / (WETTEST * a))) - logs[0][1]);
  }
  return { saturation, conductivity };
}

/** Straight against the logarithm of suction, but for a first stretch from no suction. */
function through(points: [number, number][], atSaturation: number): (s: number) => number {
  const drained = points.filter(([s]) => s > 0);
  const logs = drained.map(([s, value]): [number, number] => [Math.log(s), value]);
  const [first, value] = drained[0] ?? [Infinity, atSaturation];
  return (s) => (s < first ? atSaturation + (s / first) * (value - atSaturation) : valueAt(logs, Math.log(s)));
}

function table(curve: Of<'table'>): SoilCurve {
  const [residual, saturated] = waterContents(curve) ?? [0, 0];
  const logarithm = through(
    curve.conductivity.map(([s, kr]) => [s, Math.log(kr)]),
    0,
  );
  const conductivity = (s: number): number => Math.exp(logarithm(s));
  const content = through(curve.waterContent ?? [], saturated);
  return {
    conductivity,
    saturation: saturated > residual ? (s) => (content(s) - residual) / (saturated - residual) : conductivity,
  };
}

export function soilCurve(curve: Unsaturated): SoilCurve {
  switch (curve.model) {
    case 'van-genuchten':
      return vanGenuchten(curve);
    case 'brooks-corey':
      return brooksCorey(curve);
    case 'fredlund-xing':
      return fredlundXing(curve);
    case 'gardner':
      return gardner(curve);
    case 'linear-front':
      return linearFront(curve);
    case 'table':
      return table(curve);
  }
}

/** θr and θs, if the curve has them. Only transient flow needs them. */
export function waterContents(curve: Unsaturated): [residual: number, saturated: number] | undefined {
  if (curve.model !== 'table') return curve.thetaS === undefined ? undefined : [curve.thetaR ?? 0, curve.thetaS];
  const points = curve.waterContent;
  return points && [points[points.length - 1][1], points[0][1]];
}
