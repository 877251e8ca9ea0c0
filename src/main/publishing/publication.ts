import type { Project } from '../../model/project';
import { analysesIn, type Publication, type PublishRequest } from '../../model/publishing';
import { VERSION } from '../installation';

/** The ids of the analyses whose results a request reads. */
export const analysesFor = (project: Project, request: PublishRequest): string[] =>
  request.kind === 'report'
    ? project.analyses.map(({ id }) => id)
    : request.kind === 'data'
      ? [request.analysis]
      : request.kind === 'study'
        ? []
        : analysesIn(request.figure);

export function publicationOf(
  project: Project,
  results: Publication['results'],
  studies?: Publication['studies'],
): Publication {
  const now = new Date();
  const today = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
  return { project, results, studies, version: VERSION, today };
}
