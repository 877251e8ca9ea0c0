import { ref, shallowRef, watch, type Ref } from 'vue';
import { useRunsStore } from '../../stores/runs';
import { frameExtents, runExtents, type Extents } from '../../../figures/field/extents';

interface Survey {
  extents: Ref<Extents | null>;
  isSurveying: Ref<boolean>;
}

/** The range of each quantity over the shown run, from frames that are read one at a time and not kept. */
export function useSurvey(isFrozen: Readonly<Ref<boolean>>, wanted: () => number[]): Survey {
  const runs = useRunsStore();
  const extents = shallowRef<Extents | null>(null);
  let read = new Map<number, Extents>();
  const isSurveying = ref(false);

  const unread = (): number | undefined => wanted().find((index) => !read.has(index));

  async function update(): Promise<void> {
    if (isSurveying.value) return;
    isSurveying.value = true;
    for (let index = unread(); index !== undefined; index = unread()) {
      const into = read;
      // The runs store reports a frame that cannot be read.
      into.set(index, await runs.loadFrame(index).then(frameExtents, (): Extents => new Map()));
    }
    isSurveying.value = false;
    if (read.size > 0 && !(isFrozen.value && extents.value))
      extents.value = runExtents(
        runs.result?.summary.type,
        wanted().flatMap((index) => read.get(index) ?? []),
      );
  }

  watch(
    () => runs.solved?.id,
    () => ([read, extents.value] = [new Map(), null]),
  );
  watch([() => runs.solved?.id, () => wanted().join(), isFrozen], update, { immediate: true });

  return { extents, isSurveying };
}
