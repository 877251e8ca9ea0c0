import type { Drawing } from '../../figures/drawing';
import { inputError } from '../../model/problem';
import type { Publication, PublishOutcome, PublishRequest } from '../../model/publishing';

/** Takes each file in turn, by its path from the folder of the first. */
export type FileSink = (path: string, bytes: Uint8Array) => Promise<void>;

export type Published = Pick<Extract<PublishOutcome, { kind: 'published' }>, 'warnings' | 'paper' | 'viewport'>;

type Made = Published & { bytes: Uint8Array };

const PNG_DPI = 300;
const GIF_DPI = 120;

async function publishFigure(
  publication: Publication,
  { format, figure, dpi }: Extract<PublishRequest, { kind: 'figure' }>,
): Promise<Made> {
  const [{ animationFrames, drawFigure }, output] = await Promise.all([
    import('../../figures/draw'),
    import('../../figures/output'),
  ]);
  const fonts = await output.loadFonts();
  if (format === 'gif') {
    const warnings = new Set<string>();
    async function* noted(): ReturnType<typeof animationFrames> {
      for await (const drawing of animationFrames(publication, figure, fonts.measure)) {
        for (const warning of [...drawing.warnings, ...output.missingText(drawing, fonts)]) warnings.add(warning);
        yield drawing;
      }
    }
    return { bytes: await output.toGif(noted(), fonts, dpi ?? GIF_DPI), warnings: [...warnings] };
  }
  return publishDrawing(await drawFigure(publication, figure, fonts.measure), format, dpi);
}

async function publishDrawing(drawing: Drawing, format: 'svg' | 'pdf' | 'png', dpi?: number): Promise<Made> {
  const output = await import('../../figures/output');
  const fonts = await output.loadFonts();
  const bytes = await (format === 'png'
    ? output.toPng(drawing, fonts, dpi ?? PNG_DPI)
    : (format === 'svg' ? output.toSvg : output.toPdf)(drawing, fonts));
  const { width, height, viewport } = drawing;
  return {
    bytes,
    warnings: [...drawing.warnings, ...output.missingText(drawing, fonts)],
    paper: [width, height],
    viewport,
  };
}

async function publishStudy(
  publication: Publication,
  { format, study: id, chart, dpi }: Extract<PublishRequest, { kind: 'study' }>,
): Promise<Made> {
  const solved = publication.studies?.get(id);
  if (!solved) throw inputError(`Study "${id}" has no result; run it first.`);
  if (format === 'csv') {
    const { studyCsv } = await import('../../formats/study-csv');
    return { bytes: new TextEncoder().encode(studyCsv(solved.result, solved.isOutOfDate)), warnings: [] };
  }
  const [{ chartNamed, studyDrawing }, { loadFonts }] = await Promise.all([
    import('../../figures/study/paper'),
    import('../../figures/output'),
  ]);
  const { measure } = await loadFonts();
  return publishDrawing(studyDrawing(publication, id, chartNamed(id, solved, chart), 'column', measure), format, dpi);
}

/** Makes what is asked for, as `name` with the format's extension. Each writer is loaded when it is first wanted. */
export async function publish(
  publication: Publication,
  request: PublishRequest,
  name: string,
  sink: FileSink,
): Promise<Published> {
  if (request.kind === 'data') return (await import('./data')).publishData(publication, request, name, sink);
  const { bytes, ...published } =
    request.kind === 'figure'
      ? await publishFigure(publication, request)
      : request.kind === 'study'
        ? await publishStudy(publication, request)
        : await (
            await import('../../figures/report')
          ).writeReport(publication, request.format, await (await import('../../figures/output')).loadFonts());
  await sink(`${name}.${request.format}`, bytes);
  return published;
}
