import type { DeformationAnalysis } from '../../model/deformation/schema';
import { workStages } from '../../model/edits/deformation-references';
import { hasNothingToFlow } from '../../model/edits/flow-settings';
import { regionsUsing } from '../../model/edits/materials';
import { hasSeries } from '../../model/edits/seepage-time';
import type { FlowAnalysis } from '../../model/flow/schema';
import { isError, type Problem } from '../../model/problem';
import type { Analysis, Project } from '../../model/project';
import type { StabilityAnalysis } from '../../model/stability/schema';
import type { Stage } from '../stores/app';

export interface Step {
  text: string;
  /** The command that takes it, and the words on its button. */
  action?: { id: string; label: string };
}

const PUT_RIGHT: Step = { text: 'Put right the errors under Problems. Click one to see where it is.' };
const OPEN_TABLE = { id: 'material.table', label: 'Open the table' };
const RUN = { id: 'analysis.run', label: 'Run the analysis' };

/** Null once there is water and something to hold it, and every structure is held. */
function flowDrawingStep(stage: Stage, { regions, walls }: Project, analysis: FlowAnalysis): Step | null {
  const isDry = hasNothingToFlow(analysis);
  if (stage === 'section') {
    return isDry
      ? {
          text: 'Draw any ground here. Water and bodies belong to the analysis.',
          action: { id: 'stage.analyses', label: 'Go to Analyses' },
        }
      : null;
  }
  const loose = analysis.structures?.find(({ clamps }) => clamps.length === 0);
  if (loose)
    return {
      text: `Pick the edges by which ${loose.id} is held.`,
      action: { id: 'tool.clamp', label: 'Clamp an edge' },
    };
  if (regions.length + walls.length === 0)
    return { text: 'Draw a tank or a floor to hold the water.', action: { id: 'tool.wall', label: 'Draw a wall' } };
  return isDry
    ? { text: 'Draw the water as it is at the start.', action: { id: 'tool.water', label: 'Draw water' } }
    : null;
}

/** Null once the soil is described and something is done to it. */
function deformationSetupStep(stage: Stage, project: Project, analysis: DeformationAnalysis): Step | null {
  const bare = project.materials.find(
    ({ id, stiffness, strength }) => !(stiffness && strength) && regionsUsing(project, [id]).length > 0,
  );
  if (bare) {
    return {
      text: `Give ${bare.id} its weight, stiffness and strength.`,
      action: OPEN_TABLE,
    };
  }
  const { stages, loads, supports, bodies } = analysis;
  const isActedOn =
    loads.length > 0 ||
    supports.some(({ type, until }) => type === 'motion' || until !== undefined) ||
    bodies.some(({ drives }) => drives.length > 0) ||
    stages.some(({ type }) => type === 'safety' || type === 'dynamic') ||
    workStages(analysis).some(({ excavate, fill, water }) => excavate.length + fill.length > 0 || water);
  if (isActedOn) return null;
  if (stage === 'section')
    return { text: 'Then say what is done to the soil.', action: { id: 'stage.analyses', label: 'Go to Analyses' } };
  return bodies.length > 0
    ? { text: `Give ${bodies[0].id} a drive. It is locked until it has one.` }
    : {
        text: 'Draw a load or a rigid body, have a stage excavate or fill, or add a safety stage.',
        action: { id: 'tool.load', label: 'Draw a load' },
      };
}

/** Null once the soil is described and there is something to find. */
function stabilitySetupStep(project: Project, analysis: StabilityAnalysis): Step | null {
  const { find, weightless, multiplyWeight, loads, footings } = analysis;
  const bare = project.materials.find(
    ({ id, unitWeight, strength }) =>
      !(strength && (unitWeight || weightless || strength.model === 'bedrock')) &&
      regionsUsing(project, [id]).length > 0,
  );
  if (bare) return { text: `Give ${bare.id} its weight and strength.`, action: OPEN_TABLE };
  return find === 'load-factor' && !multiplyWeight && loads.length + footings.length === 0
    ? {
        text: 'Draw the footing or load that is to be multiplied.',
        action: { id: 'tool.footing', label: 'Draw a footing' },
      }
    : null;
}

/** What a newcomer should do next, until the chosen analysis has an up-to-date result. */
export function nextStep(
  stage: Stage,
  project: Project,
  analysis: Analysis | undefined,
  problems: Problem[],
  isSolved: boolean,
): Step | null {
  const isStopped = problems.some((problem) => isError(problem) && (problem.analysis ?? analysis?.id) === analysis?.id);
  if (analysis?.type === 'flow') {
    const drawing = flowDrawingStep(stage, project, analysis);
    if (drawing || stage === 'section') return drawing;
    if (isStopped) return PUT_RIGHT;
    return isSolved ? null : { text: 'Add any bodies and gauges, then run.', action: RUN };
  }
  if (project.regions.length === 0) {
    return stage === 'section'
      ? null
      : { text: 'Draw the soil first.', action: { id: 'stage.section', label: 'Go to Section' } };
  }
  if (analysis?.type === 'stability') {
    const setup = isSolved ? null : stabilitySetupStep(project, analysis);
    if (setup || stage === 'section') return setup;
    if (isStopped) return PUT_RIGHT;
    const text = `${analysis.water ? 'Add any' : 'The soil is dry. Add any water,'} loads and reinforcement, then run.`;
    return isSolved ? null : { text, action: RUN };
  }
  if (analysis?.type === 'deformation') {
    const setup = isSolved ? null : deformationSetupStep(stage, project, analysis);
    if (setup || stage === 'section') return setup;
    if (isStopped) return PUT_RIGHT;
    return isSolved ? null : { text: 'Select each stage to see what acts in it, then run.', action: RUN };
  }
  if (stage === 'section') {
    if (analysis?.boundaries.length) return null;
    return {
      text: 'Give each region its material and draw any walls. Then say where the water is.',
      action: { id: 'stage.analyses', label: 'Go to Analyses' },
    };
  }
  if (!analysis?.boundaries.length) {
    const other = analysis ? '' : ' For a factor of safety, press + Stability.';
    return {
      text: `Pick the edges where water stands, and give its level. Or choose rainfall or a well above the section.${other}`,
      action: { id: 'tool.boundary', label: 'Pick edges' },
    };
  }
  if (isStopped) return PUT_RIGHT;
  if (isSolved) return null;
  if (analysis.time) {
    return analysis.initial || analysis.boundaries.some(hasSeries)
      ? { text: 'See that the output times cover what happens, then run.', action: RUN }
      : {
          text: 'Nothing changes yet. Select a boundary and press the button beside its value to vary it in time, or choose another initial state.',
        };
  }
  return analysis.boundaries.length === 1
    ? { text: 'Give the water a way out: a lower water level, a seepage face or a drain.' }
    : {
        text: 'Edges with no boundary are sealed. When all are set, run.',
        action: RUN,
      };
}
