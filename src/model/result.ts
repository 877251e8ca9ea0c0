import type { DeformationSummary } from './deformation-result';
import type { Point } from './project';
import type { StabilitySummary } from './stability-result';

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

export interface BoundarySummary {
  /** Net flow, inflow positive. */
  flow: number;
  /** The top of the part that seeps into the air, or null where none does. */
  exitPoint: Point | null;
  /** The greatest head loss over the last `length` of the way out, per length; null where no water leaves. */
  exitGradient: { value: number; length: number; at: Point } | null;
  /** Of rainfall: the rate at which it runs off. */
  runoff?: number;
  /** Of a well. */
  level?: number;
  /** In transient flow. */
  levelError?: number;
  /** In transient flow, the net inflow and the run-off so far. */
  volume?: Estimate;
  runoffVolume?: number;
}

export interface ProbeSummary {
  head: number;
  pressureHead: number;
  porePressure: number;
  /** Hydraulic gradient, minus grad h. */
  gradient: Point;
  /** Darcy velocity. */
  velocity: Point;
  /** Above the phreatic line in soil without curves, where the pressure is atmospheric and the head is the elevation. */
  dry: boolean;
  /** In soil with curves: θ/θs, or the effective saturation if they give no water contents. */
  saturation?: number;
  /** In transient flow, the estimated error of its heads. */
  headError?: number;
}

export interface UpliftSummary {
  /** Pore pressure integrated along the line. */
  force: number;
  /** Its upward component. */
  verticalForce: number;
  meanPressure: number;
  /** Centre of pressure, or null where there is no pressure. */
  at: Point | null;
}

/** A factor of safety against rising water, where it is least. */
export interface SafetyCheck {
  /** `resisting` over `driving`. */
  factor: number;
  /** Estimated and absolute, where a coarser mesh had the same check. */
  error?: number;
  /** Gradients at an exit, and otherwise pressures. */
  resisting: number;
  driving: number;
  at: Point;
  /** Of the least factor of a transient run. */
  time?: number;
}

export type CheckKind = 'exit' | 'heave' | 'uplift';

/** By the id of a boundary, a wall and a region in turn. One that no water pushes up is left out. */
export type SeepageChecks = Record<CheckKind, Record<string, SafetyCheck>>;

export interface CommonSummary {
  status: Status;
  seconds: number;
  mesh: { nodes: number; elements: number };
  warnings: string[];
}

/** Steady flow, or one moment of transient flow. */
export interface SeepageState {
  /** Total inflow. */
  discharge: Estimate;
  /** The water unaccounted for: of rates over the greater in steady flow, and of volumes since the start in transient. */
  balance: number;
  boundaries: Record<string, BoundarySummary>;
  probes: Record<string, ProbeSummary>;
  /** Positive from left to right, looking along the path. */
  flowSections: Record<string, { flow: number }>;
  upliftLines: Record<string, UpliftSummary>;
  checks?: SeepageChecks;
}

export interface SeepageStep extends SeepageState {
  time: number;
  /** Since the start: all that has entered, all that has left, and the gain in storage. */
  volumes: Record<'inflow' | 'outflow' | 'stored', Estimate>;
}

/** A transient run's own state is that of its last step, but its balance and each of its checks are the worst. */
export interface SeepageSummary extends CommonSummary, SeepageState {
  type: 'seepage';
  /** The flow of the boundary, or the head at the probe, that the mesh was refined for. */
  goal?: Estimate;
  /** Of transient flow: one for each output time that was reached. */
  steps?: SeepageStep[];
  /** Of transient flow on its last mesh. */
  effort?: { timeSteps: number; iterations: number };
}

/** What a quantity did during a flow. Peaks are the values farthest from zero, with their signs. */
export interface HistorySummary {
  /** Of the mean over the summary's `averaging` time, and when it came. */
  peak: number;
  peakTime: number;
  /** Of single steps. In an impact it grows as the spacing shrinks. */
  rawPeak: number;
  /** The integral over time. */
  impulse: number;
  final: number;
}

export interface LoadSummary {
  x: HistorySummary;
  y: HistorySummary;
  /** Anticlockwise, about `pivot`: a body's centre of mass as drawn, which moves with it, or a wall's lowest point. */
  moment: HistorySummary;
  pivot: Point;
}

/** Volumes per unit width. */
export interface VolumeSummary {
  initial: number;
  /** In the mesh and in drops. */
  final: number;
  inflow: number;
  outflow: number;
  /** Gone over the side of the section. */
  spilt: number;
  /** The water unaccounted for, as a share of initial + inflow. Negative if lost. */
  drift: number;
  /** The net share that was put back, where moving and remeshing had lost it. Negative if taken away. */
  correction: number;
}

/** Each is the greatest anywhere in the structure, at each moment. */
export interface StructureSummary {
  deflection: HistorySummary;
  /** Von Mises's. At the corner of a clamp it grows as the spacing shrinks. */
  stress: HistorySummary;
  /** Where, as drawn, the stress was greatest. */
  stressAt: Point;
  /** The greatest principal stress. */
  tension?: HistorySummary;
}

/** Of a mass, or of a porous zone that can move. */
export interface MovingGroundSummary {
  /** `correction` is the net share that was put back at its edge against the water. */
  volume: { initial: number; final: number; correction: number };
  /** The farthest that it has been beyond where it started, to the left or the right. */
  runOut: number;
  /** It came to an outlet or to the end of the section, so `runOut` is a least value. */
  hasLeft?: true;
  /** The mean over its volume. */
  speed: HistorySummary;
  /** The movement that is due to the regularised law, and not to failure: its height times its mean strain below yield. */
  creep: number;
  /** The share of its volume that is still yielding at the end. */
  yielding: number;
  /** Of a porous zone. */
  maxDisplacement?: number;
  /** Of a porous zone: from its toe as drawn to the highest point that has moved more than a grain, measured level. */
  failureLength?: number;
}

export interface FlowSummary extends CommonSummary {
  type: 'flow';
  /** Seconds of flow reached, of `duration`. */
  time: number;
  duration: number;
  steps: number;
  averaging: number;
  volume: VolumeSummary;
  /** The water's force on each wall, body and structure, per unit width. */
  loads: Record<string, LoadSummary>;
  /** At the end: the centre of mass, and degrees turned anticlockwise. */
  bodies: Record<string, { at: Point; rotation: number; velocity: Point; spin: number }>;
  ties: Record<string, HistorySummary>;
  /** A level gauge's peak is its highest level. */
  gauges: Record<string, HistorySummary>;
  structures?: Record<string, StructureSummary>;
  masses?: Record<string, MovingGroundSummary>;
  /** The porous zones that can move. */
  fills?: Record<string, MovingGroundSummary>;
  /** Where an unstable run failed. */
  failedAt?: Point;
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
