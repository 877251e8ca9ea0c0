// What a flow with structures, masses or porous zones was run to find.
import { greatest } from 'd3-array';
import type { Answer } from '../deformation/answers';
import type { FlowSummary, HistorySummary, MovingGroundSummary } from './result';
import type { FlowAnalysis } from './schema';
import { numberText, resolvedText } from '../number-text';
import { toDigits } from '../numbers';
import type { UnitLabels } from '../units';

const CREEP_NOTE =
  'Creep is the movement that the regularised law allows below yield. It is no failure, and no factor of safety follows from it.';
const STRESS_NOTE =
  'Stress is von Mises’s, for ductile materials. Tension is the greatest principal stress, for brittle ones. At the corner of a clamp both grow as the spacing shrinks.';

/** Creep that is a smaller share of the movement than this is left to the tables. */
const NOTABLE_CREEP = 0.1;

const brief = (value: number): string => numberText(value, 3);
/** What is greatest at the end may have yet to peak. */
const when = ({ peak, final, peakTime }: HistorySummary): string =>
  peak === final ? 'at the end of the run' : `at ${toDigits(peakTime, 3)} s`;

export const hasMovingGround = ({ masses, fills }: FlowSummary): boolean => !!(masses ?? fills);

/** What must be said wherever the numbers of these parts are tabled. */
export const partNotes = (summary: FlowSummary): string[] => [
  ...(summary.structures ? [STRESS_NOTE] : []),
  ...(hasMovingGround(summary) ? [CREEP_NOTE] : []),
];

/** Of several parts of one kind, the one that fares worst answers for all. Nothing for water and rigid bodies alone. */
export function flowAnswers(summary: FlowSummary, { length, pressure }: UnitLabels, analysis: FlowAnalysis): Answer[] {
  if (summary.steps === 0) return [];
  const { spacing, gauges, masses, porous } = analysis;

  function ofWorst<Part>(
    parts: Record<string, Part> | undefined,
    measure: (part: Part) => number,
    tell: (id: string, part: Part) => Omit<Answer, 'margin'>,
  ): Answer[] {
    const worst = greatest(Object.entries(parts ?? {}), ([, part]) => measure(part));
    return worst ? [{ ...tell(...worst), margin: '' }] : [];
  }
  /** Ground is still moving if at its last speed it would cover a spacing in as long again. */
  const ending = ({ speed, creep, maxDisplacement }: MovingGroundSummary): string =>
    (speed.final * summary.time > spacing ? `, and still moving at ${numberText(speed.final, 2)} ${length}/s` : '') +
    (creep > NOTABLE_CREEP * (maxDisplacement ?? speed.impulse)
      ? `, with about ${numberText(creep, 2)} ${length} of creep`
      : '');

  const levels = gauges.filter(({ type }) => type === 'level' && (masses?.length || porous?.length));
  return [
    ...ofWorst(
      summary.structures,
      ({ deflection }) => deflection.peak,
      (id, { deflection }) => ({
        ...{ label: `Greatest deflection of ${id}`, value: brief(deflection.peak), unit: length },
        ...{ context: when(deflection), series: `structure:${id}:deflection` },
      }),
    ),
    ...ofWorst(
      summary.structures,
      ({ stress }) => stress.peak,
      (id, { stress, tension }) => ({
        ...{ label: `Greatest stress in ${id}`, value: brief(stress.peak), unit: pressure },
        ...{
          context: when(stress) + (tension ? `, with a tension of up to ${brief(tension.peak)} ${pressure}` : ''),
          series: `structure:${id}:stress`,
        },
      }),
    ),
    ...ofWorst(
      summary.fills,
      ({ maxDisplacement = 0 }) => maxDisplacement,
      (id, fill) => ({
        unit: length,
        ...(fill.failureLength
          ? { label: `Failure length of ${id}`, value: brief(fill.failureLength), series: `fill:${id}:failure` }
          : {
              label: `Greatest movement of ${id}`,
              value: brief(fill.maxDisplacement ?? 0),
              series: `fill:${id}:speed`,
            }),
        context: `${fill.failureLength ? 'from its toe' : '(too little to count as failure)'}${ending(fill)}`,
      }),
    ),
    ...ofWorst(
      summary.masses,
      ({ runOut }) => runOut,
      (id, mass) => ({
        ...{
          label: `Run-out of ${id}`,
          value: resolvedText(mass.runOut, spacing / 10),
          unit: length,
          series: `mass:${id}:speed`,
        },
        context: `${mass.hasLeft ? 'or more, as it left the section, ' : ''}at a mean speed of up to ${brief(mass.speed.peak)} ${length}/s${ending(mass)}`,
      }),
    ),
    ...ofWorst(
      Object.fromEntries(levels.map(({ id }) => [id, summary.gauges[id]])),
      ({ peak }) => peak,
      (id, level) => ({
        ...{ label: `Highest level at ${id}`, value: resolvedText(level.peak, spacing / 10), unit: length },
        context: when(level),
        series: `gauge:${id}`,
      }),
    ),
  ];
}
