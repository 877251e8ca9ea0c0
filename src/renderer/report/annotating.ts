import { least } from 'd3-array';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { moveAnchor } from '../../model/edits/figure-objects';
import { analysisShapes, sectionShapes } from '../../model/edits/geometry-shapes';
import { FIELDS } from '../../model/field-schemas';
import type { Annotation } from '../../model/figure-schema';
import { distance } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import type { Viewport } from '../../model/publishing';
import { useMessagesStore } from '../files/messages';
import { resolvedText } from '../text';
import { usePreviewStore } from './preview';
import { useReportStore } from './store';
import { ANNOTATION_TYPES } from './words';

const SNAP_PIXELS = 7;

/** Millimetres from the top left of the paper. */
export const onPaper = ({ left, top, height, origin, millimetres }: Viewport, [x, y]: Point): Point => [
  left + (x - origin[0]) * millimetres,
  top + height - (y - origin[1]) * millimetres,
];

const offPaper = ({ left, top, height, origin, millimetres }: Viewport, [x, y]: Point): Point => [
  origin[0] + (x - left) / millimetres,
  origin[1] + (top + height - y) / millimetres,
];

/** Placing annotations on the preview, and moving them. */
export const useAnnotatingStore = defineStore('annotating', () => {
  const report = useReportStore();
  const preview = usePreviewStore();

  const tool = ref<Annotation['type'] | null>(null);
  /** The points that the tool has been given so far. */
  const placed = shallowRef<Point[]>([]);
  /** The annotation that is open in the inspector. */
  const active = ref<number | null>(null);
  /** Set to have the inspector take the focus to its text. */
  const wantsText = ref(false);
  const cursor = shallowRef<Point | null>(null);

  const figure = computed(() => (report.shown?.type === 'chart' ? undefined : report.shown));
  const viewport = computed(() => (preview.picture?.of === figure.value?.id ? preview.picture?.viewport : undefined));
  const corners = computed(() =>
    [...sectionShapes(report.project), ...analysisShapes(report.project, figure.value?.analysis ?? '')].flatMap(
      ({ points }) => points,
    ),
  );
  const hint = computed(() => {
    const where = figure.value?.type === 'strip' ? ' Use the first frame.' : '';
    if (tool.value)
      return `${ANNOTATION_TYPES[tool.value].prompts[placed.value.length]}${where} Enter takes the middle, and Escape cancels.`;
    return report.selected && viewport.value && figure.value?.annotations.length
      ? 'Drag a ring to move its annotation.'
      : '';
  });

  /** The point of the section at a place on the paper: a corner that is near, or else no finer than a pixel. */
  function pointAt(place: Point): Point | null {
    if (!viewport.value) return null;
    const { left, top, width, height, millimetres } = viewport.value;
    if (place[0] < left || place[0] > left + width || place[1] < top || place[1] > top + height) return null;
    const [point, pixel] = [offPaper(viewport.value, place), 1 / (millimetres * preview.pixels)];
    const corner = least(corners.value, (each) => distance(each, point));
    if (corner && distance(corner, point) <= SNAP_PIXELS * pixel) return [...corner];
    return point.map((value) => Number(resolvedText(value, pixel))) as Point;
  }

  function change(label: string, recipe: (annotations: Annotation[]) => void): void {
    report.edit(label, ({ figures }) => {
      const owner = figures?.find(({ id }) => id === figure.value?.id);
      if (owner && owner.type !== 'chart') recipe(owner.annotations);
    });
  }

  function choose(type: Annotation['type'] | null): void {
    if (type && figure.value) report.select([figure.value.id]);
    [tool.value, placed.value] = [type, []];
  }

  function place(point: Point): void {
    const [type, [from], before] = [tool.value, placed.value, figure.value?.annotations ?? []];
    if (!type || (from && distance(from, point) === 0)) return;
    if (type === 'dimension' && !from) return void (placed.value = [point]);
    choose(null);
    const hasText = type === 'text' || type === 'leader';
    const added = from ? { type, from, to: point } : { type, at: point, ...(hasText && { text: 'Note' }) };
    const { data } = FIELDS.figure.annotations.safeParse([...before, added]);
    useMessagesStore().notify(
      'No annotation was added',
      data ? [] : ['This figure has as many as it may; delete one first.'],
    );
    if (!data) return;
    change(`add ${type}`, (annotations) => annotations.push(data[before.length]));
    [active.value, wantsText.value] = [before.length, hasText];
  }

  const move = (index: number, anchor: number, to: Point): void =>
    change('move annotation', (annotations) => moveAnchor(annotations[index], anchor, to));

  watch(
    () => figure.value?.id,
    () => ([tool.value, placed.value, active.value, cursor.value] = [null, [], null, null]),
  );

  return { tool, placed, active, wantsText, cursor, figure, viewport, hint, pointAt, choose, place, move, change };
});
