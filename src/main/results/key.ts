import { createHash } from 'node:crypto';
import { kindsBehind } from '../../model/analysis-inputs';
import type { Analysis, Project } from '../../model/project';
import { resultInputs } from '../../model/result-inputs';

/**
 * The release since which each kind's answers have stood. Saved results outlive any other release, so raise one only to
 * withdraw answers that were wrong: they are then solved again, and so is whatever read them.
 */
export const SOLVER_VERSIONS: Record<Analysis['type'], string> = {
  seepage: '0.1.0',
  stability: '0.1.0',
  deformation: '0.1.0',
  flow: '0.1.0',
};

/** Changes whenever the result of the analysis could. */
export function resultKey(project: Project, analysis: Analysis, versions = SOLVER_VERSIONS): string {
  const solvers = new Set(kindsBehind(project, analysis).map((type) => versions[type]));
  return createHash('sha256')
    .update(`${[...solvers].sort().join(' ')}\n${resultInputs(project, analysis)}`)
    .digest('hex')
    .slice(0, 32);
}

export const keysOf = (projects: Project[]): Set<string> =>
  new Set(projects.flatMap((project) => project.analyses.map((analysis) => resultKey(project, analysis))));
