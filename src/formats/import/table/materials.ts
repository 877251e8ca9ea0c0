// One material to a row. An empty cell leaves what the material had.
import { TextError } from '../../../model/edits/geometry-text';
import { setHydraulic } from '../../../model/edits/materials';
import { canYield, material as schema, type Material } from '../../../model/material-schema';
import type { Units } from '../../../model/project';
import { tidy } from '../../../model/quantity';
import { quoted, textAt } from '../../../model/table/cells';
import type { Measure } from '../../../model/table/measures';
import type { Role } from './names';
import { materialNamed, MOST_NAMES, useOf } from './regions';
import { groupsOf, hasRole, listed, type Sheet } from './sheet';

export const PROPERTIES = {
  kyOverKx: 'number',
  kxOverKy: 'number',
  ky: 'velocity',
  k0: 'number',
  k: 'velocity',
  unitWeight: 'unitWeight',
  undrained: 'pressure',
  cohesion: 'pressure',
  frictionAngle: 'angle',
  dilationAngle: 'angle',
  youngsModulus: 'pressure',
  poissonsRatio: 'number',
  specificYield: 'fraction',
  specificStorage: 'perLength',
  alpha: 'perHead',
  n: 'number',
  thetaS: 'fraction',
  thetaR: 'fraction',
} as const satisfies Partial<Record<Role, Measure>>;

type Property = keyof typeof PROPERTIES;
type Values = Partial<Record<Property, number>>;

const given = <Group extends object>(group: Group): Partial<Group> =>
  Object.fromEntries(Object.entries(group).filter(([, value]) => value !== undefined)) as Partial<Group>;

function setWater(material: Material, values: Values, units: Units): void {
  const { k, ky, kxOverKy, specificYield, specificStorage, alpha, n, thetaS, thetaR } = values;
  const major = k ?? material.hydraulic?.k ?? NaN;
  const ratios = [
    values.kyOverKx,
    kxOverKy === undefined ? undefined : 1 / kxOverKy,
    ky === undefined ? undefined : ky / major,
  ].filter((ratio) => ratio !== undefined);
  const old = material.hydraulic?.unsaturated;
  const shape = given({ alpha, n, thetaS, thetaR });
  const hasCurve = Object.keys(shape).length > 0;
  const changes = given({
    k,
    kyOverKx: ratios.length > 0 ? tidy(ratios[0]) : undefined,
    specificYield,
    specificStorage,
  });
  if (!hasCurve && Object.keys(changes).length === 0) return;
  if (Number.isNaN(major)) throw new TextError('has no conductivity; give it a k.');
  if (ratios.some((ratio) => Math.abs(ratio / ratios[0] - 1) > 0.02))
    throw new TextError('has conductivities that do not agree with their ratio; correct one.');
  setHydraulic(material, units, changes);
  if (!hasCurve) return;
  const base = old?.model === 'van-genuchten' ? old : undefined;
  const [scale, exponent] = [alpha ?? base?.alpha, n ?? base?.n];
  if (scale === undefined || exponent === undefined)
    throw new TextError('has part of a van Genuchten curve; give it both alpha and n.');
  setHydraulic(material, units, {
    unsaturated: { ...base, ...shape, model: 'van-genuchten', alpha: scale, n: exponent },
  });
}

function setStrength(
  sheet: Sheet,
  material: Material,
  { cohesion, frictionAngle, dilationAngle, undrained }: Values,
): void {
  const old = material.strength;
  const drained = given({ cohesion, frictionAngle, dilationAngle });
  if (undrained !== undefined && !frictionAngle) {
    material.strength = { ...(old?.model === 'tresca' && old), model: 'tresca', cohesion: undrained };
    if (cohesion) sheet.note('lost', `${quoted(material.id)} takes its undrained strength, and not its cohesion.`);
  } else if (Object.keys(drained).length > 0) {
    const base = canYield(old) && old.model !== 'tresca' ? old : undefined;
    material.strength = { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 0, ...base, ...drained };
    if (undrained !== undefined)
      sheet.note(
        'lost',
        `${quoted(material.id)} takes its drained strength. For the undrained one, give it a row of its own.`,
      );
    if (!base && (cohesion === undefined || frictionAngle === undefined))
      sheet.note('assumed', `${quoted(material.id)} has 0 for the cohesion or friction angle that is not given.`);
  }
}

function setValues(sheet: Sheet, material: Material, values: Values): void {
  const { unitWeight, k0, youngsModulus, poissonsRatio } = values;
  setWater(material, values, sheet.job.project.units);
  setStrength(sheet, material, values);
  Object.assign(material, given({ unitWeight, k0 }));
  const stiffness = { ...material.stiffness, ...given({ youngsModulus, poissonsRatio }) };
  if (Object.keys(stiffness).length === 1)
    sheet.note('lost', `The stiffness of ${quoted(material.id)} needs both Young’s modulus and Poisson’s ratio.`);
  else if (Object.keys(stiffness).length > 1) Object.assign(material, { stiffness });
  const [issue] = schema.safeParse(material).error?.issues ?? [];
  if (issue) throw new TextError(`has a ${String(issue.path.at(-1))} that is out of range; correct it or its unit.`);
}

export function readMaterials(sheet: Sheet): void {
  const { job } = sheet;
  const column = sheet.need('Material', 'material', 'name', 'surface', 'region');
  const names = sheet.rows.map((row, i) => {
    if (!textAt(row, column.index)) throw sheet.fault(i, 'The material has no name; give it one.');
    return textAt(row, column.index).slice(0, 90).trim();
  });
  sheet.show(column, '', names);
  const groups = groupsOf(names, MOST_NAMES, 'materials');
  const hasAlpha = sheet.rest().some((each) => hasRole(each, 'alpha'));
  // Alone, n is as likely a porosity, and e without a unit a void ratio.
  const isVoidRatio = sheet.rest().some(({ whole }) => whole === 'e');
  const isRead = (key: Property): boolean =>
    ['n', 'thetaS', 'thetaR'].includes(key) ? hasAlpha : key !== 'youngsModulus' || !isVoidRatio;
  const columns = (Object.keys(PROPERTIES) as Property[]).filter(isRead).flatMap((key) => {
    const found = sheet.take(key);
    return found ? [{ key, values: sheet.optional(found, PROPERTIES[key]) }] : [];
  });
  const known = new Set(job.project.materials);
  const changed: string[] = [];
  for (const [name, [row, second]] of groups) {
    if (second !== undefined) throw sheet.fault(second, `${quoted(name)} is listed twice; remove or rename one.`);
    const use = useOf(job, name, ['material', 'ignore']);
    if (use.as !== 'material') continue;
    const material = materialNamed(job, use.material);
    if (changed.includes(material.id))
      throw sheet.fault(row, `${quoted(material.id)} would take the values of two rows; leave one out.`);
    changed.push(material.id);
    try {
      setValues(sheet, material, Object.fromEntries(columns.map(({ key, values }) => [key, values[row]])));
    } catch (error) {
      throw error instanceof TextError ? sheet.fault(row, `${quoted(name)} ${error.message}`) : error;
    }
  }
  const updated = [...known].map(({ id }) => id).filter((id) => changed.includes(id));
  if (updated.length > 0)
    sheet.note('assumed', `These materials take the table’s values, and keep their others: ${listed(updated)}.`);
}
