import { ArrowDown, ArrowUp, Plus } from 'lucide-vue-next';
import type { Stage } from '../../../model/deformation/schema';
import { CONDITION_NAMES, type Condition } from '../../../model/edits/deformation-objects';
import { addStage, MOST_STAGES, shiftStages, STAGE_NAMES } from '../../../model/edits/deformation-stages';
import { canShiftItems } from '../../../model/edits/order';
import type { Analysis } from '../../../model/project';
import type { Command } from '../../commands/command';
import { useProjectStore } from '../../stores/project';
import { editDeformation, inspect, selectedIds } from '../../workspace/actions';
import { KINDS } from '../../workspace/kinds';
import { holdsOutlineTool, outlineTool } from '../outline-tools';
import { useEditorStore } from '../store';
import { analysisTool, isEditing } from '../tool-command';
import { CONDITION_ICONS } from './icons';
import { conditionTool } from './tools';

const KEYS: Record<Condition, string> = { fixed: 'F', roller: 'R', friction: 'G', motion: 'V', load: 'A', drain: 'D' };

const isChosen = (): boolean => isEditing() && !!useProjectStore().deformation;
const stages = (): Stage[] => useProjectStore().deformation?.stages ?? [];

const typesWith = (condition: Condition): Analysis['type'][] =>
  ['fixed', 'roller', 'load'].includes(condition) ? ['deformation', 'stability'] : ['deformation'];

const addCommand = (type: Stage['type']): Command => ({
  id: `stages.add.${type}`,
  label: `Add ${type} stage`,
  menu: 'Analysis',
  group: 'stages',
  icon: Plus,
  enabled: () => isChosen() && stages().length < MOST_STAGES,
  run() {
    const model = useProjectStore();
    let id = '';
    editDeformation('add stage', (analysis) => (id = addStage(analysis, model.committed.units, type)));
    inspect({ kind: 'stage', id, analysis: model.analysisId });
  },
});

const orderCommand = (by: 1 | -1): Command => ({
  id: by > 0 ? 'stages.later' : 'stages.earlier',
  label: by > 0 ? 'Move stage later' : 'Move stage earlier',
  menu: 'Analysis',
  group: 'stages',
  icon: by > 0 ? ArrowDown : ArrowUp,
  contextual: true,
  enabled: () => isChosen() && canShiftItems(stages(), selectedIds('stage'), by),
  run: () => editDeformation('reorder stages', (analysis) => shiftStages(analysis, selectedIds('stage'), by)),
});

export default [
  ...(Object.keys(KEYS) as Condition[]).map((id) =>
    analysisTool(typesWith(id), id, CONDITION_NAMES[id], CONDITION_ICONS[id], KEYS[id], () => conditionTool(id)),
  ),
  {
    ...analysisTool(['deformation'], 'rigidBody', 'Rigid body', KINDS.rigidBody.icon, 'K', outlineTool),
    checked: () => useEditorStore().drawsRigid && holdsOutlineTool(),
  },
  ...(Object.keys(STAGE_NAMES) as Stage['type'][]).map(addCommand),
  orderCommand(-1),
  orderCommand(1),
] satisfies Command[];
