import { figure, type Figure } from '../model/figure-schema';
import type { Analysis, Project } from '../model/project';
import type { Result } from '../model/result';

export function defaultFigures(_project: Project, analysis: Analysis, result?: Result): Figure[] {
  const fields = [undefined, ...(result?.frames[0]?.fields.slice(0, 1).map(({ name }) => name) ?? [])];
  return fields.map((field) =>
    figure.parse({ type: 'section', id: `${analysis.id}-${field ?? 'model'}`, analysis: analysis.id, field }),
  );
}
