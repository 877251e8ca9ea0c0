import type { Hydraulic, Project, SeepageAnalysis } from '../../model/project';
import type { Section } from '../../model/section';
import { rotated, type Tensor } from '../fem/diffusion';
import type { Metric } from '../mesh/metric';

/** A checked seepage analysis. */
export interface SeepageProblem {
  project: Project;
  analysis: SeepageAnalysis;
  /** With the analysis's boundaries placed on it. */
  section: Section;
  /** For each region. */
  conductivities: Tensor[];
  /** Heads and elevations are measured from this level, to keep their digits for tiny differences. */
  datum: number;
}

/** Beyond this ratio of lengths a mesh gains little from stretching, and its corners become needles. */
const MAX_STRETCH = 100;

/** One for each region. Voids are never meshed, so theirs is only a place-holder. */
function hydraulics({ regions, materials }: Project): Hydraulic[] {
  const byId = new Map<string | null, Hydraulic | undefined>(materials.map(({ id, hydraulic }) => [id, hydraulic]));
  return regions.map(({ material }) => byId.get(material) ?? { k: 1, kyOverKx: 1, angle: 0 });
}

export function seepageProblem(project: Project, analysis: SeepageAnalysis, section: Section): SeepageProblem {
  const levels = analysis.boundaries.flatMap((boundary) =>
    boundary.type === 'head' || boundary.type === 'water-level' ? [boundary.value] : [],
  );
  return {
    project,
    analysis,
    section,
    conductivities: hydraulics(project).map(({ k, kyOverKx, angle }) => rotated(k, k * kyOverKx, angle)),
    datum: levels.length ? Math.max(...levels) : section.origin[1] + section.box.minY,
  };
}

/** For each region, the metric in which its soil is isotropic. */
export function isotropicMetrics(project: Project): Metric[] {
  return hydraulics(project).map(({ kyOverKx, angle }) => {
    const squash = Math.min(MAX_STRETCH, Math.max(1 / MAX_STRETCH, Math.sqrt(kyOverKx)));
    return rotated(squash, 1 / squash, angle);
  });
}

/** The length out of the plane at a local x: the circumference round an axis, otherwise 1. */
export const thicknessAt = ({ analysis, section }: SeepageProblem, x: number): number =>
  analysis.geometry === 'axisymmetric' ? 2 * Math.PI * Math.max(0, x + section.origin[0]) : 1;

/** The elevation head, above the datum, at a local y. In plan the whole section is at elevation 0. */
export const elevationAt = ({ analysis, section, datum }: SeepageProblem, y: number): number =>
  analysis.geometry === 'plan' ? -datum : y + (section.origin[1] - datum);

export const meanConductivity = ({ xx, xy, yy }: Tensor): number => Math.sqrt(xx * yy - xy * xy);
