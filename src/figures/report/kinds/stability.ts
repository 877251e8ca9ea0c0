import { countText } from '../../../model/number-text';
import { percentText } from '../../../model/report';
import type { Result } from '../../../model/result';
import { boundName, boundsOf, boundTexts, isProved, SIDES, slicesText } from '../../../model/stability/answers';
import { gapOf, SLICES_NOTE, solutionGroups, stateGroups, stepsGroup } from '../../../model/stability/report';
import type { StabilitySummary } from '../../../model/stability/result';
import type { StabilityAnalysis } from '../../../model/stability/schema';
import { unitLabels } from '../../../model/units';
import { paragraph, type Block } from '../document';
import { usedMaterials } from '../inputs';
import { groupTable, numbers, present, table, words } from '../tables';
import type { Kind } from './kind';
import { SOUGHT, stabilityInputs, stabilitySoils } from './stability-inputs';

const SEARCHES = {
  'safety-factor':
    'The factor of safety is the number by which c, tan φ and the tensile strength can be divided before the ground fails.',
  'load-factor':
    'The load factor is the number by which the loads that are not fixed can be multiplied before the ground fails. Strengths are not reduced.',
  'seismic-coefficient':
    'The critical seismic coefficient is the horizontal force, as a share of the weight, at which the ground fails. Strengths are not reduced.',
};

function refinementTable(result: Result<StabilitySummary>): Block[] {
  const { summary, refinements } = result;
  return table(
    'The bracket as the mesh was refined',
    [
      words('Mesh'),
      numbers('Elements'),
      ...SIDES.map((side) => numbers(boundName(summary, side))),
      numbers('Gap each way'),
      words('Standing'),
    ],
    refinements.map((mesh, k) => [
      k + 1,
      countText(mesh.elements),
      ...Object.values(boundTexts(boundsOf(mesh))),
      percentText(gapOf(boundsOf(mesh))),
      isProved(result, k) ? 'Rechecked' : 'First-order estimate',
    ]),
  );
}

export const stability: Kind<StabilityAnalysis, StabilitySummary> = {
  name: ({ find }) => `Stability, ${SOUGHT[find]}`,
  readsConductivity: () => false,
  materials: stabilitySoils,
  inputs: stabilityInputs,

  method: (_, { find, water, reinforcement, flowRule, partialFactors }) => [
    present([
      'Collapse is found by finite element limit analysis, which assumes no slip surface and brackets the answer from both sides.',
      SEARCHES[find],
      find === 'safety-factor' &&
        reinforcement.length > 0 &&
        `The capacities of reinforcement are not divided${reinforcement.some(({ type }) => type === 'geotextile') ? ', but the friction on a geotextile is' : ''}.`,
    ]).join(' '),
    'The lower bound is a field of stress that is in equilibrium and nowhere exceeds the strength. It is linear in each triangle, may jump across every edge, and has fans of triangles at singular points. The upper bound is a mechanism of six-node triangles that obeys the flow rule, and may slip on supports, footings, material boundaries and reinforcement.',
    'Each bound is a second-order cone program, solved by an interior-point method. Its equilibrium and yield, or its flow rule, are then rechecked outside the optimiser.',
    `The mesh is refined by each element’s share of the gap between the bounds${water ? ', and by the error of interpolating the pore pressure,' : ''} until the gap meets the tolerance. Lower bounds are printed rounded down, and upper bounds rounded up.`,
    !!water &&
      'Strength is in effective stress, with pore pressures that do not change as the ground fails. Water that stands on the ground loads it.',
    flowRule === 'davis' &&
      'To allow for dilation at less than the friction angle, c and tan φ are multiplied by Davis’s factor cos ψ cos φ / (1 − sin ψ sin φ). The bracket is that of this substitute soil, and only estimates the true answer.',
    !!partialFactors &&
      `Partial factors are applied to the actions and strengths first${find === 'seismic-coefficient' ? '.' : ', so the result is an over-design factor, and 1 is enough.'}`,
    find === 'safety-factor' &&
      'For comparison, Bishop’s simplified method and Spencer’s method of slices are applied to the same section, each with an automatic search for its critical circle.',
  ],

  limits: (project, { find, seismic, face, reinforcement, flowRule, water }) => [
    'The section is in plane strain, and forces are per unit of its length.',
    'The bounds hold for perfectly plastic soil with associated flow. They say nothing of movement before collapse, of softening or progressive failure, or of error in the parameters.',
    flowRule !== 'davis' &&
      usedMaterials(project).some(
        ({ strength }) => strength && 'frictionAngle' in strength && strength.frictionAngle > 0,
      ) &&
      'Soil that dilates at less than its friction angle can fail below the lower bound, most of all where it is confined.',
    'The bounds hold within the meshed domain. A mechanism that reaches a support may be held back by it.',
    !!face && `Only slides to the ${face} of the crest are looked for. The other side may be less safe.`,
    !!water && 'The bounds are for the pore pressures given, whose own error is not in the bracket.',
    (!!seismic || find === 'seismic-coefficient') &&
      'An earthquake is a steady force in proportion to the weight. It raises no pore pressure and weakens no soil.',
    reinforcement.length > 0 &&
      'Reinforcement carries tension only, and is ductile: all of it can reach its capacity at once.',
    project.walls.length > 0 && 'The walls have no strength.',
    find === 'safety-factor' && SLICES_NOTE,
  ],

  results({ units }, analysis, result) {
    const { summary } = result;
    const labels = unitLabels(units);
    const slices = slicesText(summary);
    return [
      ...(slices ? [paragraph(`By slices on circles: ${slices}.`)] : []),
      ...(summary.steps ? groupTable(stepsGroup(summary, labels), 'Time') : []),
      ...[...stateGroups(summary, summary, analysis, labels), ...solutionGroups(summary)].flatMap((group) =>
        groupTable(group),
      ),
      ...refinementTable(result),
    ];
  },
};
