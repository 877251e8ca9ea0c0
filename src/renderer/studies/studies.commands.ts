import { Check, Play, Square } from 'lucide-vue-next';
import { STUDY_FORMATS } from '../../model/publishing';
import { STUDY_NAMES, type Study } from '../../model/studies/schema';
import type { Command } from '../commands/command';
import { usePublishingStore } from '../report/publishing';
import { useAppStore } from '../stores/app';
import { applyFit, canApplyFit, hasRoomFor, newStudy } from './actions';
import { useStudiesStore } from './store';
import { STUDY_TYPES } from './words';

const isShown = (): boolean => useAppStore().page === 'workspace' && useAppStore().stage === 'studies';

const addCommand = (type: Study['type']): Command => ({
  id: `study.add.${type}`,
  label: `Add ${type === 'monte-carlo' ? STUDY_NAMES[type] : type} study`,
  menu: 'Model',
  group: 'studies',
  icon: STUDY_TYPES[type].icon,
  enabled: () => hasRoomFor(1),
  run: () => newStudy(type),
});

const exportCommand = (format: (typeof STUDY_FORMATS)[number]): Command => ({
  id: `study.export.${format}`,
  label: `Export study’s ${format === 'csv' ? 'runs' : 'chart'} as ${format.toUpperCase()}`,
  menu: 'Results',
  group: 'studyExport',
  enabled() {
    const { record, chart } = useStudiesStore();
    const isFree = isShown() && useAppStore().connected && !usePublishingStore().busy;
    return isFree && (format === 'csv' ? !!record?.result : !!chart);
  },
  run() {
    const { chosen, chart } = useStudiesStore();
    const [study, id] = [chosen!.id, format === 'csv' ? undefined : chart!.id];
    return usePublishingStore().save(
      { kind: 'study', format, study, chart: id },
      id ? `${study} - ${chart!.title}` : study,
    );
  },
});

export default [
  ...(Object.keys(STUDY_TYPES) as Study['type'][]).map(addCommand),
  {
    id: 'study.run',
    label: () => (useStudiesStore().state === 'unfinished' ? 'Resume study' : 'Run study'),
    menu: 'Results',
    group: 'study',
    icon: Play,
    enabled: () => isShown() && useStudiesStore().canRun,
    run: () => useStudiesStore().run(),
  },
  {
    id: 'study.stop',
    label: 'Stop study',
    menu: 'Results',
    group: 'study',
    icon: Square,
    enabled: () => useStudiesStore().busy,
    run: () => useStudiesStore().stop(),
  },
  {
    id: 'study.applyFit',
    label: 'Apply fitted values',
    menu: 'Results',
    group: 'study',
    icon: Check,
    enabled: () => isShown() && canApplyFit(),
    run: applyFit,
  },
  ...STUDY_FORMATS.map(exportCommand),
] satisfies Command[];
