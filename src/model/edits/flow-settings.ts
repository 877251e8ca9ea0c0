import { flowLayout } from '../flow/layout';
import type { FlowAnalysis } from '../flow/schema';
import { areaOf, momentsOf, orientedRings } from '../geometry/moments';
import { boundingBox, distance, orientation, segmentsOf } from '../geometry/plane';
import { toDigits } from '../numbers';
import type { Point, Project } from '../project';
import { dynamics } from '../units';
import { unlessFaulty } from './faults';
import { groundShapes, ownShapes, type Segment } from './geometry-shapes';

type Settings = Pick<FlowAnalysis, 'duration' | 'spacing'>;

/** For a blank sheet. */
const FIRST_SETTINGS: Settings = { duration: 10, spacing: 0.5 };
/** Few enough for a first run to end soon. */
const PARTICLES = 2000;
const SPACINGS_ACROSS = { water: 8, mass: 4, porous: 4, inlet: 4, body: 2, structure: 1 };

export const rounded = (value: number): number => toDigits(value, 2);

/** The greatest round number that is not above a value. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return rounded(power * ([8, 5, 4, 3, 2.5, 2, 1.5].find((step) => step * power <= value * (1 + 1e-9)) ?? 1));
}

/** Twice the area over the perimeter, which for a plate is its thickness. */
function thickness(outline: Point[], holes?: Point[][]): number {
  const rings = orientedRings(outline, holes);
  const edges = rings.flatMap((ring) => segmentsOf(ring, true));
  return (2 * momentsOf(rings).area) / edges.reduce((sum, edge) => sum + distance(...edge), 0);
}

/** A spacing that resolves what is drawn, and time for a wave to cross it a few times. */
export function suitedSettings(project: Project, analysis?: FlowAnalysis): Settings {
  const shapes = [...groundShapes(project), ...(analysis ? ownShapes(analysis) : [])];
  const { minX, minY, maxX, maxY } = boundingBox(shapes.flatMap(({ points }) => points));
  const size = Math.max(maxX - minX, maxY - minY);
  if (!(size > 0)) return FIRST_SETTINGS;
  const { water = [], inlets = [], bodies = [], porous = [], masses = [], structures = [] } = analysis ?? {};
  const area =
    [...water, ...masses].reduce((sum, shape) => sum + areaOf(shape), 0) || ((maxX - minX) * (maxY - minY)) / 2;
  const spacings = [
    Math.sqrt((area || size ** 2) / PARTICLES),
    ...water.map(({ outline }) => thickness(outline) / SPACINGS_ACROSS.water),
    ...masses.map(({ outline }) => thickness(outline) / SPACINGS_ACROSS.mass),
    ...porous.map(({ outline }) => thickness(outline) / SPACINGS_ACROSS.porous),
    ...structures.map(({ outline }) => thickness(outline) / SPACINGS_ACROSS.structure),
    ...inlets.map(({ path }) => distance(...path) / SPACINGS_ACROSS.inlet),
    ...bodies.map(({ outline, holes }) => thickness(outline, holes) / SPACINGS_ACROSS.body),
  ];
  return {
    duration: roundDown(10 * Math.sqrt(size / dynamics(project.units).gravity)),
    spacing: roundDown(Math.min(...spacings.filter((spacing) => spacing > 0))),
  };
}

export const hasSettings = (analysis: FlowAnalysis, { duration, spacing }: Settings): boolean =>
  analysis.duration === duration && analysis.spacing === spacing;

export const hasNothingToFlow = ({ water, inlets, masses = [] }: FlowAnalysis): boolean =>
  water.length + inlets.length + masses.length === 0;

/** Makes a change to the drawing. The duration and spacing follow it, unless the user has set them. */
export function suitIfUntouched<Made>(draft: Project, analysis: FlowAnalysis, change: () => Made): Made {
  const offered = [suitedSettings(draft, analysis), ...(hasNothingToFlow(analysis) ? [FIRST_SETTINGS] : [])];
  const isUntouched = analysis.maxSpacing === undefined && offered.some((settings) => hasSettings(analysis, settings));
  const made = change();
  if (isUntouched) Object.assign(analysis, suitedSettings(draft, analysis));
  return made;
}

/** The edges of the water at the start, each with the water on its left. None while its outlines make no sense. */
function shoresOf(project: Project, analysis: FlowAnalysis): Segment[] {
  const layout = unlessFaulty(() => flowLayout(project, { ...analysis, inlets: [] }));
  const { points = [], edges = [] } = layout?.water ?? {};
  return edges
    .filter(({ left, right }) => left < 0 !== right < 0)
    .map(({ from, to, left }) => (left < 0 ? [points[to], points[from]] : [points[from], points[to]]));
}

/** Roughly the fewest and the most particles at the start, as on a triangular lattice. Empty with no water. */
export function particleRange(project: Project, analysis: FlowAnalysis): number[] {
  const { spacing, maxSpacing = spacing } = analysis;
  const shores = shoresOf(project, analysis);
  const area = shores.reduce((sum, edge) => sum + orientation([0, 0], ...edge) / 2, 0);
  const perimeter = shores.reduce((sum, edge) => sum + distance(...edge), 0);
  const count = (h: number): number => area / ((Math.sqrt(3) / 2) * h * h) + perimeter / (2 * h);
  return area > 0 ? [maxSpacing, spacing].map((h) => Math.ceil(rounded(count(h)))) : [];
}
