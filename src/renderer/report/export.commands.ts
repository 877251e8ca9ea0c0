import { Copy, FileText } from 'lucide-vue-next';
import type { Figure } from '../../model/figure-schema';
import { REPORT_FORMATS, type PublishRequest } from '../../model/publishing';
import type { Result } from '../../model/result';
import type { Command } from '../commands/command';
import { useAppStore } from '../stores/app';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { canCapture, capturedView, shownTime } from './capture';
import { usePublishingStore } from './publishing';
import { useReportStore } from './store';

type DataRequest = Extract<PublishRequest, { kind: 'data' }>;

const isFree = (): boolean =>
  useAppStore().page === 'workspace' && useAppStore().connected && !usePublishingStore().busy;

const projectName = (): string => useProjectStore().title.replace(/\.phreatic$/i, '');

/** The one on the paper, or in the Results stage the view as it stands. */
const shownFigure = (): Figure | undefined => (canCapture() ? capturedView() : useReportStore().shown);

const hasFigure = (): boolean => isFree() && (canCapture() || !!useReportStore().shown);

function canAnimate(): boolean {
  const { shown } = useReportStore();
  const result = useRunsStore().resultFor(shown?.analysis ?? useProjectStore().analysisId);
  return hasFigure() && (shown?.type ?? 'section') === 'section' && (result?.timeline?.length ?? 0) > 1;
}

const figureCommand = (format: 'svg' | 'pdf' | 'png' | 'gif', label: string): Command => ({
  id: `export.${format}`,
  label: `Export figure as ${label}`,
  menu: 'File',
  group: 'exportFigure',
  enabled: format === 'gif' ? canAnimate : hasFigure,
  async run() {
    const [publishing, figure] = [usePublishingStore(), shownFigure()!];
    if (format === 'png') publishing.sizing = figure;
    else await publishing.save({ kind: 'figure', format, figure }, figure.id);
  },
});

/** The frame and the field that are on show of the chosen analysis. */
function shownPart(): Pick<DataRequest, 'time' | 'field'> {
  if (useAppStore().stage === 'results') return { time: shownTime(), field: useDisplayStore().quantity?.key };
  const { shown } = useReportStore();
  const isOfChosen = shown?.type === 'section' && shown.analysis === useProjectStore().analysisId;
  return isOfChosen ? { time: shown.time, field: shown.field } : {};
}

const dataCommand = (
  label: string,
  { format, table }: Pick<DataRequest, 'format' | 'table'>,
  holdsIt: (result: Result) => boolean = () => true,
): Command => ({
  id: `export.${table ?? format}`,
  label: `Export ${label}`,
  menu: 'File',
  group: 'exportData',
  enabled: () => isFree() && !!useRunsStore().result && holdsIt(useRunsStore().result!),
  run() {
    const { analysisId: analysis } = useProjectStore();
    const request: DataRequest = { kind: 'data', format, table, analysis, ...shownPart() };
    return usePublishingStore().save(request, table ? `${analysis} ${table}` : analysis);
  },
});

export default [
  ...REPORT_FORMATS.map((format): Command => ({
    id: `report.${format}`,
    label: `Write report as ${format.toUpperCase()}`,
    menu: 'File',
    group: 'exportReport',
    icon: FileText,
    enabled: () => isFree() && useProjectStore().committed.analyses.length > 0,
    run: () => usePublishingStore().save({ kind: 'report', format }, projectName()),
  })),
  figureCommand('svg', 'SVG'),
  figureCommand('pdf', 'PDF'),
  figureCommand('png', 'PNG…'),
  figureCommand('gif', 'animated GIF'),
  dataCommand('frame as VTU', { format: 'vtu' }),
  dataCommand('all frames as PVD', { format: 'pvd' }),
  dataCommand('nodes as CSV', { format: 'csv', table: 'nodes' }),
  dataCommand('series as CSV', { format: 'csv', table: 'series' }, ({ series }) => series.length > 0),
  dataCommand('summary as CSV', { format: 'csv', table: 'summary' }),
  dataCommand('section and contours as DXF', { format: 'dxf' }),
  {
    id: 'export.copy',
    label: 'Copy figure',
    menu: 'Results',
    group: 'copy',
    icon: Copy,
    contextual: true,
    enabled: hasFigure,
    run: () => usePublishingStore().copy(shownFigure()!),
  },
] satisfies Command[];
