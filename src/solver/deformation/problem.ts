import type { DeformationLayout } from '../../model/deformation/layout';
import type { Material, Point, Project } from '../../model/project';
import type { Result } from '../../model/result';
import { dynamics, waterUnitWeight } from '../../model/units';
import { type SoilLaw, soilLaw } from '../materials';
import { type FirstMesh, firstMesh } from './first-mesh';
import { type Obstacle, obstaclesOf } from './obstacles';
import type { MeshedAnalysis } from './spacing';

/** A checked deformation analysis. Points are local to the section's origin. */
export interface DeformationProblem extends DeformationLayout {
  project: Project;
  analysis: MeshedAnalysis;
  origin: Point;
  /** The local x of the axis of symmetry, or null in plane strain. */
  axis: number | null;
  /** For each region. Voids are never meshed, so theirs are only place-holders. */
  materials: Material[];
  laws: SoilLaw[];
  gravity: number;
  waterWeight: number;
  /** The bodies, and then the supports that soil may run into. */
  obstacles: Obstacle[];
  first: FirstMesh;
  sources: Map<string, Result>;
}

export function deformationProblem(
  project: Project,
  analysis: MeshedAnalysis,
  layout: DeformationLayout,
  sources: Map<string, Result>,
): DeformationProblem {
  const { section } = layout;
  const { origin } = section;
  const materials = project.regions.map(
    ({ material }) => project.materials.find(({ id }) => id === material) ?? { id: '' },
  );
  const topOf = (material: Material): number =>
    section.edges
      .filter(({ left, right }) => materials[left] === material || materials[right] === material)
      .reduce((top, { from, to }) => Math.max(top, section.points[from][1], section.points[to][1]), -Infinity);
  const laws = materials.map((material) => {
    const { stiffness = { youngsModulus: 1, poissonsRatio: 0 }, strength = { model: 'elastic' } } = material;
    return soilLaw(stiffness, strength, topOf(material) + origin[1]);
  });
  const obstacles = obstaclesOf(analysis, layout);
  return {
    ...layout,
    project,
    analysis,
    origin,
    axis: analysis.geometry === 'axisymmetric' ? -origin[0] : null,
    materials,
    laws,
    gravity: dynamics(project.units).gravity,
    waterWeight: waterUnitWeight(project.units),
    obstacles,
    first: firstMesh(project, analysis, layout, obstacles),
    sources,
  };
}
