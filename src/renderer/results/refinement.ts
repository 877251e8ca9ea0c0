// The history of an adaptive mesh: of a discharge against nodes, or of a bracket against elements.
import type { Refinement, Result } from '../../model/result';
import { estimateText } from '../../model/number-text';
import { boundsOf, isProved, rangeText } from '../../model/stability/answers';
import type { UnitLabels } from '../../model/units';

export const meshSize = ({ summary }: Result, { nodes, elements }: Refinement): number =>
  summary.type === 'stability' ? elements : nodes;

/** The headline value on one mesh. */
export function refinementText(result: Result, index: number, units: UnitLabels): string {
  const mesh = result.refinements[index];
  if (result.summary.type !== 'stability') return estimateText(mesh, units.discharge);
  return `${rangeText(boundsOf(mesh))}${isProved(result, index) ? '' : ' (not proved)'}`;
}
