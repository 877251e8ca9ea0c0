import type { RigidBody } from '../../../model/deformation/schema';
import { keepSpacingsSuited } from '../../../model/edits/deformation-settings';
import { crossesItself } from '../../../model/edits/geometry-layers';
import { addRegion, enclosesArea } from '../../../model/edits/geometry-shapes';
import type { Point } from '../../../model/project';
import type { Tool } from '../../view/tool';
import { drawRigidBody } from '../deformation/tools';
import { drawFill } from '../flow/tools';
import { pointTool } from '../point-tool';
import { useEditorStore } from '../store';

/** Adds a region of the current material, or what the chosen analysis draws in its place, or says why not. */
export function drawRegion(label: string, outline: Point[], circle?: RigidBody['circle']): string | void {
  if (!enclosesArea(outline)) return 'That encloses no area.';
  if (crossesItself(outline, true)) return 'The outline crosses itself; Backspace takes back a corner.';
  const editor = useEditorStore();
  if (editor.drawsFlow) return drawFill(outline);
  if (editor.drawsRigid) return drawRigidBody(circle ? { circle } : { outline });
  editor.apply(label, (draft) => [keepSpacingsSuited(draft, () => addRegion(draft, outline, editor.material))]);
}

export const polygonTool = (): Tool =>
  pointTool({
    id: 'polygon',
    hints: [
      'Click the first corner, or type x, y.',
      'Click or type the next corner. Shift keeps it level or plumb.',
      'Click or type the next corner. Backspace takes one back.',
      'Click or type the next corner. Enter, or a click on the first, closes the outline.',
    ],
    closes: true,
    sketch: (points) => ({ area: points, lines: [points] }),
    finish: (points) => drawRegion('draw polygon', points),
  });
