import { shapesOf } from '../../model/edits/geometry-moves';
import { regionsUsing } from '../../model/edits/materials';
import type { ObjectRef } from '../../model/problem';
import type { Point, Project } from '../../model/project';
import { shortText } from '../text';

export const coordinatesText = (point: Point): string => point.map(shortText).join(', ');

/** The lines that trace an object on the section. A point is a line of one vertex. */
export function objectLines(project: Project, object: ObjectRef): Point[][] {
  const regions = object.kind === 'material' ? regionsUsing(project, [object.id]) : [];
  return shapesOf(project, [object, ...regions.map(({ id }) => ({ kind: 'region' as const, id }))]).map(
    ({ points, closed }) => (closed ? [...points, points[0]] : points),
  );
}
