import { quantitiesOf } from '../../figures/field/quantities';
import { csvText, nodeRows, seriesRows } from '../../formats/csv';
import { sectionDxf } from '../../formats/section-dxf';
import { pvdText, vtuText } from '../../formats/vtk';
import { wholeFrame } from '../../formats/whole-frame';
import { headline } from '../../model/headline';
import { inputError } from '../../model/problem';
import {
  caveatsOf,
  endsBefore,
  frameCaption,
  frameIndexAt,
  type Publication,
  type PublishRequest,
  type Solved,
} from '../../model/publishing';
import { type Cell, reportRows } from '../../model/spreadsheet';
import { hasTimes, qualifierTexts } from '../../model/stability/answers';
import { summaryGroups } from '../../model/summary-groups';
import { unitLabels } from '../../model/units';
import type { FileSink, Published } from './publish';

type DataRequest = Extract<PublishRequest, { kind: 'data' }>;

async function tableRows(solved: Solved, { table = 'nodes', time }: DataRequest): Promise<Cell[][]> {
  const { project, analysis, result } = solved;
  const index = frameIndexAt(result, time);
  if (table === 'nodes')
    return nodeRows(wholeFrame(await solved.frame(index), analysis), project, frameCaption(solved, index));
  if (table === 'summary') return reportRows(summaryGroups(project, analysis, result), result.summary.warnings);
  if (!result.series.length)
    throw inputError(`Analysis "${analysis.id}" has no series; export its nodes or its summary.`);
  return seriesRows(result.series);
}

async function dxfOf(solved: Solved, { time, field }: DataRequest): Promise<string> {
  const { project, analysis, result } = solved;
  const index = frameIndexAt(result, time);
  const frame = await solved.frame(index);
  const quantities = quantitiesOf(frame.fields);
  const quantity = quantities.find(({ key }) => key === (field ?? key));
  if (!quantity && field !== undefined)
    throw inputError(
      `Analysis "${analysis.id}" has no field "${field}"; choose from ${quantities.map(({ key }) => key).join(', ')}.`,
    );
  const name = `${project.title && `${project.title}: `}${analysis.id}${hasTimes(result) ? ` (${frameCaption(solved, index)})` : ''}`;
  const { summary } = result;
  const answer = summary.type === 'stability' ? [headline(summary, unitLabels(project.units), analysis)] : [];
  return sectionDxf(project, frame, quantity, [...caveatsOf(solved), name, ...answer], analysis);
}

/** A PVD's frames go in a folder beside it, and it is written last, so that it never names a file that is not there. */
export async function publishData(
  { results }: Publication,
  request: DataRequest,
  name: string,
  sink: FileSink,
): Promise<Published> {
  const solved = results.get(request.analysis);
  if (!solved) throw inputError(`Analysis "${request.analysis}" has no result; run it first.`);
  const { format, time } = request;
  const { project, result } = solved;
  const caveats = caveatsOf(solved);
  const write = (path: string, text: string): Promise<void> => sink(path, new TextEncoder().encode(text));
  const vtuOf = async (index: number): Promise<string> =>
    vtuText(wholeFrame(await solved.frame(index), solved.analysis), unitLabels(project.units).length, caveats);
  async function pvd(): Promise<string> {
    const steps = (result.timeline ?? [0]).map((at, index) => ({
      time: at,
      file: `${name}.frames/${String(index).padStart(5, '0')}.vtu`,
    }));
    for (const [index, { file }] of steps.entries()) await write(file, await vtuOf(index));
    return pvdText(steps, caveats);
  }
  const makers = {
    pvd,
    vtu: () => vtuOf(frameIndexAt(result, time)),
    csv: async () => csvText(await tableRows(solved, request), [...caveats, ...qualifierTexts(result.summary)]),
    dxf: () => dxfOf(solved, request),
  };
  await write(`${name}.${format}`, await makers[format]());
  const isBeyond = result.timeline ? endsBefore(result, time) : !!time;
  return {
    warnings: isBeyond
      ? [`Analysis "${request.analysis}" has no frame as late as ${time}, so its last was written.`]
      : [],
  };
}
