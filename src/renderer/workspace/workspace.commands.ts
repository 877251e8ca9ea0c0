import { ArrowDown, ArrowUp, Copy, Pencil, Plus, Settings2, Table2, Trash2 } from 'lucide-vue-next';
import { canShiftItems, shiftItems } from '../../model/edits/order';
import { isWhole } from '../../model/objects';
import type { Command } from '../commands/command';
import { useAppStore, type Stage } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { duplicate, inspect, newAnalysis, newMaterial, removeAnalyses, selectedIds } from './actions';
import { capitalised } from './kinds';
import { STAGES } from './stages';
import { useWorkspaceStore } from './store';

const hasAnalysis = (): boolean => !!useProjectStore().analysis;

const stageCommand = (stage: Stage, index: number): Command => ({
  id: `stage.${stage}`,
  label: `${capitalised(stage)} stage`,
  menu: 'View',
  group: 'stage',
  shortcuts: [String(index + 1)],
  checked: () => useAppStore().stage === stage,
  run: () => void (useAppStore().stage = stage),
});

const orderCommand = (by: 1 | -1): Command => ({
  id: by > 0 ? 'region.raise' : 'region.lower',
  label: by > 0 ? 'Bring forward' : 'Send backward',
  menu: 'Edit',
  group: 'order',
  icon: by > 0 ? ArrowUp : ArrowDown,
  shortcuts: [by > 0 ? ']' : '['],
  contextual: true,
  enabled: () =>
    useAppStore().stage !== 'results' && canShiftItems(useProjectStore().committed.regions, selectedIds('region'), by),
  run: () => useProjectStore().edit('reorder regions', (draft) => shiftItems(draft.regions, selectedIds('region'), by)),
});

export default [
  ...STAGES.map(stageCommand),
  {
    id: 'edit.rename',
    label: 'Rename',
    menu: 'Edit',
    group: 'name',
    icon: Pencil,
    shortcuts: ['F2'],
    contextual: true,
    enabled() {
      const { objects } = useProjectStore().selection;
      return objects.length === 1 && isWhole(objects[0]) && objects[0].kind !== 'piezometricLine';
    },
    run() {
      inspect(useProjectStore().selection.objects[0]);
      useWorkspaceStore().wantsName = true;
    },
  },
  orderCommand(1),
  orderCommand(-1),
  {
    id: 'project.settings',
    label: 'Project and units',
    menu: 'Model',
    group: 'project',
    icon: Settings2,
    run() {
      useAppStore().stage = 'section';
      useProjectStore().selectAll([]);
    },
  },
  {
    id: 'material.add',
    label: 'Add material',
    menu: 'Model',
    group: 'materials',
    icon: Plus,
    run() {
      newMaterial();
      const workspace = useWorkspaceStore();
      workspace.wantsName = !workspace.showsMaterials;
    },
  },
  {
    id: 'material.table',
    label: 'Material table',
    menu: 'Model',
    group: 'materials',
    icon: Table2,
    run: () => void (useWorkspaceStore().showsMaterials = true),
  },
  {
    id: 'analysis.add',
    label: 'Add seepage analysis',
    menu: 'Analysis',
    group: 'analyses',
    icon: Plus,
    run: () => newAnalysis('seepage'),
  },
  {
    id: 'analysis.addStability',
    label: 'Add stability analysis',
    menu: 'Analysis',
    group: 'analyses',
    icon: Plus,
    run: () => newAnalysis('stability'),
  },
  {
    id: 'analysis.addFlow',
    label: 'Add flow analysis',
    menu: 'Analysis',
    group: 'analyses',
    icon: Plus,
    run: () => newAnalysis('flow'),
  },
  {
    id: 'analysis.addDeformation',
    label: 'Add deformation analysis',
    menu: 'Analysis',
    group: 'analyses',
    icon: Plus,
    run: () => newAnalysis('deformation'),
  },
  {
    id: 'analysis.duplicate',
    label: 'Duplicate analysis',
    menu: 'Analysis',
    group: 'analyses',
    icon: Copy,
    enabled: hasAnalysis,
    run: () => duplicate('analysis', [useProjectStore().analysisId]),
  },
  {
    id: 'analysis.delete',
    label: 'Delete analysis',
    menu: 'Analysis',
    group: 'analyses',
    icon: Trash2,
    enabled: hasAnalysis,
    run: () => removeAnalyses([useProjectStore().analysisId]),
  },
] satisfies Command[];
