import { copyOf } from '../edits/names';
import { countText, shortText } from '../number-text';
import { toDigits } from '../numbers';
import { analysisOf, findObject } from '../objects';
import { InputError, type Problem } from '../problem';
import type { Project } from '../project';
import { resultInputs } from '../result-inputs';
import {
  STUDY_LIMITS,
  type Distribution,
  type Steps,
  type Study,
  type StudyInput,
  type StudyOf,
  type StudyOutput,
  type Variable,
} from './schema';
import { applyValues, setVariables, solvablePart } from './apply';
import { findInput, findVariable, handleOf, handlesOf, isOwned, ownerOf } from './inputs';
import { findOutput } from './outputs';
import { isSameTime, objectsFor, QUANTITIES } from './quantities';
import { runCount, variablesOf } from './variables';
import { hasLimit, measurementsOf, outputsOf, watchedAnalyses } from './watched';

/** Each is the rest of a sentence that starts with the study's name. */
type Faults = (string | false | undefined)[];

const noun = (kind: string): string => kind.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
const quoted = (names: string[]): string =>
  names
    .slice(0, 24)
    .map((name) => `"${name}"`)
    .join(', ');
const labelOf = (project: Project, variable: Variable): string => `"${findVariable(project, variable)?.label}"`;

function inputFault(project: Project, input: StudyInput): string | undefined {
  const { kind, id, analysis, key, points } = input;
  const object = `${noun(kind)} "${id}"`;
  if (handleOf(project, input)) return undefined;
  if (isOwned(kind) && analysis === undefined)
    return `varies ${object} without saying whose it is; add its "analysis".`;
  if (!findObject(project, ownerOf(input))) {
    const owner = isOwned(kind) ? ` of analysis "${analysis}"` : '';
    return `varies ${object}${owner}, which does not exist; choose another, or remove the input.`;
  }
  if (points)
    return `moves points ${points.join(', ')} of ${object}; give points that it has, with "points.x" or "points.y" as the key.`;
  const keys = handlesOf(project, ownerOf(input)).map((handle) => handle.input.key);
  const others = keys.length ? `, or use one of ${quoted(keys)}` : '';
  return `varies "${key}" of ${object}, which has no such number; give it one${others}.`;
}

function linkFaults(project: Project, variables: Variable[]): Faults {
  const seen = new Set<string>();
  return variables.flatMap((variable) => {
    const handles = [variable.input, ...(variable.with ?? [])].flatMap((input) => handleOf(project, input) ?? []);
    const name = labelOf(project, variable);
    const isScaled = variable.link === 'scale' && handles.length > 1;
    return [
      isScaled &&
        handles[0].value === 0 &&
        `scales other inputs with ${name}, which is 0; shift them, or put another first.`,
      !isScaled &&
        handles.some(({ dimension }) => dimension !== handles[0].dimension) &&
        `shifts inputs of other units with ${name}; scale them, or vary them apart.`,
      ...handles.map(({ input, parts }) => {
        const places = parts.map((part) => JSON.stringify([ownerOf(input), part]));
        const isRepeated = places.some((place) => seen.has(place));
        places.forEach((place) => seen.add(place));
        return (
          isRepeated && `varies "${findInput(project, input)?.label}" twice over; remove one of the inputs that set it.`
        );
      }),
    ];
  });
}

