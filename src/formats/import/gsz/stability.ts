import type { Point, Project } from '../../../model/project';
import type { Section } from '../../../model/section';
import type { PartialFactors, Side, StabilityAnalysis, StabilityWater } from '../../../model/stability/schema';
import { byId, child, isOn, isPlaced, items, numberOf, pointOf, search, textOf } from './element';
import { lineOf, readLoads, type Slope } from './loads';
import { type Model, type Study, waterInput } from './model';
import { readReinforcement } from './reinforcement';
import { hasCrack } from './section';
import type { Seepage } from './seepage';

/** The parts of an analysis that are read, or that only steer SLOPE/W's search and iteration. */
const UNDERSTOOD =
  /^(Seismic|Piezometric(Surface|Line)s|MaterialUses(Piez|RuParam|BBarParam)s|TensionCrack|Surcharges|PressureLines|DataPoints|ReinforcementLines|LineLoadPoints|Control|Convergence|IterationControls|UnderRelaxationCriteria|\w+InputInfo|Lambda\w*|Slip\w*|SideFunction|Interslice\w*)$/;

/** Wider than usual, since a file may hold dozens of states to solve. The factors by slices do not depend on it. */
const TOLERANCE = 0.03;

/** Soils whose strength depends on the pore pressure. */
const drainedIn = ({ model, study }: Slope): string[] =>
  [...new Set(study.materials.values())].filter((id) =>
    /^MohrCoulomb/.test(textOf(model.materials.get(id), 'SlopeModel')),
  );

function piezometricWater(slope: Slope): StabilityWater | undefined {
  const { model, study, section } = slope;
  const lose = (text: string): void => model.notes.add('lost', text, study.name);
  const lines = byId(items(study.slope, /^Piezometric(Surface|Line)s$/));
  const uses = byId(items(study.slope, 'MaterialUsesPiezs'));
  const used = drainedIn(slope).map((id) => textOf(uses.get(id), /^(UsesID|Entry)$/));
  const share = (id: string): number => used.filter((each) => each === id).length;
  const [key] = [...lines.keys()].sort((a, b) => share(b) - share(a));
  const line = lineOf(slope, lines.get(key));
  if (line.length < items(lines.get(key), 'DataPoints').length)
    lose('The file lacks points of the piezometric line; check the water.');
  if (line.length < 2) return undefined;
  if (uses.size && share(key) < used.length)
    lose('One piezometric line acts in all soils, though SLOPE/W gives some another line or none.');
  const [left, right] = [section.box.minX, section.box.maxX].map((x) => x + section.origin[0]);
  if (line[0][0] > left + section.tolerance || line[line.length - 1][0] < right - section.tolerance)
    model.notes.add(
      'assumed',
      'The piezometric line runs on level past its ends, where SLOPE/W has no water.',
      study.name,
    );
  return { piezometricLine: line };
}

function ruWater(slope: Slope): StabilityWater | undefined {
  const uses = byId(items(slope.study.slope, 'MaterialUsesRuParams'));
  const values = drainedIn(slope).map((id) => numberOf(uses.get(id), 'Entry', 'Function') ?? 0);
  const ru = Math.max(0, ...values);
  if (values.some((value) => value !== ru))
    slope.model.notes.add('lost', `The soils differ in Ru, and all have the greatest here, ${ru}.`, slope.study.name);
  if (!ru && values.length)
    slope.model.notes.add('lost', 'No Ru above 0 was found, so the ground is dry; check its water.', slope.study.name);
  return ru ? { ru } : undefined;
}

function seepageWater({ study }: Slope, { analysis, shift }: Seepage, when: string): StabilityWater {
  const outputs = analysis.time?.outputs;
  if (!outputs || when === '(all)' || (!when && study.steps.length > 1)) return { from: analysis.id };
  const wanted = Number.parseFloat(when) + shift;
  if (when === '(initial)' || wanted === 0) return { from: analysis.id, time: 0 };
  const isNearer = (time: number, best: number): boolean => Math.abs(time - wanted) < Math.abs(best - wanted);
  return { from: analysis.id, time: outputs.reduceRight((best, time) => (isNearer(time, best) ? time : best)) };
}

function waterOf(slope: Slope, seepage?: Seepage): StabilityWater | undefined {
  const { model, study } = slope;
  const { option, when } = waterInput(model, study);
  if (seepage) return seepageWater(slope, seepage, when);
  if (option === 'Ru') return ruWater(slope);
  const ratios = ['MaterialUsesRuParams', 'MaterialUsesBBarParams'].flatMap((list) => items(study.slope, list));
  if (!option && !study.water && ratios.some((each) => numberOf(each, 'Entry', 'Function')))
    model.notes.add('lost', 'Values of Ru or B-bar are left out, as the file does not say that they act.', study.name);
  const water = /Piez/i.test(option) || (!option && !study.water) ? piezometricWater(slope) : undefined;
  if (!/^(None|Piezo?(metric)?(Surface|Line)s?)?$/i.test(option))
    model.notes.add(
      'lost',
      `Pore pressures by "${option}" are not read${water ? ', but for the piezometric line' : ''}, so the factor may be too high; give the analysis its water.`,
      study.name,
    );
  return water;
}

