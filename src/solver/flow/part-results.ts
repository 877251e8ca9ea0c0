// The histories and summaries of structures, masses and porous zones.
import type { FlowSummary, HistorySummary, MovingGroundSummary } from '../../model/flow/result';
import type { PorousZone } from '../../model/flow/schema';
import { pointAt } from '../../model/geometry/plane';
import { numberText } from '../../model/number-text';
import type { Series } from '../../model/result';
import { toWorld } from '../../model/section';
import { unitLabels } from '../../model/units';
import { largest } from '../linalg/dense';
import { triangleArea } from '../mesh/mesh';
import { basePressures } from './gauges';
import { mediumAt } from './pores';
import type { FlowProblem } from './problem';
import type { Reading } from './readings';
import { YIELDED } from './rheology';
import { type FlowState, STRIDE, U, V } from './state';
import { reported } from './structure';
import { strainRates } from './triangle-terms';
import { wetting } from './wetting';

type Parts = Pick<FlowSummary, 'structures' | 'masses' | 'fills'>;

/** The shares of the ground's volume, and for creep of its movement, that are worth a warning. */
const NOTABLE = { volume: 0.05, correction: 0.25, creep: 0.25 };

/** A point this many spacings below the top of a fill is on its crest. */
const CREST = 0.02;

/** Σ area × measure over the triangles of one phase. */
function integral({ cloud, ground }: FlowState, phase: number, measure: (triangle: number) => number): number {
  return (
    ground?.phases.reduce((sum, own, t) => (own === phase ? sum + triangleArea(cloud, t) * measure(t) : sum), 0) ?? 0
  );
}

function meanSpeed(state: FlowState, phase: number): number {
  const { corners, values } = state.cloud;
  const mean = (t: number, axis: number): number =>
    (values[STRIDE * corners[3 * t] + axis] +
      values[STRIDE * corners[3 * t + 1] + axis] +
      values[STRIDE * corners[3 * t + 2] + axis]) /
    3;
  return (
    integral(state, phase, (t) => Math.sqrt(mean(t, U) ** 2 + mean(t, V) ** 2)) / integral(state, phase, () => 1) || 0
  );
}

const nodesOf = ({ cloud, ground }: FlowState, phase: number): number[] => [
  ...new Set(cloud.corners.filter((_, corner) => ground?.phases[Math.floor(corner / 3)] === phase)),
];

const lengths = (vectors: Float64Array): Float64Array =>
  new Float64Array(vectors.length / 2).map((_, i) => Math.sqrt(vectors[2 * i] ** 2 + vectors[2 * i + 1] ** 2));

/** The toe is the end of the zone, as drawn, towards which the fill has moved. */
function failureOf(
  problem: FlowProblem,
  fill: FlowState,
  { grainSize }: PorousZone,
  zone: number,
): Pick<MovingGroundSummary, 'maxDisplacement' | 'failureLength'> {
  const { points } = fill.cloud;
  const origins = fill.ground?.origins ?? points;
  const travels = lengths(points.map((value, i) => value - origins[i]));
  const nodes = nodesOf(fill, zone);
  const moved = nodes.filter((node) => travels[node] > (grainSize ?? problem.analysis.spacing));
  const maxDisplacement = nodes.reduce((most, node) => Math.max(most, travels[node]), 0);
  if (!moved.length) return { maxDisplacement, failureLength: 0 };
  const { minX, maxX, maxY } = (problem.fill ?? problem).starts[zone];
  const isRightwards = moved.reduce((sum, node) => sum + points[2 * node] - origins[2 * node], 0) > 0;
  const fromToe = (node: number): number => (isRightwards ? maxX - origins[2 * node] : origins[2 * node] - minX);
  // A level crest is all equally high, so the farthest point of it counts.
  const height = (node: number): number => Math.min(origins[2 * node + 1], maxY - CREST * problem.analysis.spacing);
  const highest = moved.reduce((a, b) => ((height(b) - height(a) || fromToe(b) - fromToe(a)) > 0 ? b : a));
  return { maxDisplacement, failureLength: fromToe(highest) };
}

const movingZones = ({ analysis }: FlowProblem): [PorousZone, number][] =>
  (analysis.porous ?? []).flatMap((zone, index): [PorousZone, number][] =>
    zone.material === undefined ? [] : [[zone, index]],
  );

const greatestIn =
  ({ density, forceUnit }: FlowProblem, index: number, measure: 'stress' | 'tension'): Reading['read'] =>
  ({ structures }) =>
    (density / forceUnit) * (structures?.[index].greatest?.[measure] ?? 0);

export const tensionReadings = (problem: FlowProblem): Reading[] =>
  (problem.analysis.structures ?? []).map(({ id }, index) => ({
    id: `structure:${id}:tension`,
    label: `Greatest tension in ${id}`,
    unit: unitLabels(problem.project.units).pressure,
    read: greatestIn(problem, index, 'tension'),
  }));

