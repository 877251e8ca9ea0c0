import { crossing, distance, lerp } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import type { StabilityProblem } from '../problem';
import type { Water } from '../water';
import { type Arc, crossArc, levelOn, pointsOn, type Segment } from './arc';
import { type BarForce, barForceOf, type Shares } from './bars';
import { type Band, bandsOf, bottomOf, intervalOf, type Surface, surfacesOf, topOf } from './ground';
import { type Patch, patchesOf } from './loads';

/** Its base is a chord of the arc. */
export interface Slice {
  /** Of the angle α at which its base rises to the right. */
  cos: number;
  sin: number;
  /** From the centre to its base. */
  arm: number;
  region: number;
  /** At a factor of 1. The cohesion is times the length of the base. */
  cohesion: number;
  tanFriction: number;
  /** The known forces on it: weight, loads, and water on its top, base and sides. */
  fx: number;
  fy: number;
  /** The ground above it. */
  ground: Band;
}

/** A pull that may depend on the factor of safety: a bar, or the tensile strength across a crack. */
export interface Tie {
  slice: number;
  direction: Point;
  /** The anticlockwise moment of a unit pull about the centre. */
  lever: number;
  force(shares: Shares, safety: number): number;
}

export interface Mass {
  arc: Arc;
  slices: Slice[];
  ties: Tie[];
  /** 1 if it slides to the right, and -1 to the left. */
  way: number;
  /** Of the known forces about the centre, the way that it slides. */
  moment: number;
  depth: number;
  /** The top of the crack at its head. */
  crack?: Point;
}

/** A mass as it is built. Its moments are anticlockwise. */
interface Draft extends Omit<Mass, 'way'> {
  sides: number[];
  levels: number[];
  /** The sum of the sizes of the slices' moments. */
  gross: number;
}

const CRACK_PIECES = 6;
const GAUSS = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];
/** A moment below this share of its parts is within the error of slicing. */
const BALANCED = 1e-3;

/** Cuts the ground above an arc into slices. */
export class Slicer {
  readonly surfaces: Surface[];
  private readonly bandsAt: (x: number) => Band[];
  private readonly patches: Patch[];
  private readonly barForces: BarForce[];
  private readonly boundaries: Segment[];
  private readonly isPonded: boolean;
  private readonly speck: number;

  constructor(
    readonly problem: StabilityProblem,
    private readonly water: Water,
  ) {
    const { points, edges } = problem.section;
    this.surfaces = surfacesOf(problem);
    this.bandsAt = bandsOf(problem);
    this.patches = this.surfaces.flatMap((surface) => patchesOf(problem, water, surface));
    this.isPonded = this.patches.some(({ isUnderWater }) => isUnderWater);
    this.barForces = problem.bars.map((_, index) => barForceOf(problem, water, index));
    this.boundaries = edges
      .filter(({ left, right }) => left !== right)
      .map(({ from, to }) => [points[from], points[to]]);
    this.speck = 1e-8 * problem.size;
  }

  /**
   * The mass above an arc between two stations, in `count` slices and more at each change of ground; or null if it
   * cannot slide. `crack` is the share of its width that a crack cuts off: at the right, or if negative at the left.
   */
  cut(surface: Surface, from: number, to: number, whole: Arc, crack: number, count: number): Mass | null {
    let arc = whole;
    const crackX = (crack > 0 ? whole.right : whole.left)[0] - crack * (whole.right[0] - whole.left[0]);
    if (crack) {
      const place = surface.places.get(this.bandsAt(crackX)[0]?.edge);
      if (place === undefined) return null;
      const [[x0], [x1]] = surface.points.slice(place, place + 2);
      const [s0, s1] = surface.stations.slice(place, place + 2);
      const station = s0 + ((s1 - s0) * (crackX - x0)) / (x1 - x0);
      [from, to] = crack > 0 ? [from, station] : [station, to];
      arc = { ...whole, [crack > 0 ? 'right' : 'left']: [crackX, levelOn(whole, crackX)] };
    }
    const sides = this.sidesOf(arc, surface.cornersBetween(from, to), count);
    if (!sides) return null;
    const levels = sides.map((x) => levelOn(arc, x));
    [levels[0], levels[sides.length - 1]] = [arc.left[1], arc.right[1]];
    const draft: Draft = { arc, sides, levels, slices: [], ties: [], moment: 0, gross: 0, depth: 0, crack: undefined };
    for (let i = 1; i < sides.length; i++) if (!this.addSlice(draft, surface, i)) return null;
    if (crack && !this.addCrack(draft, Math.sign(crack))) return null;
    for (const patch of this.patches) this.addPatch(draft, patch, surface, from, to);
    if (this.isPonded) this.addSideWater(draft);
    const way = Math.sign(draft.moment);
    if (way * draft.moment <= BALANCED * draft.gross || way * crack > 0) return null;
    this.addBars(draft, way, surface, from, to);
    const { slices, ties, depth } = draft;
    return { arc, slices, ties, way, moment: way * draft.moment, depth, crack: draft.crack };
  }

