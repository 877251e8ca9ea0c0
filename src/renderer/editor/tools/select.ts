import { shallowRef } from 'vue';
import {
  canInsertVertex,
  canRemoveVertex,
  insertVertex,
  moveVertex,
  removeVertex,
  shapesOf,
} from '../../../model/edits/geometry-moves';
import { isBoundToEdges, type Shape } from '../../../model/edits/geometry-shapes';
import { refusalOf } from '../../../model/edits/geometry-text';
import { boundingBox, lerp, projection, type Box } from '../../../model/geometry/plane';
import { sameRef } from '../../../model/objects';
import type { ObjectRef } from '../../../model/problem';
import type { Point } from '../../../model/project';
import { coordinatesText } from '../../section/objects';
import { useAppStore } from '../../stores/app';
import { useProjectStore, type Selection } from '../../stores/project';
import { useViewStore } from '../../stores/view';
import { pixelDistance, type Pixel } from '../../../figures/scene/camera';
import { CLICK_SLACK } from '../../view/navigation';
import type { Tool, ToolEvent } from '../../view/tool';
import { Aim } from '../aim';
import { selectionDrag, vertexDrag, type Drag } from '../drags';
import { edgeAt, endsOf, gripsOf, roomyEdges, shapeAt, shapesIn, vertexAt, type Part } from '../picking';
import { overlayOf } from '../sketch';
import { nearest } from '../snapping';
import { useEditorStore } from '../store';

interface Grip {
  kind: 'vertex' | 'midpoint' | 'body';
  part: Part;
}

const CURSORS = { vertex: 'pointer', midpoint: 'copy', body: 'move' };

