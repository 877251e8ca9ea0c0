import type { StudyResult } from '../../model/studies/result';
import type { Study, StudyOf } from '../../model/studies/schema';
import type { StudyChart } from './chart';
import { scenarioCharts, sweepCharts, tornadoCharts } from './comparisons';
import { calibrationCharts } from './fits';
import { monteCarloCharts } from './probabilities';

/** Those that the runs so far can fill. `study` is the one that gave the result. */
export function studyCharts(study: Study, result: StudyResult): StudyChart[] {
  if (result.runs.length === 0) return [];
  switch (result.type) {
    case 'scenarios':
      return scenarioCharts(result, study as StudyOf<'scenarios'>);
    case 'sweep':
      return sweepCharts(result, study as StudyOf<'sweep'>);
    case 'sensitivity':
      return tornadoCharts(result, study as StudyOf<'sensitivity'>);
    case 'monte-carlo':
      return monteCarloCharts(result, study as StudyOf<'monte-carlo'>);
    case 'calibration':
      return calibrationCharts(result);
  }
}
