import type { Material, Strength } from '../../../model/material-schema';
import { child, type Element, numberOf, textOf } from './element';
import type { Model } from './model';

function strengthOf({ notes }: Model, material: Element): Strength | undefined {
  const [given, name] = [child(material, 'StressStrain'), textOf(material, 'Name')];
  const value = (key: string | RegExp): number => numberOf(given, key) ?? 0;
  const kind = textOf(material, 'SlopeModel');
  const isSpatial =
    kind === 'MohrCoulombSpatial' &&
    /Function/.test(['Cohesion', 'Phi', 'Weight'].map((part) => textOf(given, `Slope${part}Model`)).join());
  if (/^MohrCoulomb(Spatial)?$/.test(kind) && !isSpatial) {
    const cohesion = numberOf(given, 'CohesionPrime') ?? (child(given, 'PhiPrime') ? 0 : value('Cohesion'));
    const frictionAngle = numberOf(given, 'PhiPrime') ?? value('Phi');
    return frictionAngle ? { model: 'mohr-coulomb', cohesion, frictionAngle } : { model: 'tresca', cohesion };
  }
  if (kind === 'UndrainedPhiZero')
    return { model: 'tresca', cohesion: numberOf(given, 'Cohesion') ?? value('CohesionPrime') };
  if (kind === 'Bedrock') return { model: 'bedrock' };
  if (kind === 'HighStrength') return { model: 'elastic' };
  const datum = kind === 'SFnDatum' ? numberOf(given, /Elev/) : undefined;
  if ((kind === 'SFnDepth' || kind === 'SFnDatum') && value('CRateOfIncrease') >= 0) {
    if (value(/^CMax/)) notes.add('lost', 'The strength rises with depth past its maximum.', name);
    const rising = { model: 'tresca', gradient: value('CRateOfIncrease') } as const;
    if (kind === 'SFnDatum')
      return { ...rising, cohesion: value(/^C(At)?Datum$/) || value('CTopOfLayer'), datum: datum ?? 0 };
    notes.add(
      'assumed',
      'Strength rises from the highest point of the material. SLOPE/W measures from its top at each slice, which gives less where that top slopes.',
      name,
    );
    return { ...rising, cohesion: value('CTopOfLayer') };
  }
  notes.add('lost', `The strength model ${kind} has no equal here; give the material a strength before you run.`, name);
  return undefined;
}

export function readStrength(
  model: Model,
  material: Element,
  hasCrack: boolean,
): Pick<Material, 'strength' | 'unitWeight'> {
  const [given, name] = [child(material, 'StressStrain'), textOf(material, 'Name')];
  const lose = (isSet: unknown, text: string): void => {
    if (isSet) model.notes.add('lost', text, name);
  };
  lose(
    numberOf(given, /PhiB$/) || /Fn|Function/.test(textOf(given, 'SlopeSuctionModel')),
    'Suction adds no strength, which is on the safe side; set a suction limit in the analysis to count it.',
  );
  lose(
    !/^(false)?$/.test(textOf(given, /UseUnitWeightAboveWT$/)),
    'The unit weight below the water table holds above it too.',
  );
  lose(numberOf(given, /Aniso.*FnNum$/), 'The strength is the same in all directions.');
  const strength = strengthOf(model, material);
  const cutOff = hasCrack && strength && 'cohesion' in strength ? { tensileStrength: 0 } : {};
  return { unitWeight: numberOf(given, 'UnitWeight') || undefined, strength: strength && { ...strength, ...cutOff } };
}
