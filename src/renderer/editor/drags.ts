import {
  copyObjects,
  insertVertex,
  moveObjects,
  moveVertex,
  shapesOf,
  translation,
} from '../../model/edits/geometry-moves';
import { EDGE_KINDS, edgesOf, isBoundToEdges, isOnStructure, type Shape } from '../../model/edits/geometry-shapes';
import { distance, lerp } from '../../model/geometry/plane';
import { sameRef } from '../../model/objects';
import type { ObjectRef } from '../../model/problem';
import type { Point, Project } from '../../model/project';
import { useProjectStore } from '../stores/project';
import { useViewStore } from '../stores/view';
import type { ToolEvent } from '../view/tool';
import type { Aim } from './aim';
import { endsOf, gripsOf, type Part } from './picking';
import { nearest, SnapTargets } from './snapping';
import { useEditorStore } from './store';

/** An edit that follows the pointer. */
export interface Drag {
  label: string;
  from: Point;
  recipe(event: ToolEvent): (draft: Project) => ObjectRef[] | void;
}

/** What follows a drag is no target for it. */
const isFixed = ({ ref }: Shape): boolean =>
  !EDGE_KINDS.includes(ref.kind) && ref.kind !== 'upliftLine' && !isOnStructure(ref);

/** Drags a vertex, or with `inserts` a new one out of the middle of an edge. */
export function vertexDrag(aim: Aim, part: Part, inserts: boolean): Drag {
  const editor = useEditorStore();
  const { ref, points } = part.shape;
  const from = inserts ? lerp(...endsOf(part), 0.5) : points[part.index];
  const isAway = (point: Point): boolean => distance(point, from) > editor.tolerance;
  const leads = ref.kind === 'region' || ref.kind === 'wall';
  const still = (shape: Shape): Pick<Shape, 'points' | 'closed'>[] =>
    shape.round && sameRef(shape.ref, ref)
      ? []
      : leads || sameRef(shape.ref, ref)
        ? [
            ...edgesOf(shape).filter((edge) => edge.every(isAway)),
            ...shape.points.filter(isAway).map((point) => [point]),
          ].map((line) => ({ points: line, closed: false }))
        : [shape];
  const targets = new SnapTargets(editor.shapes.filter(isFixed).flatMap(still));
  return {
    label: inserts ? 'insert vertex' : 'move vertex',
    from,
    recipe(event) {
      const to = aim.at(event, [from], targets);
      return (draft) => {
        if (inserts) insertVertex(draft, ref, part.index);
        moveVertex(draft, ref, part.index + Number(inserts), to);
      };
    },
  };
}

/** Drags the selection, or a copy of it, by its vertex nearest the pointer, so that this is what snaps. */
export function selectionDrag(aim: Aim, start: ToolEvent): Drag {
  const editor = useEditorStore();
  const refs = editor.selected.filter((ref) => !isBoundToEdges(useProjectStore().committed, ref));
  const vertices = shapesOf(useProjectStore().committed, refs).flatMap(gripsOf);
  const from = nearest(useViewStore().camera, start.pixel, vertices, (point) => point, Infinity) ?? start.point;
  const copies = start.mod;
  const isMoved = (ref: ObjectRef): boolean => refs.some((other) => sameRef(other, ref));
  const ties = useProjectStore().flow?.ties ?? [];
  const isCarried = ({ kind, id, analysis }: ObjectRef): boolean => {
    const body = kind === 'tie' ? ties.find((tie) => tie.id === id)?.body : kind === 'body' && id;
    return !!body && isMoved({ kind: 'body', id: body, analysis });
  };
  const stays = ({ ref }: Shape): boolean => copies || !(isMoved(ref) || isCarried(ref));
  const targets = new SnapTargets(editor.shapes.filter(isFixed).filter(stays));
  return {
    label: copies ? 'copy' : 'move',
    from,
    recipe(event) {
      const point = translation(start.point, event.point).move(from);
      const motion = translation(from, aim.at({ ...event, point }, [from], targets));
      return (draft) => (copies ? copyObjects : moveObjects)(draft, refs, motion);
    },
  };
}
