// Porous zones, flowing masses and elastic structures.
import { edgesAlong } from '../edge-paths';
import type { Report } from './checks';
import { type FlowLayout, GROUND } from './layout';
import { yieldStressOf } from './materials';
import { massShape, type PartShape, zoneShape } from './part-shapes';
import type { FlowAnalysis, Mass, PorousZone } from './schema';
import { isWithin, signedTwiceArea } from '../geometry/moments';
import { boundingBox, type Box, distanceToSegment, lerp, RADIANS, segmentsOf } from '../geometry/plane';
import { canYield } from '../material-schema';
import { toDigits } from '../numbers';
import type { FlowObjectKind } from '../problem';
import type { Material, Point, Project } from '../project';
import { toLocal } from '../section';
import { waterUnitWeight } from '../units';

/** The specific gravity of basalt. More suggests that a saturated unit weight was given. */
const HEAVIEST_GRAINS = 3.1;
/** The share of a mass that may be cut away with no warning. */
const NOTABLE_LOSS = 0.1;

/** The end of a sentence about what uses a material. */
function materialFault(material: Material | undefined, id: string, needs: 'strength' | 'stiffness'): string | false {
  if (!material) return `is of material "${id}", which does not exist; choose one that does.`;
  const { unitWeight, strength, stiffness } = material;
  const its = `is of material "${id}", which`;
  if (!unitWeight) return `${its} has no unit weight; give it one.`;
  if (needs === 'stiffness') {
    if (!stiffness) return `${its} has no stiffness; give it a Young's modulus and a Poisson's ratio.`;
    return stiffness.poissonsRatio >= 0.5 && `${its} has a Poisson's ratio of 0.5 or more; lower it.`;
  }
  if (!canYield(strength)) return `${its} has no strength at which it flows; give it a cohesion or a friction angle.`;
  return (
    strength.model === 'tresca' &&
    !!strength.gradient &&
    `${its} gains strength with depth, as a flow cannot; give it one strength.`
  );
}

/** Ground that flows does not dilate, so a long slope of it stands only up to tan β = sin φ. */
function slumpWarning({ edges }: PartShape, material: Material | undefined): string | false {
  if (!material || !canYield(material.strength)) return false;
  const { cohesion, friction } = yieldStressOf(material);
  const faces = edges.filter(({ ends: [a, b], isOuter, isOnWall }) => isOuter && !isOnWall && a[0] >= b[0]);
  const slope = faces.reduce((most, { ends: [a, b] }) => Math.max(most, Math.abs((b[1] - a[1]) / (b[0] - a[0]))), 0);
  const degrees = (tangent: number): string => `${(Math.atan(tangent) / RADIANS).toFixed(1)}°`;
  return (
    cohesion === 0 &&
    slope > friction &&
    `has a face at ${degrees(slope)}, and may slump with no flow: moving fill does not dilate, so "${material.id}" stands at ${degrees(friction)}; for a known angle of repose β, give the friction angle whose sine is tan β.`
  );
}

export function checkParts({ materials, walls, units }: Project, analysis: FlowAnalysis, report: Report): void {
  const { porous = [], masses = [], structures = [], gauges, bodies } = analysis;
  type Part = { id: string; outline: Point[]; material?: string };
  function checkMaterial(kind: FlowObjectKind, { id, outline, material }: Part, needs: 'strength' | 'stiffness'): void {
    const fault =
      material !== undefined &&
      materialFault(
        materials.find((each) => each.id === material),
        material,
        needs,
      );
    if (fault) report(kind, id, fault, outline[0]);
  }
  for (const zone of porous) {
    const { id, porosity, grainSize, resistance, material, outline } = zone;
    const say = (text: string, severity?: 'warning'): void => report('porous', id, text, outline[0], severity);
    if (!(porosity > 0 && porosity <= 1))
      say(`has a porosity of ${porosity}; give the share of its volume that is pores, above 0 and at most 1.`);
    if (grainSize === undefined && !resistance)
      say('has no resistance; give it a grain size or a measured resistance.');
    if (material !== undefined && porosity === 1)
      say('has no grains to move; lower its porosity, or leave out its material.');
    if (
      material !== undefined &&
      (porous.some((other) => other.material === undefined) || masses.length + bodies.length + structures.length > 0)
    )
      say(
        'can move, but rests only on walls and the ground, and passes through fixed zones, masses, bodies and structures.',
        'warning',
      );
    checkMaterial('porous', zone, 'strength');
    const grains =
      (materials.find((each) => each.id === material)?.unitWeight ?? 0) / (1 - porosity) / waterUnitWeight(units);
    if (porosity < 1 && grains > HEAVIEST_GRAINS)
      say(
        `would have grains ${grains.toFixed(1)} times as heavy as water; give "${material}" its dry unit weight, or check the porosity.`,
        'warning',
      );
  }
  for (const mass of masses) checkMaterial('mass', mass, 'strength');
  for (const structure of structures) {
    const { id, clamps, outline } = structure;
    checkMaterial('structure', structure, 'stiffness');
    if (!clamps.length)
      report('structure', id, 'has no support; clamp one of its edges, or make it a rigid body.', outline[0]);
    if (id === GROUND || [...walls, ...bodies].some((other) => other.id === id))
      report(
        'structure',
        id,
        'has the name of a wall, a body or the ground, so their loads could not be told apart; rename it.',
      );
  }
  for (const { id, at } of gauges.filter(({ type }) => type === 'displacement')) {
    const isOn = ({ outline }: Part): boolean =>
      isWithin([outline], at) ||
      segmentsOf(outline, true).some((edge) => distanceToSegment(at, ...edge) < 0.01 * analysis.spacing);
    if (!structures.some(isOn))
      report('gauge', id, 'reads displacement, but is on no structure; move it on to one.', at);
  }
}

