import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { asDeformation } from '../../../model/objects';
import { useProjectStore } from '../../stores/project';
import { useRunsStore } from '../../stores/runs';
import { useTimelineStore } from '../timeline/store';
import { automaticFactor, roundFactors } from '../../../figures/field/deformed-shape';
import { stageAt } from '../../../figures/field/deformation-views';

/** How many times their size the displacements of the shown result are drawn. */
export const useMagnificationStore = defineStore('magnification', () => {
  const model = useProjectStore();
  const runs = useRunsStore();
  const timeline = useTimelineStore();
  const chosen = ref<number | null>(null);

  const isSmallStrain = computed(() => asDeformation(runs.solved?.analysis)?.kinematics === 'small-strain');
  const isWeakened = computed(() => timeline.isWeakened(timeline.shownIndex));
  /** A search for a factor of safety moves no nodes, and its frame does not tell its movement from what came before. */
  const isUndrawn = computed(() => isWeakened.value && !isSmallStrain.value);
  /** The share of the displacements that the frame's points hold already. */
  const held = computed(() => (isSmallStrain.value || isUndrawn.value ? 0 : 1));

  /** A growing result would keep changing its factor. */
  const automatic = computed(() =>
    runs.result && runs.solved && !timeline.isLive
      ? automaticFactor(
          runs.solved.project,
          runs.result,
          isSmallStrain.value,
          isWeakened.value ? stageAt(timeline.time) : undefined,
        )
      : 1,
  );
  const factor = computed({
    get: () => (timeline.stages.length === 0 ? 1 : isUndrawn.value ? 0 : (chosen.value ?? automatic.value)),
    set: (value) => (chosen.value = value),
  });
  const choices = computed(() => {
    if (isUndrawn.value) return [0];
    const near = roundFactors(Math.max(automatic.value / 10, Math.min(1, automatic.value)), 20 * automatic.value);
    return [...new Set([...(isSmallStrain.value ? [0] : []), 1, factor.value, ...near])].sort((a, b) => a - b);
  });

  watch([() => model.opening, () => model.analysisId], () => (chosen.value = null));

  return { factor, choices, held, extra: computed(() => factor.value - held.value) };
});

export function factorText(factor: number): string {
  if (factor === 0) return 'Not drawn';
  return factor === 1 ? 'True scale' : `× ${factor.toLocaleString('en-US', { maximumSignificantDigits: 1 })}`;
}
