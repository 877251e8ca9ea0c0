import { ChartLine, Copy, MapPin } from 'lucide-vue-next';
import type { Command } from '../commands/command';
import { useDisplayStore } from '../stores/display';
import { useToolStore } from '../stores/tools';
import type { Tool } from '../view/tool';
import { copyRows } from './clipboard';
import { summaryTable } from './copy';
import { dockTab } from './dock';
import { LAYERS } from './layers';
import { usePinStore } from './pinStore';
import { lineTool, probeTool } from './tools';

const hasResult = (): boolean => !!useDisplayStore().frame;
const shared = { menu: 'Results', enabled: hasResult } as const;

function toolCommand(id: string, make: () => Tool): Pick<Command, 'id' | 'group' | 'checked' | 'run'> {
  const checked = (): boolean => useToolStore().active?.id === id;
  function run(): void {
    useDisplayStore().step = null;
    useToolStore().choose(checked() ? null : make());
  }
  return { id, group: 'read', checked, run };
}

export default [
  ...LAYERS.map(({ layer, label }) => ({
    ...shared,
    id: `result.${layer}`,
    label,
    group: 'layers',
    enabled: () => useDisplayStore().available[layer],
    checked: () => useDisplayStore().shows(layer),
    run: () => useDisplayStore().toggle(layer),
  })),
  {
    ...shared,
    id: 'result.smooth',
    label: 'Smooth colour',
    group: 'layers',
    enabled: () => useDisplayStore().showsBands,
    checked: () => useDisplayStore().palette.smooth,
    run: () => void (useDisplayStore().palette.smooth = !useDisplayStore().palette.smooth),
  },
  { ...shared, ...toolCommand('result.probe', () => probeTool(true)), label: 'Pin a reading', icon: MapPin },
  { ...shared, ...toolCommand('result.line', lineTool), label: 'Plot along a line', icon: ChartLine, contextual: true },
  {
    ...shared,
    id: 'result.clearPins',
    label: 'Remove all pins',
    group: 'read',
    contextual: true,
    enabled: () => hasResult() && usePinStore().readings.length > 0,
    run: () => usePinStore().clear(),
  },
  {
    ...shared,
    id: 'result.refinement',
    label: 'Refinement history',
    group: 'read',
    enabled: () => useDisplayStore().hasRefinements,
    run: () => void (dockTab.value = 'refinement'),
  },
  {
    ...shared,
    id: 'result.copySummary',
    label: 'Copy summary',
    group: 'copy',
    icon: Copy,
    run: async () => void (await copyRows(summaryTable())),
  },
] satisfies Command[];
