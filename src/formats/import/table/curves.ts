// Water content and conductivity against suction.
import { refusalOf, TextError } from '../../../model/edits/geometry-text';
import { setHydraulic } from '../../../model/edits/materials';
import { checkedCurveTable } from '../../../model/edits/soil-curve';
import { PLACEHOLDER } from '../../../model/material-schema';
import { numberText } from '../../../model/number-text';
import type { Material, Point } from '../../../model/project';
import { tidy } from '../../../model/quantity';
import { fitCurve } from '../../../model/retention/fit';
import { MOST_POINTS } from '../../../model/retention/laboratory';
import { quoted, textAt } from '../../../model/table/cells';
import { materialNamed, useOf } from './regions';
import { groupsOf, type Sheet } from './sheet';

const MOST_CURVES = 50;

interface Points {
  content: Point[];
  relative: Point[];
  absolute: Point[];
}

function setCurve(sheet: Sheet, material: Material, { content, relative, absolute }: Points): void {
  const { units } = sheet.job.project;
  const name = quoted(material.id);
  if (content.some(([, value]) => value > 1 || value < 0))
    throw new TextError('A water content is from 0 to 1; if these are percentages, head them "Water content (%)".');
  if (absolute.length > 0) {
    const [[suction, k]] = absolute;
    if (!(k > 0)) throw new TextError('A conductivity is above 0.');
    setHydraulic(material, units, { k });
    sheet.note(
      'assumed',
      `The k of ${name} is the table’s at ${suction > 0 ? 'its least' : 'no'} suction, ${numberText(k)}.`,
    );
    if (relative.length === 0) relative = absolute.map(([s, value]) => [s, tidy(value / k)]);
  } else if (!material.hydraulic) {
    material.source = PLACEHOLDER;
    sheet.note('assumed', `${name} has a placeholder for its k; give it its own.`);
  }
  const old = material.hydraulic?.unsaturated;
  const table = old?.model === 'table' ? old : undefined;
  if (old) sheet.note('assumed', `The table takes the place of the curve that ${name} had.`);
  const conductivity = relative.length > 0 ? checkedCurveTable(relative, 'conductivity') : table?.conductivity;
  if (conductivity) {
    const waterContent = content.length > 0 ? checkedCurveTable(content, 'waterContent') : table?.waterContent;
    return setHydraulic(material, units, {
      unsaturated: { model: 'table', conductivity, ...(waterContent && { waterContent }) },
    });
  }
  if (content.length > MOST_POINTS) throw new TextError(`At most ${MOST_POINTS} points can be fitted.`);
  const { curve, rms, loose } = fitCurve('van-genuchten', content);
  setHydraulic(material, units, { unsaturated: curve });
  const doubt = loose.length > 0 ? ` The points do not fix ${loose.join(' or ')}.` : '';
  sheet.note(
    'assumed',
    `With no conductivities, ${name} gets the van Genuchten curve that fits its water contents, to ${numberText(rms, 2)} rms.${doubt}`,
  );
}

export function readCurves(sheet: Sheet): void {
  const { job } = sheet;
  const suction = sheet.take('suction');
  const column = suction ?? sheet.need('Suction', 'pressure');
  if (
    !column.unit &&
    !job.options.unit &&
    !column.name.includes('head') &&
    !/[a-z]$/i.test(textAt(sheet.rows[0], column.index))
  )
    throw new TextError(`${quoted(column.text)} could be a pressure or a head; add its unit, as in "Suction (kPa)".`);
  const suctions = sheet.numbers(column, 'head').map((value) => (suction ? value : 0 - value));
  const negative = suctions.findIndex((value) => value < 0);
  if (negative >= 0)
    throw sheet.fault(
      negative,
      suction
        ? 'Suctions are positive; leave out the minus sign.'
        : 'Pore pressures on a soil curve are negative; or head the column "Suction".',
    );
  const [contents, relatives, absolutes] = (
    [
      ['waterContent', 'fraction'],
      ['relativeK', 'fraction'],
      ['k', 'velocity'],
    ] as const
  ).map(([role, measure]) => {
    const found = sheet.take(role);
    return found ? sheet.optional(found, measure) : [];
  });
  const by = sheet.take('material', 'name');
  const only = job.project.materials.length === 1 ? job.project.materials[0].id : 'Soil';
  if (!by) sheet.note('assumed', `The table names no material, so its curve is listed as ${quoted(only)}.`);
  for (const [name, rows] of groupsOf(by ? sheet.names(by) : suctions.map(() => only), MOST_CURVES, 'curves')) {
    const use = useOf(job, name, ['material', 'ignore']);
    if (use.as !== 'material') continue;
    rows.sort((a, b) => suctions[a] - suctions[b]);
    const pointsOf = (values: (number | undefined)[]): Point[] =>
      rows.flatMap((i): Point[] => (values[i] === undefined ? [] : [[suctions[i], values[i]]]));
    const points = { content: pointsOf(contents), relative: pointsOf(relatives), absolute: pointsOf(absolutes) };
    const refusal = refusalOf(() => setCurve(sheet, materialNamed(job, use.material), points));
    if (refusal) throw new TextError(`The curve of ${quoted(name)}: ${refusal}`);
  }
}
