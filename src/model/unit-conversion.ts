import type { DeformationAnalysis } from './deformation/schema';
import { changeValues } from './edits/path-values';
import { convertFigures, type ResultOf } from './edits/figure-units';
import type { FlowAnalysis } from './flow/schema';
import { canYield, type Unsaturated } from './material-schema';
import { asFlow, asMeshed, deformationsOf, piezometricLines, seepagesOf, stabilitiesOf } from './objects';
import type { Material, Point, Project, SeepageAnalysis, Units } from './project';
import {
  capacityDimension,
  driveDimension,
  pumpingDimension,
  tidy,
  unitSize,
  valueDimension,
  weightDimension,
  type Dimension,
} from './quantity';
import { varyingOf } from './seepage/conditions';
import type { StabilityAnalysis } from './stability/schema';
import { sourcedWaters } from './stages';
import { convertStudies } from './studies/units';
import type { Varying } from './time-series';

type Convert = (value: number, dimension: Dimension) => number;

/** Converts those of an object's numbers that it has. */
function convertKeys<Key extends string>(
  object: Partial<Record<Key, number>> | undefined,
  dimension: Dimension,
  keys: Key[],
  convert: Convert,
): void {
  for (const key of keys) {
    const value = object?.[key];
    if (object && value !== undefined) object[key] = convert(value, dimension);
  }
}

function convertCurve(curve: Unsaturated, convert: Convert): void {
  if (curve.model === 'table') {
    for (const key of ['conductivity', 'waterContent'] as const) {
      const rows = curve[key];
      if (rows) curve[key] = rows.map(([suction, value]) => [convert(suction, 'length'), value]);
    }
    return;
  }
  const numbers: { model: string } & Partial<Record<'alpha' | 'airEntry' | 'a' | 'h0', number>> = curve;
  convertKeys(numbers, 'perLength', ['alpha'], convert);
  convertKeys(numbers, 'length', ['airEntry', 'a', 'h0'], convert);
}

function convertMaterial(material: Material, convert: Convert): void {
  convertKeys(material, 'unitWeight', ['unitWeight'], convert);
  convertKeys(material.hydraulic, 'velocity', ['k'], convert);
  convertKeys(material.hydraulic, 'perLength', ['specificStorage'], convert);
  if (material.hydraulic?.unsaturated) convertCurve(material.hydraulic.unsaturated, convert);
  convertKeys(material.stiffness, 'pressure', ['youngsModulus'], convert);
  const { strength } = material;
  if (!canYield(strength)) return;
  convertKeys(strength, 'pressure', ['cohesion', 'tensileStrength'], convert);
  convertKeys(strength.softening, 'pressure', ['cohesion'], convert);
  convertKeys(strength.softening, 'length', ['bandWidth'], convert);
  if (strength.model !== 'tresca') return;
  convertKeys(strength, 'pressurePerDepth', ['gradient'], convert);
  convertKeys(strength, 'length', ['datum'], convert);
}

function convertSeepage(analysis: SeepageAnalysis, convert: Convert): void {
  const varying = (each: Varying, dimension: Dimension, against: Dimension): Varying =>
    typeof each === 'number'
      ? convert(each, dimension)
      : each.map(([x, value]) => [convert(x, against), convert(value, dimension)]);
  const lengths = (values: number[]): number[] => values.map((value) => convert(value, 'length'));
  const { time, initial } = analysis;
  convertKeys(analysis, 'length', ['exitGradientLength'], convert);
  convertKeys(analysis.mesh, 'length', ['maxSize'], convert);
  if (time) time.outputs = time.outputs.map((output) => convert(output, 'time'));
  if (initial && 'waterTable' in initial) initial.waterTable = varying(initial.waterTable, 'length', 'length');
  if (initial && 'pressureHead' in initial) initial.pressureHead = varying(initial.pressureHead, 'length', 'length');
  for (const boundary of analysis.boundaries) {
    for (const [key, each] of varyingOf(boundary)) {
      const dimension = key === 'rate' ? pumpingDimension(analysis.geometry) : valueDimension(boundary);
      Object.assign(boundary, { [key]: varying(each, dimension, 'time') });
    }
    if ('along' in boundary && boundary.along) boundary.along = lengths(boundary.along);
    if (boundary.type === 'rainfall') convertKeys(boundary, 'length', ['suctionLimit', 'ponding'], convert);
    if (boundary.type === 'well-row') convertKeys(boundary, 'length', ['spacing', 'diameter'], convert);
    if (boundary.type !== 'well') continue;
    convertKeys(boundary, 'length', ['radius', 'pipeRadius'], convert);
    if (boundary.screens) boundary.screens = boundary.screens.map((ends) => lengths(ends) as Point);
  }
}

