// Virtual work on six-node triangles. Their strain rates are linear, so a flow rule that holds at the corners holds
// everywhere; and each limit is taken at the centre of its basis function, which integrates linear data exactly.
import { lerp } from '../../model/geometry/plane';
import { nextEdge, previousEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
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
import { type Ground, type Site, siteOnEdge, valueAt } from './ground';
import { resolved } from './lower-bound';
import type { Bar } from './problem';
import { Statics } from './statics';
import { Velocities } from './velocities';
import { atMost, planeLimit, soilLimit, within } from './yield';

export interface UpperBound {
  statics: Statics;
  velocities: Velocities;
  /** The three points of each half-edge that can slip. */
  slips: Map<number, number[]>;
  /** For each bar, the points of its tension. */
  tensions: number[][];
}

/** The centres of the three Bernstein functions along an edge. */
const STATIONS = [1 / 4, 1 / 2, 3 / 4];
const NORMAL = [1, 0, 0];
/** On the half-edge's own side and on its twin's. They differ only across a bar. */
const SHEARS = [
  [0, 1, 0],
  [0, 0, 1],
];

const stressAt = (stresses: Float64Array, { triangle, weights }: Site): number[] =>
  [0, 1, 2].map((k) => weights.reduce((sum, weight, i) => sum + weight * stresses[9 * triangle + 3 * i + k], 0));

function tractionAt(stresses: Float64Array, site: Site, vector: Point, normal: Point): number {
  const stress = stressAt(stresses, site);
  return resolved(vector, normal).reduce((sum, value, k) => sum + value * stress[k], 0);
}

/** At corner i the gradient of the velocity is 2 Σ v_ij ∇λ_j, and it counts for a third of the area. */
function strainCorner({ statics, velocities }: UpperBound, corner: number): void {
  const { ground } = statics;
  const site: Site = { triangle: triangleOf(corner), weights: [1 / 4, 1 / 4, 1 / 4] };
  site.weights[corner % 3] = 1 / 2;
  const pressure = valueAt(ground.porePressures, site);
  const point = statics.point(3, {
    kind: 'stress',
    triangle: site.triangle,
    limits: [soilLimit(ground, site)],
    fromLower: (stresses) => stressAt(stresses, site),
  });
  const [vertex, onward] = velocities.along(corner);
  const nodes = [vertex, onward, velocities.along(previousEdge(corner))[1]];
  [corner, nextEdge(corner), previousEdge(corner)].forEach((towards, j) => {
    const [x, y] = ground.gradient(towards).map((value) => (2 / 3) * value);
    velocities.work(nodes[j], x, 0, point, 0, pressure);
    velocities.work(nodes[j], 0, y, point, 1, pressure);
    velocities.work(nodes[j], y, x, point, 2);
  });
  const weight = ground.soil(site.triangle).unitWeight * triangleArea(ground.mesh, site.triangle);
  for (const node of [vertex, onward]) velocities.load(node, ground.problem.gravity, weight / 6);
}

/** A slip line against a support, a footing, other soil or, through the equations of its velocity, a bar. */
function slipAlong(
  bound: UpperBound,
  edge: number,
  against: { freedoms?: Freedom[]; bar?: Bar; axial?: number[] },
): void {
  const { statics, velocities } = bound;
  const { ground } = statics;
  const { freedoms, bar, axial } = against;
  const twin = ground.mesh.twins[edge];
  const { tangent, normal, length } = ground.frame(edge);
  const isSmooth = freedoms && ground.problem.footings[ground.role(edge)?.footing ?? 0].contact === 'smooth';
  const points = STATIONS.map((t, k) => {
    const sites = [siteOnEdge(edge, t), ...(twin < 0 ? [] : [siteOnEdge(twin, 1 - t)])];
    const pressures = sites.map((site) => valueAt(ground.porePressures, site));
    const pressure = pressures[0] - ground.pond(edge, t);
    const shearOf = (side: number): number => (bar ? side : 0);
    const limits = (isSmooth ? [] : sites).map((site, side) => {
      const plane = { normal: NORMAL, offset: pressures[side] - pressures[0], shear: SHEARS[shearOf(side)] };
      return planeLimit(ground, site, plane, bar?.interface);
    });
    if (freedoms) limits.push(atMost(pressure, NORMAL));
    if (bar) limits.push(within(0, bondAt(ground, bar, edge, t), [0, -1, 1]));
    // The shear is read in the soil, since a rigid triangle's stresses do not tell it.
    const inSoil = (site: Site): Site =>
      ground.soil(site.triangle).isRigid ? (sites.find((each) => each !== site) ?? site) : site;
    const fromLower = (stresses: Float64Array): number[] => [
      tractionAt(stresses, sites[0], normal, normal),
      ...sites.map((site) => tractionAt(stresses, inSoil(site), tangent, normal)),
    ];
    const size = isSmooth ? 1 : bar ? 3 : 2;
    const point = statics.point(size, { kind: 'traction', triangle: triangleOf(edge), limits, fromLower });

    const nodes = [velocities.along(edge)[k], ...(twin < 0 ? [] : [velocities.along(twin)[2 - k]])];
    nodes.forEach((node, side) => {
      const weight = ((side ? 1 : -1) * length) / 3;
      velocities.work(node, weight * normal[0], weight * normal[1], point, 0, pressure);
      if (!isSmooth) velocities.work(node, weight * tangent[0], weight * tangent[1], point, 1 + shearOf(side));
      if (axial) statics.add(axial[k], point, 1 + side, -weight);
    });
    const at = lerp(ground.point(edge), ground.point(nextEdge(edge)), k / 2);
    for (const { equation, velocity } of freedoms ?? []) {
      statics.add(equation, point, 0, (velocity(at, normal) * length) / 3, pressure);
      if (!isSmooth) statics.add(equation, point, 1, (velocity(at, tangent) * length) / 3);
    }
    return point;
  });
  bound.slips.set(edge, points);
}

/** A plate moves along its bar without turning, and the soil can fall back from it. */
function bearOnPlate({ statics, velocities }: UpperBound, index: number, tension: number): void {
  const { ground } = statics;
  const [x, y] = ground.problem.bars[index].direction;
  const plate = statics.equation();
  statics.add(plate, tension, 0, -1);
  ground.mesh.segments.forEach((_, edge) => {
    if (!ground.role(edge)?.plates.includes(index)) return;
    const weight = ground.frame(edge).length / 3;
    for (const node of velocities.along(edge)) {
      const pressure = pushPoint(statics);
      statics.add(plate, pressure, 0, weight);
      velocities.work(node, -weight * x, -weight * y, pressure, 0);
    }
  });
}

/** A bar has its own quadratic velocity along itself, so it can stretch and be pulled through the soil. */
function embedBar(bound: UpperBound, bar: Bar, index: number): number[] {
  const { statics } = bound;
  const { ground } = statics;
  const edges = bondedEdges(ground, index);
  const axial = Array.from({ length: edges.length && 2 * edges.length + 1 }, () => statics.equation());
  edges.forEach((edge, i) => slipAlong(bound, edge, { bar, axial: axial.slice(2 * i) }));
  const [atHead, atTail] = endCapacities(bar, edges.length > 0);
  // A tension acts between each two velocities, and the plate and the bedrock are the first and the last.
  const tensions = Array.from({ length: axial.length + 1 }, (_, i) => {
    const tension = tensionPoint(statics, i === 0 ? atHead : i === axial.length ? atTail : bar.capacity);
    if (tension >= 0 && i > 0) statics.add(axial[i - 1], tension, 0, -1);
    if (tension >= 0 && i < axial.length) statics.add(axial[i], tension, 0, 1);
    return tension;
  });
  if (tensions[0] >= 0) bearOnPlate(bound, index, tensions[0]);
  return tensions.filter((tension) => tension >= 0);
}

function restrainFarSide({ statics, velocities }: UpperBound): void {
  const { ground } = statics;
  const restrained = new Set<number>();
  ground.mesh.corners.forEach((_, edge) => {
    const push = restraintOn(ground, triangleOf(edge));
    for (const node of push ? velocities.along(edge) : []) {
      if (restrained.has(node)) continue;
      restrained.add(node);
      const force = pushPoint(statics);
      velocities.work(node, (-push * ground.frame(edge).length) / 3, 0, force, 0);
    }
  });
}

export function upperBound(ground: Ground): UpperBound {
  const statics = new Statics(ground);
  const { mesh, problem } = ground;
  const materialAt = (edge: number): unknown => problem.project.regions[mesh.regions[triangleOf(edge)]].material;
  const isInterface = (edge: number): boolean =>
    materialAt(edge) !== materialAt(mesh.twins[edge]) &&
    [edge, mesh.twins[edge]].some((side) => !ground.soil(triangleOf(side)).isRigid);
  const hasBar = (edge: number): boolean => (ground.role(edge)?.bar ?? -1) >= 0;
  const velocities = new Velocities(statics, (edge) => isInterface(edge) || hasBar(edge));
  const bound: UpperBound = { statics, velocities, slips: new Map(), tensions: [] };

  mesh.corners.forEach((_, corner) => strainCorner(bound, corner));
  const freedoms = problem.footings.map((footing) => footingFreedoms(statics, footing));
  mesh.twins.forEach((twin, edge) => {
    const { hold, footing = -1 } = ground.role(edge) ?? {};
    if (twin >= 0) return twin > edge && isInterface(edge) && !hasBar(edge) && slipAlong(bound, edge, {});
    if (hold === 'roller') return;
    if (hold || footing >= 0) slipAlong(bound, edge, { freedoms: freedoms[footing] });
    if (hold) return;
    const weight = ground.frame(edge).length / 3;
    velocities.along(edge).forEach((node, k) => velocities.load(node, ground.traction(edge, STATIONS[k]), weight));
  });
  bound.tensions = problem.bars.map((bar, index) => embedBar(bound, bar, index));
  restrainFarSide(bound);
  return bound;
}
