import { extent } from 'd3-array';
import type { FlowSummary, HistorySummary, LoadSummary, MovingGroundSummary, StructureSummary } from './result';
import type { FlowAnalysis, Gauge } from './schema';
import { numberText, resolvedText, shortText } from '../number-text';
import { count, figure, percent, solvedIn, type Figure, type ReportGroup, type ReportRow } from '../report';
import type { Series } from '../result';
import type { UnitLabels } from '../units';

export const LOAD_AXES = ['x', 'y', 'moment'] as const;

export const NO_FLOW_ESTIMATE = 'There is no error estimate: halve the spacing to check.';

const timesSeconds = (unit: string): string => unit.replace(/( per .*)?$/, ' s$1');

/** Everything in a flow's summary but its warnings, for the panel and for a spreadsheet alike. */
export function flowReport(
  summary: FlowSummary,
  series: Series[],
  analysis: FlowAnalysis,
  units: UnitLabels,
): ReportGroup[] {
  const { volume } = summary;
  const seconds = (label: string, value: number): Figure =>
    figure(label, value, 's', resolvedText(value, Math.min(summary.averaging, summary.duration / 100)));
  const length = (label: string, value: number): Figure =>
    figure(label, value, units.length, resolvedText(value, analysis.spacing / 100));
  const angle = (label: string, value: number): Figure => figure(label, value, '°', resolvedText(value, 0.01));
  const area = (label: string, value: number): Figure => figure(label, value, `${units.length}³ per ${units.length}`);
  const brief = (label: string, value: number, unit: string): Figure =>
    figure(label, value, unit, numberText(value, 3));

  const peak = (label: string, id: string, history: HistorySummary, unit: string): ReportRow => ({
    ...figure(label, history.peak, unit),
    series: id,
    // What never stirred has no time.
    ...(history.rawPeak !== 0 && {
      time: history.peakTime,
      details: [
        seconds('at', history.peakTime),
        { ...figure('raw', history.rawPeak, unit), text: numberText(history.rawPeak) },
        brief('impulse', history.impulse, timesSeconds(unit)),
      ],
    }),
  });
  function loadRows(id: string, load: LoadSummary): ReportRow[] {
    // Such as the force along a frictionless wall.
    const roundOff = 1e-6 * Math.max(Math.abs(load.x.rawPeak), Math.abs(load.y.rawPeak));
    const place = load.pivot.map(shortText).join(', ');
    const pivot = Object.hasOwn(summary.bodies, id)
      ? []
      : [{ label: 'about', value: `(${place})`, unit: units.length, text: `(${place})` }];
    return LOAD_AXES.map((axis, k) => {
      const [label, unit] = [['Horizontal', 'Vertical', 'Moment'][k], k < 2 ? units.force : units.moment];
      const row = peak(label, `load:${id}:${axis}`, load[axis], unit);
      if (Math.abs(load[axis].rawPeak) <= roundOff) return { ...figure(label, 0, unit), series: row.series };
      return { ...row, details: row.details?.concat(k < 2 ? [] : pivot) };
    });
  }
  function motion(make: typeof length, label: string, id: string, value: number): ReportRow {
    const [least = value, most = value] = extent([value, ...(series.find((one) => one.id === id)?.y.values ?? [])]);
    return { ...make(label, value), series: id, details: [make('least', least), make('most', most)] };
  }
  const gauges = (type: Gauge['type']): [string, HistorySummary][] =>
    analysis.gauges.filter((gauge) => gauge.type === type).map(({ id }) => [id, summary.gauges[id]]);
  const level = ([id, { peak: highest, peakTime }]: [string, HistorySummary]): ReportRow => ({
    ...length(id, highest),
    series: `gauge:${id}`,
    time: peakTime,
    details: [seconds('at', peakTime), ...(summary.masses ? [length('rise', highest - firstOf(`gauge:${id}`))] : [])],
  });
  const firstOf = (id: string): number => series.find((one) => one.id === id)?.y.values[0] ?? NaN;

  const speed = `${units.length}/s`;
  /** Of a quantity that needs no averaging, and whose integral means nothing. */
  const greatest = (label: string, id: string, history: HistorySummary, unit: string): ReportRow => ({
    ...brief(label, history.peak, unit),
    series: id,
    time: history.peakTime,
    details: [seconds('at', history.peakTime), brief('final', history.final, unit)],
  });
  function structureRows(id: string, { deflection, stress, stressAt, tension }: StructureSummary): ReportRow[] {
    const place = `(${stressAt.map((value) => resolvedText(value, analysis.spacing / 100)).join(', ')})`;
    const worst = greatest('Greatest stress', `structure:${id}:stress`, stress, units.pressure);
    return [
      greatest('Greatest deflection', `structure:${id}:deflection`, deflection, units.length),
      { ...worst, details: worst.details?.concat({ label: 'near', value: place, unit: units.length, text: place }) },
      ...(tension ? [greatest('Greatest tension', `structure:${id}:tension`, tension, units.pressure)] : []),
    ];
  }
  function groundRows(name: string, ground: MovingGroundSummary): ReportRow[] {
    const { failureLength, maxDisplacement, volume: own } = ground;
    return [
      ...(failureLength === undefined
        ? []
        : [{ ...brief('Failure length', failureLength, units.length), series: `${name}:failure` }]),
      ...(maxDisplacement === undefined ? [] : [brief('Greatest movement', maxDisplacement, units.length)]),
      length(ground.hasLeft ? 'Run-out, at least' : 'Run-out', ground.runOut),
      greatest('Peak mean speed', `${name}:speed`, ground.speed, speed),
      figure('Creep', ground.creep, units.length, numberText(ground.creep, 2)),
      percent('Still yielding', ground.yielding),
      area('Volume at the start', own.initial),
      percent('Change of volume', own.final / own.initial - 1),
      ...(failureLength === undefined ? [percent('Correction put back', own.correction)] : []),
    ];
  }

  // Before the first step there are no histories, and their summaries are zeros that measure nothing.
  const recorded: ReportGroup[] = [
    ...Object.entries(summary.structures ?? {}).map(([id, one]) => ({
      title: `Deflection and stress of ${id}`,
      rows: structureRows(id, one),
    })),
    ...Object.entries(summary.fills ?? {}).map(([id, one]) => ({
      title: `Movement of ${id}`,
      rows: groundRows(`fill:${id}`, one),
    })),
    ...Object.entries(summary.masses ?? {}).map(([id, one]) => ({
      title: `Movement of ${id}`,
      rows: groundRows(`mass:${id}`, one),
    })),
    ...Object.entries(summary.loads).map(([id, load]) => ({ title: `Peak load on ${id}`, rows: loadRows(id, load) })),
    ...Object.entries(summary.bodies).map(([id, { at, rotation }]) => ({
      title: `Motion of ${id}`,
      note: `at ${seconds('', summary.time).text}`,
      rows: [
        motion(length, 'Horizontal', `motion:${id}:x`, at[0] - summary.loads[id].pivot[0]),
        motion(length, 'Vertical', `motion:${id}:y`, at[1] - summary.loads[id].pivot[1]),
        motion(angle, 'Rotation', `motion:${id}:rotation`, rotation),
      ],
    })),
    {
      title: 'Peak tension',
      rows: Object.entries(summary.ties).map(([id, tie]) => peak(id, `tie:${id}`, tie, units.force)),
    },
    {
      title: 'Peak pressure',
      rows: gauges('pressure').map(([id, one]) => peak(id, `gauge:${id}`, one, units.pressure)),
    },
    { title: 'Highest level', rows: gauges('level').map(level) },
    { title: 'Peak speed', rows: gauges('speed').map(([id, one]) => greatest(id, `gauge:${id}`, one, speed)) },
    {
      title: 'Peak displacement',
      rows: gauges('displacement').map(([id, one]) => greatest(id, `gauge:${id}`, one, units.length)),
    },
  ];
  const groups: ReportGroup[] = [
    ...(series[0]?.x.values.length ? recorded : []),
    {
      title: summary.masses ? 'Volume of water and masses' : 'Volume of water',
      rows: [
        area('At the start', volume.initial),
        ...[area('Let in', volume.inflow), area('Let out', volume.outflow), area('Spilt', volume.spilt)].filter(
          ({ value }) => value !== 0,
        ),
        area(`At the ${summary.status === 'converged' ? 'end' : 'time reached'}`, volume.final),
        { ...percent('Drift', volume.drift), series: 'volume:drift' },
        { ...percent('Correction put back', volume.correction), series: 'volume:correction' },
      ],
    },
    {
      title: 'Solution',
      rows: [
        seconds('Time reached', summary.time),
        brief('Peaks averaged over', summary.averaging, 's'),
        count('Steps', summary.steps),
        count('Particles', summary.mesh.nodes),
        count('Elements', summary.mesh.elements),
        ...solvedIn(summary),
      ],
    },
  ];
  return groups.filter(({ rows }) => rows.length > 0);
}
