import { waterSources } from './stages';
import { inputError } from './problem';
import type { Analysis, Project } from './project';

/** The ids of the analyses whose results this one reads. */
export function sourcesOf(analysis: Analysis): string[] {
  switch (analysis.type) {
    case 'seepage':
      return analysis.time && analysis.initial && 'from' in analysis.initial ? [analysis.initial.from] : [];
    case 'flow':
      return [];
    case 'deformation':
      return waterSources(analysis);
    case 'stability':
      return analysis.water && 'from' in analysis.water ? [analysis.water.from] : [];
  }
}

/** The wanted analyses and all that they read, each after its sources and otherwise in the order given. */
export function runOrder({ analyses }: Project, wanted = analyses, sources = sourcesOf): Analysis[] {
  const ordered = new Set<Analysis>();
  const entered = new Set<Analysis>();
  function visit(analysis: Analysis): void {
    if (ordered.has(analysis)) return;
    if (entered.has(analysis)) {
      const object = { kind: 'analysis', id: analysis.id } as const;
      throw inputError(`Analysis "${analysis.id}" depends on its own result; give it another source.`, { object });
    }
    entered.add(analysis);
    const needed = sources(analysis);
    analyses.filter(({ id }) => needed.includes(id)).forEach(visit);
    ordered.add(analysis);
  }
  wanted.forEach(visit);
  return [...ordered];
}
