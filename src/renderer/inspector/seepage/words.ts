import type { Boundary, SeepageAnalysis } from '../../../model/project';

export const GEOMETRIES: Record<SeepageAnalysis['geometry'], { label: string; hint: string }> = {
  plane: { label: 'Plane section', hint: '' },
  axisymmetric: { label: 'Axisymmetric', hint: 'x is the radius, and the axis is at x = 0.' },
  plan: { label: 'In plan', hint: 'Seen from above, with no gravity.' },
};

/** `value` names the field, where the type has a plain one, and `fallback` says what an empty one means. */
export const BOUNDARY_TYPES: Record<
  Boundary['type'],
  { label: string; value?: string; fallback?: string; hint: string }
> = {
  'water-level': {
    label: 'Water level',
    value: 'Level',
    hint: 'Open water: that head below the level, and a seepage face above it.',
  },
  head: { label: 'Total head', value: 'Head', hint: 'A fixed elevation plus pressure head.' },
  'pressure-head': { label: 'Pressure head', value: 'Head', hint: 'A fixed pressure, as a height of water.' },
  'seepage-face': { label: 'Seepage face', hint: 'Water may leave at zero pressure, and none enters.' },
  drain: {
    label: 'Drain',
    value: 'Level in drain',
    fallback: 'Empty',
    hint: 'Water may leave, and none enters. With no level it runs empty.',
  },
  flux: { label: 'Flux', value: 'Inflow', hint: 'Flow per area of the boundary. Outflow is negative.' },
  rainfall: {
    label: 'Rainfall',
    hint: 'As measured on level ground. What the soil cannot take runs off, and water may seep out.',
  },
  'free-drainage': { label: 'Free drainage', hint: 'Water falls out under gravity alone, as to a deep water table.' },
  well: { label: 'Well', hint: 'The wall of a well. Above the water in it, the wall may seep.' },
  'well-row': {
    label: 'Row of wells',
    value: 'Overflow level',
    fallback: 'Empty',
    hint: 'Relief wells or drain holes, in a row across the section. They only take water out.',
  },
};

export const optionsOf = <Key extends string>(words: Record<Key, { label: string }>): { value: Key; label: string }[] =>
  (Object.keys(words) as Key[]).map((value) => ({ value, label: words[value].label }));

export function analysisText({ geometry, confined, time }: SeepageAnalysis): string {
  const { label } = GEOMETRIES[geometry];
  const text = geometry === 'plan' ? label : `${label}, ${confined ? 'confined' : 'unconfined'}`;
  return time ? `Transient, ${text.toLowerCase()}` : text;
}