function convertFlow(analysis: FlowAnalysis, convert: Convert, point: (point: Point) => Point): void {
  const series = (rows: Point[], dimension: Dimension): Point[] =>
    rows.map(([time, value]) => [time, convert(value, dimension)]);
  convertKeys(analysis, 'length', ['spacing', 'maxSpacing', 'groundRoughness'], convert);
  convertKeys(analysis, 'viscosity', ['viscosity'], convert);
  const { porous = [], masses = [], structures = [] } = analysis;
  for (const area of [...analysis.water, ...analysis.bodies, ...porous, ...masses, ...structures])
    area.outline = area.outline.map(point);
  for (const zone of porous) {
    convertKeys(zone, 'length', ['grainSize'], convert);
    convertKeys(zone.resistance, 'linearResistance', ['linear'], convert);
    convertKeys(zone.resistance, 'quadraticResistance', ['quadratic'], convert);
  }
  for (const mass of masses) {
    convertKeys(mass, 'viscosity', ['viscosity'], convert);
    convertKeys(mass, 'length', ['waterLevel'], convert);
  }
  for (const structure of structures) {
    structure.clamps = structure.clamps.map((path) => path.map(point));
    for (const load of structure.loads ?? []) {
      load.path = load.path.map(point);
      load.force = [convert(load.force[0], 'forcePerWidth'), convert(load.force[1], 'forcePerWidth')];
    }
  }
  for (const line of [...analysis.ties, ...analysis.inlets, ...analysis.outlets, ...analysis.beaches]) {
    line.path = line.path.map(point);
  }
  for (const gauge of analysis.gauges) gauge.at = point(gauge.at);
  for (const body of analysis.bodies) {
    for (const key of ['density', 'mass', 'inertia'] as const) convertKeys(body, key, [key], convert);
    if (body.holes) body.holes = body.holes.map((hole) => hole.map(point));
    if (body.centre) body.centre = point(body.centre);
    if (body.velocity) body.velocity = [convert(body.velocity[0], 'speed'), convert(body.velocity[1], 'speed')];
    for (const axis of ['x', 'y'] as const) {
      const motion = body[axis];
      if (typeof motion === 'string') continue;
      body[axis] =
        'series' in motion
          ? { series: series(motion.series, 'length') }
          : { ...motion, amplitude: convert(motion.amplitude, 'length') };
    }
  }
  for (const tie of analysis.ties) {
    for (const key of ['stiffness', 'damping', 'length'] as const) convertKeys(tie, key, [key], convert);
  }
  for (const inlet of analysis.inlets) {
    const { velocity } = inlet;
    inlet.velocity = typeof velocity === 'number' ? convert(velocity, 'speed') : series(velocity, 'speed');
  }
}

function convertDeformation(analysis: DeformationAnalysis, convert: Convert, point: (point: Point) => Point): void {
  const { geometry, supports, loads, drains, bodies, stages } = analysis;
  convertKeys(analysis, 'length', ['spacing', 'maxSpacing'], convert);
  for (const { water } of [analysis, ...stages.filter((stage) => stage.type !== 'safety')]) {
    if (water && 'waterTable' in water) convertKeys(water, 'length', ['waterTable'], convert);
  }
  for (const line of [...supports, ...loads, ...drains]) line.path = line.path.map(point);
  for (const load of loads) changeValues(load, (value) => convert(value, 'pressure'));
  for (const support of supports) {
    if (support.type === 'friction') convertKeys(support, 'pressure', ['adhesion'], convert);
    if (support.type === 'motion') changeValues(support, (value) => convert(value, 'length'));
  }
  for (const body of bodies) {
    if (body.outline) body.outline = body.outline.map(point);
    if (body.circle) body.circle = { centre: point(body.circle.centre), radius: convert(body.circle.radius, 'length') };
    convertKeys(body, 'pressure', ['adhesion'], convert);
    convertKeys(body, weightDimension(geometry), ['weight'], convert);
    for (const drive of body.drives) convertKeys(drive, driveDimension(drive, geometry), ['value'], convert);
  }
}

