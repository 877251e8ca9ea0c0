import type { DeformationAnalysis, GroundWater, Stage } from '../../../model/deformation/schema';
import { CONDITION_NAMES } from '../../../model/edits/deformation-objects';
import { STAGE_NAMES } from '../../../model/edits/deformation-stages';
import { canYield, type Plastic } from '../../../model/material-schema';
import { analysisOf } from '../../../model/objects';
import type { Material, Project, Units } from '../../../model/project';
import { driveDimension, unitOf, weightDimension } from '../../../model/quantity';
import { BEFORE_STAGES } from '../../../model/stages';
import { unitLabels } from '../../../model/units';
import { withInheritedLoads } from '../../../model/water-sources';
import { paragraph, type Block } from '../document';
import { localSizes, pathTable } from '../inputs';
import { amount, capital, numbers, pathCell, present, settings, table, valuesCell, words, type Entry } from '../tables';
import { MODEL_NAMES } from '../../section/material-table';

const KINEMATICS = { remeshed: 'Large, with remeshing', updated: 'Large, on one mesh', 'small-strain': 'Small strain' };
const INITIAL_STRESSES = { gravity: 'By gravity', k0: 'By K₀', weightless: 'None: the soil is weightless' };

export const hasStage = ({ stages }: DeformationAnalysis, type: Stage['type']): boolean =>
  stages.some((stage) => stage.type === type);

const yieldingOf = (used: Material[]): { id: string; strength: Plastic }[] =>
  used.flatMap(({ id, strength }) => (canYield(strength) ? [{ id, strength }] : []));

export function strengthTable(caption: string, { units }: Project, used: Material[], dilates: boolean): Block[] {
  const { pressure, length } = unitLabels(units);
  return table(
    caption,
    [
      words('Material'),
      numbers('Cohesion', pressure),
      numbers('Rise with depth', unitOf('pressurePerDepth', units)),
      numbers('Below level', length),
      numbers('Friction angle, φ', '°'),
      numbers('Dilation angle', '°'),
      numbers('Tension cut-off', pressure),
    ],
    yieldingOf(used).map(({ id, strength }) => [
      id,
      strength.cohesion,
      ...(strength.model === 'tresca'
        ? [strength.gradient, !!strength.gradient && (strength.datum ?? 'Its top'), undefined, undefined]
        : [undefined, undefined, strength.frictionAngle, dilates && (strength.dilationAngle ?? 0)]),
      (strength.model === 'drucker-prager' ? undefined : strength.tensileStrength) ?? 'None',
    ]),
  );
}

export function soilTables(project: Project, analyses: DeformationAnalysis[], used: Material[]): Block[] {
  const { pressure, length, unitWeight } = unitLabels(project.units);
  const weighs = analyses.some((one) => one.initialStress !== 'weightless' || hasStage(one, 'dynamic'));
  const readsK0 = analyses.some(({ initialStress }) => initialStress === 'k0');
  const consolidates = analyses.some((one) => hasStage(one, 'consolidation'));
  return [
    ...table(
      'Weight and stiffness',
      [
        words('Material'),
        words('Model'),
        numbers('Unit weight', unitWeight),
        numbers('Young’s modulus', pressure),
        numbers('Poisson’s ratio, ν'),
        numbers('K₀'),
        words('Free draining'),
      ],
      used.map(({ id, strength, stiffness, ...soil }) => [
        id,
        strength && MODEL_NAMES[strength.model],
        weighs && soil.unitWeight,
        stiffness?.youngsModulus,
        stiffness?.poissonsRatio,
        readsK0 &&
          (soil.k0 ?? (strength && !canYield(strength) ? 'ν/(1 − ν)' : strength?.model === 'tresca' ? 1 : '1 − sin φ')),
        consolidates && (soil.freeDraining ? 'Yes' : 'No'),
      ]),
    ),
    ...strengthTable('Strength', project, used, true),
    ...table(
      'Softening',
      [
        words('Material'),
        numbers('Residual cohesion', pressure),
        numbers('Residual friction angle', '°'),
        numbers('Rate'),
        numbers('Band width', length),
      ],
      yieldingOf(used).flatMap(({ id, strength }) => {
        if (!strength.softening) return [];
        const { cohesion, rate, bandWidth } = strength.softening;
        const angle = strength.model !== 'tresca' && (strength.softening.frictionAngle ?? strength.frictionAngle);
        return [[id, cohesion, angle, rate, bandWidth]];
      }),
    ),
  ];
}

function waterText(water: GroundWater, project: Project): string {
  const { length, time } = unitLabels(project.units);
  if ('waterTable' in water) return `Water table at ${amount(water.waterTable, length)}`;
  const source = analysisOf(project, water.from);
  if (source?.type === 'stability') return `Water of the critical moment of analysis "${water.from}"`;
  const when =
    water.time !== undefined
      ? amount(water.time, time)
      : source?.type === 'seepage' && source.time && 'its last output';
  return `From seepage analysis "${water.from}"${when ? ` at ${when}` : ''}`;
}

