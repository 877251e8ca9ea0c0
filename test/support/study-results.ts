// Results of studies whose runs come from Darcy's law, with no solver.
import { assessStudy } from '../../src/model/studies/assess';
import { path, rectangle, seepage, soil } from './projects';
import { head } from './seepage';

export const K = { kind: 'material', id: 'sand', key: 'hydraulic.k' };
export const LEVEL = { kind: 'boundary', id: 'in', analysis: 'flow', key: 'value' };
export const DISCHARGE = { analysis: 'flow', quantity: 'discharge' };

/** q = k ΔH A / L = 0.4 k (h − 10), which is 2.4 as drawn. */
export const studiedBlock = (studies = [], parts = {}) =>
  seepage(
    {
      materials: [soil('sand', 2)],
      regions: [{ id: 'bed', material: 'sand', outline: rectangle(0, 0, 10, 4) }],
      probes: [{ id: 'P', at: [5, 2] }],
      ...(studies.length > 0 && { studies }),
      ...parts,
    },
    [head('in', 13, path(0, 0, 0, 4)), head('out', 10, path(10, 0, 10, 4))],
    { confined: true },
  );

export const darcy = (k: number, level: number) => ({ value: 0.4 * k * (level - 10) });

/** `read` gives a run's readings, with any status, or nothing for a run that has not been made. */
export function solvedStudy(input, read, parts = {}) {
  const project = studiedBlock([input], parts);
  const [study] = project.studies;
  const { result } = assessStudy(project, study, (values) => {
    const run = read(...values);
    if (!run) return undefined;
    const { status = 'converged', readings, message } = Array.isArray(run) ? { readings: run } : run;
    const standings = readings.map(() => (status === 'converged' ? 'sound' : 'doubtful'));
    return { values, status, message, readings, standings };
  });
  return { project, study, result, isOutOfDate: false };
}
