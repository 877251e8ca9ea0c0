import { countText, numberText } from '../../../model/number-text';
import type { SeepageAnalysis } from '../../../model/project';
import type { SeepageSummary } from '../../../model/result';
import { answerFor, targetOf } from '../../../model/seepage-answers';
import { historyGroups } from '../../../model/seepage-histories';
import { solutionGroup, stateGroups } from '../../../model/seepage-report';
import { labelsOf } from '../../../model/units';
import { groupTable, numbers, table, words } from '../tables';
import type { Kind } from './kind';
import { seepageInputs, targetText } from './seepage-inputs';
import { seepageLimits, seepageMethod } from './seepage-method';
import { seepageSoils } from './seepage-soils';

const GEOMETRIES = { plane: 'plane section', axisymmetric: 'axisymmetric', plan: 'in plan' };

const name = ({ geometry, time }: SeepageAnalysis): string =>
  `${time ? 'Transient' : 'Steady'} seepage, ${GEOMETRIES[geometry]}`;

export const seepage: Kind<SeepageAnalysis, SeepageSummary> = {
  name,
  readsConductivity: () => true,
  materials: seepageSoils,
  inputs: (project, analysis) => seepageInputs(project, analysis, name(analysis)),
  method: seepageMethod,
  limits: seepageLimits,

  results(project, analysis, { summary, refinements }) {
    const units = labelsOf(project.units, analysis);
    const target = targetOf(analysis, units);
    return [
      ...(summary.steps
        ? historyGroups(project, analysis, summary.steps).flatMap((group) =>
            groupTable(group, `Time\u00a0(${units.time})`),
          )
        : stateGroups(project, analysis, summary).flatMap((group) => groupTable(group))),
      ...groupTable(solutionGroup(summary)),
      ...table(
        `Convergence of ${targetText(project, analysis)}`,
        [
          words('Mesh'),
          numbers('Nodes'),
          numbers('Elements'),
          numbers(target.label, target.unit),
          numbers('Estimated error'),
        ],
        refinements.map((mesh, k) => {
          const { value, margin } = answerFor(target, mesh);
          return [
            k + 1,
            countText(mesh.nodes),
            countText(mesh.elements),
            target.isLevel ? value : numberText(mesh.value, 5),
            margin,
          ];
        }),
      ),
    ];
  },
};
