// The charts of a calibration.
import { groups, sort } from 'd3-array';
import type { CalibrationResult } from '../../model/studies/result';
import type { Curve, StudyChart } from './chart';

const MOST_ROWS = 20;
/** More names than this would hide their points. */
const MOST_NAMED = 8;

/** Heads and discharges have different units, and so charts of their own. A lone discharge is left to the table. */
export function calibrationCharts({ outputs, fit }: CalibrationResult): StudyChart[] {
  const measurements = (fit?.measurements ?? []).map((measurement, i) => ({ ...measurement, ...outputs[i] }));
  return groups(measurements, ({ unit }) => unit).flatMap(([unit, own]): StudyChart[] => {
    const what = unit.includes('/') ? 'discharge' : 'head';
    if (what === 'discharge' && own.length < 2) return [];
    const nameOf = (label: string): string => label.replace(/^Head at /, '');
    const points = (when: 'before' | 'after'): Curve['points'] =>
      own.map((each) => ({
        at: each.measured,
        value: each[when],
        label: when === 'after' && own.length <= MOST_NAMED ? nameOf(each.label) : undefined,
      }));
    const worst = sort(own, ({ measured, after }) => -Math.abs(after - measured)).slice(0, MOST_ROWS);
    return [
      {
        ...{ kind: 'plot', id: `${what}s`, isSmall: true },
        title: `Computed against measured ${what}s`,
        x: { label: `Measured ${what}`, unit, isSnug: true },
        y: { label: `Computed ${what}`, unit, isSnug: true },
        diagonal: 'Equal',
        curves: [
          { name: 'Fitted', style: 'dots', points: points('after') },
          { name: 'As drawn', style: 'rings', points: points('before') },
        ],
      },
      {
        ...{ kind: 'bars', id: `${what}-misfits`, isSmall: own.length <= MOST_NAMED },
        title: `Misfit of each measured ${what}`,
        note: own.length > MOST_ROWS ? `The ${MOST_ROWS} largest of ${own.length}. The table has them all.` : undefined,
        x: { label: `Computed less measured ${what}`, unit },
        origin: 0,
        tones: ['Fitted', 'As drawn'],
        rows: own
          .filter((each) => worst.includes(each))
          .map(({ label, measured, before, after }) => ({
            label: nameOf(label),
            bars: [after, before].map((value, tone) => ({ value: value - measured, tone })),
          })),
      },
    ];
  });
}
