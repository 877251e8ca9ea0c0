import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Tool } from '../view/tool';
import { useAppStore, type Stage } from './app';
import { useProjectStore } from './project';
import { useViewStore } from './view';

/** The tool in hand. With none, the pointer does what the stage does by default. */
export const useToolStore = defineStore('tools', () => {
  const app = useAppStore();
  const model = useProjectStore();
  const view = useViewStore();
  const active = shallowRef<Tool | null>(null);
  const defaults = shallowRef<Partial<Record<Stage, Tool>>>({});
  /** The tool that gets the pointer and the keys. */
  const current = computed(() => active.value ?? defaults.value[app.stage] ?? null);
  const hint = computed(() => current.value?.hint() ?? 'Drag to pan, scroll to zoom, double-click to fit.');

  function choose(tool: Tool | null): void {
    for (const held of [active.value, ...Object.values(defaults.value)]) held?.leave?.();
    active.value = tool;
    if (!tool) return;
    view.hold();
    view.focus();
  }

  function setDefault(stage: Stage, tool: Tool): void {
    defaults.value = { ...defaults.value, [stage]: tool };
  }

  watch([() => model.opening, () => app.stage, () => model.analysis?.type ?? 'seepage'], () => choose(null), {
    flush: 'sync',
  });

  return { active, current, hint, choose, setDefault };
});
