import type { Problem } from './problem';
import type { Project } from './project';

/** A reference with nothing to stand beside would never be shown. It affects no result, so these are warnings. */
export function referenceProblems({ references = [], analyses, probes }: Project): Problem[] {
  const [analysisIds, probeIds] = [analyses, probes].map((list) => new Set(list.map(({ id }) => id)));
  const messages = references.flatMap(({ source, analysis, quantity, probe }) => {
    const start = `Reference values from "${source}"`;
    if (analysis !== undefined && !analysisIds.has(analysis))
      return `${start} are for analysis "${analysis}", which does not exist; name another, or remove them.`;
    if (quantity !== 'head' || (probe !== undefined && probeIds.has(probe))) return [];
    return probe === undefined
      ? `${start} have a head with no "probe"; name the probe where it applies.`
      : `${start} are for probe "${probe}", which does not exist; add it, or remove them.`;
  });
  return [...new Set(messages)].map((message) => ({ severity: 'warning', message }));
}
