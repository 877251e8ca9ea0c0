// The calculation report. It is written only under Node.
import { InputError } from '../../model/problem';
import type { Publication, REPORT_FORMATS } from '../../model/publishing';
import { missingText, plainText, readPicture, type Fonts } from '../output';
import { compose } from './compose';
import { mapTexts, type Logo, type Report } from './document';
import { reportDocx } from './docx';
import { drawAll, figureWarnings } from './figures';
import { reportPdf } from './pdf';
import { LOGO_BOX } from './style';

export interface WrittenReport {
  bytes: Uint8Array;
  /** What could not be drawn or printed as it was asked for. */
  warnings: string[];
}

function fitLogo(url: string | undefined): { logo?: Logo; warnings: string[] } {
  if (!url) return { warnings: [] };
  try {
    const { width, height } = readPicture(url);
    const scale = Math.min(LOGO_BOX.width / width, LOGO_BOX.height / height);
    return { logo: { url, width: scale * width, height: scale * height }, warnings: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { warnings: [`${error.message} The report is written without it.`] };
  }
}

const MOST_NAMED = 20;

function missingLetters(texts: string[], fonts: Fonts): string[] {
  const missing = fonts.missing(texts.join(' '));
  if (missing.length === 0) return [];
  const named = missing.slice(0, MOST_NAMED).join(' ') + (missing.length > MOST_NAMED ? ' and more' : '');
  return [
    `The fonts lack ${named} in the report’s text. A PDF prints □ instead, and a word processor looks for another font.`,
  ];
}

/** What both formats are written from. */
export async function describeReport(
  publication: Publication,
  fonts: Fonts,
): Promise<{ report: Report; warnings: string[] }> {
  const { project } = publication;
  const { logo, warnings } = fitLogo(project.report?.logo);
  // A logo that cannot be read would spoil every title block too.
  const usable = { ...publication, project: { ...project, report: { ...project.report, logo: logo?.url } } };
  const drawn = await drawAll(usable, fonts.measure);
  const texts: string[] = [];
  const report = mapTexts(compose(usable, drawn, logo, warnings, fonts.measure), (text) => {
    texts.push(text);
    return plainText(text);
  });
  const missing = [
    ...missingLetters(texts, fonts),
    ...drawn.flatMap(({ drawing }) => (typeof drawing === 'string' ? [] : missingText(drawing, fonts))),
  ];
  return { report, warnings: [...new Set([...figureWarnings(drawn), ...warnings, ...missing])] };
}

export async function writeReport(
  publication: Publication,
  format: (typeof REPORT_FORMATS)[number],
  fonts: Fonts,
): Promise<WrittenReport> {
  const { report, warnings } = await describeReport(publication, fonts);
  return { bytes: await (format === 'pdf' ? reportPdf : reportDocx)(report, fonts), warnings };
}
