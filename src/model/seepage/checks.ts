import { pathReach, type Placement } from '../boundary-placement';
import { curveDoubt, curveFault, storageFault } from '../curve-checks';
import { distance, lerp, segmentsOf } from '../geometry/plane';
import { LIMITS } from '../limits';
import { toDigits } from '../numbers';
import { pointText, type Problem } from '../problem';
import type { Boundary, Point, Project, SeepageAnalysis } from '../project';
import { edgesAtPoints, type Section, type SectionEdge, toWorld } from '../section';
import { hasFreeSurface, headCondition, type HeadCondition, isScreened, regimeOf } from './conditions';
import { valueAt, valuesOf } from '../time-series';
import { analysisFault, valueFault } from './transient-checks';

function boundaryProblem(
  severity: Problem['severity'],
  analysis: SeepageAnalysis,
  boundary: Boundary,
  text: string,
  at = boundary.path[0],
): Problem {
  const message = `Boundary "${boundary.id}" of analysis "${analysis.id}" ${text}`;
  return { severity, message, at, object: { kind: 'boundary', id: boundary.id, analysis: analysis.id } };
}

/** At time 0. A well that is pumped at a set rate sets no level, and counts as sealed. */
function conditionAt(
  project: Project,
  analysis: SeepageAnalysis,
  section: Section,
  edge: SectionEdge,
  point: number,
): HeadCondition {
  const y = (index: number): number => section.points[index][1] + section.origin[1];
  return headCondition(analysis, analysis.boundaries[edge.boundary], {
    at: toWorld(section, section.points[point]),
    middle: (y(edge.from) + y(edge.to)) / 2,
    regime: regimeOf(project, analysis, Math.max(edge.left, edge.right)),
    tolerance: section.tolerance,
    time: 0,
  });
}

function materialProblems({ materials, regions }: Project, analysis: SeepageAnalysis): Problem[] {
  const usedIds = new Set(regions.map(({ material }) => material));
  const used = materials.filter(({ id }) => usedIds.has(id));
  const problems = used.flatMap(({ id, hydraulic }): Problem[] => {
    const fault = hydraulic
      ? ((hydraulic.unsaturated && curveFault(hydraulic.unsaturated)) ?? storageFault(hydraulic, analysis))
      : `has no conductivity, which analysis "${analysis.id}" needs; give it a hydraulic k.`;
    return fault ? [{ severity: 'error', message: `Material "${id}" ${fault}`, object: { kind: 'material', id } }] : [];
  });
  for (const { id, hydraulic } of hasFreeSurface(analysis) ? used : []) {
    const doubt = hydraulic?.unsaturated && curveDoubt(hydraulic.unsaturated);
    if (doubt)
      problems.push({ severity: 'warning', message: `Material "${id}" ${doubt}`, object: { kind: 'material', id } });
  }
  const ranked = used
    .flatMap(({ id, hydraulic }) => (hydraulic ? [{ id, k: hydraulic.k }] : []))
    .sort((a, b) => a.k - b.k);
  const [least, most] = [ranked[0], ranked[ranked.length - 1]];
  if (least && most.k > LIMITS.conductivityContrast * least.k) {
    const message = `Material "${most.id}" is over ${LIMITS.conductivityContrast.toExponential().replace('+', '')} times as pervious as "${least.id}", so round-off may hide the flow; draw what is impervious as a void or a wall.`;
    problems.push({ severity: 'warning', message, object: { kind: 'material', id: least.id } });
  }
  return problems;
}