  /** Null if the ground hangs out beyond an end, where no slice would carry it. */
  private sidesOf(arc: Arc, corners: Point[], count: number): number[] | null {
    const [first, last] = [arc.left[0], arc.right[0]];
    const xs = pointsOn(arc, count).map((point) => point[0]);
    for (const [x] of corners) {
      if (x < first - this.problem.section.tolerance || x > last + this.problem.section.tolerance) return null;
      xs.push(x);
    }
    for (const [a, b] of this.boundaries) {
      crossArc(arc, a, b, (x) => xs.push(x));
      // The weight jumps at a steep boundary within the mass, such as the side of a wall or a void.
      if (Math.abs(b[1] - a[1]) > Math.abs(b[0] - a[0]) && Math.max(a[1], b[1]) > levelOn(arc, a[0]))
        xs.push(a[0], b[0]);
    }
    const sides = [first];
    for (const x of Float64Array.from(xs).sort())
      if (x > sides[sides.length - 1] + this.speck && x < last - this.speck) sides.push(x);
    sides.push(last);
    return sides;
  }

  /** False if its base is not in soil that can fail, or something holds it. */
  private addSlice(draft: Draft, surface: Surface, side: number): boolean {
    const { arc, sides, levels } = draft;
    const { soils, gravity } = this.problem;
    const width = sides[side] - sides[side - 1];
    const rise = levels[side] - levels[side - 1];
    const x = sides[side] - width / 2;
    const y = levels[side] - rise / 2;
    const onArc = levelOn(arc, x);
    const bands = this.bandsAt(x);
    if (!bands.length || !surface.places.has(bands[0].edge)) return false;

    // The weight and its first moments about the centre, exact for trapezoids.
    let weight = 0;
    let weightX = 0;
    let weightY = 0;
    let region = -1;
    for (const band of bands) {
      const top = topOf(band, x);
      if (top < onArc || band.edge.hold) return false;
      const isBase = bottomOf(band, x) <= onArc;
      const bottom = isBase ? y : bottomOf(band, x);
      const perHeight = soils[band.region].unitWeight * width;
      const taper = band.topSlope * width - (isBase ? rise : band.bottomSlope * width);
      weight += perHeight * (top - bottom);
      weightX += perHeight * ((top - bottom) * (x - arc.centre[0]) + (taper * width) / 12);
      weightY += perHeight * (top - bottom) * ((top + bottom) / 2 - arc.centre[1]);
      if (isBase) {
        region = band.region;
        break;
      }
    }
    if (region < 0 || soils[region].isRigid) return false;

    const moment = weightX * gravity.fixed[1] - weightY * gravity.fixed[0];
    draft.moment += moment;
    draft.gross += Math.abs(moment);
    const ground = bands[0];
    const parallel = arc.centre[0] + (arc.radius * ground.topSlope) / Math.sqrt(1 + ground.topSlope ** 2);
    const deepest = Math.min(sides[side], Math.max(sides[side - 1], parallel));
    draft.depth = Math.max(draft.depth, topOf(ground, deepest) - levelOn(arc, deepest));

    const length = Math.sqrt(width * width + rise * rise);
    const pressure = this.water.pressure(x, y);
    const { cohesion, tanFriction } = soils[region].strength(y, 1);
    draft.slices.push({
      cos: width / length,
      sin: rise / length,
      arm: Math.sqrt(arc.radius ** 2 - length ** 2 / 4),
      region,
      cohesion: cohesion * length,
      tanFriction,
      fx: weight * gravity.fixed[0] - pressure * rise,
      fy: weight * gravity.fixed[1] + pressure * width,
      ground,
    });
    return true;
  }

  /** Pore water pushes on the crack and the tensile strength pulls. False unless all its soil has a cut-off. */
  private addCrack(draft: Draft, side: number): boolean {
    const { arc, slices } = draft;
    const [x, foot] = side > 0 ? arc.right : arc.left;
    const slice = side > 0 ? slices.length - 1 : 0;
    const inside = x - side * this.speck;
    draft.crack = [x, topOf(slices[slice].ground, x)];
    for (const band of this.bandsAt(inside)) {
      const [top, bottom] = [topOf(band, x), Math.max(foot, bottomOf(band, x))];
      if (top <= bottom) continue;
      const soil = this.problem.soils[band.region];
      const pull = soil.isRigid ? Infinity : soil.strength(top, 1).tension * (top - bottom);
      if (pull === Infinity) return false;
      const lever = side * (arc.centre[1] - (top + bottom) / 2);
      draft.ties.push({ slice, direction: [side, 0], lever, force: (_, safety) => pull / safety });
      const height = (top - bottom) / CRACK_PIECES;
      for (let i = 0; i < 2 * CRACK_PIECES; i++) {
        const y = bottom + height * ((i >> 1) + GAUSS[i % 2]);
        const push = (-side * this.water.pressure(inside, y) * height) / 2;
        slices[slice].fx += push;
        draft.moment += push * (arc.centre[1] - y);
      }
    }
    return true;
  }

