import type { StudyRun, VariableColumn } from './result';
import type { Study } from './schema';
import { latinHypercube } from './sampling';
import { stepValues } from './variables';

export type PlannedRun = Pick<StudyRun, 'name' | 'values'>;

const AS_DRAWN = 'As drawn';

/** Every run of a study, in an order that depends on nothing else. A calibration finds its own as it goes. */
export function plannedRuns(study: Exclude<Study, { type: 'calibration' }>, columns: VariableColumn[]): PlannedRun[] {
  const base = columns.map((column) => column.base);
  const drawn = { name: AS_DRAWN, values: base };
  switch (study.type) {
    case 'scenarios':
      return [
        drawn,
        ...study.scenarios.map(({ id, values }) => ({ name: id, values: base.map((own, i) => values[i] ?? own) })),
      ];
    case 'sweep':
      return study.variables.reduce<PlannedRun[]>(
        (runs, variable) =>
          stepValues(variable.values).flatMap((value) => runs.map(({ values }) => ({ values: [...values, value] }))),
        [{ values: [] }],
      );
    case 'sensitivity':
      return [
        drawn,
        ...study.variables.flatMap((variable, i) =>
          (['low', 'high'] as const).map((end) => ({
            name: `${columns[i].label}, ${end}`,
            values: base.with(i, variable[end]),
          })),
        ),
      ];
    case 'monte-carlo': {
      const { variables, samples, seed, fragility } = study;
      const rows = latinHypercube(
        variables.map(({ distribution }) => distribution),
        samples,
        seed,
      );
      if (!fragility) return rows.map((values) => ({ values }));
      const loads = [base[variables.length], ...stepValues(fragility.values)];
      return loads.flatMap((load) => rows.map((values) => ({ values: [...values, load] })));
    }
  }
}
