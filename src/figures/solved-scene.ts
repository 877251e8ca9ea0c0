import type { DeformationAnalysis } from '../model/deformation/schema';
import type { Boundary, Project, SeepageAnalysis } from '../model/project';
import type { Result } from '../model/result';
import { curveAt } from './chart/profile';
import { levelAsShown } from './scene/boundaries';
import { BEFORE_STAGES, waterAt } from '../model/stages';
import { buildScene, type Scene } from './scene/scene';

/** Seepage with its water as it stands at a time. A well that is pumped at a set rate has the level that was found. */
export function seepageScene(
  project: Project,
  analysis: SeepageAnalysis,
  { summary, series }: Result,
  time?: number,
): Scene {
  function levelIn(id: string): number {
    const history = series.find((one) => one.id === `boundary:${id}:level`);
    if (history && time !== undefined) return curveAt({ x: [...history.x.values], y: [...history.y.values] }, time);
    return (summary.type === 'seepage' ? summary.boundaries[id]?.level : undefined) ?? NaN;
  }
  const boundaries = analysis.boundaries.map((boundary): Boundary => {
    if (boundary.type !== 'well' || boundary.value !== undefined) return boundary;
    const level = levelIn(boundary.id);
    return Number.isFinite(level) ? { ...boundary, value: levelAsShown(level) } : boundary;
  });
  return buildScene(project, { ...analysis, boundaries }, undefined, time);
}

/** The ground and its water in a stage, which is `INITIAL` for the initial stress. */
export function deformationScene(
  project: Project,
  analysis: DeformationAnalysis,
  { summary }: Result,
  stage: number,
): Scene {
  const water = waterAt(analysis, stage);
  const moments = summary.type === 'deformation' ? summary.moments : undefined;
  const moment = water && 'from' in water ? moments?.find(({ from }) => from === water.from) : undefined;
  return buildScene(project, analysis, analysis.stages[stage]?.id ?? BEFORE_STAGES, moment?.time);
}
