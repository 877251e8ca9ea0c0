// What is in force at each stage of a deformation analysis. Stage -1 is the initial stress.
import type { DeformationAnalysis, Drive, GroundWater, RigidBody } from './deformation/schema';

export const INITIAL = -1;

/** Stands for the initial stress where a stage is named. No stage can have this id, so its index is INITIAL. */
export const BEFORE_STAGES = '';

export const stageIndex = ({ stages }: DeformationAnalysis, id?: string): number =>
  id === undefined ? 0 : stages.findIndex((stage) => stage.id === id);

/** The stage that takes a support or load away. */
export const lastStage = (analysis: DeformationAnalysis, { until }: { until?: string }): number =>
  until === undefined ? Infinity : stageIndex(analysis, until);

/** A region that some stage fills is absent until then. */
export function isPresent({ stages }: DeformationAnalysis, region: string, stage: number): boolean {
  const when = (list: 'fill' | 'excavate'): number =>
    stages.findIndex((each) => each.type !== 'safety' && each[list].includes(region));
  const gone = when('excavate');
  return when('fill') <= stage && (gone < 0 || stage < gone);
}

export function waterAt({ stages, water }: DeformationAnalysis, stage: number): GroundWater | undefined {
  return stages.slice(0, stage + 1).reduce((last, each) => (each.type !== 'safety' && each.water) || last, water);
}

/** Each water that names an analysis, in the order of the stages. */
export const sourcedWaters = (analysis: DeformationAnalysis): Extract<GroundWater, { from: string }>[] =>
  [analysis, ...analysis.stages].flatMap((each) =>
    'water' in each && each.water && 'from' in each.water ? [each.water] : [],
  );

/** The analyses that it takes pore pressures from. */
export const waterSources = (analysis: DeformationAnalysis): string[] => [
  ...new Set(sourcedWaters(analysis).map(({ from }) => from)),
];

/** The last drive of a body's axis that has begun by a stage. */
export function driveAt(
  analysis: DeformationAnalysis,
  { drives }: RigidBody,
  axis: Drive['axis'],
  stage: number,
): Drive | undefined {
  const start = (drive: Drive): number => stageIndex(analysis, drive.stage);
  return drives
    .filter((drive) => drive.axis === axis && start(drive) <= stage)
    .sort((a, b) => start(a) - start(b))
    .at(-1);
}
