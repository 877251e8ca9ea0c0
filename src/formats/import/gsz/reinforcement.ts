import { pathReach } from '../../../model/boundary-placement';
import { endsOf, isOuter } from '../../../model/edge-paths';
import { crossing, distance, distanceToSegment, nearestOnSegment, RADIANS } from '../../../model/geometry/plane';
import { canYield, type Strength } from '../../../model/material-schema';
import type { Point, Project } from '../../../model/project';
import { toWorld } from '../../../model/section';
import { materialOf } from '../../../model/stability/layout';
import type { Reinforcement } from '../../../model/stability/schema';
import { byId, type Element, isOn, items, numberOf, textOf } from './element';
import { rounded } from './functions';
import type { Slope } from './loads';
import { metres } from './model';

interface Face {
  ends: [Point, Point];
  strength?: Strength;
}

const frictionOf = (strength?: Strength): number =>
  canYield(strength) && strength.model !== 'tresca' ? strength.frictionAngle : 0;

/** The head is the end nearer the surface. One that sticks out, or just misses it, is brought onto it. */
function placed(ends: Point[], faces: Face[], reach: number): { path: [Point, Point]; face: Face } {
  const gap = (point: Point, { ends }: Face): number => distanceToSegment(point, ...ends);
  const nearest = ends.map((end) => faces.reduce((best, face) => (gap(end, face) < gap(end, best) ? face : best)));
  const first = gap(ends[1], nearest[1]) < gap(ends[0], nearest[0]) - reach ? 1 : 0;
  const [head, tail, face] = [ends[first], ends[1 - first], nearest[first]];
  if (gap(head, face) <= reach) return { path: [nearestOnSegment(head, ...face.ends), tail], face };
  return { path: [crossing(head, tail, ...face.ends) ?? head, tail], face };
}

function barOf(
  { model }: Slope,
  product: Element,
  path: [Point, Point],
  face: Face,
  id: string,
): Reinforcement | undefined {
  const value = (key: string | RegExp): number | undefined => numberOf(product, key);
  const say = (text: string): void => model.notes.add('lost', text, textOf(product, 'Name') || id);
  const type = textOf(product, 'Type') || 'Anchor';
  const tensile = value(/^Tensile(Capacity)?$/);
  if (!/Anchor|Nail|Geo|Fabric/i.test(type) || !tensile) {
    say(`Reinforcement of this kind (${type}${tensile ? '' : ', with no tensile capacity'}) is left out.`);
    return undefined;
  }
  const capacity = rounded(tensile / (value(/^(ReinforcementForce|Tensile)ReductionFactor$/) || 1));
  if (isOn(product, 'FofSDependent'))
    say(
      'SLOPE/W divides its resistance by the factor of safety. Here it acts in full, so the factor is too high; set the partial factor on reinforcement to the factor that you find, and repeat.',
    );
  if (value(/^Shear(Force)?$/)) say('Its shear force is left out.');
  if ((value('PlateCapacity') ?? tensile) < tensile) say('Its plate is as strong as the bar here.');
  if (/Geo|Fabric/i.test(type)) {
    const [delta, phi] = [value('InterfaceShearAngle') ?? 0, frictionOf(face.strength)].map((angle) =>
      Math.tan(RADIANS * angle),
    );
    const grip = (((value('SurfaceAreaFactor') ?? 2) / 2) * delta) / phi / (value('PulloutReductionFactor') || 1);
    const isKnown = isOn(product, 'CalculatedPulloutResistance') && grip > 0 && phi > 0;
    say(
      `Its grip is ${isKnown ? 'the share that its friction gives' : '0.8'} of the soil's strength, in place of its pull-out resistance; check its interface.`,
    );
    return {
      id,
      type: 'geotextile',
      path,
      capacity,
      interface: isKnown ? rounded(Math.min(1, Math.max(0.01, grip)), 3) : 0.8,
    };
  }
  const diameter = value('BondDiameter');
  if (!diameter)
    say('It has no bond diameter, so its pull-out resistance is taken per unit of length; check its bond.');
  if (isOn(product, 'CalculatedPulloutResistance'))
    say('SLOPE/W works out its pull-out resistance from the overburden. Here it is a constant; check its bond.');
  const resistance = (value('PulloutResistance') ?? 0) * (diameter ? Math.PI * diameter : 1);
  const grouted = {
    id,
    path,
    capacity,
    bond: rounded(resistance / (value('PulloutReductionFactor') || 1)),
    spacing: value('Spacing') || 1,
  };
  if (/Nail/i.test(type)) return { ...grouted, type: 'nail' };
  return { ...grouted, type: 'anchor', bondLength: Math.min(value('BondLength') || Infinity, distance(...path)) };
}

export function readReinforcement(slope: Slope, project: Project): Reinforcement[] {
  const { model, study, section, points } = slope;
  const products = byId(items(model.root, 'Reinforcements'));
  const faces = section.edges.filter(isOuter).map((edge): Face => {
    const [a, b] = endsOf(section, edge).map((point) => toWorld(section, point));
    return { ends: [a, b], strength: materialOf(project, Math.max(edge.left, edge.right))?.strength };
  });
  const reach = Math.max(pathReach(section), metres(model, 0.05));
  return items(study.slope, 'ReinforcementLines').flatMap((line, index) => {
    const ends = [/^Point1/, /^Point2/].map((key) => points.get(textOf(line, key)));
    if (!ends[0] || !ends[1]) {
      if (Number(textOf(line, 'ID')))
        model.notes.add('lost', 'Reinforcement whose ends could not be read is left out.', study.name);
      return [];
    }
    const { path, face } = placed([ends[0], ends[1]], faces, reach);
    const bar = barOf(
      slope,
      products.get(textOf(line, 'Reinforcement')) ?? line,
      path,
      face,
      `Reinforcement ${index + 1}`,
    );
    return bar ? [bar] : [];
  });
}
