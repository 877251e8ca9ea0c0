import { GAUGE_NAMES, PART_NAMES, TIE_NAMES } from '../../../model/edits/flow-objects';
import type { Command } from '../../commands/command';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { KINDS } from '../../workspace/kinds';
import { holdsOutlineTool, outlineTool } from '../outline-tools';
import { useEditorStore, type Fill } from '../store';
import { isEditing, toolCommand } from '../tool-command';
import { FLOW_ICONS } from './icons';
import { structureEdgeTool } from './structure-tools';
import { beachTool, gaugeTool, inletTool, outletTool, tieTool } from './tools';

function flowTool(
  id: string,
  label: string,
  icon: Command['icon'],
  key: string,
  make: () => Tool,
  needs?: 'bodies' | 'structures',
): Command {
  return {
    ...toolCommand(id, label, icon, key && `Shift+${key}`, make, 'analyses'),
    menu: 'Draw',
    group: 'flow',
    enabled() {
      const { flow } = useProjectStore();
      return isEditing() && !!flow && (!needs || !!flow[needs]?.length);
    },
  };
}

/** Says what the outline tool in hand makes, and takes up the rectangle if none is. */
function fillCommand(fill: Fill, label: string, icon: Command['icon'], key: string): Command {
  const make = (): Tool => {
    useEditorStore().fill = fill;
    return outlineTool();
  };
  return {
    ...flowTool(fill, label, icon, key, make, fill === 'hole' ? 'bodies' : undefined),
    checked: () => useEditorStore().drawsFlow && useEditorStore().fill === fill && holdsOutlineTool(),
  };
}

export default [
  fillCommand('water', 'Water', KINDS.water.icon, 'W'),
  fillCommand('body', 'Body', KINDS.body.icon, 'B'),
  fillCommand('hole', 'Hole', FLOW_ICONS.hole, 'H'),
  fillCommand('porous', PART_NAMES.porous, KINDS.porous.icon, 'Q'),
  fillCommand('mass', PART_NAMES.mass, KINDS.mass.icon, 'U'),
  fillCommand('structure', PART_NAMES.structure, KINDS.structure.icon, 'Y'),
  flowTool('clamp', 'Clamp', FLOW_ICONS.clamp, 'J', () => structureEdgeTool('clamp', 'clamp'), 'structures'),
  flowTool(
    'structureLoad',
    'Load on a structure',
    FLOW_ICONS.load,
    '',
    () => structureEdgeTool('structureLoad', 'load'),
    'structures',
  ),
  flowTool('mooring', TIE_NAMES.mooring, KINDS.tie.icon, 'M', () => tieTool('mooring'), 'bodies'),
  flowTool('spring', TIE_NAMES.spring, FLOW_ICONS.spring, 'S', () => tieTool('spring'), 'bodies'),
  flowTool('inlet', 'Inlet', KINDS.inlet.icon, 'I', inletTool),
  flowTool('outlet', 'Outlet', KINDS.outlet.icon, 'O', outletTool),
  flowTool('beach', 'Beach', KINDS.beach.icon, 'E', beachTool),
  flowTool('pressure', GAUGE_NAMES.pressure, FLOW_ICONS.pressure, 'P', () => gaugeTool('pressure')),
  flowTool('level', GAUGE_NAMES.level, FLOW_ICONS.level, 'L', () => gaugeTool('level')),
  flowTool('speed', GAUGE_NAMES.speed, FLOW_ICONS.speed, '', () => gaugeTool('speed')),
  flowTool(
    'displacement',
    GAUGE_NAMES.displacement,
    FLOW_ICONS.displacement,
    '',
    () => gaugeTool('displacement'),
    'structures',
  ),
] satisfies Command[];
