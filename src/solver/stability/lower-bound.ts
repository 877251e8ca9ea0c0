// Linear stresses in each triangle, which may jump across every edge, in exact equilibrium.
import { lerp } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { dot } from '../linalg/dense';
import { triangleArea } from '../mesh/mesh';
import {
  bondAt,
  bondedEdges,
  endCapacities,
  footingFreedoms,
  type Freedom,
  pushPoint,
  restraintOn,
  tensionPoint,
} from './attachments';
import { type Ground, siteOnEdge } from './ground';
import type { Bar } from './problem';
import { along, Statics } from './statics';
import { atMost, planeLimit, soilLimit, within } from './yield';

const AXES: Point[] = [
  [1, 0],
  [0, 1],
];

/** a·σ b, in terms of (σx, σy, τ). */
export const resolved = (a: Point, b: Point): number[] => [a[0] * b[0], a[1] * b[1], a[0] * b[1] + a[1] * b[0]];

/**
 * The first points are the corners, in order. A rigid triangle need only balance as a whole, so its two shears may
 * differ if they agree on average. Without that freedom a thin wall or slab could carry no bending.
 */
class StressField extends Statics {
  /** For each corner of a rigid triangle, the point of (τxy − τyx)/2. */
  readonly skews = new Map<number, number>();
}

/** Adds scale × a·σ b of the total stress at a corner. */
function addStress(statics: StressField, equation: number, corner: number, a: Point, b: Point, scale = 1): void {
  const pressure = statics.ground.porePressures[corner];
  resolved(a, b).forEach((value, k) => statics.add(equation, corner, k, scale * value, k < 2 ? pressure : 0));
  const skew = statics.skews.get(corner);
  if (skew !== undefined) statics.add(equation, skew, 0, scale * (a[0] * b[1] - a[1] * b[0]));
}

function balanceMoment(statics: StressField, triangle: number): void {
  const equation = statics.equation();
  for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
    const skew = statics.point(1, { limits: [] });
    statics.skews.set(corner, skew);
    statics.add(equation, skew, 0, 1);
  }
}

/** div σ + γ g = 0 */
function balanceTriangle(statics: StressField, triangle: number): void {
  const { ground } = statics;
  const weight = ground.soil(triangle).unitWeight * triangleArea(ground.mesh, triangle);
  const push = restraintOn(ground, triangle);
  if (ground.soil(triangle).isRigid) balanceMoment(statics, triangle);
  AXES.forEach((axis, k) => {
    const equation = statics.equation();
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++)
      addStress(statics, equation, corner, axis, ground.gradient(corner));
    statics.load(equation, along(ground.problem.gravity, [-weight * axis[0], -weight * axis[1]]));
    if (push && k === 0) {
      const width = Math.sqrt(triangleArea(ground.mesh, triangle));
      statics.add(equation, pushPoint(statics), 0, push * width);
    }
  });
}

/** The traction along a vector is the same on both sides. Returns the equations at the half-edge's start and end. */
function balanceEdge(statics: StressField, edge: number, vector: Point): number[] {
  const twin = statics.ground.mesh.twins[edge];
  const { normal } = statics.ground.frame(edge);
  return [
    [edge, nextEdge(twin)],
    [nextEdge(edge), twin],
  ].map(([own, other]) => {
    const equation = statics.equation();
    addStress(statics, equation, own, vector, normal);
    addStress(statics, equation, other, vector, normal, -1);
    return equation;
  });
}

/**
 * The tension is quadratic along each edge, and within its limits if its three Bernstein coefficients are.
 * Returns the equation of its plate, whose pressures sum to the tension at its head, or -1.
 */
