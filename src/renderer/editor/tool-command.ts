import type { Analysis } from '../../model/project';
import type { Command } from '../commands/command';
import { useAppStore, type Stage } from '../stores/app';
import { useProjectStore } from '../stores/project';
import { useToolStore } from '../stores/tools';
import type { Tool } from '../view/tool';

const inWorkspace = (): boolean => useAppStore().page === 'workspace';
export const showsSection = (): boolean => inWorkspace() && !['studies', 'report'].includes(useAppStore().stage);
export const isEditing = (): boolean => inWorkspace() && ['section', 'analyses'].includes(useAppStore().stage);

/** A command that takes up a tool, and goes to its stage if it has one. */
export function toolCommand(
  id: string,
  label: string,
  icon: Command['icon'],
  key: string,
  make: () => Tool,
  stage?: Stage,
): Command {
  return {
    id: `tool.${id}`,
    label,
    icon,
    menu: stage === 'analyses' ? 'Analysis' : 'Draw',
    group: 'tools',
    shortcuts: key ? [key] : [],
    enabled: isEditing,
    checked: () => useToolStore().active?.id === id,
    run() {
      if (stage) useAppStore().stage = stage;
      useToolStore().choose(make());
    },
  };
}

/** The same for what only some types of analysis have. Its key is pressed with Shift. */
export const analysisTool = (
  types: Analysis['type'][],
  id: string,
  label: string,
  icon: Command['icon'],
  key: string,
  make: () => Tool,
): Command => ({
  ...toolCommand(id, label, icon, `Shift+${key}`, make, 'analyses'),
  menu: 'Draw',
  group: types[0],
  enabled: () => isEditing() && types.some((type) => type === useProjectStore().analysis?.type),
});
