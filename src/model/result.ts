import type { DeformationSummary } from './deformation/result';
import type { FlowSummary } from './flow/result';
import type { SeepageSummary } from './seepage/result';
import type { StabilitySummary } from './stability/result';

/**
 * How an analysis ended. Anything but `converged` must be shown wherever its numbers are.
 * - `mesh-limit`: the best answer on the largest mesh allowed, short of its tolerance.
 * - `stalled`: refinement stopped reducing the error.
 * - `unbounded`: two different heads meet at a point, so the discharge has no finite value.
 * - `not-converged`: the iteration for the free surface, the seepage faces or the soil's equilibrium did not settle.
 * - `collapsed`: the ground could not carry all of a stage. The numbers are those of the last load that it did.
 * - `unstable`: a flow or a moving soil could not go on. What it had found until then is kept.
 * - `interrupted`: a run with frames that is still going, or was cancelled or killed. It can be resumed.
 */
export type Status =
  'converged' | 'mesh-limit' | 'stalled' | 'unbounded' | 'not-converged' | 'collapsed' | 'unstable' | 'interrupted';

export interface Estimate {
  value: number;
  /** Estimated absolute error. */
  error: number;
}

export interface CommonSummary {
  status: Status;
  seconds: number;
  mesh: { nodes: number; elements: number };
  warnings: string[];
}

export type Summary = SeepageSummary | FlowSummary | DeformationSummary | StabilitySummary;

/** Element edges, for drawing a mesh. */
export interface Wireframe {
  /** x, y pairs in the file's coordinates. They may be near 5e6: subtract an origin before narrowing to 32 bits. */
  points: Float64Array;
  /** Pairs of points. */
  edges: Uint32Array;
}

/**
 * Linear triangles on which fields are drawn: the elements, subdivided where they are quadratic and cut along
 * the phreatic line. Points are doubled wherever a field may jump (walls, material boundaries).
 */
export interface FrameMesh extends Wireframe {
  /** Three points each, anticlockwise. */
  triangles: Uint32Array;
  /** For each triangle, the index of its region in the project, or -1 in open water. */
  regions: Int32Array;
}

export interface Field {
  name: string;
  label: string;
  unit: string;
  components: 1 | 2;
  /** `components` values for each point of the frame's mesh. */
  values: Float64Array;
}

export interface LineSet {
  name:
    | 'phreatic'
    | 'equipotentials'
    | 'flowLines'
    | 'surface'
    | 'ties'
    | 'outline'
    | 'pastPhreatic'
    | 'bishop'
    | 'spencer'
    | 'slip'
    | 'interface';
  label: string;
  /** Each polyline is x, y pairs; `value` is the level that it traces, or the time of an earlier phreatic line. */
  polylines: { value: number; points: Float64Array }[];
}

/** An elastic structure, or a porous zone that can move, in a frame of a flow. */
export interface FramePart {
  id: string;
  kind: 'structure' | 'fill';
  /** Where it is now. */
  mesh: FrameMesh;
  /** `displacement`, and for a structure `stress`. */
  fields: Field[];
  /** Its outline, as x, y pairs. */
  rings: Float64Array[];
}

export interface Frame {
  mesh: FrameMesh;
  fields: Field[];
  lines: LineSet[];
  /** 1 for each triangle above the phreatic line, where fields are not drawn. */
  dry?: Uint8Array;
  /** Its place on the timeline, where the frame is one of many. */
  time?: number;
  /** Each body's outline and holes, as x, y pairs. In a deformation, also how far each point of the outline has moved. */
  bodies?: { id: string; rings: Float64Array[]; displacement?: Float64Array }[];
  /** In a flow with masses: for each triangle, the index of the mass that it is of, or -1 for water. */
  phases?: Int32Array;
  parts?: FramePart[];
  /** x, y and area of each drop. */
  drops?: Float64Array;
}

/** All that other analyses read of a frame of seepage. */
export const waterOnly = (frame: Frame): Frame => ({
  ...frame,
  fields: frame.fields.filter(({ name }) => name === 'porePressure' || name === 'saturation'),
  lines: frame.lines.filter(({ name }) => name === 'phreatic'),
});

export interface SeriesAxis {
  label: string;
  unit: string;
  values: Float64Array;
}

export interface Series {
  id: string;
  label: string;
  x: SeriesAxis;
  y: SeriesAxis;
  /** The running mean of y, where y is noisy. */
  averaged?: Float64Array;
  /** Each sample's place on the timeline, where that is not x. */
  positions?: Float64Array;
}

/** One mesh of an adaptive run and the headline value that it gave. */
export interface Refinement extends Estimate {
  nodes: number;
  elements: number;
  wireframe: Wireframe;
}

/** What every kind of analysis returns. Everything is in the file's units. */
export interface Result<Kind extends Summary = Summary> {
  summary: Kind;
  frames: Frame[];
  series: Series[];
  refinements: Refinement[];
  /** The times of all the frames of a run that streams them. `frames` then holds only the last. */
  timeline?: number[];
  /** What each frame shows, where the timeline counts stages and not time: 1.5 is half way through the second. */
  captions?: string[];
}

/** A frame that has just been solved, with all that is needed should the run stop here. */
export interface Milestone {
  /** Its place in the timeline. */
  index: number;
  /** The result so far, whose one frame is this one. */
  result: Result;
  /** Plain data and typed arrays, which the solver can go on from. */
  checkpoint: unknown;
}

/** Seepage and stability keep nothing to go on from. */
export const isResumable = ({ type }: Pick<Summary, 'type'>): boolean => type === 'flow' || type === 'deformation';

export interface Progress {
  /** A rough share of the work, from 0 to 1, that never falls. */
  fraction: number;
  /** One line, such as "Mesh 3: 1,204 nodes, discharge 4.81 ± 0.9%". */
  message: string;
}
