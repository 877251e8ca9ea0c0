// The report's figures: drawn, numbered and placed.
import { isSheet } from '../../model/edits/figure-objects';
import type { Figure } from '../../model/figure-schema';
import { analysesIn, type Publication } from '../../model/publishing';
import { defaultFigures } from '../defaults';
import { chartDrawing, drawFigure } from '../draw';
import type { MeasureText } from '../drawing';
import { curveFigures } from './curve-figures';
import { heading, opening, type Block, type NumberedFigure, type Prose } from './document';
import { shortened } from './fitting';
import { SHEET_MARGIN, STYLES } from './style';

export interface Drawn extends NumberedFigure {
  figure: Figure;
}

/** One that cannot be drawn keeps its number and says why. */
export async function drawAll(publication: Publication, measure: MeasureText): Promise<Drawn[]> {
  const { project, results } = publication;
  const figures = project.figures?.length
    ? project.figures
    : project.analyses.flatMap((analysis) => defaultFigures(project, analysis, results.get(analysis.id)?.result));
  const drawn: Drawn[] = [];
  // The curves come last, so that the project's own figures keep their numbers.
  const jobs = [
    ...figures.map((figure) => ({ figure, draw: () => drawFigure(publication, figure, measure) })),
    ...curveFigures(project).map(({ figure, traces }) => ({
      figure,
      draw: () => chartDrawing(publication, figure, measure, traces),
    })),
  ];
  for (const { figure, draw } of jobs) {
    const number = drawn.length + 1;
    try {
      const drawing = await draw();
      drawn.push({ figure, number, caption: drawing.title, drawing });
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const drawing = `Figure ${number} could not be drawn. ${reason}`;
      drawn.push({ figure, number, caption: figure.caption ?? figure.id, drawing });
    }
  }
  return drawn;
}

export const figureWarnings = (drawn: Drawn[]): string[] =>
  drawn.flatMap(({ number, drawing }) =>
    typeof drawing === 'string' ? [drawing] : drawing.warnings.map((warning) => `Figure ${number}: ${warning}`),
  );

function listed(drawn: Drawn[]): Exclude<Prose, string> {
  const figures = drawn.map(({ number }) => ({ figure: number }));
  const [first, last] = [figures[0], figures[figures.length - 1]];
  if (figures.length > 2 && last.figure - first.figure === figures.length - 1) return [first, ' to ', last];
  return figures.flatMap((each) => (each === first ? [each] : [each === last ? ' and ' : ', ', each]));
}

/** A sentence that points to an analysis's figures, or nothing. */
export function references(drawn: Drawn[], analysis: string): Prose {
  const own = drawn.filter(({ figure }) => analysesIn(figure).includes(analysis));
  return own.length > 0 ? ['See ', ...listed(own), '.'] : [];
}

/** Leaves room for "Figure 200." */
const NUMBER_WIDTH = 20;

export function figureChapter(drawn: Drawn[], measure: MeasureText): Block[] {
  if (drawn.length === 0) return [];
  const sheets = drawn.filter(({ figure, drawing }) => isSheet(figure) && typeof drawing !== 'string');
  const blocks: Block[] = [];
  let waiting: NumberedFigure[] | undefined;
  for (const each of drawn) {
    const { figure, ...numbered } = each;
    const { number, drawing } = numbered;
    const isHalf = figure.paper === 'half-column' && typeof drawing !== 'string';
    const figures = [numbered];
    if (isHalf && waiting) waiting.push(numbered);
    else if (isSheet(figure) && typeof drawing !== 'string') {
      const room = drawing.width - 2 * SHEET_MARGIN.side - NUMBER_WIDTH;
      blocks.push({
        kind: 'sheet',
        number,
        drawing,
        caption: shortened(each.caption, room, STYLES.sheetCaption, measure),
      });
    } else blocks.push({ kind: 'figures', figures });
    waiting = isHalf && !waiting ? figures : undefined;
  }
  const onSheets = sheets.length > 1 ? ' are on sheets of their own.' : ' is on a sheet of its own.';
  return [
    heading(1, 'Figures'),
    opening([
      'Scales are true when the pages are printed at their actual size. ',
      ...(sheets.length > 0 ? [...listed(sheets), onSheets] : []),
    ]),
    ...blocks,
  ];
}
