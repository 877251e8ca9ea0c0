import type { ViewFigure } from '../../model/edits/figure-objects';
import type { FigureLayer } from '../../model/figure-schema';
import { materialsOfFlow } from '../../model/flow/materials';
import type { Analysis } from '../../model/project';

export const MODEL_LAYERS: FigureLayer[] = ['materials', 'materialTable', 'boundaries', 'loads', 'bodies', 'probes'];

/** What acts on the ground, under any field of a stability result. */
export const STABILITY_LAYERS: FigureLayer[] = ['phreatic', 'loads', 'bodies'];

/** The layers of a figure that names none. */
export function usualLayers(analysis: Analysis, hasField: boolean): FigureLayer[] {
  if (analysis.type === 'seepage')
    return hasField ? ['isolines', 'phreatic'] : ['materials', 'flowNet', 'phreatic', 'boundaries', 'probes'];
  if (analysis.type === 'flow')
    return ['materials', 'bodies', ...(materialsOfFlow(analysis).length > 0 ? (['undeformed'] as const) : [])];
  if (analysis.type === 'stability') return [...STABILITY_LAYERS, hasField ? 'slip' : 'materials', 'circles'];
  return [...(hasField ? [] : (['materials'] as const)), 'phreatic', 'loads', 'bodies', 'undeformed'];
}

/** Whether a figure shows only what was put in, and so needs no result. */
export const showsOnlyModel = (figure: ViewFigure): boolean =>
  figure.type === 'section' &&
  figure.field === undefined &&
  figure.time === undefined &&
  !!figure.layers?.every((layer) => MODEL_LAYERS.includes(layer));
