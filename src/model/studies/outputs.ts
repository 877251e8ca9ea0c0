// The outputs of a project that a study can watch.
import { shortText } from '../number-text';
import { analysisOf, asSeepage } from '../objects';
import type { Analysis, Project } from '../project';
import { unitOf, type Dimension } from '../quantity';
import type { Summary } from '../result';
import type { Reading } from './result';
import { OUTPUT_QUANTITIES, type StudyOutput } from './schema';
import { objectsFor, QUANTITIES } from './quantities';

export interface OutputInfo {
  output: StudyOutput;
  /** Such as "Head at P1". It names the analysis too where the project has another of its kind. */
  label: string;
  dimension: Dimension;
  unit: string;
  /** The times that it may be asked for. Empty unless the water is transient. */
  times: number[];
}

function timesOf(project: Project, analysis?: Analysis): number[] {
  if (analysis?.type !== 'stability') return asSeepage(analysis)?.time?.outputs ?? [];
  const { water } = analysis;
  const isEvery = water && 'from' in water && water.time === undefined;
  return isEvery ? timesOf(project, asSeepage(analysisOf(project, water.from))) : [];
}

/** Undefined if the project has no such output. */
export function findOutput(project: Project, output: StudyOutput): OutputInfo | undefined {
  const { of = '', time } = output;
  const analysis = analysisOf(project, output.analysis);
  const quantity = QUANTITIES[output.quantity];
  if (!analysis || !objectsFor(project, analysis, quantity).some(({ id }) => id === of)) return undefined;
  const times = timesOf(project, analysis);
  const notes = [
    project.analyses.filter(({ type }) => type === analysis.type).length > 1 && analysis.id,
    times.length > 0 && (time === undefined ? 'worst' : `${shortText(time)} ${project.units.time}`),
  ].filter(Boolean);
  const label = quantity.label(of, analysis) + (notes.length ? ` (${notes.join(', ')})` : '');
  const dimension = quantity.dimension(analysis, of);
  return { output, label, dimension, unit: unitOf(dimension, project.units), times };
}

/** Analysis by analysis. */
export const listOutputs = (project: Project): OutputInfo[] =>
  project.analyses.flatMap((analysis) =>
    OUTPUT_QUANTITIES.flatMap((quantity) =>
      objectsFor(project, analysis, QUANTITIES[quantity]).flatMap(
        ({ id }) => findOutput(project, { analysis: analysis.id, quantity, ...(id && { of: id }) }) ?? [],
      ),
    ),
  );

export const readOutput = (output: StudyOutput, analysis: Analysis, summary: Summary): Reading | null =>
  QUANTITIES[output.quantity].read(summary, output, analysis);
