import { group } from 'd3-array';
import { deformationReport, errorNote, SIGNS, stageNote, stageSheets } from '../../../model/deformation/report';
import type { DeformationSummary } from '../../../model/deformation/result';
import type { DeformationAnalysis } from '../../../model/deformation/schema';
import type { Strength } from '../../../model/material-schema';
import type { Project } from '../../../model/project';
import { waterSources } from '../../../model/stages';
import { unitLabels } from '../../../model/units';
import { notice, paragraph } from '../document';
import { usedMaterials } from '../inputs';
import { groupTable, present } from '../tables';
import { deformationInputs, hasStage, soilTables } from './deformation-inputs';
import type { Kind } from './kind';

const KINEMATICS = {
  remeshed:
    'Nodes move with the soil, and are joined by new triangles as it distorts; the seams between materials are kept.',
  updated: 'Nodes move with the soil, but keep their triangles.',
  'small-strain': 'Strains are taken as small, so the geometry does not change.',
};

const ELEMENTS = {
  gradient:
    'Each cell has four stress points that share its change of volume and differ in shear, after Jin, Yin, Zhou and Liu.',
  bubble: 'The triangles carry the cubic bubble of Wang, Jin, Yin and Wang, with a yielding point in each sub-cell.',
};

const INITIAL_STRESSES = {
  gravity: 'The initial stress is found by applying gravity. Displacements count from then.',
  k0: 'The initial stress is found from the weight above each point and K₀, and is then brought to equilibrium. Displacements count from then.',
  weightless: 'The soil has no weight, and starts without stress.',
};

const SAFETY = 'Strength reduction';

const strengths = (project: Project): Strength[] => usedMaterials(project).flatMap(({ strength }) => strength ?? []);
const softens = (project: Project): boolean => strengths(project).some((one) => 'softening' in one && one.softening);

export const deformation: Kind<DeformationAnalysis, DeformationSummary> = {
  name: ({ geometry }) => `Deformation, ${geometry === 'plane' ? 'plane strain' : 'axisymmetric'}`,
  readsConductivity: (analysis, { freeDraining }) => hasStage(analysis, 'consolidation') && !freeDraining,
  materials: soilTables,
  inputs: deformationInputs,

  method: (project, analysis) => [
    `The soil is solved in effective stress by finite elements, with strains averaged over the cell round each node. ${ELEMENTS[analysis.element]} ${KINEMATICS[analysis.kinematics]}`,
    present([
      INITIAL_STRESSES[analysis.initialStress],
      analysis.stages.some((stage) => 'fill' in stage && stage.fill.length > 0) &&
        'Fill is laid to its drawn thickness on the ground as it has settled.',
      analysis.bodies.length > 0 && 'Bodies are rigid, and meet the soil by penalty contact.',
    ]).join(' '),
    hasStage(analysis, 'static') &&
      'In a static stage the changes come on in steps, each brought to equilibrium by Newton’s method, and no water flows. If the ground cannot carry them all, the last share that stood is found to 0.2%.',
    hasStage(analysis, 'consolidation') &&
      'A consolidation stage solves Biot’s coupled equations, with incompressible water and grains, by second-order backward differences in time.',
    hasStage(analysis, 'dynamic') &&
      'A dynamic stage follows the motion with inertia, by explicit velocity Verlet steps with a bulk viscosity. The few nodes at sharp corners get up to four times their inertia, and slivers lower moduli, to keep the step from shrinking. The run-out is how far the front of a slide advances or, where it ends in ground that it pushes up, the greatest horizontal movement of its soil.',
    hasStage(analysis, 'safety') &&
      'A safety stage divides c and tan φ, of contacts too, until the ground fails, and gives the factors at which it last stood and first failed. Geometry and pore pressures stay as they are, and later stages do not feel it.',
    softens(project) &&
      'In a soil that softens, strength above the residual falls exponentially with plastic strain. The rate is scaled from the stated band width to two spacings, so that the slip that remoulds a shear band does not depend on the mesh.',
  ],

  limits: (project, analysis) => [
    analysis.geometry === 'plane'
      ? 'The section is in plane strain, and forces are per unit of its length.'
      : 'The section turns about x = 0. Forces are totals round that axis, and those in x are radial.',
    'Soil is linearly elastic until it yields. It neither hardens nor creeps, so there is no preconsolidation, and a modulus holds for one range of stress only. Unit weights include the pore water.',
    strengths(project).some((one) => 'dilationAngle' in one && one.dilationAngle) &&
      'A soil that dilates goes on doing so at any strain: it has no critical state.',
    strengths(project).some(({ model }) => model === 'drucker-prager') &&
      'Drucker-Prager is matched to Mohr-Coulomb in plane strain, and is stronger or weaker round an axis.',
    strengths(project).some((one) => 'frictionAngle' in one && one.frictionAngle > (one.dilationAngle ?? 0)) &&
      'Soil that dilates at less than its friction angle has no unique answer near collapse.',
    `There are no beams, anchors or interfaces within the soil.${project.walls.length > 0 ? ' The walls have no stiffness, and are ignored.' : ''}`,
    hasStage(analysis, 'dynamic') && 'Dynamic stages have no flow of pore water, and no edges that absorb waves.',
    waterSources(analysis).length > 0 &&
      (hasStage(analysis, 'dynamic')
        ? 'Pore pressures from a seepage analysis are not solved again: they stay where they are as a slide moves through them. Shearing makes no pore pressure, and water that flows over a sunken crest is not followed.'
        : 'Pore pressures from a seepage analysis travel with the soil, and are not solved again as it moves. So does the load of water that stands on the ground.'),
    analysis.kinematics === 'remeshed' &&
      'A layer squeezed below an eighth of the spacing pinches out, and surfaces that meet are welded.',
    softens(project) && 'With softening, slides differ in detail from mesh to mesh.',
    `Collapse loads and factors of safety are too high on a coarse mesh, and fall about in proportion to the spacing. ${
      analysis.estimateError
        ? 'The difference from a run at twice the spacing estimates that error. It says nothing of the soil model or its parameters.'
        : 'That error was not estimated.'
    }`,
  ],

  /** A table for each object, in which it can be followed from stage to stage. */
  results({ units }, analysis, { summary, series }) {
    const labels = unitLabels(units, analysis.geometry);
    const cutShort = summary.status === 'converged' ? undefined : summary.stages.at(-1);
    const readings = summary.stages.flatMap((stage) =>
      stageSheets(summary, stage, analysis, labels).flatMap(({ kind, id, rows }) => {
        const title = stage.type === 'safety' ? SAFETY : `${kind}${id && ` "${id}"`}, at the end of each stage`;
        const object = stage === cutShort ? `${stage.id} (${stageNote(summary, stage, labels)})` : stage.id;
        return rows.map((row) => ({ ...row, object, title }));
      }),
    );
    const tables = [...group(readings, ({ title }) => title)].sort(
      ([a], [b]) => Number(b === SAFETY) - Number(a === SAFETY),
    );
    const unreached = analysis.stages.slice(summary.stages.length).map(({ id }) => `"${id}"`);
    const overall = deformationReport(summary, series, analysis, labels).filter(({ note }) => note === undefined);
    return [
      paragraph(`To the right, upwards and anticlockwise are positive. ${SIGNS} ${errorNote(summary)}`, 'note'),
      ...(unreached.length > 0 ? [notice(`Stages not reached: ${unreached.join(', ')}.`)] : []),
      ...tables.flatMap(([title, rows]) => groupTable({ title, rows }, 'Stage')),
      ...overall.flatMap((each) => groupTable(each)),
    ];
  },
};
