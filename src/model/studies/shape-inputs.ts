// Inputs that are coordinates. They are moved as the editor moves them, so that boundaries and neighbours follow.
import { moveObjects, moveVertices } from '../edits/geometry-moves';
import { isBoundToEdges, shapeOf, tidyPoint, type Shape } from '../edits/geometry-shapes';
import { distance, lerp, segmentsOf } from '../geometry/plane';
import type { Point, Project } from '../project';
import { tidy } from '../quantity';
import type { Handle, InputOwner } from './handle';

const AXES = ['x', 'y'] as const;
const SIDES = [
  { key: 'top', name: 'top level', axis: 1, pick: Math.max },
  { key: 'bottom', name: 'bottom level', axis: 1, pick: Math.min },
  { key: 'left', name: 'left end', axis: 0, pick: Math.min },
  { key: 'right', name: 'right end', axis: 0, pick: Math.max },
] as const;

/** Only a region takes the points that it shares along: a cutoff slides under a dam without dragging its heel. */
function reshape(draft: Project, owner: InputOwner, change: (points: Point[]) => Point[]): void {
  const before = shapeOf(draft, owner)?.points;
  if (!before) return;
  const after = change(before);
  if (owner.kind === 'region') return moveVertices(draft, owner, after);
  const shift = (axis: number): number =>
    after.every((point, i) => point[axis] !== before[i][axis]) ? after[0][axis] - before[0][axis] : 0;
  const move = (point: Point): Point =>
    after[before.findIndex((each) => distance(each, point) === 0)] ??
    tidyPoint([point[0] + shift(0), point[1] + shift(1)]);
  moveObjects(draft, [owner], { move });
}

/** Moves the chosen points, counted from 0, along one axis. */
function slide(owner: InputOwner, { points }: Shape, axis: number, chosen: number[]): Omit<Handle, 'input' | 'name'> {
  const drawn = points[chosen[0]][axis];
  const set: Handle['set'] = (draft, value) =>
    reshape(draft, owner, (now) =>
      now.map((point, i) =>
        chosen.includes(i) ? tidyPoint(point.with(axis, value + (points[i][axis] - drawn)) as Point) : point,
      ),
    );
  return { dimension: 'length', value: drawn, parts: chosen.map((i) => AXES[axis] + i), set };
}

/** `numbers` count from 1. Undefined if the shape lacks one of them. */
export function pointsHandle(owner: InputOwner, shape: Shape, axis: number, numbers?: number[]): Handle | undefined {
  if (numbers?.some((number) => number > shape.points.length) || (numbers && shape.round)) return undefined;
  const which = numbers && `point${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')}`;
  return {
    input: { ...owner, key: `points.${AXES[axis]}`, ...(numbers && { points: numbers }) },
    name: which ? `${AXES[axis]} of ${which}` : ['position', 'level'][axis],
    ...slide(owner, shape, axis, numbers?.map((number) => number - 1) ?? [...shape.points.keys()]),
  };
}

/** The last leg takes up the change. A wall's free end is its lower one, whichever way it was drawn. */
function lengthHandle(owner: InputOwner, { points }: Shape): Handle {
  const last = points.length - 1;
  const [tip, root] = owner.kind === 'wall' && points[0][1] < points[last][1] ? [0, 1] : [last, last - 1];
  const leg = distance(points[root], points[tip]);
  const length = tidy(segmentsOf(points).reduce((sum, ends) => sum + distance(...ends), 0));
  const set: Handle['set'] = (draft, value) => {
    const end = lerp(points[root], points[tip], (leg + value - length) / leg);
    const from = (now: Point[], axis: number): number => end[axis] + (now[root][axis] - points[root][axis]);
    reshape(draft, owner, (now) => now.with(tip, tidyPoint([from(now, 0), from(now, 1)])));
  };
  const parts = AXES.filter((_, axis) => points[tip][axis] !== points[root][axis]).map((name) => name + tip);
  return { input: { ...owner, key: 'length' }, name: 'length', dimension: 'length', value: length, parts, set };
}

/** Undefined for what has no shape, or lies on edges and so only follows them. */
export const movableShape = (project: Project, owner: InputOwner): Shape | undefined =>
  isBoundToEdges(project, owner) ? undefined : shapeOf(project, owner);

/** Those that need no list of points. */
export function shapeHandles(owner: InputOwner, shape: Shape): Handle[] {
  const { points, closed, round } = shape;
  const whole = AXES.flatMap((_, axis) => pointsHandle(owner, shape, axis) ?? []);
  if (round) return whole;
  const sides = SIDES.flatMap(({ key, name, axis, pick }): Handle[] => {
    const extreme = points.reduce((best, point) => pick(best, point[axis]), points[0][axis]);
    const chosen = [...points.keys()].filter((i) => points[i][axis] === extreme);
    if (chosen.length === points.length) return [];
    return [{ input: { ...owner, key }, name, ...slide(owner, shape, axis, chosen) }];
  });
  const hasLength = !closed && points.length > 1 && owner.kind !== 'tie' && owner.kind !== 'piezometricLine';
  return [...(hasLength ? [lengthHandle(owner, shape)] : []), ...sides, ...whole];
}
