// What a figure is of: an analysis, the inputs that it was solved from, and frames of its result as they are drawn.
import type { ViewFigure } from '../../model/edits/figure-objects';
import type { Figure, FigureLayer } from '../../model/figure-schema';
import { inputError, type InputError } from '../../model/problem';
import type { Analysis, Project } from '../../model/project';
import { frameCaption, type Publication, type Solved } from '../../model/publishing';
import type { Frame } from '../../model/result';
import { factorName, stateText, stepAt } from '../../model/stability/answers';
import { INITIAL } from '../../model/stages';
import { labelsOf, type UnitLabels } from '../../model/units';
import { groundIn, type Ground } from '../chart/profile';
import { stageAt } from '../field/deformation-views';
import { automaticFactor, magnified } from '../field/deformed-shape';
import { quantitiesOf, wetSoil, type Quantity, type WetSoil } from '../field/quantities';
import { buildScene, type Scene } from '../scene/scene';
import { inSentence } from '../sheet/text';
import { deformationScene, seepageScene } from '../solved-scene';
import { showsOnlyModel, usualLayers } from './layers';

export interface Subject {
  figure: ViewFigure;
  project: Project;
  analysis: Analysis;
  /** Missing where only the model is drawn. */
  solved?: Solved;
  scene: Scene;
  units: UnitLabels;
  layers: Set<FigureLayer>;
}

/** One frame, with its displacements as large as they are drawn. */
export interface Moment {
  frame: Frame;
  /** The model as it stands then. */
  scene: Scene;
  wet: WetSoil;
  quantity?: Quantity;
  /** Empty for a steady result. */
  caption: string;
  /** What is written over it: its caption, and the factor of a stability result. */
  heading: string;
  /** Of a deformation. `held` is the share of its displacements that the solver's points held already. */
  magnification?: { factor: number; held: number };
  /** Whether it is the end of a search for a factor of safety. */
  isWeakened: boolean;
  /** Null for an empty mesh. */
  ground(): Ground | null;
}

export const figureError = ({ id }: Figure, text: string): InputError =>
  inputError(`Figure "${id}" ${text}`, { object: { kind: 'figure', id } });

/** A result is drawn with the project that it was solved from, however that has been edited since. */
export function subjectOf(publication: Publication, figure: ViewFigure, needsFrames: boolean): Subject {
  const current = publication.project.analyses.find(({ id }) => id === figure.analysis);
  if (!current) throw figureError(figure, `shows analysis "${figure.analysis}", which does not exist; choose another.`);
  const solved = !needsFrames && showsOnlyModel(figure) ? undefined : publication.results.get(figure.analysis);
  if (!solved && (needsFrames || figure.field !== undefined))
    throw figureError(figure, `needs the result of analysis "${figure.analysis}"; run it first.`);
  const { project, analysis } = solved ?? { project: publication.project, analysis: current };
  const usual = usualLayers(analysis, figure.field !== undefined);
  const layers = new Set(figure.layers ?? (solved ? usual : [...usual, 'boundaries' as const, 'probes' as const]));
  // Colours and hatches are no input of a result, so a change to them shows at once.
  const materials = project.materials.map((material) => {
    const { colour, hatch } = publication.project.materials.find(({ id }) => id === material.id) ?? material;
    return { ...material, colour, hatch };
  });
  const scene = buildScene({ ...project, materials }, analysis);
  return { figure, project: scene.project, analysis, solved, scene, units: labelsOf(project.units, analysis), layers };
}

function magnificationOf(
  { figure, project, analysis }: Subject,
  { result }: Solved,
  safetyStage?: number,
): Moment['magnification'] {
  if (analysis.type !== 'deformation') return undefined;
  const isSmallStrain = analysis.kinematics === 'small-strain';
  // A search for a factor of safety moves no nodes, and its frame does not tell its movement from what came before.
  if (safetyStage !== undefined && !isSmallStrain) return { factor: 0, held: 0 };
  const factor = figure.magnification ?? automaticFactor(project, result, isSmallStrain, safetyStage);
  return { factor, held: isSmallStrain ? 0 : 1 };
}

function headingOf({ figure }: Subject, solved: Solved, index: number): string {
  const [{ summary, timeline }, caption] = [solved.result, frameCaption(solved, index)];
  if (summary.type !== 'stability') return caption;
  const state = stepAt(summary, timeline?.[index]);
  const name = state.outcome === 'bracketed' ? factorName(summary) : 'The ground';
  if (!caption) return `${name} ${stateText(state)}`;
  const critical = timeline?.[index] === summary.time ? ' (critical)' : '';
  // The views of a strip are narrow.
  return `${caption}${critical}: ${figure.type === 'strip' ? '' : `${inSentence(name)} `}${stateText(state)}`;
}

export async function momentOf(subject: Subject, solved: Solved, index: number): Promise<Moment> {
  const { figure, project, analysis } = subject;
  const time = solved.result.timeline?.[index];
  const stage = analysis.type === 'deformation' && index > 0 ? analysis.stages[stageAt(time ?? 0)] : undefined;
  const isWeakened = stage?.type === 'safety';
  const magnification = magnificationOf(subject, solved, isWeakened ? stageAt(time ?? 0) : undefined);
  const frame = magnified(await solved.frame(index), magnification ? magnification.factor - magnification.held : 0);

  const quantities = quantitiesOf(frame.fields);
  const quantity = quantities.find(({ key }) => key === figure.field);
  if (figure.field !== undefined && !quantity) {
    const keys = quantities.map(({ key }) => key).join(', ');
    throw figureError(
      figure,
      `shows "${figure.field}", which analysis "${figure.analysis}" does not give; use one of ${keys}.`,
    );
  }
  // The initial stress belongs to no stage.
  const scene =
    analysis.type === 'seepage'
      ? seepageScene(project, analysis, solved.result, time)
      : analysis.type === 'deformation'
        ? deformationScene(project, analysis, solved.result, stage ? stageAt(time ?? 0) : INITIAL)
        : subject.scene.stability
          ? buildScene(project, analysis, undefined, time)
          : subject.scene;
  let ground: Ground | null = null;
  return {
    frame,
    scene,
    wet: wetSoil(frame),
    quantity,
    caption: frameCaption(solved, index),
    heading: headingOf(subject, solved, index),
    magnification,
    isWeakened,
    ground: () => (ground ??= groundIn(frame, subject.scene.box)),
  };
}
