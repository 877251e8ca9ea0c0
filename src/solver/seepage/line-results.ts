import { distance, lerp, segmentsOf } from '../../model/geometry/plane';
import type { Line, Point, Probe } from '../../model/project';
import type { Series } from '../../model/result';
import { toLocal, toWorld } from '../../model/section';
import { hasFreeSurface } from '../../model/seepage/conditions';
import type { ProbeSummary, UpliftSummary } from '../../model/seepage/result';
import { unitLabels, waterUnitWeight } from '../../model/units';
import { relativeConductivity, thicknessAt } from './problem';
import type { Sampler } from './sampler';
import { crossingFlow } from './transient/crossing-flow';

/** The part of a drawn line inside one element, in local coordinates. */
interface Piece {
  triangle: number;
  from: Point;
  to: Point;
  /** Distance along the line to `from`. */
  chainage: number;
}

function piecesOf(sampler: Sampler, { path }: Line): Piece[] {
  let travelled = 0;
  return segmentsOf(path.map((point) => toLocal(sampler.problem.section, point))).flatMap(([a, b]) => {
    const [before, length] = [travelled, distance(a, b)];
    travelled += length;
    return sampler.trace(a, b).map(({ triangle, start, end }) => ({
      triangle,
      from: lerp(a, b, start),
      to: lerp(a, b, end),
      chainage: before + start * length,
    }));
  });
}

/** Null for a probe outside the soil. */
export function probeResult(sampler: Sampler, { at }: Probe): ProbeSummary | null {
  const point = toLocal(sampler.problem.section, at);
  const location = sampler.locate(point);
  if (!location) return null;
  const { head, pressureHead, dry } = sampler.read(location, point);
  const gradient: Point = dry ? [0, 0] : sampler.gradient(location);
  const { problem } = sampler;
  const region = sampler.solution.discretisation.space.mesh.regions[location.triangle];
  const { xx, xy, yy } = problem.conductivities[region];
  const relative = relativeConductivity(problem, region, pressureHead);
  const velocity: Point = [
    relative * (xx * gradient[0] + xy * gradient[1]),
    relative * (xy * gradient[0] + yy * gradient[1]),
  ];
  const porePressure = waterUnitWeight(problem.project.units) * pressureHead;
  const curve = problem.curves[region];
  return {
    head,
    pressureHead,
    porePressure,
    gradient,
    velocity,
    dry,
    ...(curve && { saturation: curve.degreeOfSaturation(pressureHead) }),
  };
}

/** In steady flow, the rise of the stream function, element by element, so that its jumps are left out. */
export function sectionFlow(sampler: Sampler, line: Line): number {
  const { edgeFlows } = sampler.solution.flow;
  if (sampler.problem.analysis.time && edgeFlows) return crossingFlow(sampler, line, edgeFlows);
  const stream = (triangle: number, point: Point): number => {
    const { weights } = sampler.within(triangle, point);
    const [u, v, w] = weights.map((weight) => Math.max(0, weight));
    return sampler.interpolate({ triangle, weights: [u / (u + v + w), v / (u + v + w), w / (u + v + w)] }, 'stream');
  };
  return piecesOf(sampler, line).reduce(
    (sum, { triangle, from, to }) => sum + stream(triangle, to) - stream(triangle, from),
    0,
  );
}

/** Simpson's rule in each element, which is exact for the force on a quadratic one. */
const SIMPSON = [
  { t: 0, weight: 1 / 6 },
  { t: 0.5, weight: 4 / 6 },
  { t: 1, weight: 1 / 6 },
];

export function uplift(sampler: Sampler, line: Line): { summary: UpliftSummary; diagram: Series } {
  const { project, analysis, section } = sampler.problem;
  const unitWeight = waterUnitWeight(project.units);
  const samples = piecesOf(sampler, line).flatMap(({ triangle, from, to, chainage }) => {
    const length = distance(from, to);
    // Suction is not counted on to hold a structure down.
    const least = hasFreeSurface(analysis) ? 0 : -Infinity;
    return SIMPSON.map(({ t, weight }) => {
      const point = lerp(from, to, t);
      return {
        point,
        chainage: chainage + t * length,
        pressure: unitWeight * Math.max(least, sampler.read(sampler.within(triangle, point), point).pressureHead),
        area: weight * length * thicknessAt(sampler.problem, point[0]),
        cosine: (to[0] - from[0]) / length || 0,
      };
    });
  });
  const integral = (factor: (sample: (typeof samples)[number]) => number): number =>
    samples.reduce((sum, sample) => sum + sample.area * sample.pressure * factor(sample), 0);
  const force = integral(() => 1);
  const area = samples.reduce((sum, sample) => sum + sample.area, 0);
  // The structure is above the line whichever way it was drawn; a part that doubles back is pressed down.
  const heading = Math.sign(line.path[line.path.length - 1][0] - line.path[0][0]) || 1;
  const centre: Point = [integral(({ point }) => point[0]) / force, integral(({ point }) => point[1]) / force];
  const units = unitLabels(project.units, analysis.geometry);
  return {
    summary: {
      force,
      verticalForce: integral(({ cosine }) => heading * cosine),
      meanPressure: force / area || 0,
      at: force === 0 ? null : toWorld(section, centre),
    },
    diagram: {
      id: `uplift:${line.id}`,
      label: `Water pressure along ${line.id}`,
      x: { label: 'Distance', unit: units.length, values: Float64Array.from(samples, ({ chainage }) => chainage) },
      y: {
        label: 'Pore pressure',
        unit: units.pressure,
        values: Float64Array.from(samples, ({ pressure }) => pressure),
      },
    },
  };
}
