// Keeps the names in deformation and stability analyses true as what they name is renamed, split or deleted.
import type { DeformationAnalysis, Stage } from '../deformation/schema';
import { deformationsOf, stabilitiesOf } from '../objects';
import type { Project } from '../project';

/** A stage that can change the ground, its water and its loads. */
export type WorkStage = Exclude<Stage, { type: 'safety' }>;

/** What stages bring on and take away. */
export interface Timed {
  stage?: string;
  until?: string;
}

export const REGION_LISTS = ['excavate', 'fill'] as const;

export const workStages = ({ stages }: DeformationAnalysis): WorkStage[] =>
  stages.filter((stage) => stage.type !== 'safety');

/** What a stage brings on, other than drives. */
export const broughtOn = ({ loads, supports }: DeformationAnalysis): Timed[] => [
  ...loads,
  ...supports.filter((support) => support.type === 'motion'),
];

export const allDrives = ({ bodies }: DeformationAnalysis): Timed[] => bodies.flatMap(({ drives }) => drives);

/** Stages that excavate or fill a region do so to those in `by` instead. */
export function replaceRegion(draft: Project, id: string, by: string[]): void {
  for (const stage of deformationsOf(draft).flatMap(workStages)) {
    for (const list of REGION_LISTS) {
      if (stage[list].includes(id)) stage[list] = stage[list].flatMap((each) => (each === id ? by : each));
    }
  }
}

/** Without `by`, what took its water from the analysis has none of its own. */
export function replaceWaterSource(draft: Project, id: string, by?: string): void {
  const deforming = deformationsOf(draft).flatMap((analysis) => [analysis, ...workStages(analysis)]);
  for (const owner of [...deforming, ...stabilitiesOf(draft)]) {
    if (!owner.water || !('from' in owner.water) || owner.water.from !== id) continue;
    if (by === undefined) delete owner.water;
    else owner.water.from = by;
  }
}

export function renameStage(analysis: DeformationAnalysis, id: string, to: string): void {
  for (const item of [...broughtOn(analysis), ...allDrives(analysis)]) if (item.stage === id) item.stage = to;
  for (const item of [...analysis.loads, ...analysis.supports]) if (item.until === id) item.until = to;
}
