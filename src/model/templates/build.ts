import { boundingBox } from '../geometry/plane';
import { toDigits } from '../numbers';
import { FORMAT_VERSION, projectSchema, type Project, type Units } from '../project';
import { unitLabels } from '../units';
import type { Mark, Parameter, Rules, Template, UnitSystem, Values } from './template';

/** A sentence for each parameter that is refused. */
export type Faults = Record<string, string>;

export type Built = { project: Project; marks: Mark[] } | { faults: Faults };

export const TEMPLATE_UNITS: Record<UnitSystem, Units> = {
  si: { system: 'si', time: 's' },
  us: { system: 'us', time: 'd' },
};

const RANGES: Record<Parameter['kind'], Record<UnitSystem, [number, number]>> = {
  length: { si: [0.01, 5000], us: [0.03, 15_000] },
  slope: { si: [0.25, 20], us: [0.25, 20] },
  conductivity: { si: [1e-11, 0.1], us: [1e-6, 10_000] },
};

/** The least thickness or clearance, over the width of the section. Anything thinner could not be seen or picked. */
const FINEST = 1 / 2000;

const text = (value: number): string => {
  const tidy = toDigits(value, 6);
  return tidy < 1e-3 ? tidy.toExponential() : String(tidy);
};

/** To 1, 2 or 5 times a power of ten, so that the limits are round numbers. */
function roundedUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((step) => step * power >= value) ?? 10);
}

export const defaultValues = ({ parameters }: Template, system: UnitSystem): Values =>
  Object.fromEntries(Object.entries(parameters).map(([key, { defaults }]) => [key, defaults[system]]));

function rangeFaults({ parameters }: Template, values: Values, system: UnitSystem): Faults {
  const labels = unitLabels(TEMPLATE_UNITS[system]);
  const units = { length: ` ${labels.length}`, slope: '', conductivity: ` ${labels.velocity}` };
  const faults: Faults = {};
  for (const [key, { kind, zero }] of Object.entries(parameters)) {
    const [least, most] = RANGES[kind][system];
    if ((values[key] >= least && values[key] <= most) || (zero && values[key] === 0)) continue;
    faults[key] = `Use ${text(least)} to ${text(most)}${units[kind]}${zero ? `, or 0 for ${zero}` : ''}.`;
  }
  return faults;
}

function ruleFaults(template: Template, values: Values, system: UnitSystem): Faults {
  const box = boundingBox(template.draw(values, system).regions?.flatMap(({ outline }) => outline) ?? []);
  const gap = roundedUp(FINEST * Math.max(box.maxX - box.minX, box.maxY - box.minY));
  const slack = 1e-6 * gap;
  const size = (value: number): string => `${text(value)} ${unitLabels(TEMPLATE_UNITS[system]).length}`;
  const faults: Faults = {};
  function atMost(key: string, limit: number, reason: string): void {
    if (values[key] <= limit + slack || values[key] === 0) return;
    faults[key] ??= limit < gap ? `Change the other dimensions ${reason}.` : `Use at most ${size(limit)}, ${reason}.`;
  }
  function atLeast(key: string, limit: number, reason: string): void {
    if (values[key] < limit - slack) faults[key] ??= `Use at least ${size(limit)}, ${reason}.`;
  }
  const rules: Rules<string> = {
    below: (key, limit, reason) => atMost(key, limit - gap, reason),
    above: (key, limit, reason) => atLeast(key, limit + gap, reason),
    upTo(key, limit, reason) {
      if (Math.abs(values[key] - limit) <= slack) return;
      if (values[key] > limit) faults[key] ??= `Use at most ${size(limit)}, ${reason}.`;
      else if (values[key] > limit - gap + slack) faults[key] ??= `Use ${size(limit)}, or at least ${size(gap)} less.`;
    },
    clearOf(key, level, by, reason) {
      const clearance = Math.max(by, gap);
      if (level <= 0 || Math.abs(values[key] - level) >= clearance - slack) return;
      faults[key] ??= `Stay ${size(clearance)} or more from ${size(level)}, ${reason}.`;
    },
  };
  template.rules(values, rules);
  for (const [key, { kind, isCoordinate }] of Object.entries(template.parameters)) {
    if (kind === 'length' && !isCoordinate && values[key] > 0) atLeast(key, gap, 'in a section of this size');
  }
  return faults;
}

/** The whole project for these dimensions, or why there is none. */
export function buildTemplate(template: Template, values: Values, system: UnitSystem): Built {
  for (const check of [rangeFaults, ruleFaults]) {
    const faults = check(template, values, system);
    if (Object.keys(faults).length > 0) return { faults };
  }
  const { marks, ...drawn } = template.draw(values, system);
  const { name: title, description } = template;
  const input = { format: 'phreatic', version: FORMAT_VERSION, title, description, units: TEMPLATE_UNITS[system] };
  // The file should say 0.3, not 0.30000000000000004.
  const tidy = (_key: string, value: unknown): unknown => (typeof value === 'number' ? +value.toPrecision(12) : value);
  const project = projectSchema.parse(JSON.parse(JSON.stringify({ ...input, ...drawn }, tidy)));
  return { project, marks: marks.filter(({ key }) => values[key] > 0) };
}
