import { countText, errorText, numberText } from '../../../model/number-text';
import type { SeepageAnalysis } from '../../../model/project';
import { historyGroups } from '../../../model/seepage/histories';
import { solutionGroup, stateGroups, worstGroups } from '../../../model/seepage/report';
import type { SeepageSummary } from '../../../model/seepage/result';
import { labelsOf } from '../../../model/units';
import { groupTable, numbers, table, words } from '../tables';
import type { Kind } from './kind';
import { seepageInputs } from './seepage-inputs';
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
    return [
      ...worstGroups(project, analysis, summary).flatMap((group) => groupTable(group)),
      ...(summary.steps
        ? historyGroups(project, analysis, summary.steps).flatMap((group) =>
            groupTable(group, `Time\u00a0(${units.time})`),
          )
        : stateGroups(project, analysis, summary).flatMap((group) => groupTable(group))),
      ...groupTable(solutionGroup(summary)),
      ...table(
        'Convergence of the discharge',
        [
          words('Mesh'),
          numbers('Nodes'),
          numbers('Elements'),
          numbers('Discharge', units.discharge),
          numbers('Estimated error'),
        ],
        refinements.map((mesh, k) => [
          k + 1,
          countText(mesh.nodes),
          countText(mesh.elements),
          numberText(mesh.value, 5),
          errorText(mesh),
        ]),
      ),
    ];
  },
};