  private addPatch(draft: Draft, patch: Patch, surface: Surface, from: number, to: number): void {
    const { arc, sides, slices } = draft;
    const [[ax, ay], [bx, by]] = patch.ends;
    const [[px, py], [qx, qy]] = patch.tractions;
    const length = patch.to - patch.from;
    let [start, end] = [0, 1];
    if (patch.surface === surface)
      [start, end] = [Math.max(0, (from - patch.from) / length), Math.min(1, (to - patch.from) / length)];
    else if (ax <= arc.left[0] || ax >= arc.right[0] || ay < levelOn(arc, ax)) return;
    if (end <= start) return;

    const add = (slice: Slice, t0: number, t1: number): void => {
      if (t1 <= t0) return;
      const t = (t0 + t1) / 2;
      const fx = length * (t1 - t0) * (px + t * (qx - px));
      const fy = length * (t1 - t0) * (py + t * (qy - py));
      slice.fx += fx;
      slice.fy += fy;
      draft.moment += (ax + t * (bx - ax) - arc.centre[0]) * fy - (ay + t * (by - ay) - arc.centre[1]) * fx;
      draft.moment += (length * (t1 - t0) ** 3 * ((bx - ax) * (qy - py) - (by - ay) * (qx - px))) / 12;
    };
    // An upright face loads the slice behind it.
    if (Math.abs(bx - ax) <= this.speck)
      return add(slices[intervalOf(sides, ax + 2 * this.speck * Math.sign(by - ay))], start, end);
    for (let i = intervalOf(sides, Math.min(ax, bx)); i < slices.length && sides[i] < Math.max(ax, bx); i++) {
      const t0 = (sides[i] - ax) / (bx - ax);
      const t1 = (sides[i + 1] - ax) / (bx - ax);
      add(slices[i], Math.max(start, Math.min(t0, t1)), Math.min(end, Math.max(t0, t1)));
    }
  }

  /**
   * Where water stands on the ground, the pore water's thrust on the sides of slices is kept out of Spencer's inclined
   * forces. Still water of any depth then does no more than buoy each slice up.
   */
  private addSideWater({ sides, levels, slices }: Draft): void {
    for (let i = 1; i < slices.length; i++) {
      const [before, after, x] = [slices[i - 1], slices[i], sides[i]];
      const height = Math.min(topOf(before.ground, x), topOf(after.ground, x)) - levels[i];
      for (const share of GAUSS) {
        const thrust = (this.water.pressure(x, levels[i] + share * height) * height) / 2;
        before.fx -= thrust;
        after.fx += thrust;
      }
    }
  }

  /** A bar pulls out of the mass along itself, wherever the slide would stretch it. One that is not cut pulls through its plate. */
  private addBars({ arc, sides, ties, crack }: Draft, way: number, surface: Surface, from: number, to: number): void {
    this.problem.bars.forEach(({ head, tail, direction: [dx, dy] }, index) => {
      let isCut = false;
      const add = ([x, y]: Point, isLeaving: boolean, station = distance(head, [x, y])): void => {
        isCut = true;
        const direction: Point = isLeaving ? [dx, dy] : [-dx, -dy];
        const lever = (x - arc.centre[0]) * direction[1] - (y - arc.centre[1]) * direction[0];
        if (way * lever >= 0) return;
        ties.push({
          slice: intervalOf(sides, x),
          direction,
          lever,
          force: this.barForces[index](station),
        });
      };
      crossArc(arc, head, tail, (_, t, isLeaving) => add(lerp(head, tail, t), isLeaving));
      const inCrack = crack && crossing(head, tail, crack, way > 0 ? arc.left : arc.right);
      if (inCrack) add(inCrack, way * dx < 0);
      const plate = surface.plates.get(index);
      if (isCut || !plate) return;
      const [start, end] = [Math.max(from, plate[0]), Math.min(to, plate[1])];
      const isCarried = tail[0] > arc.left[0] && tail[0] < arc.right[0] && tail[1] > levelOn(arc, tail[0]);
      if (end > start + this.speck && !isCarried) add(surface.at((start + end) / 2), true, 0);
    });
  }
}
