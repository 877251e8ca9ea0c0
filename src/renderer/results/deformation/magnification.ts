import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { boundingBox } from '../../../model/geometry/plane';
import { useProjectStore } from '../../stores/project';
import { useRunsStore } from '../../stores/runs';
import { useTimelineStore } from '../timeline/store';
import { fittingFactor, roundFactors } from './shape';

/** How many times their size the displacements of the shown result are drawn. One factor serves all its frames. */
export const useMagnificationStore = defineStore('magnification', () => {
  const model = useProjectStore();
  const runs = useRunsStore();
  const timeline = useTimelineStore();
  const chosen = ref<number | null>(null);

  /** The share of the displacements that the frames' points hold already. */
  const held = computed(() => {
    const analysis = runs.solved?.analysis;
    return analysis?.type === 'deformation' && analysis.kinematics === 'small-strain' ? 0 : 1;
  });
  /** A growing result would keep changing its factor, and soil that needed remeshing would fold over itself. */
  const automatic = computed(() => {
    const summary = runs.result?.summary;
    if (summary?.type !== 'deformation' || !runs.solved || timeline.isLive || summary.remeshings > 0) return 1;
    const path = runs.result?.series.find(({ id }) => id === 'stages')?.y.values ?? [];
    const all = [...path, ...summary.stages.map(({ maxDisplacement }) => maxDisplacement)];
    const greatest = all.reduce((most, value) => Math.max(most, value), 0);
    const box = boundingBox(runs.solved.project.regions.flatMap(({ outline }) => outline));
    return fittingFactor(greatest, box, held.value === 0);
  });
  const factor = computed({
    get: () => (runs.result?.summary.type === 'deformation' ? (chosen.value ?? automatic.value) : 1),
    set: (value) => (chosen.value = value),
  });
  const choices = computed(() => {
    const near = roundFactors(Math.max(automatic.value / 10, Math.min(1, automatic.value)), 20 * automatic.value);
    return [...new Set([...(held.value ? [] : [0]), 1, factor.value, ...near])].sort((a, b) => a - b);
  });

  watch([() => model.opening, () => model.analysisId], () => (chosen.value = null));

  return { factor, choices, held, extra: computed(() => factor.value - held.value) };
});

export function factorText(factor: number): string {
  if (factor === 0) return 'Undeformed';
  return factor === 1 ? 'True scale' : `× ${factor.toLocaleString('en-US', { maximumSignificantDigits: 1 })}`;
}