function embedBar(statics: StressField, bar: Bar, edges: number[]): number {
  const { ground } = statics;
  const [atHead, atTail] = endCapacities(bar, edges.length > 0);
  const head = tensionPoint(statics, atHead);
  let start = head;
  edges.forEach((edge, i) => {
    const { tangent, normal, length } = ground.frame(edge);
    const tensions = [
      start,
      ...[bar.capacity, i + 1 < edges.length ? bar.capacity : atTail].map((most) => tensionPoint(statics, most)),
    ];
    balanceEdge(statics, edge, normal);
    balanceEdge(statics, edge, tangent).forEach((jump, end) => {
      // The soil loses to the bar the shear by which its tension grows.
      const shear = statics.point(1, { limits: [within(0, bondAt(ground, bar, edge, end), [1])] });
      const growth = statics.equation();
      statics.add(jump, shear, 0, -1);
      statics.add(growth, shear, 0, -length / 2);
      for (const k of [0, 1]) if (tensions[end + k] >= 0) statics.add(growth, tensions[end + k], 0, k ? 1 : -1);
    });
    start = tensions[2];
    if (bar.interface === 1) return;
    const plane = { normal: resolved(normal, normal), offset: 0, shear: resolved(tangent, normal) };
    for (const side of [edge, ground.mesh.twins[edge]])
      [side, nextEdge(side)].forEach((corner, end) =>
        statics.points[corner].limits.push(planeLimit(ground, siteOnEdge(side, end), plane, bar.interface)),
      );
  });
  if (head < 0) return -1;
  const plate = statics.equation();
  statics.add(plate, head, 0, -1);
  return plate;
}

/** A footing only sums the tractions under it, and cannot pull. */
function restFooting(statics: StressField, edge: number, isRough: boolean, freedoms: Freedom[]): void {
  const { ground } = statics;
  const { tangent, normal, length } = ground.frame(edge);
  [edge, nextEdge(edge)].forEach((corner, end) => {
    const pond = ground.pond(edge, end);
    const lever = lerp(ground.point(edge), ground.point(nextEdge(edge)), (1 + end) / 3);
    statics.points[corner].limits.push(atMost(ground.porePressures[corner] - pond, resolved(normal, normal)));
    if (!isRough) addStress(statics, statics.equation(), corner, tangent, normal);
    for (const { equation, velocity } of freedoms) {
      const inward = (velocity(lever, normal) * length) / 2;
      addStress(statics, equation, corner, normal, normal, inward);
      statics.load(equation, { fixed: -pond * inward, live: 0 });
      if (isRough) addStress(statics, equation, corner, tangent, normal, (velocity(lever, tangent) * length) / 2);
    }
  });
}

function loadSurface(statics: StressField, edge: number, plates: number[]): void {
  const { ground } = statics;
  const { tangent, normal, length } = ground.frame(edge);
  const role = ground.role(edge);
  [edge, nextEdge(edge)].forEach((corner, end) => {
    const bearing = (role?.plates ?? []).map((index) => {
      const pressure = pushPoint(statics);
      statics.add(plates[index], pressure, 0, length / 2);
      return { pressure, direction: ground.problem.bars[index].direction };
    });
    for (const vector of role?.hold ? [tangent] : [tangent, normal]) {
      const equation = statics.equation();
      addStress(statics, equation, corner, vector, normal);
      statics.load(equation, along(ground.traction(edge, end), vector));
      for (const { pressure, direction } of bearing) statics.add(equation, pressure, 0, -dot(direction, vector));
    }
  });
}

export function lowerBound(ground: Ground): Statics {
  const statics = new StressField(ground);
  const { mesh, problem } = ground;
  mesh.corners.forEach((_, corner) => {
    const site = siteOnEdge(corner, 0);
    statics.point(3, { kind: 'stress', triangle: site.triangle, limits: [soilLimit(ground, site)] });
  });
  mesh.regions.forEach((_, triangle) => balanceTriangle(statics, triangle));
  const plates = problem.bars.map((bar, index) => embedBar(statics, bar, bondedEdges(ground, index)));
  const freedoms = problem.footings.map((footing) => footingFreedoms(statics, footing));
  mesh.twins.forEach((twin, edge) => {
    const { hold, footing = -1, bar = -1 } = ground.role(edge) ?? {};
    if (twin > edge && bar < 0) for (const axis of AXES) balanceEdge(statics, edge, axis);
    else if (twin >= 0 || (hold && hold !== 'roller')) return;
    else if (footing < 0) loadSurface(statics, edge, plates);
    else restFooting(statics, edge, problem.footings[footing].contact === 'rough', freedoms[footing]);
  });
  return statics;
}
