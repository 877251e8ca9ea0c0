// Rain, water levels and heads by date: each column goes to the boundary or the probe that it names.
import { TextError } from '../../../model/edits/geometry-text';
import { copyOf, freeId } from '../../../model/edits/names';
import { evenTimes } from '../../../model/edits/seepage-time';
import type { Boundary, SeepageAnalysis } from '../../../model/project';
import { shortText } from '../../../model/number-text';
import { quoted } from '../../../model/table/cells';
import { keyOf } from '../../../model/table/headings';
import { addHeads, addOutputs, headsByColumn } from './heads';
import { levelSeries, rateSeries } from './series';
import { byName, hasRole, listed, type Column, type Sheet } from './sheet';
import { timingOf } from './times';

const OUTPUTS = 10;
const LEVELLED: Boundary['type'][] = ['water-level', 'head', 'drain', 'well', 'well-row'];

const mentions = ({ label }: Column, { id }: { id: string }): boolean =>
  keyOf(id) !== '' && ` ${keyOf(label)} `.includes(` ${keyOf(id)} `);
const isWeather = (column: Column): boolean => hasRole(column, 'rain') || hasRole(column, 'evaporation');

/** Those that the heading names, or else all of the kind that it speaks of. */
function boundariesFor(column: Column, { boundaries }: SeepageAnalysis): Boundary[] {
  const suited = boundaries.filter(
    (each) => each.type === 'rainfall' || (!isWeather(column) && LEVELLED.includes(each.type) && !('rate' in each)),
  );
  const fitting =
    isWeather(column) || !hasRole(column, 'waterLevel') ? suited : suited.filter(({ type }) => type !== 'rainfall');
  const named = fitting.filter((each) => mentions(column, each)).sort((a, b) => b.id.length - a.id.length);
  if (named.length > 0 && !/^(rain|rainfall)$/.test(keyOf(named[0].id))) return [named[0]];
  if (isWeather(column)) return suited;
  if (!hasRole(column, 'waterLevel') || /\b(depth|ground|groundwater|piezometric)\b/.test(column.name)) return [];
  return (
    LEVELLED.slice(0, 2)
      .map((type) => fitting.filter((each) => each.type === type))
      .find(({ length }) => length > 0) ?? []
  );
}

/** A steady analysis stays as it is, and a transient copy takes the record. */
function analysisFor(sheet: Sheet, columns: Column[]): SeepageAnalysis {
  const { project } = sheet.job;
  const all = project.analyses.filter((each) => each.type === 'seepage');
  const prefix = columns
    .map(({ label }) => byName(all, label.split(':')[0].trim()))
    .find((each, i) => each && columns[i].label.includes(':'));
  const chosen = sheet.chosenAnalysis() ?? prefix;
  const able = (chosen ? [chosen] : all).filter((each) =>
    columns.every((column) => boundariesFor(column, each).length > 0),
  );
  const [analysis, second] = able.some(({ time }) => time) ? able.filter(({ time }) => time) : able;
  if (!analysis)
    throw new TextError(
      `No seepage analysis has a boundary for ${listed(columns.map(({ text }) => text))}; draw the rainfall or water-level boundary first, and import the table into that project.`,
    );
  if (second)
    throw new TextError(
      `The record could be for "${analysis.id}" or "${second.id}"; choose one, or put it before a heading, as in "${analysis.id}: ${columns[0].text}".`,
    );
  if (analysis.time) return analysis;
  const copy: SeepageAnalysis = { ...copyOf(analysis), id: freeId(project.analyses, `${analysis.id} in time`) };
  delete copy.goal;
  project.analyses.push(copy);
  sheet.note('assumed', `"${analysis.id}" is steady, so the record goes to a transient copy, "${copy.id}".`);
  return copy;
}

function setBoundaries(sheet: Sheet, columns: Column[], times: number[]): SeepageAnalysis {
  const analysis = analysisFor(sheet, columns);
  const taken = new Map<string, Column>();
  let end = 0;
  for (const column of columns) {
    const own = { ...column, label: column.label.replace(/^.*:/, '') };
    const boundaries = boundariesFor(own, analysis);
    const isRain = boundaries[0]?.type === 'rainfall';
    const ids = boundaries.map(({ id }) => id);
    if (!isRain && ids.length !== 1)
      throw new TextError(
        `${quoted(column.text)} could be for any of ${listed(ids)}; head it with the name of its boundary.`,
      );
    const key = isRain && hasRole(column, 'evaporation') ? 'evaporation' : 'value';
    const series = (isRain ? rateSeries : levelSeries)(sheet, sheet.use(column), times);
    for (const boundary of boundaries) {
      const other = taken.get(`${key} ${boundary.id}`);
      if (other)
        throw new TextError(
          `Both ${quoted(other.text)} and ${quoted(column.text)} would go to "${boundary.id}"; head each with the name of its boundary.`,
        );
      taken.set(`${key} ${boundary.id}`, column);
      Object.assign(boundary, { [key]: copyOf(series) });
    }
    sheet.note('assumed', `${quoted(column.text)} is now the ${key} of ${listed(ids)} in "${analysis.id}".`);
    end = Math.max(end, series[series.length - 1][0]);
  }
  end = analysis.time
    ? end
    : Math.max(
        end,
        times.reduce((a, b) => Math.max(a, b)),
      );
  if (!analysis.time && end === 0) throw new TextError('The record ends at time 0; give it a later row.');
  if (!analysis.time) {
    analysis.time = { outputs: evenTimes(end, OUTPUTS) };
    const measured = sheet.job.project.references?.flatMap((each) => (each.analysis ? [] : (each.time ?? [])));
    addOutputs(sheet, [...new Set(measured)], analysis.id);
  }
  const last = analysis.time.outputs[analysis.time.outputs.length - 1];
  if (last < end * (1 - 1e-9))
    sheet.note(
      'assumed',
      `"${analysis.id}" still ends at ${shortText(last)} ${sheet.job.project.units.time}, and the record at ${shortText(end)}.`,
    );
  return analysis;
}

export function readRecord(sheet: Sheet): void {
  const { project } = sheet.job;
  const timing = timingOf(sheet);
  if (!timing) throw new TextError('The table needs a column headed "Date" or "Time", with values in it.');
  const heads = headsByColumn(sheet, timing.times);
  const seepages = project.analyses.filter((each) => each.type === 'seepage');
  const isRecord = (column: Column): boolean =>
    !/\b(cumulative|accumulated|quality|flag|period)\b/.test(column.name) &&
    (isWeather(column) || seepages.some((each) => boundariesFor(column, each).length > 0));
  const columns = sheet.rest().filter(isRecord);
  if (columns.length + heads.length === 0)
    throw new TextError(
      `Nothing in the project takes ${listed(sheet.rest().map(({ text }) => text)) || 'these times'}. Import a record into a project that has its boundaries or probes, and head each column with the name of one.`,
    );
  timing.keep();
  const analysis = columns.length > 0 ? setBoundaries(sheet, columns, timing.times) : undefined;
  if (heads.length > 0) addHeads(sheet, heads, analysis);
}
