import {
  Circle,
  Copy,
  CopyPlus,
  Crosshair,
  FlipHorizontal,
  FlipHorizontal2,
  Grid3x3,
  ImagePlus,
  Layers,
  Magnet,
  MousePointer2,
  Move,
  Pentagon,
  Ruler,
  Scaling,
  Square,
  SquareDashed,
  Trash2,
  Triangle,
  Waves,
  ArrowUpFromLine,
  ArrowRightFromLine,
  Fence,
} from 'lucide-vue-next';
import { BOUNDARY_NAMES } from '../../model/edits/geometry-boundaries';
import { copyObjects, deleteObjects, mirrorObjects, translation } from '../../model/edits/geometry-moves';
import { isBoundToEdges } from '../../model/edits/geometry-shapes';
import type { Boundary } from '../../model/project';
import type { Command } from '../commands/command';
import { useProjectStore } from '../stores/project';
import { useToolStore } from '../stores/tools';
import { useViewStore } from '../stores/view';
import { snapSteps } from '../view/grid';
import type { Tool } from '../view/tool';
import { deleteSelected, duplicateSelected, selectedIds } from '../workspace/actions';
import { chooseBackground } from './background';
import { useEditorStore } from './store';
import { isEditing, showsSection, toolCommand as tool } from './tool-command';
import { boundaryTool } from './tools/boundary';
import { circleTool } from './tools/circle';
import { flowSectionTool } from './tools/flow-section';
import { layerTool } from './tools/layer';
import { localSizeTool } from './tools/local-size';
import { measureTool } from './tools/measure';
import { mirrorCopyTool } from './tools/mirror-copy';
import { moveTool } from './tools/move';
import { polygonTool } from './tools/polygon';
import { probeTool } from './tools/probe';
import { rectangleTool } from './tools/rectangle';
import { scaleBackgroundTool } from './tools/scale-background';
import { upliftLineTool } from './tools/uplift-line';
import { wallTool } from './tools/wall';

const hasShapes = (): boolean => useEditorStore().selected.length > 0;
const hasSelection = (): boolean =>
  (isEditing() && useProjectStore().selection.objects.length > 0) ||
  selectedIds('figure').length + selectedIds('study').length > 0;
const canMove = (): boolean =>
  hasShapes() && !useEditorStore().selected.some((ref) => isBoundToEdges(useProjectStore().committed, ref));
const canCopy = (): boolean => canMove() && useEditorStore().selected.some(({ kind }) => kind !== 'piezometricLine');

/** Probes, lines of report and local sizes mean nothing to a flow. */
const forSoil = (command: Command): Command => ({
  ...command,
  enabled: () => isEditing() && !useProjectStore().flow,
});

const forSeepage = (command: Command): Command => ({
  ...command,
  enabled: () => isEditing() && (useProjectStore().analysis?.type ?? 'seepage') === 'seepage',
});

/** These also draw in the Analyses stage: all of them for a flow, and the outlines for rigid bodies. */
function solidTool(id: string, label: string, icon: Command['icon'], key: string, make: () => Tool): Command {
  const command = tool(id, label, icon, key, make, 'section');
  const stays = (): boolean => useEditorStore().drawsFlow || (useEditorStore().drawsRigid && id !== 'wall');
  return { ...command, run: () => (stays() ? useToolStore().choose(make()) : command.run()) };
}

const BOUNDARY_KEYS: Record<Boundary['type'], string> = {
  'water-level': 'B',
  'seepage-face': 'S',
  drain: 'D',
  head: 'H',
  'pressure-head': '',
  flux: '',
  rainfall: '',
  'free-drainage': '',
  well: '',
  'well-row': '',
};

function boundaryCommand(type: Boundary['type']): Command {
  const make = (): Tool => {
    useEditorStore().boundaryType = type;
    return boundaryTool();
  };
  return {
    ...tool(
      `boundary.${type}`,
      `Apply ${BOUNDARY_NAMES[type].toLowerCase()}`,
      undefined,
      BOUNDARY_KEYS[type],
      make,
      'analyses',
    ),
    checked: () => useToolStore().active?.id === 'boundary' && useEditorStore().boundaryType === type,
  };
}

function snapCommand(target: 'grid' | 'objects', label: string, icon: Command['icon'], key: string): Command {
  return {
    id: `view.snap.${target}`,
    label,
    icon,
    menu: 'Draw',
    group: 'snapping',
    shortcuts: [key],
    enabled: isEditing,
    checked: () => useEditorStore().snapping[target],
    run: () => void (useEditorStore().snapping[target] = !useEditorStore().snapping[target]),
  };
}

