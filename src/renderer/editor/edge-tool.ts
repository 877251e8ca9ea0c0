import { shallowRef } from 'vue';
import {
  joined,
  liesOn,
  runBetween,
  runThrough,
  straightRun,
  type PickableEdge,
} from '../../model/edits/geometry-runs';
import type { Segment } from '../../model/edits/geometry-shapes';
import { readPoint, refusalOf } from '../../model/edits/geometry-text';
import { distanceToSegment, segmentsOf } from '../../model/geometry/plane';
import type { Line, Point } from '../../model/project';
import { useProjectStore } from '../stores/project';
import { useViewStore } from '../stores/view';
import { pixelDistance, type Pixel } from '../../figures/scene/camera';
import { CLICK_SLACK } from '../view/navigation';
import type { Tool, ToolEvent } from '../view/tool';
import { Aim } from './aim';
import { overlayOf } from './sketch';
import { footOn, nearest, SnapTargets } from './snapping';
import { useEditorStore } from './store';

/** The edges that a tool picks from. */
export interface EdgeSource {
  /** What has them, such as "region". */
  owner: string;
  /** What to do while there are none. */
  remedy: string;
  edges(): PickableEdge[];
  /** The lines that part one run of edges from the next. */
  walls(): Line[];
  tolerance(): number;
}

const SOIL: EdgeSource = {
  owner: 'region',
  remedy: 'draw a region in the Section stage',
  edges: () => useEditorStore().edges,
  walls: () => useProjectStore().committed.walls,
  tolerance: () => useEditorStore().tolerance,
};

/** A tool that puts a condition on edges. */
export interface EdgeTool {
  id: string;
  name: string;
  /** The selected object, if this tool can extend it. */
  selected(): Line | undefined;
  /** The lines at whose ends a clicked edge stops. */
  taken(): Line[];
  /** Returns why it cannot, or nothing. */
  add(run: Point[]): string | void;
  /** Joins a run to the selected object, or likewise returns why it cannot. */
  extend(run: Point[]): string | void;
}

/** Takes edges that are clicked, dragged along or typed from end to end. */
export function edgeTool(spec: EdgeTool, source = SOIL): Tool {
  const { selected } = spec;
  const model = useProjectStore();
  const view = useViewStore();
  const aim = new Aim();
  /** What a click or the end of the drag would take. */
  const offered = shallowRef<Point[] | null>(null);
  const start = shallowRef<Point | null>(null);
  let press: { pixel: Pixel; from: Point; dragged: boolean } | null = null;
  const fault = shallowRef('');

  const reach = (): number => 10 * source.tolerance();

  const edgeAt = (pixel: Pixel, within?: number): Segment | undefined =>
    nearest(view.camera, pixel, source.edges(), ({ segment }) => footOn(view.camera, pixel, segment).point, within)
      ?.segment;

  /** The pointer is drawn to the nearest edge however far it strays. */
  function pointOnEdge(event: ToolEvent, edge: Segment): Point {
    const { point } = footOn(view.camera, event.pixel, edge);
    const snapped = aim.at({ ...event, point, shift: false }, [], new SnapTargets([{ points: edge, closed: false }]));
    return distanceToSegment(snapped, ...edge) <= source.tolerance() ? snapped : point;
  }

  function clicked({ pixel, shift }: ToolEvent): Point[] | null {
    const edge = edgeAt(pixel);
    const path = selected()?.path;
    if (!edge || (path && liesOn(edge, path, reach()))) return null;
    const [walls, taken] = [source.walls(), spec.taken()].map((lines) => lines.map((line) => line.path));
    const face = straightRun(source.edges(), edge, walls, taken, reach());
    if (!shift || !path) return face;
    const others = source.edges().filter(({ segment }) => !liesOn(segment, face, reach()));
    return runThrough(others, path, face, reach()) ?? face;
  }

  /** Water stands at different levels on the two sides of a wall, so a boundary passes one only when told to. */
  function goesOn(run: Point[], insist: boolean): boolean {
    const path = selected()?.path;
    if (!path || !joined(path, run, reach())) return false;
    const isOn = (point: Point, line: Point[]): boolean =>
      segmentsOf(line).some((leg) => distanceToSegment(point, ...leg) <= reach());
    const joints = [run[0], run[run.length - 1]].filter((end) => isOn(end, path));
    return insist || !joints.some((joint) => source.walls().some((wall) => isOn(joint, wall.path)));
  }

  function apply(run: Point[], insist = false): void {
    fault.value = (goesOn(run, insist) ? spec.extend(run) : spec.add(run)) ?? '';
  }

  function reset(): void {
    press = offered.value = start.value = null;
    aim.reset();
  }

  return {
    id: spec.id,
    hint() {
      if (fault.value) return fault.value;
      if (source.edges().length === 0) return `There are no edges yet; ${source.remedy}.`;
      if (start.value) return 'Type the point where it ends, or the next on its way. Enter ends it.';
      const current = selected();
      if (current)
        return `Click the next edge to extend ${current.id}, or Shift+click a far one. Enter starts another.`;
      return `${spec.name}: click an edge, drag along edges, or type the two ends.`;
    },
    cursor: () => (offered.value ? 'pointer' : 'crosshair'),
    overlay: overlayOf(() => ({
      ...aim.sketch(),
      glow: offered.value && view.pointer ? [offered.value] : [],
      handles: start.value ? [start.value] : [],
    })),
    down(event) {
      const edge = edgeAt(event.pixel);
      press = edge ? { pixel: event.pixel, from: pointOnEdge(event, edge), dragged: false } : null;
      return !!press;
    },
    move(event) {
      if (press) press.dragged ||= pixelDistance(press.pixel, event.pixel) > 2 * CLICK_SLACK;
      const edge = press?.dragged && edgeAt(event.pixel, Infinity);
      offered.value =
        press && edge ? runBetween(source.edges(), press.from, pointOnEdge(event, edge), reach()) : clicked(event);
    },
    up(event) {
      const run = press && (press.dragged ? offered.value : clicked(event));
      reset();
      if (run) apply(run, event.shift);
    },
    click: () => model.selectAll([]),
    doubleClick: () => true,
    key({ key }) {
      const cancels = key === 'Escape' && (press || start.value);
      if (key === 'Enter' && !start.value) model.selectAll([]);
      else if (key !== 'Enter' && !cancels) return false;
      reset();
      return true;
    },
    prompt: () =>
      start.value ? { label: 'To', example: 'x, y   or   @10, 0' } : { label: 'From', example: 'x, y on an edge' },
    enter: (text) =>
      refusalOf(() => {
        const from = start.value;
        const point = readPoint(text, from ?? undefined, model.committed.units);
        if (!source.edges().some(({ segment }) => distanceToSegment(point, ...segment) <= reach()))
          return `That point is on no edge of a ${source.owner}.`;
        const run = from && runBetween(source.edges(), from, point, reach());
        if (from && !run) return 'No edges lead there from the last point.';
        if (run) apply(run);
        start.value = point;
      }),
    leave: reset,
  };
}