function typeProblem(analysis: SeepageAnalysis, boundary: Boundary, isOnSharpSoil: boolean): string | undefined {
  const needsElevation =
    boundary.type === 'drain' ? boundary.value === undefined : !['head', 'flux', 'well'].includes(boundary.type);
  if (analysis.geometry === 'plan' && needsElevation) {
    return 'depends on elevation, which a plan does not have; make it a head, a flux, a well or a drain with a value.';
  }
  if (boundary.type === 'free-drainage' && analysis.confined)
    return 'needs soil that can drain; make the analysis unconfined, or use a flux.';
  if (
    boundary.type === 'pressure-head' &&
    isOnSharpSoil &&
    Math.min(...valuesOf(boundary.value)) + Math.min(...(boundary.along ?? [0])) < 0
  ) {
    return 'sets a suction, which soil with a sharp free surface cannot hold; use 0 or more, give the soil curves, or make the analysis confined.';
  }
  return valueFault(boundary, analysis);
}

function boundaryProblems(
  project: Project,
  analysis: SeepageAnalysis,
  { section, covered, walled }: Placement,
): Problem[] {
  const slack = 4 * pathReach(section);
  const edgesOf = analysis.boundaries.map((): SectionEdge[] => []);
  for (const edge of section.edges) edgesOf[edge.boundary]?.push(edge);
  return analysis.boundaries.flatMap((boundary, i) => {
    const problem = (severity: Problem['severity'], text: string): Problem[] => [
      boundaryProblem(severity, analysis, boundary, text),
    ];
    const wrongType = typeProblem(
      analysis,
      boundary,
      edgesOf[i].some(({ left, right }) => regimeOf(project, analysis, Math.max(left, right)) === 'sharp'),
    );
    if (wrongType) return problem('error', wrongType);
    if (covered[i] === 0) {
      return problem(
        'error',
        boundary.type === 'well-row'
          ? 'has no length in the soil; move it.'
          : `runs along no edge from ${pointText(boundary.path[0])}; draw its path along the outline of a region or a void.`,
      );
    }
    if (walled[i] === covered[i])
      return problem('error', 'lies wholly behind a wall, which seals it; move one of them.');
    const edges = edgesOf[i];
    const isOnAxis = ({ from, to }: SectionEdge): boolean =>
      [from, to].every((end) => section.points[end][0] + section.origin[0] <= section.tolerance);
    if (analysis.geometry === 'axisymmetric' && edges.some(isOnAxis)) {
      return problem('error', 'lies on the axis, which has no area; start the section at the radius of the well.');
    }
    const middleOf = ({ from, to }: SectionEdge): number =>
      (section.points[from][1] + section.points[to][1]) / 2 + section.origin[1];
    if (
      boundary.type === 'well' &&
      boundary.rate !== undefined &&
      !edges.some((edge) => isScreened(boundary, middleOf(edge)))
    )
      return problem('error', 'is open to no soil, so it cannot be pumped; move its screens, or what covers them.');
    const drawn = segmentsOf(boundary.path).reduce((sum, [a, b]) => sum + distance(a, b), 0);
    const applied = edges.reduce((sum, { from, to }) => sum + distance(section.points[from], section.points[to]), 0);
    const percent = (length: number): string => `${toDigits((100 * length) / drawn, 2)}%`;
    const isAboveItsHead =
      boundary.type === 'head' &&
      typeof boundary.value === 'number' &&
      edges.some((edge) => conditionAt(project, analysis, section, edge, edge.from).kind === 'outlet');
    return [
      drawn - covered[i] > slack &&
        boundary.type !== 'well-row' &&
        `acts only on edges, and ${percent(drawn - covered[i])} of its path is on none; check its points.`,
      covered[i] - walled[i] - applied > slack &&
        `is overlaid by a later boundary along ${percent(covered[i] - walled[i] - applied)} of its path; shorten one of them.`,
      boundary.type === 'well' &&
        boundary.rate !== undefined &&
        !!boundary.radius &&
        !!analysis.time &&
        analysis.geometry !== 'axisymmetric' &&
        'has a rate per unit width, so its whole bore is counted in each unit; divide its radii by the square root of the width or thickness that it serves.',
      isAboveItsHead &&
        'rises above its own head and acts as a seepage face there; if the soil is meant to stay saturated, make the analysis confined.',
    ].flatMap((text) => (text ? problem('warning', text) : []));
  });
}

