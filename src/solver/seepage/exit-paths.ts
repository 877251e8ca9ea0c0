import { lerp, pointAt, shorterSide } from '../../model/geometry/plane';
import type { Passage } from '../../model/geometry/triangle-locator';
import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import { toDigits } from '../../model/numbers';
import type { Point } from '../../model/project';
import { edgeLength } from '../mesh/mesh';
import { sideFlows } from './boundary-flows';
import type { BoundarySide } from './discretisation';
import type { SeepageProblem } from './problem';
import type { Reading, Sampler } from './sampler';

/** 1, 2 or 5 times a power of ten: the largest within a tenth of the section's thickness. */
function defaultGradientLength({ section: { box } }: SeepageProblem): number {
  const tenth = shorterSide(box) / 10;
  const decade = 10 ** Math.floor(Math.log10(tenth) + 1e-9);
  return toDigits(decade * ([5, 2].find((step) => step * decade <= tenth * (1 + 1e-9)) ?? 1), 1);
}

/** The last of the water's way out, to a local point of a boundary. */
export interface ExitPath {
  /** The mean gradient along it. */
  value: number;
  length: number;
  at: Point;
  /** The cosine of its angle to the vertical, or -1 if it does not end in the open. */
  upward: number;
  /** Of its length, in each triangle that it passes. */
  shares: { region: number; share: number }[];
}

/**
 * The head lost between a depth straight in from a point of a side and that point, per depth. The path is cut short
 * where it meets a wall, a void, the phreatic line or the far side of the soil.
 */
function meanGradient(sampler: Sampler, edge: number, along: number, depth: number): ExitPath | null {
  const { mesh } = sampler.solution.discretisation.space;
  const [a, b] = [edge, nextEdge(edge)].map((end) => pointAt(mesh.points, mesh.corners[end]));
  const at = lerp(a, b, along);
  const scale = depth / edgeLength(mesh, edge);
  const inside: Point = [at[0] - scale * (b[1] - a[1]), at[1] + scale * (b[0] - a[0])];
  const read = ({ triangle, end }: Omit<Passage, 'start'>): Reading =>
    sampler.read(sampler.within(triangle, lerp(at, inside, end)), lerp(at, inside, end));
  const cornersOf = (triangle: number): Int32Array => mesh.corners.subarray(3 * triangle, 3 * triangle + 3);
  const first = { triangle: triangleOf(edge), end: 0 };
  let last = first;
  const passed: Passage[] = [];
  for (const passage of sampler.trace(at, inside, true)) {
    const isJoined = cornersOf(passage.triangle).some((node) => cornersOf(last.triangle).includes(node));
    if (!isJoined || passage.start > last.end + 1e-6 || read(passage).dry) break;
    last = passage;
    passed.push(passage);
  }
  const length = last.end * depth;
  if (last.end <= 1e-9) return null;
  const covered = passed.reduce((sum, { start, end }) => sum + end - start, 0);
  return {
    value: (read(last).head - read(first).head) / length,
    length,
    at,
    upward: mesh.twins[edge] < 0 ? (at[1] - inside[1]) / depth : -1,
    shares: passed.map(({ triangle, start, end }) => ({
      region: mesh.regions[triangle],
      share: (end - start) / covered,
    })),
  };
}

function pathsTo(sampler: Sampler, leaving: BoundarySide[]): ExitPath[] {
  const { problem } = sampler;
  const { mesh } = sampler.solution.discretisation.space;
  const length = problem.analysis.exitGradientLength ?? defaultGradientLength(problem);
  const wetted = leaving.reduce((sum, side) => sum + edgeLength(mesh, side.edge), 0);
  const stretch = Math.min(length, wetted) / 20;
  // Sides are many where they are tiny, so one is tried for each short stretch of the boundary.
  const stretches = new Map<string, BoundarySide>();
  for (const side of leaving) {
    const cell = pointAt(mesh.points, side.nodes[0]).map((value) => Math.floor(value / stretch));
    if (!stretches.has(cell.join())) stretches.set(cell.join(), side);
  }
  const starts = new Map<string, [number, number]>();
  for (const edge of [...stretches.values()].flatMap(({ edge }) =>
    [edge, mesh.twins[edge]].filter((half) => half >= 0),
  )) {
    const line = `${mesh.segments[edge]} ${mesh.regions[triangleOf(edge)]}`;
    starts
      .set(`${line} ${mesh.corners[edge]}`, [edge, 1e-3])
      .set(`${line} ${mesh.corners[nextEdge(edge)]}`, [edge, 1 - 1e-3]);
  }
  const tried = [...starts.values()].flatMap(([edge, along]) => meanGradient(sampler, edge, along, length) ?? []);
  // The shortest paths, into the tip of a wedge, read little but the mesh.
  const longest = tried.reduce((most, trial) => Math.max(most, trial.length), 0);
  return tried.filter((trial) => trial.value > 0 && trial.length >= longest / 10).sort((a, b) => b.value - a.value);
}

/** For each boundary, paths all along where water leaves by it, the steepest first. */
export function exitPaths(sampler: Sampler): ExitPath[][] {
  const { discretisation, flow } = sampler.solution;
  const flows = sideFlows(discretisation, flow);
  const all = discretisation.sides.map((side, i) => ({ side, inflow: flows[i].inflow }));
  return sampler.problem.analysis.boundaries.map(({ type }, boundary) => {
    const own = all.filter(({ side }) => side.boundary === boundary);
    const gross = own.reduce((sum, { inflow }) => sum + Math.abs(inflow), 0);
    // Water that falls away, evaporates or enters a row of wells has no exit to lift.
    const leaving = own.filter(
      ({ side, inflow }) => inflow < -1e-6 * gross && (type === 'flux' || side.nodes.some((node) => flow.held[node])),
    );
    return pathsTo(
      sampler,
      leaving.map(({ side }) => side),
    );
  });
}
