import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { Drawing, Lines, Path } from '../drawing';
import { plainText, type Fonts } from './fonts';
import { HALO, layersOf, steppedLines, STEPS, type Leaf } from './layers';
import { pictureUrl } from './picture';

export type Pdf = PDFKit.PDFDocument;

/** In a millimetre. */
export const POINTS = 72 / 25.4;

/** A document with no page yet, and the fonts `regular` and `bold`. It has no date, so that its bytes repeat. */
export function newPdf(fonts: Fonts, title: string, options: PDFKit.PDFDocumentOptions = {}): Pdf {
  const doc = new PDFDocument({
    autoFirstPage: false,
    pdfVersion: '1.5',
    displayTitle: true,
    // Otherwise pdfkit loads Helvetica, which is not bundled.
    font: '',
    ...options,
    info: { Title: plainText(title), Creator: 'Phreatic', CreationDate: new Date(0), ...options.info },
  });
  // pdfkit needs a date to start with, and would repeat it, and the title unescaped, in XMP metadata.
  if (!options.info?.CreationDate) delete doc.info.CreationDate;
  Object.assign(doc, { endMetadata: () => {} });
  return doc.registerFont('regular', fonts.file(false)).registerFont('bold', fonts.file(true)).font('regular');
}

/** Ends the document. */
export async function pdfBytes(doc: Pdf): Promise<Uint8Array> {
  doc.end();
  return new Uint8Array(await buffer(doc));
}

/** Operators in one piece, since pdfkit's own calls make a buffer for every point. */
function pathOperators(lines: ArrayLike<number>[], isClosed = false): string {
  let operators = '';
  for (const run of steppedLines(lines)) {
    for (let i = 0; i < run.length; i += 2) operators += `${run[i] / STEPS} ${run[i + 1] / STEPS} ${i ? 'l' : 'm'}\n`;
    if (isClosed) operators += 'h\n';
  }
  return operators;
}

/** PDF allows no change of colour or pen between a path and its painting. */
function paintShape(doc: Pdf, { fill, stroke }: Lines | Path, addPath: () => void): void {
  if (fill) doc.fillColor(fill);
  if (stroke) doc.strokeColor(stroke.colour).lineWidth(stroke.width);
  if (stroke?.dashes) doc.addContent(`[${stroke.dashes.map((dash) => dash.toFixed(4)).join(' ')}] 0 d`);
  addPath();
  doc.addContent(fill && stroke ? 'B' : fill ? 'f' : 'S');
}

function paintText(doc: Pdf, leaf: Extract<Leaf, { kind: 'text' }>): void {
  const { text, size, lead, angle, halo } = leaf;
  // With `features`, pdfkit kerns a line as a whole, as it was measured, and not word by word.
  const options = { lineBreak: false, baseline: 'alphabetic' as const, features: [] };
  doc.translate(leaf.x, leaf.y).font(leaf.isBold ? 'bold' : 'regular', size);
  if (angle) doc.rotate(angle);
  if (halo) {
    // Marked as saying nothing, so that the text is found and copied once.
    doc.addContent('/Span <</ActualText ()>> BDC');
    doc.strokeColor(halo).lineWidth(HALO * size);
    doc.text(text, lead, 0, { ...options, stroke: true }).addContent('EMC');
  }
  doc.fillColor(leaf.colour ?? '#000000').text(text, lead, 0, options);
}

function paintLeaf(doc: Pdf, leaf: Leaf): void {
  doc.save();
  if (leaf.kind === 'text') paintText(doc, leaf);
  else if (leaf.kind === 'picture') {
    const fit: [number, number] = [leaf.width, leaf.height];
    doc.image(pictureUrl(leaf.url), leaf.x, leaf.y, { fit, align: 'center', valign: 'center' });
  } else if (leaf.kind === 'path') {
    doc.translate(...leaf.shift).scale(leaf.scale);
    paintShape(doc, leaf, () => doc.path(leaf.data));
  } else {
    const operators = pathOperators(leaf.lines, leaf.isClosed);
    if (operators) paintShape(doc, leaf, () => doc.addContent(operators));
  }
  doc.restore();
}

/** As a transparency group, so that marks which overlap do not show through each other. */
function paintFaded(doc: Pdf, { width, height }: Drawing, opacity: number, paint: () => void): void {
  const { page } = doc;
  const { content } = page;
  const Resources = doc.ref({ Font: page.fonts });
  const form = doc.ref({
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, width, height],
    Group: { S: 'Transparency' },
    Resources,
  });
  page.content = form;
  paint();
  page.content = content;
  Object.assign(Resources.data, { XObject: { ...page.xobjects } });
  Resources.end(undefined);
  form.end(undefined);
  page.xobjects[`Faded${form.id}`] = form;
  doc.opacity(opacity).addContent(`/Faded${form.id} Do`);
}

/** Paints at true size, from the current origin, in a document from `newPdf`. It leaves the font changed. */
export function paintPdf(doc: Pdf, drawing: Drawing, fonts: Fonts): void {
  const { x, y } = doc;
  doc.save().scale(POINTS).rect(0, 0, drawing.width, drawing.height).clip();
  for (const { clips, opacity, leaves } of layersOf(drawing, fonts)) {
    doc.save();
    for (const { rings } of clips) doc.addContent(pathOperators(rings, true)).clip();
    const paint = (): void => {
      doc.lineCap('round').lineJoin('round');
      for (const leaf of leaves) paintLeaf(doc, leaf);
    };
    if (opacity < 1) paintFaded(doc, drawing, opacity, paint);
    else paint();
    doc.restore();
  }
  Object.assign(doc.restore(), { x, y });
}

export async function toPdf(drawing: Drawing, fonts: Fonts): Promise<Uint8Array> {
  const doc = newPdf(fonts, drawing.title);
  doc.addPage({ size: [POINTS * drawing.width, POINTS * drawing.height], margin: 0 });
  paintPdf(doc, drawing, fonts);
  return pdfBytes(doc);
}
