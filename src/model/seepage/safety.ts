// The factors of safety of a seepage analysis, in words and in tables.
import { group, least } from 'd3-array';
import { marginText, numberText, resolvedText, shortText } from '../number-text';
import type { Figure, ReportGroup } from '../report';
import type { Series } from '../result';
import type { CheckKind, SafetyCheck, SeepageChecks, SeepageStep } from './result';
import type { UnitLabels } from '../units';

interface CheckWords {
  title: string;
  /** Comes before the name of the object. */
  name: string;
  resisting: string;
  driving: string;
}

export const CHECK_WORDS: Record<CheckKind, CheckWords> = {
  exit: {
    title: 'Exit gradient check',
    name: 'Exit gradient factor at',
    resisting: 'Critical gradient',
    driving: 'Gradient',
  },
  heave: { title: 'Heave check', name: 'Heave factor at', resisting: 'Buoyant weight', driving: 'Excess pressure' },
  uplift: { title: 'Uplift check', name: 'Uplift factor of', resisting: 'Overburden', driving: 'Net pressure' },
};

const KINDS = ['exit', 'heave', 'uplift'] as const;

export interface NamedCheck extends SafetyCheck {
  kind: CheckKind;
  id: string;
}

export const listChecks = (checks?: SeepageChecks): NamedCheck[] =>
  KINDS.flatMap((kind) => Object.entries(checks?.[kind] ?? {}).map(([id, check]) => ({ ...check, kind, id })));

function gatherChecks(all: NamedCheck[]): SeepageChecks {
  const [exit, heave, uplift] = KINDS.map((wanted) =>
    Object.fromEntries(all.flatMap(({ kind, id, ...check }) => (kind === wanted ? [[id, check]] : []))),
  );
  return { exit, heave, uplift };
}

export const mapChecks = (
  checks: SeepageChecks,
  change: (check: SafetyCheck, kind: CheckKind, id: string) => SafetyCheck,
): SeepageChecks => gatherChecks(listChecks(checks).map((one) => ({ ...one, ...change(one, one.kind, one.id) })));

/** Each check at the time when its factor is least, which is gathered last. */
export const worstChecks = (steps: SeepageStep[]): SeepageChecks =>
  gatherChecks(
    steps
      .flatMap(({ time, checks }) => listChecks(checks).map((check) => ({ ...check, time })))
      .sort((a, b) => b.factor - a.factor),
  );

/** A greater factor is not worth another mesh, nor room on a chart. */
export const AMPLE_FACTOR = 10;

/** Each check against time, with gaps where it is ample. */
export function checkHistories(steps: SeepageStep[], timeUnit: string): Series[] {
  const all = steps.flatMap(({ time, checks }) => listChecks(checks).map((check) => ({ ...check, time })));
  const notable = all.filter(({ factor }) => factor < AMPLE_FACTOR);
  return [...group(notable, ({ kind, id }) => `check:${kind}:${id}`)].map(([id, own]) => {
    const factors = new Map(own.map(({ time, factor }) => [time, factor]));
    return {
      id,
      label: `${CHECK_WORDS[own[0].kind].name} "${own[0].id}"`,
      x: { label: 'Time', unit: timeUnit, values: Float64Array.from(steps, ({ time }) => time) },
      y: { label: 'Factor', unit: '', values: Float64Array.from(steps, ({ time }) => factors.get(time) ?? NaN) },
    };
  });
}

/** Rounded down, so that a factor below 1 never reads 1.000. */
export const factorText = (factor: number): string =>
  factor < 10 ? resolvedText(Math.floor(1000 * factor + 1e-6) / 1000, 0.001) : numberText(factor, 3);

export interface CheckAnswer {
  label: string;
  value: string;
  /** Its error, and its time. */
  margin: string;
  isUnsafe: boolean;
}

/** The least factor of each kind. */
export function checkAnswers(checks: SeepageChecks | undefined, units: UnitLabels): CheckAnswer[] {
  return KINDS.flatMap((wanted) => {
    const own = listChecks(checks).filter(({ kind }) => kind === wanted);
    const worst = least(own, ({ factor }) => factor);
    if (!worst) return [];
    const { id, factor, error, time } = worst;
    const when = time === undefined ? '' : ` at ${shortText(time)} ${units.time}`;
    return {
      label: `${CHECK_WORDS[wanted].name} "${id}"`,
      value: factorText(factor),
      margin: `${error === undefined ? '(error not estimated)' : marginText(error)}${when}`,
      isUnsafe: factor < 1,
    };
  });
}

export const NOTHING_TO_CHECK = 'The checks found no exit, wall or blanket that water pushes up';

export function checkTexts(checks: SeepageChecks | undefined, units: UnitLabels): string[] {
  const texts = checkAnswers(checks, units).map(({ label, value, margin }) => `${label} ${value} ${margin}`);
  return checks && texts.length === 0 ? [NOTHING_TO_CHECK] : texts;
}

/** A table for each kind. `place` gives the figures of a point. */
export function checkGroups(
  checks: SeepageChecks | undefined,
  units: UnitLabels,
  place: (at: SafetyCheck['at']) => Figure[],
): ReportGroup[] {
  return KINDS.flatMap((wanted) => {
    const words = CHECK_WORDS[wanted];
    const unit = wanted === 'exit' ? '' : units.pressure;
    const side = (label: string, value: number): Figure => ({
      label,
      value,
      unit,
      text: `${numberText(value, 3)} ${unit}`.trim(),
    });
    const rows = listChecks(checks)
      .filter(({ kind }) => kind === wanted)
      .flatMap(({ id, factor, error, resisting, driving, at, time }) => {
        const when =
          time === undefined
            ? []
            : [{ label: 'time', value: time, unit: units.time, text: `${shortText(time)} ${units.time}` }];
        return [
          {
            label: 'Factor',
            value: factor,
            unit: '',
            text: factorText(factor),
            error,
            details: [...when, ...place(at)],
          },
          side(words.resisting, resisting),
          side(words.driving, driving),
        ].map((row) => ({ ...row, object: id }));
      });
    return rows.length > 0 ? [{ title: words.title, rows }] : [];
  });
}
