import { useToolStore } from '../stores/tools';
import type { Tool } from '../view/tool';
import { circleTool } from './tools/circle';
import { polygonTool } from './tools/polygon';
import { rectangleTool } from './tools/rectangle';

const OUTLINES = new Map([
  ['polygon', polygonTool],
  ['rectangle', rectangleTool],
  ['circle', circleTool],
]);

export const holdsOutlineTool = (): boolean => OUTLINES.has(useToolStore().active?.id ?? '');

/** The outline tool in hand afresh, or else the rectangle. */
export const outlineTool = (): Tool => (OUTLINES.get(useToolStore().active?.id ?? '') ?? rectangleTool)();