function convertStability(analysis: StabilityAnalysis, convert: Convert, point: (point: Point) => Point): void {
  const { supports, loads, footings, reinforcement } = analysis;
  convertKeys(analysis, 'pressure', ['suctionLimit'], convert);
  convertKeys(analysis.slices, 'length', ['minDepth'], convert);
  for (const line of [...supports, ...loads, ...footings, ...piezometricLines(analysis)])
    line.path = line.path.map(point);
  for (const load of loads) changeValues(load, (value) => convert(value, 'pressure'));
  for (const footing of footings) {
    footing.force = [convert(footing.force[0], 'forcePerWidth'), convert(footing.force[1], 'forcePerWidth')];
    convertKeys(footing, 'momentPerWidth', ['moment'], convert);
  }
  for (const bar of reinforcement) {
    bar.path = [point(bar.path[0]), point(bar.path[1])];
    convertKeys(bar, 'length', ['plate'], convert);
    convertKeys(bar, capacityDimension(bar), ['capacity'], convert);
    if (bar.type === 'geotextile') continue;
    convertKeys(bar, 'forcePerWidth', ['bond'], convert);
    convertKeys(bar, 'length', ['spacing'], convert);
    if (bar.type === 'anchor') convertKeys(bar, 'length', ['bondLength'], convert);
  }
}

/**
 * Restates a draft in other units. Equal numbers stay equal and nothing is rounded beyond round-off, so shared points
 * stay shared and points on edges stay on them. A stated unit weight of water is converted; without one, the new
 * system's default applies. Returns a sentence for each part of a figure that could not be converted.
 */
export function convertUnits(
  draft: Project,
  to: Partial<Pick<Units, 'system' | 'time'>>,
  resultOf: ResultOf = () => null,
): string[] {
  const from = { ...draft.units };
  const target = { ...from, ...to };
  const factors = new Map<Dimension, number>();
  const convert: Convert = (value, dimension) => {
    const factor = factors.get(dimension) ?? unitSize(dimension, from) / unitSize(dimension, target);
    factors.set(dimension, factor);
    return factor === 1 ? value : tidy(value * factor);
  };
  // Points are replaced, not changed: one array may serve two objects.
  const point = ([x, y]: Point): Point => [convert(x, 'length'), convert(y, 'length')];

  convertStudies(draft, convert);
  Object.assign(draft.units, to);
  convertKeys(draft.units, 'unitWeight', ['waterUnitWeight'], convert);
  draft.materials.forEach((material) => convertMaterial(material, convert));
  const seepages = seepagesOf(draft);
  seepages.forEach((analysis) => convertSeepage(analysis, convert));
  for (const stage of deformationsOf(draft).flatMap(({ stages }) => stages)) {
    if (stage.type === 'consolidation') convertKeys(stage, 'time', ['duration', 'ramp'], convert);
  }
  for (const water of [
    ...stabilitiesOf(draft).map(({ water }) => water),
    ...deformationsOf(draft).flatMap(sourcedWaters),
  ])
    if (water && 'from' in water) convertKeys(water, 'time', ['time'], convert);
  for (const reference of draft.references ?? []) {
    const { geometry = 'plane' } = seepages.find(({ id }) => id === (reference.analysis ?? id)) ?? {};
    convertKeys(reference, 'time', ['time'], convert);
    if (reference.quantity === 'head') convertKeys(reference, 'length', ['value'], convert);
    if (reference.quantity === 'discharge') convertKeys(reference, pumpingDimension(geometry), ['value'], convert);
  }
  const unconverted = convertFigures(draft, from, resultOf);
  if (from.system === target.system) return unconverted;

  for (const analysis of deformationsOf(draft)) convertDeformation(analysis, convert, point);
  for (const analysis of stabilitiesOf(draft)) convertStability(analysis, convert, point);
  for (const flow of draft.analyses.flatMap((analysis) => asFlow(analysis) ?? [])) convertFlow(flow, convert, point);
  const boundaries = seepages.flatMap((analysis) => analysis.boundaries);
  const localSizes = draft.analyses.flatMap((analysis) => asMeshed(analysis)?.mesh?.localSizes ?? []);
  for (const local of localSizes) convertKeys(local, 'length', ['radius', 'size'], convert);
  for (const region of draft.regions) region.outline = region.outline.map(point);
  for (const line of [...draft.walls, ...draft.flowSections, ...draft.upliftLines, ...boundaries]) {
    line.path = line.path.map(point);
  }
  for (const wall of draft.walls) convertKeys(wall, 'length', ['roughness'], convert);
  for (const spot of [...draft.probes, ...localSizes, draft.background]) if (spot) spot.at = point(spot.at);
  convertKeys(draft.background, 'length', ['width', 'height'], convert);
  return unconverted;
}