/** Selects and reshapes. Each stage can reshape only what is made in it, though a click selects anything. */
export function selectTool(): Tool {
  const app = useAppStore();
  const model = useProjectStore();
  const view = useViewStore();
  const editor = useEditorStore();
  const aim = new Aim();
  const hover = shallowRef<Grip | null>(null);
  const drag = shallowRef<Drag | null>(null);
  const box = shallowRef<Box>();
  /** The vertex in hand lasts as long as the selection that it was chosen in. */
  const chosen = shallowRef<{ selection: Selection; index: number } | null>(null);
  let press: { event: ToolEvent; grip: Grip | null } | null = null;

  const isSeepage = (): boolean => (model.analysis?.type ?? 'seepage') === 'seepage';
  const isOwn = ({ ref }: Shape): boolean => editor.isOwn(ref);
  const isSelected = (ref: ObjectRef): boolean => editor.selected.some((other) => sameRef(other, ref));
  const handled = (): Shape[] => shapesOf(model.project, editor.selected).filter(isOwn);
  const middle = (part: Part): Point => lerp(...endsOf(part), 0.5);
  const midpoints = (): Part[] =>
    (app.stage === 'section' || !isSeepage()) && editor.selected.length === 1
      ? roomyEdges(view.camera, handled().filter(canInsertVertex))
      : [];

  function vertex(): Part | undefined {
    const [shape] = handled();
    const index = chosen.value?.selection === model.selection ? chosen.value.index : -1;
    return shape?.points[index] && { shape, index };
  }

  function takeVertex(ref: ObjectRef, index: number): void {
    model.selectAll([ref]);
    chosen.value = { selection: model.selection, index };
  }

  function objectAt(pixel: Pixel): Shape | undefined {
    return shapeAt(view.camera, pixel, editor.shapes.filter(isOwn)) ?? shapeAt(view.camera, pixel, editor.shapes);
  }

  function gripAt(pixel: Pixel): Grip | null {
    const { camera } = view;
    const corner = vertexAt(camera, pixel, handled()) ?? vertexAt(camera, pixel, editor.shapes.filter(isOwn));
    if (corner) return { kind: 'vertex', part: corner };
    const half = nearest(camera, pixel, midpoints(), middle, 6);
    if (half) return { kind: 'midpoint', part: half };
    const shape = shapeAt(camera, pixel, handled());
    return shape && !isBoundToEdges(model.committed, shape.ref) ? { kind: 'body', part: { shape, index: 0 } } : null;
  }

  function click({ pixel, shift, mod }: ToolEvent, grip: Grip | null): void {
    const corner = grip?.kind === 'vertex' ? grip.part : undefined;
    const ref = (corner?.shape ?? objectAt(pixel))?.ref;
    if (shift || mod) {
      const others = editor.selected.filter((other) => !ref || !sameRef(other, ref));
      model.selectAll(ref && !isSelected(ref) ? [...others, ref] : others);
    } else if (corner && isSelected(corner.shape.ref) && corner.shape.points.length > 1) {
      takeVertex(corner.shape.ref, corner.index);
    } else model.selectAll(ref ? [ref] : []);
  }

  function reset(): void {
    press = drag.value = hover.value = null;
    box.value = undefined;
    aim.reset();
    model.preview(null);
  }

  /** Walks through the objects, or with `vertices` through the vertices of the selected one. */
  function step(by: number, vertices: boolean): void {
    const next = (index: number, count: number): number =>
      index < 0 ? (by > 0 ? 0 : count - 1) : (index + by + count) % count;
    const shapes = vertices ? handled() : editor.shapes.filter(isOwn);
    if (shapes.length === 0) return;
    if (vertices) takeVertex(shapes[0].ref, next(vertex()?.index ?? -1, shapes[0].points.length));
    else
      model.selectAll([
        shapes[
          next(
            shapes.findIndex(({ ref }) => isSelected(ref)),
            shapes.length,
          )
        ].ref,
      ]);
  }

  function insert({ shape, index }: Part, t?: number): void {
    if (!canInsertVertex(shape)) return;
    editor.apply('insert vertex', (draft) => insertVertex(draft, shape.ref, index, t));
    takeVertex(shape.ref, index + 1);
  }

  const remove = ({ shape, index }: Part): void =>
    editor.apply('remove vertex', (draft) => removeVertex(draft, shape.ref, index));

  return {
    id: 'select',
    hint() {
      const part = vertex();
      if (drag.value) return 'Shift keeps it level or plumb, Alt suspends snapping, Escape cancels.';
      if (part) {
        const removal = canRemoveVertex(part.shape) ? '; Delete removes it' : '';
        return `Vertex ${part.index + 1} at ${coordinatesText(part.shape.points[part.index])}: drag it or type its place${removal}.`;
      }
      if (model.committed.regions.length === 0 && !model.flow)
        return 'Draw the ground with Rectangle (R) or Polygon (P) in the Section stage.';
      if (app.stage === 'analyses' && isSeepage())
        return 'Choose a condition above and click edges. Drag the end of a boundary to shorten it.';
      if (model.stageId !== undefined)
        return `The section at the end of ${model.stageId}. What is faint is absent, or does not act.`;
      if (handled().some(({ round }) => round))
        return 'Drag to move, Ctrl+drag to copy. Drag a square to change the radius.';
      if (handled().length > 0)
        return `Drag to move, Ctrl+drag to copy. Drag a square to reshape${handled().some(canInsertVertex) ? ', or a dot to add a vertex' : ''}.`;
      return 'Click or drag a box to select. Scroll to zoom; drag with Space or the middle button to pan.';
    },
    cursor: () => (hover.value ? CURSORS[hover.value.kind] : 'default'),
    overlay: overlayOf(() => {
      const part =
        vertex() ?? (view.pointer && !drag.value && hover.value?.kind === 'vertex' ? hover.value.part : undefined);
      return {
        ...aim.sketch(drag.value?.from),
        handles: handled().flatMap((shape) => (shape.points.length > 1 ? gripsOf(shape) : [])),
        midpoints: drag.value ? [] : midpoints().map(middle),
        activeHandle: part?.shape.points[part.index],
        box: box.value,
      };
    }),
    down(event) {
      press = { event, grip: gripAt(event.pixel) };
      return true;
    },
    move(event) {
      if (!press) return void (hover.value = gripAt(event.pixel));
      if (!drag.value && !box.value && pixelDistance(press.event.pixel, event.pixel) <= CLICK_SLACK) return;
      const { grip } = press;
      if (!grip) return void (box.value = boundingBox([press.event.point, event.point]));
      view.hold();
      drag.value ??=
        grip.kind === 'body' ? selectionDrag(aim, press.event) : vertexDrag(aim, grip.part, grip.kind === 'midpoint');
      model.preview(drag.value.recipe(event));
    },
    up(event) {
      if (!press) return;
      if (drag.value) {
        editor.apply(drag.value.label, drag.value.recipe(event));
        if (press.grip && !isSelected(press.grip.part.shape.ref) && press.grip.kind === 'vertex')
          model.selectAll([press.grip.part.shape.ref]);
      } else if (box.value) {
        const boxed = shapesIn(box.value, editor.shapes.filter(isOwn)).map(({ ref }) => ref);
        model.selectAll(event.shift ? [...editor.selected, ...boxed.filter((ref) => !isSelected(ref))] : boxed);
      } else click(event, press.grip);
      reset();
    },
    aim({ pixel }) {
      const shape = objectAt(pixel);
      if (shape && !isSelected(shape.ref)) model.selectAll([shape.ref]);
    },
    doubleClick({ pixel, point }) {
      const corner = vertexAt(view.camera, pixel, handled());
      const edge = !corner && edgeAt(view.camera, pixel, handled());
      if (edge) {
        const t = projection(aim.at({ pixel, point, shift: false, mod: false, alt: false }), ...endsOf(edge));
        aim.reset();
        if (t > 0 && t < 1) insert(edge, t);
      }
      return !!(corner || edge || objectAt(pixel));
    },
    key({ key, ctrlKey, metaKey, shiftKey }) {
      const part = vertex();
      if (press) {
        if (key === 'Escape') reset();
        // An undo or a deletion in mid-drag would pull the shape from under it.
        return true;
      }
      if (ctrlKey || metaKey) return false;
      if (key === 'Escape' && part) chosen.value = null;
      else if (key === 'Escape') model.selectAll([]);
      else if (key === 'PageDown' || key === 'PageUp') step(key === 'PageDown' ? 1 : -1, shiftKey);
      else if (part && (key === 'Delete' || key === 'Backspace')) remove(part);
      else if (part && key === 'Insert' && (part.shape.closed || part.index + 1 < part.shape.points.length))
        insert(part);
      else return false;
      return true;
    },
    prompt: () => (vertex() ? { label: 'Move vertex to', example: 'x, y   or   @2, 0' } : null),
    enter: (text) =>
      refusalOf(() => {
        const part = vertex();
        const to = part && aim.read(text, part.shape.points[part.index]);
        if (!to) return;
        editor.apply('move vertex', (draft) => moveVertex(draft, part.shape.ref, part.index, to));
        takeVertex(part.shape.ref, part.index);
        aim.reset();
      }),
    leave: reset,
  };
}