/** Each body of soil needs something to set its level: a fixed head, or an outlet with water to let out. */
function unheldParts(project: Project, analysis: SeepageAnalysis, section: Section): Problem[] {
  const parts = new Map<number, { region: number; at: Point; isFixed: boolean; hasOutlet: boolean; inflow: number }>();
  for (const edge of section.edges) {
    const [a, b] = [section.points[edge.from], section.points[edge.to]];
    const at = toWorld(section, lerp(a, b, 0.5));
    const ends =
      edge.boundary < 0 ? [] : [edge.from, edge.to].map((end) => conditionAt(project, analysis, section, edge, end));
    const [condition] = ends;
    for (const [number, region] of [
      [edge.leftPart, edge.left],
      [edge.rightPart, edge.right],
    ]) {
      if (number < 0) continue;
      const part = parts.get(number) ?? { region, at, isFixed: false, hasOutlet: false, inflow: 0 };
      parts.set(number, part);
      part.isFixed ||= ends.some(({ kind }) => kind === 'fixed');
      part.hasOutlet ||= condition !== undefined && condition.kind !== 'fixed' && condition.kind !== 'flux';
      if (condition?.kind === 'outlet')
        part.inflow +=
          (condition.rain ?? 0) * Math.abs(a[0] - b[0]) * (analysis.geometry === 'axisymmetric' ? at[0] : 1);
      if (condition?.kind === 'flux')
        part.inflow += condition.inflow * distance(a, b) * (analysis.geometry === 'axisymmetric' ? at[0] : 1);
    }
  }
  const isDrawnDry =
    hasFreeSurface(analysis) &&
    analysis.boundaries.some((b) => b.type === 'head' && b.path.every(([, y]) => y > valueAt(b.value, 0)));
  const remedy = isDrawnDry
    ? 'raise a head boundary to its edge, or make the analysis confined'
    : `give it a head or water-level boundary, ${analysis.time ? 'or give the analysis an initial state' : 'or join it to soil that has one'}`;
  return [...parts.values()]
    .filter(({ isFixed, hasOutlet, inflow }) => !isFixed && !(hasOutlet && inflow > 0))
    .map(({ region, at, inflow }) => {
      const { id } = project.regions[region];
      const message = `In analysis "${analysis.id}" the soil of region "${id}" near ${pointText(at)} has no fixed head${inflow < 0 ? ', so what evaporates or is drawn from it is never replaced and there is no steady state' : ''}; ${remedy}.`;
      return { severity: 'error', message, at, object: { kind: 'region', id } };
    });
}

/** The edges at a point that open onto the same wedge of soil: those with no wall or void between them. */
function joinedAt(section: Section, point: number, edges: SectionEdge[]): SectionEdge[][] {
  const bearing = (edge: SectionEdge): number => {
    const [x, y] = section.points[edge.from === point ? edge.to : edge.from];
    return Math.atan2(y - section.points[point][1], x - section.points[point][0]);
  };
  const sorted = edges.toSorted((a, b) => bearing(a) - bearing(b));
  const opensAfter = (edge: SectionEdge): boolean => (edge.from === point ? edge.left : edge.right) >= 0;
  const isBarrier = (edge: SectionEdge): boolean => edge.wall >= 0 || edge.left < 0 || edge.right < 0;
  const starts = sorted.flatMap((edge, i) => (isBarrier(edge) && opensAfter(edge) ? [i] : []));
  if (!sorted.some(isBarrier)) return [sorted];
  return starts.map((start) => {
    const round = [...sorted.slice(start + 1), ...sorted.slice(0, start + 1)];
    return [sorted[start], ...round.slice(0, round.findIndex(isBarrier) + 1)];
  });
}

