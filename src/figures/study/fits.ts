// The charts of a calibration.
import { groups, sort } from 'd3-array';
import type { CalibrationResult } from '../../model/study-result';
import type { StudyChart } from './chart';

const MOST_ROWS = 20;

/** Heads and discharges have different units, and so charts of their own. */
export function calibrationCharts({ outputs, fit }: CalibrationResult): StudyChart[] {
  const measurements = (fit?.measurements ?? []).map((measurement, i) => ({ ...measurement, ...outputs[i] }));
  return groups(measurements, ({ unit }) => unit).flatMap(([unit, own]): StudyChart[] => {
    const what = unit.includes('/') ? 'discharge' : 'head';
    const points = (when: 'before' | 'after') => own.map((each) => ({ at: each.measured, value: each[when] }));
    const worst = sort(own, ({ measured, after }) => -Math.abs(after - measured)).slice(0, MOST_ROWS);
    return [
      {
        ...{ kind: 'plot', id: `${what}s`, isSmall: true },
        title: `Computed against measured ${what}s`,
        x: { label: `Measured ${what}`, unit },
        y: { label: `Computed ${what}`, unit },
        diagonal: 'Equal',
        curves: [
          { name: 'Fitted', style: 'dots', points: points('after') },
          { name: 'As drawn', style: 'rings', points: points('before') },
        ],
      },
      {
        ...{ kind: 'bars', id: `${what}-misfits` },
        title: `Misfit of each measured ${what}`,
        note: own.length > MOST_ROWS ? `The ${MOST_ROWS} largest of ${own.length}. The table has them all.` : undefined,
        x: { label: `Computed less measured ${what}`, unit },
        origin: 0,
        tones: ['Fitted', 'As drawn'],
        rows: own
          .filter((each) => worst.includes(each))
          .map(({ label, measured, before, after }) => ({
            label,
            bars: [after, before].map((value, tone) => ({ value: value - measured, tone })),
          })),
      },
    ];
  });
}