/** Left to right is the default, which is not written. In older files the ranges of entry and exit tell. */
function faceOf({ model, study }: Slope): Side | undefined {
  const stated = textOf(search(study.slope, /^DirectionOf/) ?? search(study.element, /^DirectionOf/));
  if (stated || !model.isOld) return stated === 'RightToLeft' ? 'left' : 'right';
  const [left, right] = [/^LeftSideLeftPt$/, /^RightSideLeftPt$/].map((key) => search(study.slope, key));
  return left && right ? (pointOf(left)[1] > pointOf(right)[1] ? 'right' : 'left') : undefined;
}

const FACTOR_KEYS: Record<keyof PartialFactors, string> = {
  permanent: 'SoilWeight',
  variable: 'VariableLoads',
  friction: 'EffectiveTanPhi',
  cohesion: 'EffectiveCohesion',
  undrained: 'UndrainedStrength',
  reinforcement: 'PulloutResistance',
};

function partialFactorsOf({ model, study }: Slope): PartialFactors | undefined {
  const set = byId(items(model.root, 'DesignFactors')).get(textOf(study.slope, 'Control', 'DesignFactorID'));
  if (!set) return undefined;
  model.notes.add(
    'lost',
    'Partial factors on strength, weight and pull-out are carried over. All loads count as permanent and unfavourable, and no factor acts on the resistance as a whole; check them.',
    study.name,
  );
  const factors = byId(items(set, 'Factors'), 'Key');
  const factor = (key: string): number =>
    numberOf(factors.get(key), 'Entry', 'Unfavorable') ?? numberOf(factors.get(key), 'Entry', 'Favorable') ?? 1;
  return Object.fromEntries(Object.entries(FACTOR_KEYS).map(([ours, key]) => [ours, factor(key)])) as PartialFactors;
}

function noteLosses({ model: { notes }, study }: Slope): void {
  const lose = (isSet: unknown, text: string): void => {
    if (isSet) notes.add('lost', text, study.name);
  };
  notes.add(
    'assumed',
    'The ranges of trial surfaces are not kept. The whole face is searched, which can find a lower factor, and the bounds are closed to 3%, or 5% with a facing.',
    study.name,
  );
  const method = textOf(study.element, 'Method');
  if (!/Spencer|Bishop/.test(method))
    notes.add('assumed', `The bounds, Bishop and Spencer take the place of the method ${method}.`, study.name);
  if (hasCrack(study))
    notes.add(
      'assumed',
      'The tension crack becomes soil that takes no tension, so its depth is found, not given.',
      study.name,
    );
  lose(
    hasCrack(study) && numberOf(study.slope, 'TensionCrack', 'PctFilledWithWater'),
    'The crack holds only the pore water that is there, so the factor may be too high.',
  );
  lose(
    isOn(study.slope, 'Control', 'IsPiezPhreatic'),
    'Pore pressures have no phreatic correction, which is on the safe side.',
  );
  lose(
    isOn(study.slope, 'Control', 'IsRapidDrawdown'),
    'Staged rapid drawdown is not done: this is one drained analysis, whose factor may be too high.',
  );
  lose(
    textOf(study.element, 'SampleSettings', 'Type'),
    'Only the mean values of a probabilistic or sensitivity study are used.',
  );
  const unread = [
    ...items(study.slope).filter(
      ({ name, text, children }) =>
        !UNDERSTOOD.test(name) && (children.length || (/(ID|FnNum)$/.test(name) && Number(text))),
    ),
    ...items(study.slope, 'Control').filter(
      ({ name }) => !/^(IsPiezPhreatic|IsRapidDrawdown|DesignFactorID|DirectionOf\w+)$/.test(name),
    ),
  ];
  for (const { name } of unread) lose(true, `The setting ${name} is not read.`);
}

/** Some files repeat a number, and then mean the point's place in the list. Old ones use the geometry's points. */
function pointsOf({ slope, geometry }: Study): Map<string, Point> {
  const points = new Map<string, Point>();
  items(slope, 'DataPoints').forEach((point, i) => {
    const key = [textOf(point, 'Number'), String(i + 1)].find((each) => !points.has(each));
    if (key && isPlaced(point)) points.set(key, pointOf(point));
  });
  return points.size ? points : geometry.points;
}

export function readStability(
  model: Model,
  study: Study,
  project: Project,
  section: Section,
  seepage?: Seepage,
): StabilityAnalysis {
  const slope = { model, study, section, points: pointsOf(study) };
  noteLosses(slope);
  const face = faceOf(slope);
  const [kh, kv] = ['Horizontal', 'Vertical'].map((key) => numberOf(child(study.slope, 'Seismic'), key) ?? 0);
  const against = kh < 0 && face ? { direction: face === 'left' ? ('right' as const) : ('left' as const) } : {};
  const minDepth = numberOf(search(study.slope, /^Min\w*(Depth|Thickness)$/));
  return {
    id: study.id,
    type: 'stability',
    find: 'safety-factor',
    tolerance: TOLERANCE,
    face,
    water: waterOf(slope, seepage),
    seismic: kh || kv ? { kh: Math.abs(kh), kv, ...against } : undefined,
    partialFactors: partialFactorsOf(slope),
    slices: minDepth ? { minDepth } : undefined,
    supports: [],
    footings: [],
    loads: readLoads(slope),
    reinforcement: readReinforcement(slope, project),
  };
}
