import { Maximize, MoveVertical, ZoomIn, ZoomOut } from 'lucide-vue-next';
import type { Command } from '../commands/command';
import { usePreviewStore } from '../report/preview';
import { useAppStore } from '../stores/app';
import { EXAGGERATIONS, useViewStore, ZOOM_STEP } from '../stores/view';

const shared = {
  menu: 'View',
  group: 'camera',
  enabled: () => useAppStore().page === 'workspace' && useAppStore().stage !== 'studies',
} as const;

const isOnPaper = (): boolean => useAppStore().stage === 'report';
const zoom = (factor: number): void => (isOnPaper() ? usePreviewStore().zoomBy(factor) : useViewStore().zoom(factor));

export default [
  { ...shared, id: 'view.zoomIn', label: 'Zoom in', icon: ZoomIn, run: () => zoom(ZOOM_STEP) },
  { ...shared, id: 'view.zoomOut', label: 'Zoom out', icon: ZoomOut, run: () => zoom(1 / ZOOM_STEP) },
  {
    ...shared,
    id: 'view.fit',
    label: 'Fit',
    icon: Maximize,
    shortcuts: ['F'],
    contextual: true,
    run: () => (isOnPaper() ? void (usePreviewStore().chosenZoom = null) : useViewStore().fit()),
  },
  {
    ...shared,
    id: 'view.trueSize',
    label: 'True size',
    enabled: isOnPaper,
    run: () => void (usePreviewStore().chosenZoom = 1),
  },
  {
    ...shared,
    id: 'view.exaggerate',
    label: 'Next vertical exaggeration',
    icon: MoveVertical,
    enabled: () => shared.enabled() && !isOnPaper(),
    run() {
      const view = useViewStore();
      view.exaggerate(EXAGGERATIONS.find((factor) => factor > view.exaggeration) ?? 1);
    },
  },
] satisfies Command[];
