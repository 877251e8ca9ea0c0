import { newPdf, paintPdf, pdfBytes, POINTS, type Fonts } from '../output';
import type { Report } from './document';
import { layOut } from './pages';

export function reportPdf(report: Report, fonts: Fonts): Promise<Uint8Array> {
  const doc = newPdf(fonts, report.title);
  if (report.author) doc.info.Author = report.author;
  let chapter = doc.outline;
  for (const { drawing, bookmarks } of layOut(report, fonts.measure)) {
    doc.addPage({ size: [drawing.width * POINTS, drawing.height * POINTS], margin: 0 });
    paintPdf(doc, drawing, fonts);
    for (const { level, text } of bookmarks) {
      if (level === 1) chapter = doc.outline.addItem(text);
      else chapter.addItem(text);
    }
  }
  return pdfBytes(doc);
}