const onSelection = {
  menu: 'Edit',
  group: 'selection',
  contextual: true,
  enabled: canMove,
  checked: undefined,
} as const;

export default [
  {
    id: 'tool.select',
    label: 'Select',
    icon: MousePointer2,
    menu: 'Draw',
    group: 'tools',
    shortcuts: ['V'],
    enabled: isEditing,
    checked: () => !useToolStore().active,
    run() {
      useToolStore().choose(null);
      useViewStore().focus();
    },
  },
  solidTool('polygon', 'Polygon', Pentagon, 'P', polygonTool),
  solidTool('rectangle', 'Rectangle', Square, 'R', rectangleTool),
  solidTool('circle', 'Circle', Circle, 'C', circleTool),
  tool('layer', 'Layer', Layers, 'L', layerTool, 'section'),
  solidTool('wall', 'Wall', Fence, 'W', wallTool),
  forSoil(tool('probe', 'Probe', Crosshair, 'O', probeTool, 'section')),
  forSoil(tool('flowSection', 'Flow section', ArrowRightFromLine, 'Q', flowSectionTool, 'section')),
  forSoil(tool('upliftLine', 'Uplift line', ArrowUpFromLine, 'U', upliftLineTool, 'section')),
  { ...tool('measure', 'Measure', Ruler, 'I', measureTool), enabled: showsSection },
  forSeepage({
    ...tool('boundary', 'Pick edges for a boundary', Waves, 'E', boundaryTool, 'analyses'),
    checked: undefined,
  }),
  ...(Object.keys(BOUNDARY_NAMES) as Boundary['type'][]).map(boundaryCommand).map(forSeepage),
  forSoil(tool('localSize', 'Local mesh size', Triangle, 'Z', localSizeTool, 'analyses')),
  snapCommand('grid', 'Snap to grid', Grid3x3, 'G'),
  snapCommand('objects', 'Snap to vertices and edges', Magnet, 'N'),
  {
    id: 'edit.background',
    label: 'Trace a picture…',
    icon: ImagePlus,
    menu: 'Draw',
    group: 'background',
    enabled: isEditing,
    run: () => chooseBackground(),
  },
  {
    ...tool('scaleBackground', 'Scale picture by two points', Scaling, '', scaleBackgroundTool, 'section'),
    group: 'background',
    enabled: () => isEditing() && !!useProjectStore().committed.background,
  },
  { ...tool('move', 'Move', Move, 'M', () => moveTool('move')), ...onSelection },
  { ...tool('copy', 'Copy to', Copy, 'K', () => moveTool('copy')), ...onSelection, enabled: canCopy },
  {
    ...onSelection,
    id: 'edit.duplicate',
    label: 'Duplicate',
    icon: CopyPlus,
    shortcuts: ['Mod+D'],
    enabled: () => (hasShapes() ? canCopy() : hasSelection()),
    run() {
      if (!hasShapes()) return duplicateSelected();
      const editor = useEditorStore();
      const [dx, dy] = snapSteps(useViewStore().camera);
      editor.apply('duplicate', (draft) => copyObjects(draft, editor.selected, translation([0, 0], [2 * dx, 2 * dy])));
    },
  },
  {
    ...onSelection,
    id: 'edit.mirror',
    label: 'Mirror',
    icon: FlipHorizontal2,
    shortcuts: ['X'],
    run: () => useEditorStore().apply('mirror', (draft) => mirrorObjects(draft, useEditorStore().selected)),
  },
  { ...tool('mirrorCopy', 'Mirror a copy', FlipHorizontal, 'Y', mirrorCopyTool), ...onSelection, enabled: canCopy },
  {
    ...onSelection,
    id: 'edit.delete',
    label: 'Delete',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    enabled: hasSelection,
    run() {
      if (!hasShapes()) return deleteSelected();
      useEditorStore().apply('delete', (draft) => deleteObjects(draft, useEditorStore().selected));
    },
  },
  {
    ...onSelection,
    id: 'edit.selectAll',
    label: 'Select all',
    icon: SquareDashed,
    shortcuts: ['Mod+A'],
    enabled: isEditing,
    run() {
      const refs = useEditorStore().shapes.map(({ ref }) => ref);
      useProjectStore().selectAll(refs.filter(useEditorStore().isOwn));
    },
  },
] satisfies Command[];
