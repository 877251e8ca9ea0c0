// A study's chart on paper, under the stamp of any doubt.
import type { Figure } from '../../model/figure-schema';
import { inputError } from '../../model/problem';
import type { Publication, SolvedStudy } from '../../model/publishing';
import { studyCaveats } from '../../model/studies/caveats';
import type { Drawing, MeasureText } from '../drawing';
import { sheetFor } from '../sheet/sheet';
import { inSentence } from '../sheet/text';
import { studyCharts } from '.';
import type { StudyChart } from './chart';
import { drawStudyChart } from './draw';

const plotHeight = (width: number): number => 48 + 0.24 * width;

/** Without a name, the first. */
export function chartNamed(id: string, { study, result }: SolvedStudy, name?: string): StudyChart {
  const charts = studyCharts(study, result);
  const chart = charts.find((each) => each.id === (name ?? each.id));
  if (chart) return chart;
  if (charts.length === 0)
    throw inputError(`Study "${id}" has too few sound runs to chart; export them as CSV to see why.`);
  throw inputError(
    `Study "${id}" has no chart "${name}"; choose from ${charts.map((each) => `"${each.id}"`).join(', ')}.`,
  );
}

/** The publication must have the study's result. */
export function studyDrawing(
  publication: Publication,
  id: string,
  chart: StudyChart,
  paper: 'column' | 'half-column',
  measure: MeasureText,
): Drawing {
  const figure: Figure = {
    type: 'chart',
    id,
    analysis: id,
    series: [],
    paper,
    orientation: 'landscape',
    greyscale: false,
  };
  const sheet = sheetFor(publication, figure, [], measure, studyCaveats(publication.studies!.get(id)!));
  const { width, height } = sheet.room;
  // Bars that stand beside a plot are as high as it.
  const isLevel = chart.kind === 'plot' || paper === 'half-column';
  const block = drawStudyChart(
    chart,
    { width, height: isLevel ? plotHeight(width) : height },
    measure,
    isLevel ? 3 : 1,
  );
  return sheet.hold({ ...block, title: `${id}: ${inSentence(chart.title)}`, warnings: [] });
}