export function partReadings(problem: FlowProblem): Reading[] {
  const { structures = [], masses = [] } = problem.analysis;
  const { length, pressure } = unitLabels(problem.project.units);
  const speed = (kind: string, id: string, read: Reading['read']): Reading => ({
    id: `${kind}:${id}:speed`,
    label: `Mean speed of ${id}`,
    unit: `${length}/s`,
    read,
  });
  return [
    ...structures.flatMap(({ id }, i): Reading[] => [
      {
        id: `structure:${id}:deflection`,
        label: `Greatest deflection of ${id}`,
        unit: length,
        read: (state) => largest(lengths(reported((state.structures ?? [])[i]))),
      },
      {
        id: `structure:${id}:stress`,
        label: `Greatest stress in ${id}`,
        unit: pressure,
        read: greatestIn(problem, i, 'stress'),
      },
    ]),
    ...masses.map(({ id }, phase) => speed('mass', id, (state) => meanSpeed(state, phase))),
    ...movingZones(problem).flatMap(([zone, index]): Reading[] => [
      speed('fill', zone.id, ({ fill }) => (fill ? meanSpeed(fill, index) : 0)),
      {
        id: `fill:${zone.id}:failure`,
        label: `Failure length of ${zone.id}`,
        unit: length,
        read: ({ fill }) => (fill && failureOf(problem, fill, zone, index).failureLength) ?? 0,
      },
    ]),
  ];
}

function groundSummary(
  problem: FlowProblem,
  state: FlowState,
  phase: number,
  speed: HistorySummary,
): MovingGroundSummary {
  const drawn = problem.starts[phase];
  const { length = 0, hasLeft } = state.ground?.runOuts?.[phase] ?? {};
  const rates = strainRates(state, state.cloud.values);
  const initial = state.ground?.volumes[phase] ?? 0;
  const final = integral(state, phase, () => 1);
  return {
    volume: { initial, final, correction: (state.ground?.restored[phase] ?? 0) / initial },
    runOut: length,
    ...(hasLeft && { hasLeft }),
    speed,
    creep: (state.ground?.creep[phase] ?? 0) * (drawn.maxY - drawn.minY),
    yielding:
      integral(state, phase, (t) => Number(rates[t] * problem.rheologies[phase].regularisation >= YIELDED)) / final ||
      0,
  };
}

export function partSummaries(
  problem: FlowProblem,
  state: FlowState,
  history: (id: string) => HistorySummary,
  has: (id: string) => boolean,
): Parts {
  const { structures = [], masses = [] } = problem.analysis;
  const { fill } = state;
  const parts: Parts = {};
  structures.forEach(({ id }, i) => {
    const stressAt = toWorld(
      problem,
      pointAt(problem.structures[i].space.points, state.structures?.[i].worst.node ?? 0),
    );
    parts.structures = {
      ...parts.structures,
      [id]: {
        deflection: history(`structure:${id}:deflection`),
        stress: history(`structure:${id}:stress`),
        stressAt,
        ...(has(`structure:${id}:tension`) && { tension: history(`structure:${id}:tension`) }),
      },
    };
  });
  masses.forEach(({ id }, phase) => {
    parts.masses = {
      ...parts.masses,
      [id]: groundSummary(problem, state, phase, history(`mass:${id}:speed`)),
    };
  });
  for (const [zone, index] of movingZones(problem)) {
    if (!fill || !problem.fill) continue;
    const summary = groundSummary(problem.fill, fill, index, history(`fill:${zone.id}:speed`));
    parts.fills = { ...parts.fills, [zone.id]: { ...summary, ...failureOf(problem, fill, zone, index) } };
  }
  return parts;
}

export function partWarnings({ analysis, project }: FlowProblem, { masses = {}, fills = {} }: Parts): string[] {
  const { length } = unitLabels(project.units);
  return [...Object.entries(masses), ...Object.entries(fills)].flatMap(([id, { volume, creep, speed, hasLeft }]) => {
    const change = volume.final / volume.initial - 1;
    return [
      !!hasLeft && `"${id}" came to the end of the section, so its run-out is only a least value; extend the section.`,
      Math.abs(change) > NOTABLE.volume &&
        !hasLeft &&
        `"${id}" ends with ${Math.round(100 * Math.abs(change))}% ${change > 0 ? 'more' : 'less'} than its volume; unless it has left the section, lower the spacing.`,
      Math.abs(volume.correction) > NOTABLE.correction &&
        `Remeshing traded ${Math.round(100 * Math.abs(volume.correction))}% of "${id}" for water, which was corrected; it mixes more finely than the spacing, so where it ends is only a guide.`,
      creep > Math.max(NOTABLE.creep * speed.impulse, 0.25 * analysis.spacing) &&
        `About ${numberText(creep, 2)} ${length} of the movement of "${id}" is creep of the regularised law, and no failure; raise regularisation.`,
    ].filter((warning) => warning !== false);
  });
}

export function poreWarnings(problem: FlowProblem, state: FlowState): string[] {
  const { masses = [], porous = [] } = problem.analysis;
  return (porous.length ? masses : []).flatMap(({ id }, phase) => {
    const nodes = nodesOf(state, phase);
    const inPores = nodes.filter((node) => mediumAt(problem, state, pointAt(state.cloud.points, node)).porosity < 1);
    return inPores.length > NOTABLE.volume * nodes.length
      ? [`"${id}" has entered a porous zone as water would; to hold it back, draw a wall or soil there.`]
      : [];
  });
}

/** At the time that the run has reached. */
export function baseProfile(problem: FlowProblem, { cloud }: FlowState): Series {
  const { length, pressure } = unitLabels(problem.project.units);
  const profile = basePressures(problem, cloud, wetting(problem, cloud));
  return {
    id: 'base:pressure',
    label: 'Pressure along the base, at the end',
    x: { label: 'x', unit: length, values: Float64Array.from(profile, ([x]) => x + problem.origin[0]) },
    y: {
      label: 'Pressure',
      unit: pressure,
      values: Float64Array.from(profile, ([, value]) => (value * problem.density) / problem.forceUnit),
    },
  };
}
