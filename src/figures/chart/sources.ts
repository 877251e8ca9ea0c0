import { pathReach } from '../../model/boundary-placement';
import { distanceToSegment, segmentsOf } from '../../model/geometry/plane';
import type { Line, Point, Project, SeepageAnalysis } from '../../model/project';
import type { Series } from '../../model/result';
import { resolveSection, toLocal, type Section } from '../../model/section';
import { isHistory } from '../../model/seepage/answers';
import type { PlotSource } from './profile';

/** The most that a wall was moved when near misses were closed for meshing. */
function displacement(section: Section, path: Point[]): number {
  const gaps = segmentsOf(path.map((point) => toLocal(section, point))).flatMap(([a, b]) =>
    section.points.map((point) => distanceToSegment(point, a, b)).filter((gap) => gap <= section.tolerance),
  );
  return gaps.reduce((most, gap) => Math.max(most, gap), 0);
}

/** The pressure along a flow's base, where the result has it. */
export const flowSources = (series: Series[]): PlotSource[] =>
  series.filter((one) => !isHistory(one)).map((one) => ({ key: `series:${one.id}`, label: one.label, series: one }));

/** The result's own diagrams, and then the lines of the project that it was solved from. */
export function projectSources(project: Project, analysis: SeepageAnalysis, series: Series[]): PlotSource[] {
  const section = resolveSection(project);
  // The solver accepts a line that was typed a little outside the soil.
  const allowance = pathReach(section);
  const along = (kind: string, lines: Line[]): PlotSource[] =>
    lines.map(({ id, path }) => ({ key: `${kind}:${id}`, label: `${id} (${kind})`, path, allowance }));
  const faces = project.walls.flatMap(({ id, path }) => {
    // Faces are named as they are seen on the section, whichever way the wall was drawn.
    const [dx, dy] = [0, 1].map((k) => path[path.length - 1][k] - path[0][k]);
    const names = Math.abs(dy) >= Math.abs(dx) ? ['left', 'right'] : ['upper', 'lower'];
    const isForward = Math.abs(dy) >= Math.abs(dx) ? dy > 0 : dx > 0;
    const sides = isForward ? (['left', 'right'] as const) : (['right', 'left'] as const);
    const offset = displacement(section, path);
    return sides.map((side, i) => ({
      key: `wall:${side}:${id}`,
      label: `${id} (${names[i]} face)`,
      path,
      side,
      offset,
    }));
  });
  const upliftPath = ({ id }: Series): Point[] | undefined =>
    project.upliftLines.find((line) => id === `uplift:${line.id}`)?.path;
  const own = series
    .filter((one) => !isHistory(one))
    .map((one) => ({
      key: `series:${one.id}`,
      label: one.label,
      series: one,
      path: upliftPath(one),
      allowance,
    }));
  return [
    // A plan has no pressures.
    ...own.filter(({ path }) => !path || analysis.geometry !== 'plan'),
    ...along('flow section', project.flowSections),
    ...along('uplift line', project.upliftLines),
    ...faces,
    ...along('boundary', analysis.boundaries),
  ];
}
