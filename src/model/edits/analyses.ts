import { FIELDS } from '../field-schemas';
import { freshId } from '../objects';
import type { Boundary, MeshSettings, Project, SeepageAnalysis, Units } from '../project';
import { replaceWaterSource } from './deformation-references';
import { dropAnalysesFromFigures } from './figure-objects';
import { setWithin } from './names';
import { replaceInSeepages } from './seepage-references';
import { replaceInStudies } from './study-references';
import { startingRow } from './wells';

export function addAnalysis(draft: Project): string {
  const id = freshId(draft.analyses, 'Seepage');
  draft.analyses.push(...FIELDS.project.analyses.parse([{ id, type: 'seepage' }]));
  return id;
}

export function deleteAnalyses(draft: Project, ids: string[]): void {
  draft.analyses = draft.analyses.filter(({ id }) => !ids.includes(id));
  for (const id of ids) {
    replaceWaterSource(draft, id);
    replaceInSeepages(draft, { kind: 'analysis', id });
    replaceInStudies(draft, { kind: 'analysis', id });
  }
  dropAnalysesFromFigures(draft, ids);
}

export function setMeshLimit(
  analysis: SeepageAnalysis,
  key: keyof Omit<MeshSettings, 'localSizes'>,
  value?: number,
): void {
  setWithin(analysis, 'mesh', key, value);
}

const LEVELLED: Boundary['type'][] = ['head', 'water-level', 'drain', 'well', 'well-row'];

/** The same path under another condition. A level is kept where it still means a level; other values start afresh. */
export function retyped(boundary: Boundary, type: Boundary['type'], units: Units): Boundary {
  if (type === boundary.type) return boundary;
  const { id, path } = boundary;
  if (type === 'well-row') return startingRow(id, path, units);
  if (type === 'seepage-face' || type === 'drain' || type === 'free-drainage') return { id, type, path };
  if (type === 'flux' || type === 'pressure-head' || type === 'rainfall') return { id, type, value: 0, path };
  const level = LEVELLED.includes(boundary.type) && 'value' in boundary ? boundary.value : undefined;
  return { id, type, value: level ?? Math.max(...path.map(([, y]) => y)), path };
}
