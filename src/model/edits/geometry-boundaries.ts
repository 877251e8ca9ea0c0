import { boundingBox, diagonal, shorterSide } from '../geometry/plane';
import { toDigits } from '../numbers';
import { analysisOf, asMechanical, asSeepage, freshId, seepagesOf } from '../objects';
import type { ObjectRef } from '../problem';
import type { Boundary, Point, Project, SeepageAnalysis } from '../project';
import { tidy, unitSize } from '../quantity';
import { valueAt } from '../time-series';
import { addAnalysis } from './analyses';
import { lineOn } from './deformation-objects';
import { deleteObjects, MOST_LOCAL_SIZES } from './geometry-moves';
import { joined } from './geometry-runs';
import { isInRange, tidyPoint, toleranceOf } from './geometry-shapes';
import { setPath } from './path-values';
import { halfwayUp, startingRow } from './wells';

export const BOUNDARY_NAMES: Record<Boundary['type'], string> = {
  'water-level': 'Water level',
  'seepage-face': 'Seepage face',
  drain: 'Drain',
  head: 'Head',
  rainfall: 'Rainfall',
  'pressure-head': 'Pressure head',
  flux: 'Flux',
  'free-drainage': 'Free drainage',
  well: 'Well',
  'well-row': 'Row of wells',
};

/** In mm or inches a day. */
const FIRST_RAIN = { si: 10, us: 0.5 };

/** The chosen seepage analysis, or the first, which is made if need be. */
function analysisIn(draft: Project, id: string): SeepageAnalysis {
  if (!draft.analyses.some(asSeepage)) addAnalysis(draft);
  const seepages = seepagesOf(draft);
  return seepages.find((analysis) => analysis.id === id) ?? seepages[0];
}

/** The first water stands well up its edges. Later water is tailwater, at the foot of its own, so that something flows. */
function startingLevel(project: Project, others: Boundary[], type: Boundary['type'], path: Point[]): number {
  const { minY, maxY } = boundingBox(path);
  if (others.some((other) => (other.type === 'head' || other.type === 'water-level') && valueAt(other.value, 0) > minY))
    return minY;
  if (type === 'head' && maxY > minY) return maxY;
  const soil = boundingBox([...path, ...project.regions.flatMap(({ outline }) => outline)]);
  const depth = 0.8 * (maxY - minY || soil.maxY - minY || (soil.maxY - soil.minY) / 2);
  const level = tidyPoint([0, minY + toDigits(depth, 2)]);
  return isInRange(level) ? level[1] : maxY;
}

function startingBoundary(
  project: Project,
  analysis: SeepageAnalysis,
  id: string,
  type: Boundary['type'],
  path: Point[],
): Boundary {
  const others = analysis.boundaries.filter((other) => other.id !== id);
  switch (type) {
    case 'seepage-face':
    case 'free-drainage':
      return { id, type, path };
    case 'rainfall': {
      const { units } = project;
      const value = tidy((FIRST_RAIN[units.system] * unitSize('rain', units)) / unitSize('velocity', units));
      return { id, type, value, path };
    }
    case 'well':
      return { id, type, value: halfwayUp(path), path };
    case 'well-row':
      return startingRow(id, path, project.units);
    case 'drain':
      return analysis.geometry === 'plan' ? { id, type, value: 0, path } : { id, type, path };
    case 'pressure-head':
      return { id, type, value: 0, path };
    case 'flux': {
      // Less than any of the soils can take in.
      const least = Math.min(...project.materials.flatMap(({ hydraulic }) => hydraulic?.k ?? []));
      return { id, type, value: Number.isFinite(least) ? toDigits(least / 10, 1) : 0, path };
    }
    default:
      return { id, type, value: startingLevel(project, others, type, path), path };
  }
}

/** Puts a condition on a path. It takes the place of a boundary of another type on that very path. */
export function addBoundary(draft: Project, analysisId: string, type: Boundary['type'], path: Point[]): ObjectRef {
  const analysis = analysisIn(draft, analysisId);
  const { boundaries } = analysis;
  const twin = lineOn(boundaries, path);
  if (twin?.type === type) return { kind: 'boundary', id: twin.id, analysis: analysis.id };
  if (twin) deleteObjects(draft, [{ kind: 'boundary', id: twin.id, analysis: analysis.id }]);
  const id = freshId(boundaries, BOUNDARY_NAMES[type]);
  boundaries.push(startingBoundary(draft, analysis, id, type, path));
  return { kind: 'boundary', id, analysis: analysis.id };
}

/** Adds a run to an end of a boundary, if it meets one. With `revalue`, the starting value is worked out again. */
export function extendBoundary(draft: Project, ref: ObjectRef, run: Point[], revalue = false): boolean {
  const analysis = asSeepage(analysisOf(draft, ref.analysis));
  const boundary = analysis?.boundaries.find(({ id }) => id === ref.id);
  const path = boundary && joined(boundary.path, run, 10 * toleranceOf(draft));
  if (!analysis || !boundary || !path) return false;
  if (revalue) Object.assign(boundary, startingBoundary(draft, analysis, boundary.id, boundary.type, path));
  else setPath(boundary, path);
  return true;
}

/** Null if the analysis has as many as it may. */
export function addLocalSize(draft: Project, analysisId: string, at: Point, radius: number): ObjectRef | null {
  const analysis = asMechanical(analysisOf(draft, analysisId)) ?? analysisIn(draft, analysisId);
  analysis.mesh ??= {};
  analysis.mesh.localSizes ??= [];
  const sizes = analysis.mesh.localSizes;
  if (sizes.length >= MOST_LOCAL_SIZES) return null;
  const soil = boundingBox([at, ...draft.regions.flatMap(({ outline }) => outline)]);
  const automatic = Math.min(radius / 5 || Infinity, (shorterSide(soil) || diagonal(soil)) / 50 || 1);
  const size = analysis.type === 'deformation' ? toDigits(analysis.spacing / 2, 2) : toDigits(automatic, 1);
  const id = freshId(sizes, 'Local size');
  sizes.push({ id, at, radius, size });
  return { kind: 'localSize', id, analysis: analysis.id };
}
