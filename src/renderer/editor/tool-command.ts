import type { Command } from '../commands/command';
import { useAppStore, type Stage } from '../stores/app';
import { useToolStore } from '../stores/tools';
import type { Tool } from '../view/tool';

const inWorkspace = (): boolean => useAppStore().page === 'workspace';
export const showsSection = (): boolean => inWorkspace() && useAppStore().stage !== 'report';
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
