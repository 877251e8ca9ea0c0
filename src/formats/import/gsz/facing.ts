// SLOPE/W draws no wall on a reinforced cut: its trial surfaces are simply kept away from the face. Here every slide
// is looked for, and sand would run out between the heads. So the wall that the model implies is drawn.
import { pathReach } from '../../../model/boundary-placement';
import { endsOf, isOuter } from '../../../model/edge-paths';
import { chains } from '../../../model/geometry/chains';
import { isWithin } from '../../../model/geometry/moments';
import { distanceToSegment, RADIANS, segmentsOf } from '../../../model/geometry/plane';
import { canYield, isCohesionless, type Material } from '../../../model/material-schema';
import { stabilitiesOf } from '../../../model/objects';
import type { Point, Project } from '../../../model/project';
import { type Section, type SectionEdge, toWorld } from '../../../model/section';
import { materialOf } from '../../../model/stability/layout';
import { rounded } from './functions';
import { namer, type Notes } from './notes';

/** As shares of the height of the face. */
const THICKNESS = 0.02;
const EMBEDMENT = 0.05;
/** The bounds close slowly round the foot of a thin wall. */
const TOLERANCE = 0.05;

interface Face {
  /** From the top down. */
  path: Point[];
  /** The way along x into the soil. */
  inward: number;
  soil: Material;
}

/** The runs of the outline that are steeper than 45°, and somewhere too steep for soil that has no cohesion. */
function looseFaces(project: Project, section: Section): Face[] {
  const steepness = (edge: SectionEdge): number => {
    const [a, b] = endsOf(section, edge);
    return Math.atan2(Math.abs(b[1] - a[1]), Math.abs(b[0] - a[0])) / RADIANS;
  };
  const steep = section.edges.filter((edge) => isOuter(edge) && steepness(edge) > 45);
  const withSoilOnLeft = ({ from, to, left }: SectionEdge): [number, number] => (left >= 0 ? [from, to] : [to, from]);
  const leaving = new Map(steep.map((edge) => [withSoilOnLeft(edge)[0], edge]));
  return chains(steep.map(withSoilOnLeft)).flatMap((chain): Face[] => {
    const [soil] = chain.slice(0, -1).flatMap((point) => {
      const edge = leaving.get(point) as SectionEdge;
      const material = materialOf(project, Math.max(edge.left, edge.right));
      const strength = material?.strength;
      const isLoose =
        isCohesionless(strength) &&
        canYield(strength) &&
        'frictionAngle' in strength &&
        strength.frictionAngle < steepness(edge);
      return material && isLoose ? [material] : [];
    });
    const path = chain.map((point) => toWorld(section, section.points[point]));
    const falls = path[0][1] > path[path.length - 1][1];
    return soil ? [{ path: falls ? path : path.toReversed(), inward: falls ? 1 : -1, soil }] : [];
  });
}

/** Changes the project. A face gets a facing only if every stability analysis holds it with reinforcement. */
export function addFacings(project: Project, section: Section, notes: Notes, into?: Project): void {
  const analyses = stabilitiesOf(project);
  const [materialName, regionName] = (['materials', 'regions'] as const).map((list) =>
    namer([...project[list], ...(into?.[list] ?? [])]),
  );
  for (const { path, inward, soil } of looseFaces(project, section)) {
    const held = analyses.map(({ reinforcement }) =>
      reinforcement.filter((bar) =>
        segmentsOf(path).some((ends) => distanceToSegment(bar.path[0], ...ends) <= pathReach(section)),
      ),
    );
    if (!held.some(({ length }) => length)) continue;
    if (!held.every(({ length }) => length)) {
      notes.add(
        'lost',
        'A reinforced face is too steep to stand without cohesion, and will fail between the heads; draw its facing as a region.',
      );
      continue;
    }
    const toe = path[path.length - 1];
    const height = path[0][1] - toe[1];
    const thickness = rounded(THICKNESS * height, 2);
    const foot: Point = [toe[0], toe[1] - rounded(EMBEDMENT * height, 2)];
    const isEmbedded = project.regions.some(({ outline }) =>
      isWithin([outline], [foot[0] + inward * thickness, foot[1]]),
    );
    const behind = (depth: number): Point[] =>
      (isEmbedded ? [...path, foot] : path).map(([x, y]) => [x + inward * depth, y]);
    const material = materialName('Facing');
    project.materials.push({
      id: material,
      hatch: 'concrete',
      unitWeight: soil.unitWeight,
      hydraulic: soil.hydraulic,
      strength: { model: 'elastic' },
    });
    // Linear stresses cannot carry a moment along a strip one triangle thick, so it is drawn as two leaves.
    for (const depth of [0, thickness / 2])
      project.regions.push({
        id: regionName('Facing'),
        material,
        outline: [...behind(depth), ...behind(depth + thickness / 2).reverse()],
      });
    for (const bar of held.flat()) if (bar.type === 'geotextile') bar.plate = thickness;
    for (const analysis of analyses) analysis.tolerance = TOLERANCE;
    notes.add(
      'assumed',
      `The reinforced face cannot stand without cohesion, so it has a rigid facing, ${thickness} thick, of the soil's weight and reaching down to ${rounded((isEmbedded ? foot : toe)[1])}. The factor depends on it; redraw it as the real wall.`,
      material,
    );
  }
}