function stageRow(stage: Stage, project: Project): Entry[] {
  const { units } = project;
  if (stage.type === 'safety') return [stage.id, STAGE_NAMES.safety];
  const time = stage.type === 'dynamic' ? 's' : units.time;
  const changes = present([
    ...stage.excavate.map((region) => `Excavates "${region}"`),
    ...stage.fill.map((region) => `Fills "${region}"`),
    stage.water && waterText(stage.water, project),
    stage.type === 'dynamic' && stage.damping > 0 && `Damping ${amount(stage.damping, 'per s')}`,
    stage.type === 'dynamic' &&
      stage.strengthReduction > 1 &&
      `Peak strengths divided by ${amount(stage.strengthReduction, '')}`,
  ]);
  const timing =
    stage.type === 'static'
      ? [false as const, false as const]
      : [amount(stage.duration, time), stage.ramp ? amount(stage.ramp, time) : 'At once'];
  return [stage.id, STAGE_NAMES[stage.type], ...timing, changes.join('; ')];
}

function bodyTables({ bodies, stages, geometry }: DeformationAnalysis, units: Units): Block[] {
  const { length, pressure } = unitLabels(units);
  return bodies.flatMap(({ id, outline, circle, contact, friction = 0, adhesion = 0, separates, weight, drives }) =>
    settings(`Rigid body "${id}"`, [
      [`Outline (x, y), ${length}`, outline && pathCell(outline)],
      [`Centre (x, y), ${length}`, circle && pathCell([circle.centre])],
      ['Radius', circle && amount(circle.radius, length)],
      ['Contact', `${capital(contact)}; soil ${separates ? 'can' : 'cannot'} come away from it`],
      ['Friction', contact === 'frictional' && friction],
      ['Adhesion', contact === 'frictional' && amount(adhesion, pressure)],
      ['Weight', weight && amount(weight, unitOf(weightDimension(geometry), units))],
      ...drives.map((drive): [string, Entry] => {
        const value = amount(drive.value, unitOf(driveDimension(drive, geometry), units));
        const [moves, bears] =
          drive.axis === 'rotation'
            ? ['Turns by', 'Moment reaches']
            : [`Moves in ${drive.axis} by`, `Force in ${drive.axis} reaches`];
        return [`In stage "${drive.stage ?? stages[0]?.id}"`, `${drive.control === 'force' ? bears : moves} ${value}`];
      }),
      ['Restraint', drives.length > 0 ? 'Each axis is locked until it is driven' : 'Locked in place'],
    ]),
  );
}

export function deformationInputs(project: Project, analysis: DeformationAnalysis): Block[] {
  const { units } = project;
  const { length, pressure } = unitLabels(units);
  const { stages, supports, loads, water } = withInheritedLoads(project, analysis);
  const timing = [words('From stage'), words('Until stage'), words('Path (x, y)', length)];
  const hasDrains = hasStage(analysis, 'consolidation');
  return [
    ...settings('Settings', [
      ['Geometry', analysis.geometry === 'plane' ? 'Plane strain' : 'Axisymmetric about x = 0'],
      ['Deformation', KINEMATICS[analysis.kinematics]],
      ['Element', analysis.element === 'bubble' ? 'Cubic bubble' : 'Strain gradient'],
      ['Spacing of nodes', amount(analysis.spacing, length)],
      ['Greatest spacing', amount(analysis.maxSpacing ?? analysis.spacing, length)],
      ['Initial stress', INITIAL_STRESSES[analysis.initialStress]],
      ['Initial water', water ? waterText(water, project) : 'None'],
      [
        'Standard supports',
        analysis.standardSupports ? 'Base fixed and outermost sides on rollers, where no other support is' : 'None',
      ],
      ['Error estimate', analysis.estimateError ? 'By a second run at twice the spacing' : 'None'],
    ]),
    ...table(
      'Stages, in order',
      [words('Stage'), words('Type'), words('Duration'), words('Changes come on over'), words('Changes')],
      stages.map((stage) => stageRow(stage, project)),
    ),
    ...table(
      'Supports',
      [
        words('Support'),
        words('Type'),
        numbers('Friction'),
        numbers('Adhesion', pressure),
        ...['x', 'y', 'Inwards'].map((label) => numbers(label, length)),
        ...timing,
      ],
      supports.map((one) => [
        one.id,
        CONDITION_NAMES[one.type],
        ...(one.type === 'friction' ? [one.friction, one.adhesion] : [undefined, undefined]),
        ...(['x', 'y', 'normal'] as const).map((key) => one.type === 'motion' && valuesCell(one[key])),
        one.type === 'motion' && (one.stage ?? stages[0]?.id),
        one.until,
        pathCell(one.path),
      ]),
    ),
    ...table(
      'Loads',
      [words('Load'), ...['Pressure', 'To the right', 'Upwards'].map((label) => numbers(label, pressure)), ...timing],
      loads.map((one) => [
        one.id,
        ...[one.pressure, one.x, one.y].map(valuesCell),
        one.stage === BEFORE_STAGES
          ? { text: 'The start', note: 'From the stability analysis' }
          : (one.stage ?? stages[0]?.id),
        one.until,
        pathCell(one.path),
      ]),
    ),
    ...bodyTables(analysis, units),
    ...(hasDrains ? pathTable('Drains', length, analysis.drains) : []),
    ...(hasDrains ? [paragraph('An edge that is not a drain is sealed, even at the ground surface.', 'note')] : []),
    ...localSizes(analysis.mesh?.localSizes, length),
  ];
}
