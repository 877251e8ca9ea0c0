import type { Project } from '../project';
import type { Dimension } from '../quantity';
import type { Study, Variable } from './schema';
import { findInput } from './inputs';
import { findOutput } from './outputs';
import { variablesOf } from './variables';

type Convert = (value: number, dimension: Dimension) => number;

/** Under these keys, all the numbers of a variable are in the unit of its input. */
const OF_VARIABLE = ['values', 'from', 'to', 'low', 'high', 'distribution', 'mean', 'sd', 'min', 'max'];

function convertWithin(holder: object, keys: string[], change: (value: number) => number): void {
  const record = holder as Record<string, unknown>;
  for (const key of keys) {
    const value = record[key];
    if (typeof value === 'number') record[key] = change(value);
    else if (Array.isArray(value)) record[key] = value.map(change);
    else if (value) convertWithin(value, keys, change);
  }
}

function convertStudy(project: Project, study: Study, convert: Convert): void {
  const converter = ({ input }: Variable): ((value: number) => number) => {
    const dimension = findInput(project, input)?.dimension ?? 'number';
    return (value) => convert(value, dimension);
  };
  variablesOf(study).forEach((variable, i) => {
    const change = converter(variable);
    convertWithin(variable, OF_VARIABLE, change);
    for (const { values } of study.type === 'scenarios' ? study.scenarios : []) {
      const value = values[i];
      if (typeof value === 'number') values[i] = change(value);
    }
  });
  if (study.type === 'calibration') return convertWithin(study, ['headError'], (value) => convert(value, 'length'));
  for (const output of study.outputs) {
    const dimension = findOutput(project, output)?.dimension ?? 'number';
    convertWithin(output, ['failsBelow', 'failsAbove'], (value) => convert(value, dimension));
    convertWithin(output, ['time'], (value) => convert(value, 'time'));
  }
}

export function convertStudies(draft: Project, convert: Convert): void {
  for (const study of draft.studies ?? []) convertStudy(draft, study, convert);
}
