// Each slice balances its known forces, the forces on its base and the net force Q between slices, inclined at θ:
//   N′ = P + Q sin(α − θ),   S = T − Q cos(α − θ) = c l + N′ tan φ,   m = cos(α − θ) + sin(α − θ) tan φ,
// where T and P are the known forces down the base and into it, and c and tan φ are reduced by the factor of safety.
// Bishop balances the moments about the centre with θ = 0. Spencer finds the θ at which the Q also sum to nothing.
import { RADIANS } from '../../../model/geometry/plane';
import { FACTOR_RANGE } from '../../../model/stability/settings';
import type { Soil } from '../strength';
import type { Shares } from './bars';
import type { Mass } from './slicer';

export interface Balance {
  factor: number;
  /** θ, positive where the forces dip the way that the mass slides. */
  inclination: number;
  /** The least m of the frictional bases that rise against those forces. */
  leastM: number;
  /** The sum of the Q. */
  thrust: number;
}

export type Method = (mass: Mass, soils: Soil[]) => Balance | null;

/** Below this the normal force on a base grows out of all proportion. */
export const LEAST_M = 0.2;
const STEEPEST = 85 * RADIANS;
const TURN = 8 * RADIANS;

function reduce(shares: Shares, soils: Soil[], friction: number[], safety: number): void {
  for (let i = 0; i < soils.length; i++)
    shares[i] = friction[i] > 0 ? soils[i].strength(0, safety).tanFriction / friction[i] : 1 / safety;
}

/** Gives the balance of moments at any θ, starting from a guess at its factor. */
function momentBalance(mass: Mass, soils: Soil[]): (inclination: number, guess: number) => Balance | null {
  const { slices, ties, way } = mass;
  const friction = soils.map((soil, i) =>
    slices.some(({ region }) => region === i) || ties.length ? soil.strength(0, 1).tanFriction : 0,
  );
  const shares = new Float64Array(soils.length);
  const pulls = ties.length ? new Float64Array(2 * slices.length) : undefined;
  let [leastM, thrust] = [0, 0];

  /** The resisting moment over the driving one, less 1. It is Infinity where an m is not positive. */
  function excess(safety: number, cosTheta: number, sinTheta: number): number {
    reduce(shares, soils, friction, safety);
    let resisting = 0;
    if (pulls) {
      pulls.fill(0);
      for (const tie of ties) {
        const force = tie.force(shares, safety);
        pulls[2 * tie.slice] += force * tie.direction[0];
        pulls[2 * tie.slice + 1] += force * tie.direction[1];
        resisting -= way * force * tie.lever;
      }
    }
    leastM = Infinity;
    thrust = 0;
    for (let i = 0; i < slices.length; i++) {
      const slice = slices[i];
      const sinAlpha = -way * slice.sin;
      const forward = way * (slice.fx + (pulls ? pulls[2 * i] : 0));
      const down = -slice.fy - (pulls ? pulls[2 * i + 1] : 0);
      const t = down * sinAlpha + forward * slice.cos;
      const p = down * slice.cos - forward * sinAlpha;
      const cos = slice.cos * cosTheta + sinAlpha * sinTheta;
      const sin = sinAlpha * cosTheta - slice.cos * sinTheta;
      const tan = slice.tanFriction * shares[slice.region];
      const m = cos + sin * tan;
      if (m <= 0 || cos <= 0) return Infinity;
      if (sin < 0 && tan > 0 && m < leastM) leastM = m;
      // A base that water lifts has no strength, rather than a negative one.
      const q = Math.min(t / cos, (t - slice.cohesion * shares[slice.region] - p * tan) / m);
      thrust += q;
      resisting += slice.arm * (t - q * cos);
    }
    return resisting / mass.moment - 1;
  }

  // Secant steps in 1/F, in which the excess is nearly linear, give way to halving when they leave the bracket.
  return (inclination, guess) => {
    const [cos, sin] = [Math.cos(inclination), Math.sin(inclination)];
    const [least, most] = [1 / FACTOR_RANGE.most, 1 / FACTOR_RANGE.least];
    let [low, high, last, lastValue, share] = [0, Infinity, 0, -1, 1 / guess];
    for (let step = 0; step < 50; step++) {
      const value = excess(1 / share, cos, sin);
      if (Math.abs(value) < 1e-10 || (value < 0 && share === most))
        return { factor: 1 / share, inclination, leastM, thrust };
      if (value > 0 && share === least) return null;
      if (value > 0) high = share;
      else low = share;
      let next = share - (value * (share - last)) / (value - lastValue);
      if (!(next > low && next < high)) next = high < Infinity ? (low + high) / 2 : 2 * share;
      if (value < Infinity) {
        last = share;
        lastValue = value;
      }
      share = Math.min(most, Math.max(least, next));
    }
    return null;
  };
}

const sound = (balance: Balance | null): Balance | null => (balance && balance.leastM >= LEAST_M ? balance : null);

export const bishop: Method = (mass, soils) => sound(momentBalance(mass, soils)(0, 1.5));

/** Closes in on the θ of no thrust between two of opposite thrusts, by the Illinois rule. */
function closeIn(at: ReturnType<typeof momentBalance>, far: Balance, near: Balance): Balance | null {
  let farThrust = far.thrust;
  for (let step = 0; step < 40; step++) {
    const turn = (near.thrust * (far.inclination - near.inclination)) / (near.thrust - farThrust);
    if (Math.abs(turn) < 1e-7 || near.thrust === 0) return near;
    const next = at(near.inclination + turn, near.factor);
    if (!next) return null;
    if (next.thrust * near.thrust < 0) [far, farThrust] = [near, near.thrust];
    else farThrust /= 2;
    near = next;
  }
  return null;
}

/** The equations can have several roots. The one that is meant lies near the slope of the chord, so it starts there. */
export const spencer: Method = (mass, soils) => {
  const at = momentBalance(mass, soils);
  const { left, right } = mass.arc;
  const slope = -mass.way * Math.atan2(right[1] - left[1], right[0] - left[0]);
  const start = at(0.8 * slope, 1.5) ?? at(0, 1.5);
  if (!start) return null;
  for (const sign of start.thrust > 0 ? [1, -1] : [-1, 1])
    for (let [here, turn] = [start, TURN]; turn > TURN / 20;) {
      const inclination = here.inclination + sign * turn;
      const next = Math.abs(inclination) < STEEPEST ? at(inclination, here.factor) : null;
      if (!next) turn /= 2;
      else if (next.thrust * here.thrust <= 0) return sound(closeIn(at, here, next));
      else if (next.leastM < LEAST_M && next.leastM < here.leastM) break;
      else here = next;
    }
  return null;
};
