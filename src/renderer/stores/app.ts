import { useDark } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { Example, OpenedProject } from '../../model/host';
import type { Problem } from '../../model/problem';
import { host } from '../host';
import { errorMessage } from '../text';
import { useProjectStore } from './project';

export type Stage = 'section' | 'analyses' | 'results' | 'studies' | 'report';

/** What outlives any one project: the page, the theme, the examples and the link to the host. */
export const useAppStore = defineStore('app', () => {
  const page = ref<'loading' | 'start' | 'workspace'>('loading');
  const stage = ref<Stage>('section');
  const connected = ref(true);
  const examples = shallowRef<Example[]>([]);
  /** Why the file named at start-up could not be opened. */
  const openProblems = shallowRef<Problem[]>([]);
  /** An error that nothing else reports. */
  const fault = ref('');
  // Suspending transitions would inject a style element, which the content security policy refuses.
  const dark = useDark({ attribute: 'data-theme', valueLight: 'light', disableTransition: false });

  function open(opened: OpenedProject): void {
    useProjectStore().open(opened);
    openProblems.value = [];
    stage.value = 'section';
    page.value = 'workspace';
  }

  async function start(): Promise<void> {
    try {
      host().on('disconnected', () => (connected.value = false));
      const [initial, listed] = await Promise.all([host().initialProject(), host().listExamples()]);
      examples.value = listed;
      if (initial?.kind === 'opened') return open(initial);
      openProblems.value = initial?.problems ?? [];
    } catch (error) {
      fault.value = errorMessage(error);
    }
    page.value = 'start';
  }

  return { page, stage, connected, examples, openProblems, fault, dark, open, start };
});