function outputFault(project: Project, output: StudyOutput): Faults[number] {
  const { quantity, of, time, failsBelow, failsAbove } = output;
  const analysis = analysisOf(project, output.analysis);
  if (!analysis)
    return `watches analysis "${output.analysis}", which does not exist; choose another, or remove the output.`;
  const info = findOutput(project, output);
  if (!info) {
    const names = objectsFor(project, analysis, QUANTITIES[quantity]).map(({ id }) => id);
    const isCheck =
      analysis.type === 'seepage' &&
      !analysis.checks &&
      QUANTITIES[quantity].type === 'seepage' &&
      quantity.endsWith('-factor');
    const remedy = !names.length
      ? isCheck
        ? 'turn on its "checks"'
        : 'choose another quantity'
      : names[0]
        ? `make it one of ${quoted(names)}`
        : 'leave out "of"';
    return `watches "${quantity}"${of ? ` of "${of}"` : ''}, which analysis "${analysis.id}" does not give; ${remedy}.`;
  }
  if (time !== undefined && !info.times.some((each) => isSameTime(each, time)))
    return `watches "${info.label}" at time ${shortText(time)}, which is no output time of its water; ${info.times.length ? 'choose one that is' : 'leave the time out'}.`;
  if (failsBelow === undefined || failsAbove === undefined) return undefined;
  if (failsBelow >= failsAbove)
    return `would fail at every value of "${info.label}"; put "failsBelow" under "failsAbove".`;
  return (
    time === undefined &&
    info.times.length > 0 &&
    `gives "${info.label}" two limits over time; watch it twice, with one limit each.`
  );
}

const stepsFault = (name: string, steps: Steps): Faults[number] =>
  !Array.isArray(steps) &&
  steps.log &&
  !(steps.from * steps.to > 0) &&
  `steps ${name} by ratios through 0; give both ends one sign, or step by differences.`;

/** Truncation must leave some of the distribution. */
const FARTHEST_SD = 5;

function distributionFault(name: string, distribution: Distribution): Faults[number] {
  const { min = -Infinity, max = Infinity } = distribution;
  if (min >= max) return `gives ${name} no range; put "min" under "max".`;
  if (distribution.type === 'uniform') return undefined;
  const { type, mean, sd } = distribution;
  if (type === 'lognormal' && mean <= 0)
    return `gives ${name} a lognormal distribution, which needs a mean above 0; raise it, or choose another.`;
  const isCutAway =
    min > mean + FARTHEST_SD * sd || max < mean - FARTHEST_SD * sd || (type === 'lognormal' && max <= 0);
  return isCutAway && `truncates ${name} far from its mean; move "min" and "max" nearer.`;
}

const MOST_MEASUREMENTS = 500;

function calibrationFaults(project: Project, study: StudyOf<'calibration'>): Faults {
  const measurements = measurementsOf(project, study);
  const from = study.source === undefined ? '' : ` from "${study.source}"`;
  if (study.analysis !== undefined && analysisOf(project, study.analysis)?.type !== 'seepage')
    return [`fits analysis "${study.analysis}", which is no seepage analysis of the project; choose one that is.`];
  return [
    !measurements.some(({ output }) => output.quantity === 'head') &&
      `has no measured heads${from} to fit; add references with a probe and a head.`,
    measurements.length > MOST_MEASUREMENTS &&
      `has ${countText(measurements.length)} measurements and the limit is ${MOST_MEASUREMENTS}; choose one source, or thin them out.`,
    measurements.some(({ output, value }) => output.quantity === 'discharge' && value <= 0) &&
      'has a measured discharge that is not above 0; correct it, or remove it.',
    ...study.variables.map((variable) => {
      const { value = 0, isConductivity } = findInput(project, variable.input) ?? {};
      const { min = 0, max = Infinity, with: others = [], link } = variable;
      const name = labelOf(project, variable);
      if (!isConductivity)
        return `fits ${name}, but only conductivities and their anisotropy can be fitted; sweep it instead.`;
      if (others.length > 0 && link !== 'scale')
        return `shifts other inputs with ${name}; set "link" to "scale", so that they keep their ratios.`;
      return (
        !(min <= value && value <= max && min < max) &&
        `starts ${name} at ${shortText(value)}, outside its limits; widen them.`
      );
    }),
  ];
}

