import { deformationAnalysis, type DeformationAnalysis, type Stage } from '../deformation/schema';
import { toDigits } from '../numbers';
import { freshId } from '../objects';
import type { Project, Units } from '../project';
import { unitSize } from '../quantity';
import { allDrives, broughtOn, REGION_LISTS, workStages, type WorkStage } from './deformation-references';
import { duplicateIn, setOptional } from './names';
import { replaceInStudies } from './study-references';
import { shiftItems } from './order';

export const MOST_STAGES = 100;
export const MOST_DRIVES = 300;

export const STAGE_NAMES: Record<Stage['type'], string> = {
  static: 'Static',
  consolidation: 'Consolidation',
  dynamic: 'Dynamic',
  safety: 'Safety',
};

/** In seconds. */
export const FIRST_DURATIONS = { consolidation: 100 * 86_400, dynamic: 10 };

function startingStage(units: Units, id: string, type: Stage['type']): Stage {
  const timing = {
    consolidation: { duration: toDigits(FIRST_DURATIONS.consolidation / unitSize('time', units), 3) },
    dynamic: { duration: FIRST_DURATIONS.dynamic },
    static: {},
    safety: {},
  }[type];
  return deformationAnalysis.shape.stages.unwrap().element.parse({ id, type, ...timing });
}

/** What names no stage belongs to the first, and must stay with it when another takes that place. */
function pinToFirst(analysis: DeformationAnalysis): void {
  const [first] = analysis.stages;
  if (first) for (const item of [...broughtOn(analysis), ...allDrives(analysis)]) item.stage ??= first.id;
}

export function addStage(analysis: DeformationAnalysis, units: Units, type: Stage['type']): string {
  const id = freshId(analysis.stages, 'Stage');
  analysis.stages.push(startingStage(units, id, type));
  return id;
}

/** Moves stages one place later (1) or earlier (-1), each with all that it does. */
export function shiftStages(analysis: DeformationAnalysis, ids: string[], by: 1 | -1): void {
  pinToFirst(analysis);
  shiftItems(analysis.stages, ids, by);
}

/** Its drives go. What it brought on or took away passes to the next stage, so that later ones bear the same loads. */
function relieve(analysis: DeformationAnalysis, id: string): void {
  pinToFirst(analysis);
  const place = (of: string): number => analysis.stages.findIndex((stage) => stage.id === of);
  const others = workStages(analysis).filter((stage) => stage.id !== id);
  const next = others.find((stage) => place(stage.id) > place(id));
  for (const item of broughtOn(analysis)) {
    if (item.stage === id) setOptional(item, 'stage', (next ?? others.at(-1))?.id);
  }
  for (const item of [...analysis.loads, ...analysis.supports]) {
    if (item.until === id) setOptional(item, 'until', next?.id);
  }
  for (const body of analysis.bodies) body.drives = body.drives.filter(({ stage }) => stage !== id);
}

/** With the `draft` that holds the analysis, its studies let go of them too. */
export function deleteStages(analysis: DeformationAnalysis, ids: string[], draft?: Project): void {
  for (const id of ids) {
    if (draft) replaceInStudies(draft, { kind: 'stage', id, analysis: analysis.id });
    relieve(analysis, id);
    analysis.stages = analysis.stages.filter((stage) => stage.id !== id);
  }
}

/** The copy drives the bodies again. No region can be dug or placed twice, so it changes none. */
export function duplicateStage(analysis: DeformationAnalysis, id: string): string {
  pinToFirst(analysis);
  const copy = duplicateIn(analysis.stages, id);
  for (const stage of workStages(analysis)) if (stage.id === copy) Object.assign(stage, { excavate: [], fill: [] });
  for (const { drives } of analysis.bodies) {
    const own = drives.filter(({ stage }) => stage === id).slice(0, MOST_DRIVES - drives.length);
    drives.push(...own.map((drive) => ({ ...drive, stage: copy })));
  }
  return copy;
}

/** It keeps its changes to the ground and water. Times start afresh, since their unit differs between types. */
export function retypeStage(analysis: DeformationAnalysis, units: Units, id: string, type: Stage['type']): void {
  const index = analysis.stages.findIndex((stage) => stage.id === id);
  const [old, next] = [analysis.stages[index], startingStage(units, id, type)];
  if (old.type === type) return;
  if (next.type === 'safety') relieve(analysis, id);
  else if (old.type !== 'safety') {
    for (const list of REGION_LISTS) next[list] = old[list];
    setOptional(next, 'water', old.water);
  }
  analysis.stages[index] = next;
}

/** Has a stage excavate a region or fill it, in place of any other that did, or with no `list` leave it alone. */
export function setRegionChange(
  analysis: DeformationAnalysis,
  stage: WorkStage,
  region: string,
  list?: (typeof REGION_LISTS)[number],
): void {
  for (const each of workStages(analysis)) {
    for (const key of REGION_LISTS) {
      const index = each[key].indexOf(region);
      if (index >= 0 && (each.id === stage.id || key === list)) each[key].splice(index, 1);
    }
  }
  if (list) stage[list].push(region);
}
