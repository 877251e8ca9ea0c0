import { ArrowDown, ArrowUp, ImagePlus, Images } from 'lucide-vue-next';
import { canShiftItems, shiftItems } from '../../model/edits/order';
import type { Annotation } from '../../model/figure-schema';
import type { Command } from '../commands/command';
import { dockTab } from '../results/dock';
import { selectedIds } from '../workspace/actions';
import { addFigure, addUsualFigures, missingUsual } from './actions';
import { useAnnotatingStore } from './annotating';
import { canCapture, CAPTURED_CHARTS, capturedView } from './capture';
import { useReportStore } from './store';
import { ANNOTATION_TYPES } from './words';

const adding = { menu: 'Results', group: 'report', icon: ImagePlus } as const;

const orderCommand = (by: 1 | -1): Command => ({
  id: by > 0 ? 'figure.later' : 'figure.earlier',
  label: by > 0 ? 'Move figure later' : 'Move figure earlier',
  menu: 'Edit',
  group: 'order',
  icon: by > 0 ? ArrowDown : ArrowUp,
  contextual: true,
  enabled: () => canShiftItems(useReportStore().figures, selectedIds('figure'), by),
  run: () =>
    useReportStore().edit('reorder figures', (draft) => shiftItems(draft.figures ?? [], selectedIds('figure'), by)),
});

function annotationCommand(type: Annotation['type']): Command {
  const checked = (): boolean => useAnnotatingStore().tool === type;
  return {
    id: `annotate.${type}`,
    label: `Annotate: ${type}`,
    menu: 'Results',
    group: 'annotations',
    icon: ANNOTATION_TYPES[type].icon,
    enabled: () => !!useAnnotatingStore().viewport && (type !== 'value' || !!useAnnotatingStore().figure?.field),
    checked,
    run: () => useAnnotatingStore().choose(checked() ? null : type),
  };
}

export default [
  {
    ...adding,
    id: 'report.add',
    label: 'Add to report',
    contextual: true,
    enabled: canCapture,
    run: () => addFigure(capturedView()),
  },
  {
    ...adding,
    id: 'report.addPlot',
    label: 'Add plot to report',
    enabled: () => canCapture() && !!CAPTURED_CHARTS[dockTab.value]?.(),
    run: () => addFigure(CAPTURED_CHARTS[dockTab.value]!()!),
  },
  {
    ...adding,
    id: 'report.addUsual',
    label: 'Add the usual figures',
    icon: Images,
    enabled: () => missingUsual().length > 0,
    run: addUsualFigures,
  },
  orderCommand(-1),
  orderCommand(1),
  ...(Object.keys(ANNOTATION_TYPES) as Annotation['type'][]).map(annotationCommand),
] satisfies Command[];
