import {
  addBeach,
  addBody,
  addGauge,
  addHole,
  addInlet,
  addOutlet,
  addPart,
  addTie,
  addWater,
  bodyAround,
  bodyAt,
  FLOW_LIMITS,
  GAUGE_NAMES,
  TIE_NAMES,
  touches,
} from '../../../model/edits/flow-objects';
import type { FlowAnalysis, Gauge, Tie } from '../../../model/flow/schema';
import { distance } from '../../../model/geometry/plane';
import { analysisOf, asFlow, FLOW_LISTS } from '../../../model/objects';
import type { FlowObjectKind, ObjectRef } from '../../../model/problem';
import type { Point, Project } from '../../../model/project';
import { useProjectStore } from '../../stores/project';
import type { Tool } from '../../view/tool';
import { fullText, KINDS } from '../../workspace/kinds';
import { lineHints } from '../line-tool';
import { pointTool } from '../point-tool';
import { useEditorStore } from '../store';

/** Adds to the chosen flow analysis. `add` returns what it made, or why it made nothing; so does this, with the reason. */
export function draw(noun: string, add: (analysis: FlowAnalysis, draft: Project) => ObjectRef | string): string | void {
  let refusal: string | undefined;
  useEditorStore().apply(`draw ${noun.toLowerCase()}`, (draft) => {
    const analysis = asFlow(analysisOf(draft, useProjectStore().analysisId));
    const made = analysis ? add(analysis, draft) : 'Choose a flow analysis first.';
    if (typeof made !== 'string') return [made];
    refusal = made;
  });
  return refusal;
}

function fullness(analysis: FlowAnalysis, kind: FlowObjectKind): string | undefined {
  const most = FLOW_LIMITS[kind] ?? Infinity;
  if ((analysis[FLOW_LISTS[kind]]?.length ?? 0) >= most) return fullText(kind, most);
}

export function drawFill(outline: Point[]): string | void {
  const { fill } = useEditorStore();
  return draw(fill === 'hole' ? fill : KINDS[fill].name, (analysis, draft) => {
    if (fill === 'water') return addWater(draft, analysis, outline);
    if (fill === 'body') return fullness(analysis, 'body') ?? addBody(draft, analysis, outline);
    if (fill !== 'hole') return fullness(analysis, fill) ?? addPart(draft, analysis, fill, outline);
    const body = bodyAround(analysis, outline);
    return body ? addHole(analysis, body, outline) : 'A hole must lie wholly within a body.';
  });
}

const STRAIGHT = { count: 2, drags: true };

/** Either end may come first. */
export const tieTool = (type: Tie['type']): Tool =>
  pointTool({
    ...STRAIGHT,
    id: type,
    hints: ['Click or type a point on a body.', 'Click or type the anchor.'],
    finish: ([a, b]) =>
      draw(TIE_NAMES[type], (analysis, draft) => {
        const [at, anchor] = bodyAt(analysis, a) ? [a, b] : [b, a];
        const body = bodyAt(analysis, at);
        if (!body) return 'One end must be on a body.';
        return distance(a, b) > 0 ? addTie(draft, analysis, type, body, [at, anchor]) : 'The anchor must be elsewhere.';
      }),
  });

/** An arrow from the middle of a line to its right. */
function arrowOf([ax, ay]: Point, [bx, by]: Point): Point[][] {
  const at = (along: number, right: number): Point => [
    ax + along * (bx - ax) + right * (by - ay),
    ay + along * (by - ay) - right * (bx - ax),
  ];
  return [
    [at(0.5, 0), at(0.5, 0.3)],
    [at(0.44, 0.2), at(0.5, 0.3), at(0.56, 0.2)],
  ];
}

export const inletTool = (): Tool =>
  pointTool({
    ...STRAIGHT,
    id: 'inlet',
    hints: ['Click or type one end of the inlet.', 'Click or type its other end. Water enters as the arrow shows.'],
    sketch: ([a, b]) => (b ? { lines: [[a, b], ...arrowOf(a, b)] } : {}),
    finish: ([a, b]) =>
      draw('inlet', (analysis, draft) =>
        distance(a, b) > 0 ? addInlet(draft, analysis, [a, b]) : 'That has no length.',
      ),
  });

export const outletTool = (): Tool =>
  pointTool({
    id: 'outlet',
    hints: lineHints('Click or type the start of a line through which water leaves.', 'outlet'),
    finish: (path) =>
      path.length < 2 ? 'The outlet needs a second point.' : draw('outlet', (analysis) => addOutlet(analysis, path)),
  });

export const beachTool = (): Tool =>
  pointTool({
    ...STRAIGHT,
    id: 'beach',
    hints: ['Click or type where waves start to die away.', 'Click or type the far end of the beach. Only x counts.'],
    finish: ([a, b]) =>
      a[0] === b[0]
        ? 'A beach needs a length in x.'
        : draw('beach', (analysis) => addBeach(analysis, [a, [b[0], a[1]]])),
  });

const GAUGE_HINTS: Record<Gauge['type'], string> = {
  pressure: 'Click or type a point at which to record the pressure.',
  level: 'Click or type a point on the vertical at which to record the water level.',
  speed: 'Click or type a point at which to record the speed.',
  displacement: 'Click or type a point of a structure whose movement to record.',
};

export const gaugeTool = (type: Gauge['type']): Tool =>
  pointTool({
    id: type,
    hints: [GAUGE_HINTS[type]],
    count: 1,
    finish: ([at]) =>
      draw(GAUGE_NAMES[type], (analysis) =>
        type === 'displacement' && !analysis.structures?.some((structure) => touches(structure, at))
          ? 'A displacement gauge must be on a structure.'
          : (fullness(analysis, 'gauge') ?? addGauge(analysis, type, at)),
      ),
  });
