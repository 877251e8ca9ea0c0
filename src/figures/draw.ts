import type { Figure } from '../model/figure-schema';
import type { Publication } from '../model/publishing';
import type { Drawing, MeasureText } from './drawing';

export async function drawFigure(publication: Publication, figure: Figure, measure: MeasureText): Promise<Drawing> {
  const width = Math.max(170, measure(publication.project.title, 3));
  return { width, height: 60, title: figure.caption ?? figure.id, marks: [], warnings: ['Nothing is drawn yet.'] };
}

export async function* animationFrames(
  publication: Publication,
  figure: Figure,
  measure: MeasureText,
): AsyncIterable<Drawing> {
  yield drawFigure(publication, figure, measure);
}
