import type { Hydraulic, Unsaturated } from '../../../model/material-schema';
import { waterUnitWeight } from '../../../model/units';
import { byId, child, type Element, items, numberOf, search, textOf } from './element';
import { curvatureOf, curved, definitionOf, rounded, type Rows, rowsOf } from './functions';
import { metres, type Model } from './model';

/** The most that a project allows. */
const MOST_STORAGE = 1;

/** The rows of a soil's curve, by rising suction. Older files give suction as a negative pressure. */
function bySuction(fn: Element | undefined): Rows {
  const rows = rowsOf(fn);
  const isPressure = rows.some(([x]) => x < 0);
  const turned = isPressure ? rows.map(([x, y]): [number, number] => [Math.max(0, -x), y]).reverse() : rows;
  return turned.filter(([x], i) => x !== turned[i + 1]?.[0]);
}

/** Van Genuchten's or Fredlund and Xing's water content, at ten suctions to the decade. */
function closedForm(fn: Element | undefined): Rows {
  const call = definitionOf(fn);
  const value = (key: RegExp): number | undefined => numberOf(call, key);
  const [a, n, saturated] = [/^a(param)?$/i, /^n(param)?$/i, /^sat/i].map(value);
  const isFredlund = /Fredlund/i.test(call.name);
  if (!a || !n || !saturated || !(isFredlund || /Genuchten|VG/.test(call.name))) return [];
  const [m, residual] = [value(/^m(param)?$/i) ?? 1 - 1 / n, value(/^res/i) ?? 0];
  return Array.from({ length: 61 }, (_, i) => {
    const ratio = 10 ** (i / 10 - 3);
    const share = (isFredlund ? Math.log(Math.E + ratio ** n) : 1 + ratio ** n) ** -m;
    return [a * ratio, residual + (saturated - residual) * share];
  });
}

/** As a table here needs it: against suction head, and never rising. Splines curve in the logarithm of suction. */
function tableOf(model: Model, fn: Element | undefined, given: Rows, isLogarithmic: boolean): Rows {
  const [into, back] = isLogarithmic ? [Math.log, Math.exp] : [Number, Number];
  const logs = given.filter(([x]) => x > 0).map(([x, y]): [number, number] => [Math.log(x), into(y)]);
  const smooth = curved(logs, curvatureOf(fn)).map(([x, y]) => [Math.exp(x), back(y)]);
  const rows = [...given.filter(([x]) => x === 0), ...smooth];
  const stride = Math.ceil(rows.length / 999);
  let least = Infinity;
  if (given.some(([, y], i) => i > 0 && y > given[i - 1][1] * 1.001))
    model.notes.add('repaired', 'The curve rose with suction, and is level there now.', textOf(fn, 'Name'));
  if ((numberOf(definitionOf(fn), 'Smooth') ?? 100) < 100)
    model.notes.add('assumed', 'The curve passes through its points, not near them.', textOf(fn, 'Name'));
  return rows
    .filter((_, i) => i % stride === 0 || i === rows.length - 1)
    .map(([x, y]): [number, number] => [rounded(x / waterUnitWeight(model.units)), (least = Math.min(least, y))])
    .filter(([x], i, all) => x <= 1e7 && x !== all[i - 1]?.[0]);
}

/** Full conductivity at any suction. A table's water content has to fall, so it falls by a thousandth. */
export function alwaysSaturated(model: Model, content: number): Unsaturated {
  const fallingTo = (wet: number, dry: number): Rows => [
    [0, wet],
    [rounded(metres(model, 1000), 2), rounded(dry)],
  ];
  return { model: 'table', conductivity: fallingTo(1, 1), waterContent: fallingTo(content, 0.999 * content) };
}

export const isSaturatedOnly = (material?: Element): boolean => textOf(material, 'SeepModel') === 'SatOnly';

/** Reads each material's conductivity, or nothing if it has none. */
export function hydraulicsReader(model: Model): (material: Element, isConfined: boolean) => Hydraulic | undefined {
  const [kFns, contentFns] = [/^KFns$/, /^VolWCFns$/].map((list) =>
    byId(items(search(child(model.root, 'Functions', 'Material', 'Hydraulic') ?? model.root, list))),
  );
  return (material, isConfined) => {
    const given = child(material, 'Hydraulic');
    const name = textOf(material, 'Name');
    const contentFn = contentFns.get(textOf(given, 'VolWCFnNum'));
    const compressibility = numberOf(isSaturatedOnly(material) ? given : definitionOf(contentFn), /^(Beta|Mv)$/) ?? 0;
    const storage = rounded(compressibility * waterUnitWeight(model.units));
    if (storage > MOST_STORAGE)
      model.notes.add(
        'lost',
        `Its specific storage is cut to ${MOST_STORAGE}, so it drains too fast; check its mv.`,
        name,
      );
    const shared = {
      kyOverKx: numberOf(given, /^K(YX)?Ratio$/) || 1,
      angle: (numberOf(given, /Dir|Angle|Rotation/) ?? 0) % 360,
      specificStorage: Math.min(storage, MOST_STORAGE),
    };
    const unread = items(given).filter(
      (each) => !/^(KSat|VolWC|Beta|Mv|KFnNum|VolWCFnNum|K(YX)?Ratio)$|Dir|Angle|Rotation/.test(each.name),
    );
    for (const each of unread) model.notes.add('lost', `The hydraulic setting ${each.name} is not read.`, name);
    if (isSaturatedOnly(material)) {
      const k = numberOf(given, 'KSat');
      if (!k) return undefined;
      if (isConfined) return { k, ...shared };
      model.notes.add('assumed', 'Saturated-only soil has level curves, so it conducts fully under suction.', name);
      return { k, ...shared, unsaturated: alwaysSaturated(model, numberOf(given, 'VolWC') || 0.01) };
    }
    const kFn = kFns.get(textOf(given, 'KFnNum'));
    const ks = tableOf(
      model,
      kFn,
      bySuction(kFn).filter(([, k]) => k > 0),
      true,
    );
    if (!ks.length) return undefined;
    const k = rounded(ks[0][1]);
    const conductivity = ks.map(([suction, each]): [number, number] => [suction, rounded(each / ks[0][1])]);
    if (conductivity.length === 1) conductivity.push([conductivity[0][0] + 1, 1]);
    const formula = closedForm(contentFn);
    const contents = tableOf(model, contentFn, formula.length ? formula : bySuction(contentFn), false);
    const waterContent = contents.map(([suction, each]): [number, number] => [suction, rounded(each)]);
    const falls = waterContent.some(([, each]) => each < waterContent[0][1]);
    if (contentFn && !falls)
      model.notes.add('lost', 'No falling water content curve could be read; transient flow needs one.', name);
    return { k, ...shared, unsaturated: { model: 'table', conductivity, ...(falls && { waterContent }) } };
  };
}
