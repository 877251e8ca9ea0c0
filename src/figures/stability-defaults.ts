// The usual figures of a stability result.
import type { Result } from '../model/result';
import { asStabilitySummary, factorName, type Bounds } from '../model/stability/answers';
import type { StabilityState } from '../model/stability/result';
import type { Draft } from './defaults';
import { MECHANISM_COLOURS } from './field/colour-maps';
import { STABILITY_LAYERS } from './section/layers';

export function stabilityDrafts(result: Result): Draft[] {
  const { frames, series, refinements } = result;
  const summary = asStabilitySummary(result.summary);
  if (!summary) return [];
  const has = (field: string): boolean => !!frames[0]?.fields.some(({ name }) => name === field);
  const mechanism = { field: 'dissipation', colours: MECHANISM_COLOURS.map, reversed: MECHANISM_COLOURS.reversed };
  const curves = series.filter(({ y }) => y.values.some(Number.isFinite));
  const { steps = [] } = summary;
  const isTimed = steps.length > 1;
  // The frame at hand is the last, and the one drawn is the critical one, which may have other fields.
  const hasBound = ({ outcome, factor }: StabilityState, side: keyof Bounds): boolean =>
    outcome === 'bracketed' && factor[side] !== null;
  const drafts: (Draft | false)[] = [
    (isTimed ? hasBound(summary, 'upper') : has('dissipation')) && {
      type: 'section',
      id: 'mechanism',
      ...mechanism,
      layers: [...STABILITY_LAYERS, 'slip', 'vectors'],
    },
    isTimed &&
      curves.length > 0 && {
        type: 'chart',
        id: 'factor',
        caption: `${factorName(summary)} against time`,
        series: curves.map(({ id }) => ({ type: 'series', id })),
      },
    isTimed &&
      steps.every((step) => hasBound(step, 'upper')) && {
        type: 'strip',
        id: 'mechanisms',
        ...mechanism,
        layers: ['phreatic', 'bodies'],
      },
    !!summary.slices?.circles.bishop && {
      type: 'section',
      id: 'circles',
      layers: ['materials', ...STABILITY_LAYERS, 'circles'],
    },
    (isTimed ? hasBound(summary, 'lower') : has('utilisation')) && {
      type: 'section',
      id: 'utilisation',
      field: 'utilisation',
      layers: STABILITY_LAYERS,
    },
    has('porePressure') && { type: 'section', id: 'pore-pressure', field: 'porePressure', layers: STABILITY_LAYERS },
    { type: 'section', id: 'mesh', layers: ['materials', 'mesh', 'bodies'] },
    refinements.length > 1 && { type: 'chart', id: 'convergence', series: [{ type: 'convergence' }] },
  ];
  return drafts.flatMap((draft) => draft || []);
}