export function checkPartShapes(
  { materials }: Project,
  analysis: FlowAnalysis,
  layout: FlowLayout,
  report: Report,
): void {
  const { spacing, porous = [], masses = [] } = analysis;
  const thickness = ({ area, box }: PartShape): number => area / Math.max(box.maxX - box.minX, box.maxY - box.minY);
  function check(
    kind: 'mass' | 'porous',
    { id, outline }: Mass | PorousZone,
    shape: PartShape,
    remedy: string,
  ): boolean {
    if (!shape.edges.length) report(kind, id, `is wholly in the soil or under other shapes; ${remedy}.`, outline[0]);
    else if (thickness(shape) < 0.999 * spacing)
      report(
        kind,
        id,
        `is ${toDigits(thickness(shape), 2)} thick on average, less than the spacing of ${spacing}, so it is followed only roughly; lower the spacing.`,
        outline[0],
        'warning',
      );
    return shape.edges.length > 0;
  }
  const pools = analysis.water.map(({ outline }) => boundingBox(outline.map((point) => toLocal(layout, point))));
  function isDryBesideWater({ waterLevel }: Mass, { edges }: PartShape, material?: Material): boolean {
    if (waterLevel !== undefined || !material || !yieldStressOf(material).friction) return false;
    const isIn = ([x, y]: Point, { minX, maxX, maxY }: Box): boolean =>
      x > minX - spacing && x < maxX + spacing && y < maxY;
    const touched = pools.filter((pool) =>
      edges.some(({ ends, isOuter }) => !isOuter && isIn(lerp(...ends, 0.5), pool)),
    );
    return edges.some(
      ({ ends: [point] }) =>
        touched.some(({ maxY }) => point[1] < maxY - spacing) && !pools.some((pool) => isIn(point, pool)),
    );
  }
  masses.forEach((mass, index) => {
    const shape = massShape(layout, index);
    const remedy = 'the soil is fixed in a flow, so cut what should move out of it with a void';
    if (
      isDryBesideWater(
        mass,
        shape,
        materials.find(({ id }) => id === mass.material),
      )
    )
      report(
        'mass',
        mass.id,
        'has water against it but none over it, so it has no pore pressure there and the water props it up; give it a water level, or one below its base if it is dry.',
        mass.outline[0],
        'warning',
      );
    const lost = 1 - (2 * shape.area) / Math.abs(signedTwiceArea(mass.outline));
    if (check('mass', mass, shape, remedy) && lost > NOTABLE_LOSS)
      report(
        'mass',
        mass.id,
        `loses ${Math.round(100 * lost)}% of its area to the soil or to other shapes; ${remedy}.`,
        mass.outline[0],
        'warning',
      );
  });
  porous.forEach((zone, index) => {
    const shape = zoneShape(layout, zone, index);
    if (!check('porous', zone, shape, 'the soil is impervious in a flow, so cut the zone out of it with a void'))
      return;
    const warnings = [
      (zone.grainSize ?? 0) > thickness(shape) &&
        `has a grain size of ${zone.grainSize}, more than its own thickness; give D50 in the project's unit of length.`,
      slumpWarning(
        shape,
        materials.find(({ id }) => id === zone.material),
      ),
    ];
    for (const text of warnings) if (text) report('porous', zone.id, text, zone.outline[0], 'warning');
  });
}

export function checkClamps({ structures = [] }: FlowAnalysis, layout: FlowLayout, report: Report): void {
  structures.forEach(({ id, clamps, loads = [] }, index) => {
    const stray = (paths: Point[][]): Point | undefined =>
      paths.find((path) => !edgesAlong(layout.structures[index], path).length)?.[0];
    const [clamp, load] = [stray(clamps), stray(loads.map(({ path }) => path))];
    if (clamp)
      report(
        'structure',
        id,
        'has a clamp that runs along none of its edges, and so no support there; move the clamp.',
        clamp,
      );
    if (load) report('structure', id, 'has a load that runs along none of its edges; move the load.', load);
  });
}
