import { greatest } from 'd3-array';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { deformationAnswers } from '../../../model/deformation/answers';
import { isHistory } from '../../../model/seepage/answers';
import { unitLabels } from '../../../model/units';
import { useProjectStore } from '../../stores/project';
import { useRunsStore } from '../../stores/runs';
import { dockTab } from '../dock';
import { leadingSeries } from '../flow/series';
import { leadingHistory } from '../seepage/series';
import { FACTOR_HISTORY } from '../stability/history';
import { useTimelineStore } from './store';

/** The history that is plotted in the dock. */
export const useHistoryStore = defineStore('histories', () => {
  const model = useProjectStore();
  const runs = useRunsStore();
  const timeline = useTimelineStore();

  const chosen = ref('');
  const showsRaw = ref(true);
  const isLogarithmic = ref(false);
  const all = computed(() => (runs.result?.timeline ? runs.result.series.filter(isHistory) : []));
  /** The one behind the headline or, of several, the one that goes on longest. */
  const leading = computed(() => {
    if (!runs.solved || !runs.result) return undefined;
    const [{ project, analysis }, { summary }] = [runs.solved, runs.result];
    if (analysis.type === 'stability') return FACTOR_HISTORY;
    if (analysis.type === 'flow' && summary.type === 'flow')
      return leadingSeries(analysis, summary, unitLabels(project.units));
    if (analysis.type === 'seepage' && summary.type === 'seepage') return leadingHistory(analysis, summary);
    if (analysis.type !== 'deformation' || summary.type !== 'deformation') return undefined;
    const behind = deformationAnswers(summary, unitLabels(project.units), analysis.bodies).map(({ series }) => series);
    return greatest(behind, (wanted) => all.value.find(({ id }) => id === wanted)?.positions?.at(-1));
  });
  const series = computed(() => {
    const withId = (wanted?: string) => all.value.find(({ id }) => id === wanted);
    return withId(chosen.value) ?? withId(leading.value) ?? all.value.at(0);
  });

  /** Opens a history, and goes to the frame nearest a time. */
  function show(id: string, time?: number): void {
    [chosen.value, dockTab.value] = [id, 'histories'];
    if (time !== undefined) timeline.goToTime(time);
  }

  watch(
    () => model.opening,
    () => (chosen.value = ''),
  );

  return { all, series, showsRaw, isLogarithmic, show };
});
