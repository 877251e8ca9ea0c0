// A figure's settings and the results, as a drawing.
import { bisectCenter, range } from 'd3-array';
import type { ViewFigure } from '../model/edits/figure-objects';
import type { ChartFigure, Figure } from '../model/figure-schema';
import { analysesIn, endsBefore, frameIndexAt, type Publication, type Solved } from '../model/publishing';
import { runsInFileTime } from '../model/report';
import type { Result } from '../model/result';
import { drawChart } from './chart';
import type { Trace } from './chart/traces';
import type { Drawing, MeasureText } from './drawing';
import { contentOf, layOut, type Job } from './section/layout';
import { figureError, momentOf, subjectOf, type Moment, type Subject } from './section/subject';
import { surveyOf } from './section/survey';
import { drawView } from './section/view';
import { sheetFor } from './sheet/sheet';

const STRIP_FRAMES = 6;
/** Seepage with no more frames than this shows them all, as any one may be the time that matters. */
const FEW_FRAMES = 8;
const MOST_ANIMATED = 101;
/** The height of a chart in a column, by its width. A profile with depth stands taller. */
const chartHeight = (width: number, { vertical }: ChartFigure): number => (vertical ? 70 : 40) + 0.24 * width;

/** With `traces`, it plots those in place of any result. */
export async function chartDrawing(
  publication: Publication,
  figure: ChartFigure,
  measure: MeasureText,
  traces?: Trace[],
): Promise<Drawing> {
  const sheet = sheetFor(publication, figure, traces ? [] : analysesIn(figure), measure);
  const { width } = sheet.room;
  const height = Math.min(sheet.room.height, sheet.isColumn ? chartHeight(width, figure) : width);
  const chart = await drawChart(publication, figure, { left: 0, top: 0, width, height }, measure, traces);
  return sheet.hold({ ...chart, width, height });
}

function frameIndices(figure: ViewFigure, result: Result): number[] {
  if (figure.type === 'section') return [frameIndexAt(result, figure.time)];
  const { timeline = [0], summary } = result;
  if (!figure.times && runsInFileTime(summary) && timeline.length <= FEW_FRAMES) return [...timeline.keys()];
  // The output times of seepage crowd where most happens.
  if (!figure.times && runsInFileTime(summary)) {
    const spread = range(STRIP_FRAMES).map((i) => Math.round((i * (timeline.length - 1)) / (STRIP_FRAMES - 1)));
    // The critical step of a stability takes the place of the nearest.
    const usual = frameIndexAt(result);
    return [...new Set(spread.with(bisectCenter(spread, usual), usual))];
  }
  const [first, last] = [timeline[0], timeline[timeline.length - 1]];
  const times = figure.times ?? range(STRIP_FRAMES).map((i) => first + (i * (last - first)) / (STRIP_FRAMES - 1));
  return [...new Set(times.map((time) => frameIndexAt(result, time)))];
}

async function* momentsAt(subject: Subject, solved: Solved, indices: number[]): AsyncIterable<Moment> {
  for (const index of indices) yield momentOf(subject, solved, index);
}

async function jobFor(
  publication: Publication,
  subject: Subject,
  moments: Moment[] | AsyncIterable<Moment>,
  measure: MeasureText,
): Promise<Job> {
  const sheet = sheetFor(publication, subject.figure, subject.solved ? [subject.figure.analysis] : [], measure);
  return { subject, survey: await surveyOf(subject, moments), sheet, measure };
}

/** Throws an `InputError` that names the figure. */
export async function drawFigure(publication: Publication, figure: Figure, measure: MeasureText): Promise<Drawing> {
  if (figure.type === 'chart') return chartDrawing(publication, figure, measure);
  const subject = subjectOf(publication, figure, figure.type === 'strip');
  const { solved } = subject;
  const moments: Moment[] = [];
  if (solved)
    for await (const moment of momentsAt(subject, solved, frameIndices(figure, solved.result))) moments.push(moment);
  const job = await jobFor(publication, subject, moments, measure);
  const { layout, panels } = layOut(job, solved ? moments : [undefined]);
  const content = contentOf(job, layout, panels);

  const asked = figure.type === 'strip' ? (figure.times ?? []) : [figure.time];
  if (solved && asked.some((time) => endsBefore(solved.result, time)))
    content.warnings.push('The run ends before the time asked for, so its last frame is drawn.');
  return job.sheet.hold(content);
}

/** A section figure through its timeline, with one window, scale and legend. Frames are read as they are needed. */
export async function* animationFrames(
  publication: Publication,
  figure: Figure,
  measure: MeasureText,
): AsyncIterable<Drawing> {
  if (figure.type === 'chart') throw figureError(figure, 'is a chart; only a section can be animated.');
  const subject = subjectOf(publication, { ...figure, type: 'section' }, true);
  const { solved } = subject;
  const count = solved?.result.timeline?.length ?? 0;
  if (!solved || count < 2) throw figureError(figure, 'shows a result with only one frame; export it as a picture.');
  // A whole stride keeps the pace even.
  const indices = [...range(0, count - 1, Math.ceil((count - 1) / (MOST_ANIMATED - 1))), count - 1];
  const job = await jobFor(publication, subject, momentsAt(subject, solved, indices), measure);
  const samples = await Promise.all(
    [0, 0.5, 1].map((share) => momentOf(subject, solved, Math.round(share * (count - 1)))),
  );
  const { layout } = layOut(job, samples, 1);
  const labelPlaces = new Map<string, number>();
  for await (const moment of momentsAt(subject, solved, indices)) {
    const plot = drawView(subject, job.survey, layout.framing.camera, measure, moment, labelPlaces);
    yield job.sheet.hold(contentOf(job, layout, [{ plot, moment }]));
  }
}
