import type { Hydraulic, Project, SeepageAnalysis } from '../../model/project';
import type { Section } from '../../model/section';
import { type Regime, regimesOf } from '../../model/seepage/conditions';
import { valuesOf } from '../../model/time-series';
import { rotated, type Tensor } from '../../model/geometry/tensor';
import { thicknessAbout } from '../fem/thickness';
import type { Metric } from '../mesh/metric';
import { CurveLaw } from './curve-law';
import { CurvePoint, CurveTable } from './curve-table';
import { type EdgeLaw, SaturatedLaw, SharpLaw } from './edge-law';

/** A checked seepage analysis. */
export interface SeepageProblem {
  project: Project;
  analysis: SeepageAnalysis;
  /** With the analysis's boundaries placed on it. */
  section: Section;
  /** These five are for each region. */
  hydraulics: Hydraulic[];
  conductivities: Tensor[];
  regimes: Regime[];
  curves: (CurveTable | null)[];
  laws: EdgeLaw[];
  /** It has curves or sinks, which only linear elements take and only the two-level estimate knows. */
  needsNetwork: boolean;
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
    boundary.type === 'head' || boundary.type === 'water-level' ? valuesOf(boundary.value) : [],
  );
  const soils = hydraulics(project);
  const regimes = regimesOf(project, analysis);
  const curveLaws = new Map(
    [...new Set(soils)].map(({ unsaturated }) => [
      unsaturated,
      unsaturated && new CurveLaw(new CurveTable(unsaturated)),
    ]),
  );
  const plainLaws = { saturated: new SaturatedLaw(), sharp: new SharpLaw() };
  const laws = regimes.map((regime, region) =>
    regime === 'curve' ? (curveLaws.get(soils[region].unsaturated) as CurveLaw) : plainLaws[regime],
  );
  const hasSinks = analysis.boundaries.some(
    ({ type }) => type === 'rainfall' || type === 'well-row' || type === 'free-drainage',
  );
  return {
    project,
    analysis,
    section,
    hydraulics: soils,
    conductivities: soils.map(({ k, kyOverKx, angle }) => rotated(k, k * kyOverKx, angle)),
    regimes,
    curves: laws.map((law) => (law instanceof CurveLaw ? law.table : null)),
    laws,
    needsNetwork:
      hasSinks || section.edges.some(({ left, right }) => regimes[left] === 'curve' || regimes[right] === 'curve'),
    datum: levels.length ? levels.reduce((most, level) => Math.max(most, level)) : section.origin[1] + section.box.minY,
  };
}

/** For each region, the metric in which its soil is isotropic. */
export function isotropicMetrics(project: Project): Metric[] {
  return hydraulics(project).map(({ kyOverKx, angle }) => {
    const squash = Math.min(MAX_STRETCH, Math.max(1 / MAX_STRETCH, Math.sqrt(kyOverKx)));
    return rotated(squash, 1 / squash, angle);
  });
}

/** At a local x. The axis is the file's x = 0. */
export const thicknessAt = ({ analysis, section }: SeepageProblem, x: number): number =>
  thicknessAbout(analysis.geometry === 'axisymmetric' ? -section.origin[0] : null, x);

/** The elevation head, above the datum, at a local y. In plan the whole section is at elevation 0. */
export const elevationAt = ({ analysis, section, datum }: SeepageProblem, y: number): number =>
  analysis.geometry === 'plan' ? -datum : y + (section.origin[1] - datum);

export const meanConductivity = ({ xx, xy, yy }: Tensor): number => Math.sqrt(xx * yy - xy * xy);

const point = new CurvePoint();

export const relativeConductivity = ({ curves }: SeepageProblem, region: number, pressureHead: number): number =>
  curves[region]?.read(pressureHead, point).k ?? 1;
