// What stability and deformation take from the analyses before them.
import type { DeformationAnalysis, Load } from './deformation/schema';
import { analysisOf, stabilitiesOf } from './objects';
import type { Analysis, Project } from './project';
import type { Summary } from './result';
import type { StabilityAnalysis } from './stability/schema';
import { waterSource } from './stability/settings';
import { BEFORE_STAGES, sourcedWaters, waterSources } from './stages';

/** Water that names an analysis. */
export interface SourcedWater {
  from: string;
  time?: number;
}

/** The stability analyses whose critical moments a deformation follows. */
export const followedBy = (project: Project, analysis: DeformationAnalysis): StabilityAnalysis[] =>
  stabilitiesOf(project).filter(({ id }) => waterSources(analysis).includes(id));

/** The analyses whose results its solver is given, each after those that it reads itself. */
export function resultsRead(project: Project, analysis: Analysis): Analysis[] {
  if (analysis.type === 'seepage' || analysis.type === 'flow') return [];
  const followed = analysis.type === 'deformation' ? followedBy(project, analysis) : [];
  const ids =
    analysis.type === 'stability' ? [waterSource(analysis)] : [...waterSources(analysis), ...followed.map(waterSource)];
  return [...project.analyses.filter(({ id, type }) => type === 'seepage' && ids.includes(id)), ...followed];
}

/** The seepage analysis and the time that some water stands for. A stability analysis stands for its critical moment. */
export function momentOf(
  project: Project,
  water: SourcedWater,
  summaryOf: (id: string) => Summary | undefined,
): SourcedWater {
  const source = analysisOf(project, water.from);
  if (source?.type !== 'stability') return water;
  const summary = summaryOf(source.id);
  return { from: waterSource(source) ?? '', time: summary?.type === 'stability' ? summary.time : undefined };
}

/** The places on a seepage analysis's timeline whose frames are read. All are, until a critical moment is known. */
export function framesRead(
  project: Project,
  analysis: Analysis,
  seepage: string,
  timeline: number[],
  summaryOf: (id: string) => Summary | undefined,
): number[] {
  function timesOf(reader: Analysis): number[] {
    if (reader.type === 'stability') {
      const { water } = reader;
      if (!water || !('from' in water) || water.from !== seepage) return [];
      return water.time === undefined ? timeline : [water.time];
    }
    if (reader.type !== 'deformation') return [];
    return sourcedWaters(reader).flatMap((water) => {
      const source = analysisOf(project, water.from);
      if (source?.type === 'stability' && !summaryOf(source.id)) return timesOf(source);
      const { from, time = timeline[timeline.length - 1] } = momentOf(project, water, summaryOf);
      return from === seepage ? [time] : [];
    });
  }
  const times = new Set(timesOf(analysis));
  return [...timeline.keys()].filter((index) => times.has(timeline[index]));
}

/** The loads of the stability analyses that it follows, as they are drawn. They are there from the initial stress. */
export function inheritedLoads(project: Project, analysis: DeformationAnalysis): Load[] {
  return followedBy(project, analysis)
    .flatMap(({ loads }) => loads)
    .filter((load, i, all) => all.findIndex(({ id }) => id === load.id) === i)
    .map(({ variable, fixed, ...load }) => ({ ...load, stage: BEFORE_STAGES }));
}

export const withInheritedLoads = (project: Project, analysis: DeformationAnalysis): DeformationAnalysis => ({
  ...analysis,
  loads: [...analysis.loads, ...inheritedLoads(project, analysis)],
});
