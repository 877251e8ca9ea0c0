// What the Results stage is showing, as a figure.
import { toSection } from '../../figures/scene/camera';
import { FIELDS } from '../../model/field-schemas';
import { figure, type ChartFigure, type ChartSeries, type Figure, type FigureLayer } from '../../model/figure-schema';
import type { Point } from '../../model/project';
import { useMagnificationStore } from '../results/deformation/magnification';
import { LAYERS } from '../results/layers';
import { usePinStore } from '../results/pinStore';
import { usePlotStore } from '../results/plotStore';
import { canBeLogarithmic } from '../results/timeline/histories';
import { useHistoryStore } from '../results/timeline/historyStore';
import { useTimelineStore } from '../results/timeline/store';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { useViewStore } from '../stores/view';
import { resolvedText } from '../text';

/** Room for the symbols on an edge that is in view, as a share of the section's size. */
const MARGIN = 0.04;
/** What the window draws without being asked. */
const ALWAYS_SHOWN: FigureLayer[] = ['materials', 'loads', 'bodies', 'probes', 'undeformed'];

export const canCapture = (): boolean =>
  !!useDisplayStore().frame && !useRunsStore().isInOtherUnits(useProjectStore().analysisId);

function named(subject: string, settings: object): Figure {
  const { analysisId: analysis, committed } = useProjectStore();
  const name = committed.analyses.length > 1 ? `${subject}, ${analysis}` : subject;
  return figure.parse(
    JSON.parse(JSON.stringify({ id: name.slice(0, FIELDS.id.maxLength ?? undefined), analysis, ...settings })),
  );
}

/** Nothing for the last frame or the critical step, so that the figure follows those in a later run. */
export function shownTime(): number | undefined {
  const { shownIndex, usualIndex, time } = useTimelineStore();
  return shownIndex === usualIndex || usualIndex < 0 ? undefined : time;
}

/** Nothing where all of the section is in view, or none of it. */
function shownWindow(): Point[] | undefined {
  const { camera } = useViewStore();
  const { minX, minY, maxX, maxY } = useDisplayStore().scene.box;
  const [left, bottom] = toSection(camera, { x: 0, y: camera.height });
  const [right, top] = toSection(camera, { x: camera.width, y: 0 });
  if (left <= minX && bottom <= minY && right >= maxX && top >= maxY) return undefined;
  const margin = MARGIN * Math.max(maxX - minX, maxY - minY);
  const [low, high] = [
    [Math.max(left, minX - margin), Math.max(bottom, minY - margin)],
    [Math.min(right, maxX + margin), Math.min(top, maxY + margin)],
  ].map(
    (corner) => corner.map((value) => Number(resolvedText(value, 4 / camera.scale / camera.exaggeration))) as Point,
  );
  return low[0] < high[0] && low[1] < high[1] ? [low, high] : undefined;
}

export function capturedView(): Figure {
  const display = useDisplayStore();
  const { quantity, palette } = display;
  return named(quantity?.label ?? 'Section', {
    type: 'section',
    time: shownTime(),
    field: quantity?.key,
    range: quantity && display.range,
    colours: palette.map,
    reversed: palette.reversed,
    layers: [
      ...ALWAYS_SHOWN,
      // Supports and drains would be left behind by the ground that moves.
      ...(display.deformation ? [] : ['boundaries']),
      ...LAYERS.map(({ layer }) => layer).filter((layer) => display.layers[layer] && display.available[layer]),
    ],
    window: shownWindow(),
    magnification: display.deformation ? useMagnificationStore().factor : undefined,
    annotations: quantity && usePinStore().readings.map(({ drawnAt }) => ({ type: 'value', at: drawnAt })),
  });
}

const chart = (subject: string, series: ChartSeries, x?: ChartFigure['x']): Figure =>
  named(subject, { type: 'chart', series: [series], x });

function capturedPlot(): Figure | undefined {
  const { source, quantity } = usePlotStore();
  if (source?.series) return chart(source.label, { type: 'series', id: source.series.id });
  if (!source?.path || !quantity) return undefined;
  const line = { type: 'line', field: quantity.key, path: source.path, side: source.side, time: shownTime() } as const;
  return chart(`${quantity.label} along ${source.label}`, line);
}

function capturedHistory(): Figure | undefined {
  const { series, isLogarithmic } = useHistoryStore();
  const x = series && isLogarithmic && canBeLogarithmic(series) ? { logarithmic: true } : undefined;
  return series && chart(series.label, { type: 'series', id: series.id }, x);
}

/** By the dock's tab. */
export const CAPTURED_CHARTS: Partial<Record<string, () => Figure | undefined>> = {
  plots: capturedPlot,
  histories: () => (useDisplayStore().showsTimeline ? capturedHistory() : undefined),
  refinement: () =>
    useRunsStore().result?.refinements.length ? chart('Convergence of the mesh', { type: 'convergence' }) : undefined,
};
