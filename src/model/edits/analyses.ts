import { FIELDS } from '../field-schemas';
import { freshId } from '../objects';
import type { Boundary, MeshSettings, Project, SeepageAnalysis } from '../project';
import { replaceWaterSource } from './deformation-references';
import { dropAnalysesFromFigures } from './figure-objects';
import { setWithin } from './names';

export function addAnalysis(draft: Project): string {
  const id = freshId(draft.analyses, 'Seepage');
  draft.analyses.push(...FIELDS.project.analyses.parse([{ id, type: 'seepage' }]));
  return id;
}

export function deleteAnalyses(draft: Project, ids: string[]): void {
  draft.analyses = draft.analyses.filter(({ id }) => !ids.includes(id));
  for (const id of ids) replaceWaterSource(draft, id);
  dropAnalysesFromFigures(draft, ids);
}

export function setMeshLimit(
  analysis: SeepageAnalysis,
  key: keyof Omit<MeshSettings, 'localSizes'>,
  value?: number,
): void {
  setWithin(analysis, 'mesh', key, value);
}

/** The same edges under another condition. A level is kept where it still means a level; other values start afresh. */
export function retyped(boundary: Boundary, type: Boundary['type']): Boundary {
  if (type === boundary.type) return boundary;
  const { id, path } = boundary;
  if (type === 'seepage-face' || type === 'drain') return { id, type, path };
  if (type === 'flux' || type === 'pressure-head') return { id, type, value: 0, path };
  const hasLevel = boundary.type === 'head' || boundary.type === 'water-level' || boundary.type === 'drain';
  const level = hasLevel ? boundary.value : undefined;
  return { id, type, value: level ?? Math.max(...path.map(([, y]) => y)), path };
}
