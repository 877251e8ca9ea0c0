// A flow's frame with its structures and moving fills, as one mesh.
import type { Analysis } from '../model/project';
import type { Field, Frame, FrameMesh, FramePart } from '../model/result';

export interface WholeFrame extends Frame {
  /** What each of `phases` from 0 on is, such as "Mass: Slide". Water is -1. */
  phaseNames?: string[];
}

type Piece = Pick<FramePart, 'mesh' | 'fields'>;

const KINDS: Record<FramePart['kind'], string> = { structure: 'Structure', fill: 'Fill' };

/** Moving fills share one list of points, of which each keeps its own. */
function withoutSpares({ mesh, fields }: Piece): Piece {
  const kept = [...new Set(mesh.triangles)].sort((a, b) => a - b);
  const numbers = new Map(kept.map((point, i) => [point, i]));
  const renumbered = (points: Uint32Array): Uint32Array => points.map((point) => numbers.get(point) ?? 0);
  const picked = (values: Float64Array, size: number): Float64Array =>
    new Float64Array(size * kept.length).map((_, i) => values[size * kept[Math.floor(i / size)] + (i % size)]);
  return {
    mesh: {
      ...mesh,
      points: picked(mesh.points, 2),
      triangles: renumbered(mesh.triangles),
      edges: renumbered(mesh.edges),
    },
    fields: fields.map((field) => ({ ...field, values: picked(field.values, field.components) })),
  };
}

const joined = (lists: ArrayLike<number>[]): number[] => lists.flatMap((list) => Array.from(list));

/** The parts follow the water. A field is NaN wherever it does not apply, as stress in water. */
export function wholeFrame(frame: Frame, analysis: Analysis): WholeFrame {
  const { parts = [], phases } = frame;
  if (analysis.type !== 'flow' || !(phases ?? frame.parts)) return frame;
  const masses = analysis.masses ?? [];
  const pieces: Piece[] = [frame, ...parts.map(withoutSpares)];
  const counts = pieces.map(({ mesh }) => mesh.points.length / 2);
  const firsts = counts.map((_, i) => counts.slice(0, i).reduce((sum, count) => sum + count, 0));
  const numbered = (list: 'triangles' | 'edges'): Uint32Array =>
    Uint32Array.from(joined(pieces.map(({ mesh }, i) => mesh[list].map((point) => point + firsts[i]))));
  const mesh: FrameMesh = {
    points: Float64Array.from(joined(pieces.map((piece) => piece.mesh.points))),
    triangles: numbered('triangles'),
    edges: numbered('edges'),
    regions: Int32Array.from(joined(pieces.map((piece) => piece.mesh.regions))),
  };
  const kinds = new Map(pieces.flatMap(({ fields }) => fields).map((field) => [field.name, field]));
  const fields = [...kinds.values()].map((field): Field => {
    const values = new Float64Array((field.components * mesh.points.length) / 2).fill(NaN);
    pieces.forEach((piece, i) =>
      values.set(piece.fields.find(({ name }) => name === field.name)?.values ?? [], field.components * firsts[i]),
    );
    return { ...field, values };
  });
  const owners = parts.map((part, i) => part.mesh.regions.map(() => masses.length + i));
  return {
    ...frame,
    mesh,
    fields,
    phases: Int32Array.from(joined([phases ?? frame.mesh.regions.map(() => -1), ...owners])),
    phaseNames: [...masses.map(({ id }) => `Mass: ${id}`), ...parts.map(({ id, kind }) => `${KINDS[kind]}: ${id}`)],
  };
}