function ownFaults(project: Project, study: Study): Faults {
  const name = (variable: Variable): string => labelOf(project, variable);
  switch (study.type) {
    case 'scenarios':
      return [
        study.scenarios.length === 0 && 'has no scenario; add one.',
        ...study.scenarios.flatMap(({ id, values }, i) => [
          study.scenarios.findIndex((other) => other.id === id) < i && `has two scenarios named "${id}"; rename one.`,
          values.length !== study.variables.length &&
            `has ${study.variables.length} variables, but scenario "${id}" has ${values.length} values; give one for each, with null for "as drawn".`,
        ]),
      ];
    case 'sweep':
      return study.variables.map((variable) => stepsFault(name(variable), variable.values));
    case 'sensitivity':
      return study.variables.map(
        (variable) => variable.low >= variable.high && `gives ${name(variable)} no range; put "low" under "high".`,
      );
    case 'monte-carlo':
      return [
        ...study.variables.map((variable) => distributionFault(name(variable), variable.distribution)),
        study.fragility && stepsFault(name(study.fragility), study.fragility.values),
        study.fragility &&
          !study.outputs.some(hasLimit) &&
          'asks for a fragility curve without saying what failure is; give an output a limit.',
      ];
    case 'calibration':
      return calibrationFaults(project, study);
  }
}

const present = (faults: Faults): string[] => [...new Set(faults.filter((fault) => typeof fault === 'string'))];

function errorsOf(project: Project, study: Study): string[] {
  const variables = variablesOf(study);
  const inputs = variables.flatMap(({ input, with: others = [] }) => [input, ...others]);
  const unknown = present(inputs.map((input) => inputFault(project, input)));
  const count = runCount(study);
  return present([
    (project.studies ?? []).some((other) => other !== study && other.id === study.id) &&
      'shares its name with another; rename one.',
    study.variables.length === 0 && 'varies nothing; add an input.',
    study.type !== 'calibration' && study.outputs.length === 0 && 'watches nothing; add an output.',
    count > STUDY_LIMITS.runs &&
      `needs ${countText(count)} runs and the limit is ${countText(STUDY_LIMITS.runs)}; use fewer values or samples.`,
    ...(unknown.length ? unknown : [...linkFaults(project, variables), ...ownFaults(project, study)]),
    ...outputsOf(project, study).map((output) => outputFault(project, output)),
  ]);
}

/** Such a variable would give a flat curve, or a probability of 0, that looks like an answer. */
function idleFaults(project: Project, study: Study): Faults {
  const models = (version: Project): string =>
    watchedAnalyses(version, study)
      .map((analysis) => resultInputs(version, analysis))
      .join();
  const drawn = models(project);
  return variablesOf(study).map((variable) => {
    if (variable.input.kind === 'region' || variable.input.kind === 'wall') return undefined;
    const draft = { ...copyOf(solvablePart(project)), references: project.references };
    const { value = 0 } = findInput(project, variable.input) ?? {};
    setVariables(draft, project, [variable], [value * 1.001 || 1e-3]);
    return (
      models(draft) === drawn &&
      `varies ${labelOf(project, variable)}, which no analysis that it watches reads; remove it, or watch another.`
    );
  });
}

/** The tails of a normal distribution often reach what no soil can have, such as a negative cohesion. */
function tailFaults(project: Project, study: Study): Faults {
  return (study.type === 'monte-carlo' ? study.variables : []).flatMap((variable) => {
    if (variable.distribution.type !== 'normal') return [];
    const { mean, sd, min = -Infinity, max = Infinity } = variable.distribution;
    const ends = [Math.max(mean - 3 * sd, min + 1e-6 * sd), Math.min(mean + 3 * sd, max - 1e-6 * sd)];
    return ends.map((value) => {
      try {
        return void applyValues(project, [variable], [value]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return `may draw ${shortText(toDigits(value, 3))} for ${labelOf(project, variable)}, which is out of range; truncate its distribution, or make it lognormal.`;
      }
    });
  });
}

/** An error stops this study alone. */
export function studyProblems(project: Project, study: Study): Problem[] {
  const errors = errorsOf(project, study);
  const texts = errors.length ? errors : present([...idleFaults(project, study), ...tailFaults(project, study)]);
  return texts.map((text) => ({
    severity: errors.length ? 'error' : 'warning',
    message: `Study "${study.id}" ${text}`,
    object: { kind: 'study', id: study.id },
  }));
}

/** For the project's list, in which an error would stand in the way of every analysis. */
export const studyWarnings = (project: Project): Problem[] =>
  (project.studies ?? []).flatMap((study) =>
    studyProblems(project, study).map((problem) => ({ ...problem, severity: 'warning' as const })),
  );