/** Places where a fixed head touches a lower one, or an outlet below it. The flow between them has no finite value. */
export function headClashes(project: Project, analysis: SeepageAnalysis, section: Section): Problem[] {
  return edgesAtPoints(section).flatMap((edges, point) => {
    if (edges.filter(({ boundary }) => boundary >= 0).length < 2) return [];
    return joinedAt(section, point, edges).flatMap((joined) => {
      const heads = joined.flatMap((edge) => {
        const condition = edge.boundary < 0 ? null : conditionAt(project, analysis, section, edge, point);
        return condition && (condition.kind === 'fixed' || condition.kind === 'outlet')
          ? [{ ...condition, boundary: analysis.boundaries[edge.boundary] }]
          : [];
      });
      const lowest = heads.toSorted((a, b) => a.head - b.head)[0];
      const higher = heads.find(({ kind, head }) => kind === 'fixed' && head > lowest.head + pathReach(section));
      if (!higher) return [];
      const at = toWorld(section, section.points[point]);
      const text = `meets "${lowest.boundary.id}" at ${pointText(at)} with a higher head, so the flow between them is unbounded; part them with a sealed length or a wall.`;
      return [boundaryProblem('warning', analysis, higher.boundary, text, at)];
    });
  });
}

/** At this ratio the leak round the end of a wall that only touches the tighter soil is beyond any mesh. */
const PINCH_CONTRAST = 20;

function touchingWalls({ materials, regions, walls }: Project, section: Section): Problem[] {
  const conductivities = new Map<string | null, number>(
    materials.map(({ id, hydraulic }) => [id, hydraulic ? hydraulic.k * Math.sqrt(hydraulic.kyOverKx) : NaN]),
  );
  const kOf = (region: number): number => conductivities.get(regions[region].material) ?? NaN;
  return edgesAtPoints(section).flatMap((edges, point): Problem[] => {
    const [end, ...others] = edges.filter(({ wall }) => wall >= 0);
    if (!end || others.length || edges.some(({ left, right }) => left < 0 || right < 0)) return [];
    const least = Math.min(kOf(end.left), kOf(end.right)) / PINCH_CONTRAST;
    const tight = edges.flatMap(({ left, right }) => [left, right]).find((region) => kOf(region) <= least);
    if (tight === undefined) return [];
    const [{ id }, at] = [walls[end.wall], toWorld(section, section.points[point])];
    const message = `Wall "${id}" only touches the tighter region "${regions[tight].id}" at ${pointText(at)}, so the leak round its end cannot be found; extend it into that soil.`;
    return [{ severity: 'warning', message, at, object: { kind: 'wall', id } }];
  });
}

export function seepageProblems(project: Project, analysis: SeepageAnalysis, placement: Placement): Problem[] {
  const { section } = placement;
  const problems = [
    ...materialProblems(project, analysis),
    ...boundaryProblems(project, analysis, placement),
    ...touchingWalls(project, section),
  ];
  const fault =
    analysis.checks && analysis.geometry === 'plan'
      ? 'is in plan, where soil has no weight to check; switch the safety checks off.'
      : analysisFault(project, analysis);
  if (fault)
    problems.push({
      severity: 'error',
      message: `Analysis "${analysis.id}" ${fault}`,
      object: { kind: 'analysis', id: analysis.id },
    });
  const leftmost = section.box.minX + section.origin[0];
  if (analysis.geometry === 'axisymmetric' && leftmost < -section.tolerance) {
    const message = `Analysis "${analysis.id}" is axisymmetric, so x is the radius, but the soil reaches x = ${leftmost}; move it to x ≥ 0.`;
    problems.push({ severity: 'error', message, object: { kind: 'analysis', id: analysis.id } });
  }
  // A misplaced boundary usually is the missing head, and one sentence about it is enough.
  if (!problems.some(({ severity, object }) => severity === 'error' && object?.kind === 'boundary')) {
    problems.push(
      ...(analysis.initial ? [] : unheldParts(project, analysis, section)),
      ...headClashes(project, analysis, section),
    );
  }
  return problems.map((problem) => ({ ...problem, analysis: analysis.id }));
}
