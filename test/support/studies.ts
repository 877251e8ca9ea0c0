import { applyValues } from '../../src/model/studies/apply';
import { assessStudy } from '../../src/model/studies/assess';
import { studyProblems } from '../../src/model/studies/checks';
import { recordOf } from '../../src/model/studies/records';
import { variablesOf } from '../../src/model/studies/variables';
import { outputsOf } from '../../src/model/studies/watched';
import { solveSummaries } from '../../src/solver/summaries';
import { path, rectangle, seepage } from './projects';
import { head, zones } from './seepage';

export const ofMaterial = (id, key = 'hydraulic.k') => ({ kind: 'material', id, key });
export const ofBoundary = (id, key = 'value') => ({ kind: 'boundary', id, analysis: 'flow', key });
export const watch = (quantity, more = {}) => ({ analysis: 'flow', quantity, ...more });

/** Two soils in series, each 5 long and 2 high, between heads of 10 and 5. It passes 2 / (1/k0 + 1/k1). */
export const twoSoils = (study, parts = {}) =>
  seepage(
    {
      ...zones([1, rectangle(0, 0, 5, 2)], [1, rectangle(5, 0, 10, 2)]),
      probes: [{ id: 'middle', at: [5, 1] }],
      studies: study && [{ id: 'study', ...study }],
      ...parts,
    },
    [head('in', 10, path(0, 0, 0, 2)), head('out', 5, path(10, 0, 10, 2))],
  );

/** The result of the project's first study, where `recordAt` gives the record of each run. */
export async function assessWith(project, recordAt) {
  const [study] = project.studies;
  const errors = studyProblems(project, study).filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors[0].message);
  const records = new Map();
  for (;;) {
    const { result, plan } = assessStudy(project, study, (values) => records.get(values.join()));
    if (result.status !== 'incomplete') return result;
    for (const values of plan) if (!records.has(values.join())) records.set(values.join(), await recordAt(values));
  }
}

/** Solves the first study in this process. */
export const solveStudy = (project) =>
  assessWith(project, async (values) => {
    const [study] = project.studies;
    const [model, outputs] = [applyValues(project, variablesOf(study), values), outputsOf(project, study)];
    const summaries = await solveSummaries({ project: model, analysisIds: outputs.map(({ analysis }) => analysis) });
    return recordOf(model, outputs, values, summaries);
  });
