// What a study varied and watched, and how.
import { countText, shortText } from '../../model/number-text';
import type { Project } from '../../model/project';
import { DEFAULT_ERRORS } from '../../model/studies/calibration';
import { findInput, findVariable } from '../../model/studies/inputs';
import { findOutput } from '../../model/studies/outputs';
import { variablesOf } from '../../model/studies/variables';
import type { Distribution, Steps, Study, Variable } from '../../model/studies/schema';
import { unitLabels } from '../../model/units';
import type { Block } from './document';
import { amount, capital, numbers, percentOf, present, settings, table, valuesCell, words, type Entry } from './tables';

const OWN_MESH = 'Every run is meshed and solved afresh, to the tolerance of its analysis.';

export const STUDY_METHODS: Record<Study['type'], string> = {
  scenarios: `The model is solved as drawn, and then with the values of each scenario. ${OWN_MESH}`,
  sweep: `The model is solved for every combination of the values. ${OWN_MESH} Lines between the points are only a guide.`,
  sensitivity:
    'Each input is set low and then high, with the others as drawn, so effects that need two inputs to change together ' +
    `do not show. The order of the bars depends on the ranges that were chosen. ${OWN_MESH}`,
  'monte-carlo':
    'The inputs are sampled by a seeded Latin hypercube. They are independent of each other, and each has one value ' +
    'throughout its object. A run fails if any output is beyond its limit. One whose bounds straddle a limit, or that ' +
    'gave no sound answer, is counted both ways, which makes the probability a range. The confidence interval is that ' +
    `of Clopper and Pearson: it covers the sampling, and not the choice of distributions or of the model. ${OWN_MESH}`,
  calibration:
    'The logarithms of the conductivities are fitted by the method of Levenberg and Marquardt, to the least sum of ' +
    'squared misfits, each divided by its standard error. The search starts from the values as drawn, and may find a ' +
    `local minimum. The intervals come from the slopes at the fit, and assume that the model is right. ${OWN_MESH}`,
};

function stepsCell(steps: Steps): Entry {
  if (Array.isArray(steps)) return valuesCell(steps);
  const { from, to, count, log } = steps;
  return `${countText(count)} values from ${shortText(from)} to ${shortText(to)}, in equal ${log ? 'ratios' : 'steps'}`;
}

const limitsText = ({ min, max }: { min?: number; max?: number }): string[] =>
  present([min !== undefined && `at least ${shortText(min)}`, max !== undefined && `at most ${shortText(max)}`]);

const distributionText = (distribution: Distribution): string =>
  distribution.type === 'uniform'
    ? `Uniform from ${shortText(distribution.min)} to ${shortText(distribution.max)}`
    : [
        `${capital(distribution.type)}: mean ${shortText(distribution.mean)}`,
        `standard deviation ${shortText(distribution.sd)}`,
        ...limitsText(distribution),
      ].join(', ');

/** One for each variable. Those of scenarios are in the table of runs. */
function valueCells(study: Study): Entry[] {
  switch (study.type) {
    case 'scenarios':
      return [];
    case 'sweep':
      return study.variables.map(({ values }) => stepsCell(values));
    case 'sensitivity':
      return study.variables.map(({ low, high }) => `${shortText(low)} and ${shortText(high)}`);
    case 'monte-carlo':
      return [
        ...study.variables.map(({ distribution }) => distributionText(distribution)),
        study.fragility && stepsCell(study.fragility.values),
      ];
    case 'calibration':
      return study.variables.map((variable) => ['Fitted', ...limitsText(variable)].join(', '));
  }
}

function nameCell(project: Project, variable: Variable): Entry {
  const { name, input, with: others = [], link } = variable;
  const [own, ...linked] = [input, ...others].map((each) => findInput(project, each)?.label ?? each.id);
  const moved = linked.length > 0 && `${link === 'scale' ? 'Scaled' : 'Shifted'} with it: ${linked.join('; ')}`;
  return { text: name ?? own, note: present([name && own, moved]).join('. ') || undefined };
}

export function studyInputTables(project: Project, study: Study): Block[] {
  const values = valueCells(study);
  const inputs = variablesOf(study).map((variable, i) => {
    const info = findVariable(project, variable);
    return [nameCell(project, variable), info?.unit, values[i], info?.value];
  });
  const limits = ('outputs' in study ? study.outputs : []).flatMap((output) => {
    const { failsBelow, failsAbove } = output;
    const info = findOutput(project, output);
    return [[info?.label, output.analysis, info?.unit, failsBelow, failsAbove]];
  });
  return [
    ...table('Inputs varied', [words('Input'), words('Unit'), words('Values'), numbers('As drawn')], inputs),
    ...table(
      'Outputs watched',
      [words('Output'), words('Analysis'), words('Unit'), numbers('Fails below'), numbers('Fails above')],
      limits,
    ),
    ...(study.type === 'monte-carlo'
      ? settings('Sampling', [
          ['Samples', countText(study.samples)],
          ['Seed', String(study.seed)],
          ['Load of the fragility curve', study.fragility && findVariable(project, study.fragility)?.label],
        ])
      : []),
    ...(study.type === 'calibration'
      ? settings('Measurements fitted', [
          ['Analysis', study.analysis],
          ['Source', study.source ?? 'All'],
          [
            'Standard error of a head',
            study.headError
              ? amount(study.headError, unitLabels(project.units).length)
              : amount(DEFAULT_ERRORS.head, 'm'),
          ],
          ['Standard error of a discharge', percentOf(study.dischargeError ?? DEFAULT_ERRORS.discharge)],
        ])
      : []),
  ];
}
