// The sections at the ends of a study's ranges, to show what its inputs move before anything is solved.
import { extent } from 'd3-array';
import { InputError } from '../problem';
import type { Project } from '../project';
import type { Steps, Study, Variable } from './schema';
import { applyValues } from './apply';
import { findVariable } from './inputs';
import { amountOf } from './particulars';
import { quantile } from './sampling';
import { stepValues, variablesOf } from './variables';
import { watchedAnalyses } from './watched';

export interface Sketch {
  title: string;
  /** With only the analysis whose boundaries are to be drawn, or why the values make no model. */
  model: Project | string;
}

interface Case {
  title: string;
  variables: Variable[];
  values: (number | null)[];
}

const MOST_SKETCHES = 12;

const stepEnds = (steps: Steps): number[] => extent(stepValues(steps)) as number[];

/** For each variable. Those of a distribution are the middles of its outermost strata. */
function endsOf(study: Exclude<Study, { type: 'scenarios' | 'calibration' }>): number[][] {
  if (study.type === 'sweep') return study.variables.map(({ values }) => stepEnds(values));
  if (study.type === 'sensitivity') return study.variables.map(({ low, high }) => [low, high]);
  const tail = 0.5 / study.samples;
  return [
    ...study.variables.map(({ distribution }) =>
      [tail, 1 - tail].map((share) => Number(quantile(distribution, share).toFixed(2))),
    ),
    ...(study.fragility ? [stepEnds(study.fragility.values)] : []),
  ];
}

function casesOf(project: Project, study: Study): Case[] {
  const variables = variablesOf(study);
  const infos = variables.map((variable) => findVariable(project, variable));
  const shown = infos.map((info) =>
    info?.dimension === 'length' && info.input.kind !== 'material' ? info : undefined,
  );
  if (study.type === 'calibration' || !infos.every(Boolean) || !shown.some(Boolean)) return [];
  if (study.type === 'scenarios') return study.scenarios.map(({ id, values }) => ({ title: id, variables, values }));
  return endsOf(study).flatMap((ends, i) => {
    const info = shown[i];
    if (!info) return [];
    return [...new Set(ends.filter(Number.isFinite))].map((value) => ({
      title: `${info.label}: ${amountOf(value, info)}`,
      variables: [variables[i]],
      values: [value],
    }));
  });
}

/** Empty where the study moves nothing that is drawn. */
export function studySketches(project: Project, study: Study): Sketch[] {
  const [watched] = watchedAnalyses(project, study);
  return casesOf(project, study)
    .slice(0, MOST_SKETCHES)
    .map(({ title, variables, values }) => {
      const drawn = variables.find(({ input }) => input.analysis)?.input.analysis ?? watched?.id;
      try {
        const model = applyValues(project, variables, values);
        return { title, model: { ...model, analyses: model.analyses.filter(({ id }) => id === drawn) } };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { title, model: error.problems[0].message };
      }
    });
}
