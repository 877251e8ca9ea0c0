import { shapesOf } from '../../model/edits/geometry-moves';
import { usersOf } from '../../model/edits/materials';
import type { ObjectRef } from '../../model/problem';
import type { Point, Project } from '../../model/project';
import { shortText } from '../text';

export const coordinatesText = (point: Point): string => point.map(shortText).join(', ');

/** The lines that trace an object on the section of an analysis. A point is a line of one vertex. */
export function objectLines(project: Project, object: ObjectRef, analysis?: string): Point[][] {
  const users = object.kind === 'material' ? usersOf(project, [object.id]) : [];
  return shapesOf(project, [object, ...users.filter((user) => (user.analysis ?? analysis) === analysis)]).map(
    ({ points, closed }) => (closed ? [...points, points[0]] : points),
  );
}
