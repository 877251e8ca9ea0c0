import { partNotes } from '../../model/flow/answers';
import type { FlowSummary, HistorySummary, MovingGroundSummary } from '../../model/flow/result';
import type { FlowAnalysis } from '../../model/flow/schema';
import { headline, numberText } from '../../model/headline';
import type { Point, Project } from '../../model/project';
import { percentText } from '../../model/report';
import { unitLabels, type UnitLabels } from '../../model/units';
import { countText, lengthFormat, table, type SummaryText } from './text-table';

type Format = (value: number) => string;

const percent = (share: number): string => (Math.abs(share) < 1e-5 ? 'under 0.001%' : `${numberText(100 * share, 2)}%`);

const peaks = ({ peak, peakTime, rawPeak, impulse, final }: HistorySummary): string[] =>
  [peak, peakTime, rawPeak, impulse, final].map((value) => numberText(value));

function historyTable(heading: string, unit: string, rows: [id: string, history: HistorySummary][]): string[] {
  const impulseUnit = unit.replace(/ per |$/, ' s$&');
  return table(
    [[heading], ['Peak', unit], ['At', 's'], ['Raw peak', unit], ['Impulse', impulseUnit], ['Final', unit]],
    rows.map(([id, history]) => [id, ...peaks(history)]),
  );
}

/** Of quantities that need no averaging, and whose integrals mean nothing. */
const peakTable = (heading: string, unit: string, rows: [id: string, history: HistorySummary][]): string[] =>
  table(
    [[heading], ['Peak', unit], ['At', 's'], ['Final', unit]],
    rows.map(([id, { peak, peakTime, final }]) => [id, ...[peak, peakTime, final].map((value) => numberText(value))]),
  );

function groundTables({ masses = {}, fills = {} }: FlowSummary, { length }: UnitLabels, format: Format): string[] {
  const ground: [string, MovingGroundSummary][] = [...Object.entries(fills), ...Object.entries(masses)];
  return [
    ...table(
      [['Fill'], ['Failure length', length], ['Greatest movement', length]],
      Object.entries(fills).map(([id, { failureLength = 0, maxDisplacement = 0 }]) => [
        id,
        numberText(failureLength, 3),
        numberText(maxDisplacement, 3),
      ]),
    ),
    ...table(
      [['Moving ground'], ['Run-out', length], ['Creep', length], ['Still yielding'], ['Volume change'], ['Put back']],
      ground.map(([id, { runOut, hasLeft, creep, yielding, volume }]) => [
        id,
        (hasLeft ? 'at least ' : '') + format(runOut),
        numberText(creep, 2),
        ...[yielding, volume.final / volume.initial - 1, volume.correction].map(percentText),
      ]),
    ),
    ...peakTable(
      'Mean speed',
      `${length}/s`,
      ground.map(([id, { speed }]) => [id, speed]),
    ),
  ];
}

function tables(analysis: FlowAnalysis, summary: FlowSummary, labels: UnitLabels, length: Format): string[] {
  const point = (at: Point): string => `(${at.map(length).join(', ')})`;
  const loads = Object.entries(summary.loads);
  const gauges = (kind: string): [string, HistorySummary][] =>
    Object.entries(summary.gauges).filter(([id]) => analysis.gauges.some((g) => g.id === id && g.type === kind));
  const structures = Object.entries(summary.structures ?? {});
  return [
    peakTable(
      'Greatest deflection',
      labels.length,
      structures.map(([id, { deflection }]) => [id, deflection]),
    ),
    peakTable(
      'Greatest stress',
      labels.pressure,
      structures.map(([id, { stress, stressAt }]) => [`${id}, peak at ${point(stressAt)}`, stress]),
    ),
    peakTable(
      'Greatest tension',
      labels.pressure,
      structures.flatMap(([id, { tension }]): [string, HistorySummary][] => (tension ? [[id, tension]] : [])),
    ),
    groundTables(summary, labels, length),
    historyTable(
      summary.masses ? 'Force of water and masses' : 'Water force',
      labels.force,
      loads.flatMap(([id, { x, y }]): [string, HistorySummary][] => [
        [`${id}, x`, x],
        [`${id}, y`, y],
      ]),
    ),
    historyTable(
      'Moment, anticlockwise',
      labels.moment,
      loads.map(([id, { moment, pivot }]) => [
        `${id}, about ${Object.hasOwn(summary.bodies, id) ? 'its centre of mass' : point(pivot)}`,
        moment,
      ]),
    ),
    table(
      [
        ['Body'],
        ['Final centre', labels.length],
        ['Rotation', '°'],
        ['Velocity', `${labels.length}/s`],
        ['Spin', '°/s'],
      ],
      Object.entries(summary.bodies).map(([id, { at, rotation, velocity, spin }]) => [
        id,
        point(at),
        numberText(rotation, 3),
        `(${velocity.map((value) => numberText(value, 3)).join(', ')})`,
        numberText(spin, 3),
      ]),
    ),
    historyTable('Tension in tie', labels.force, Object.entries(summary.ties)),
    historyTable('Pressure gauge', labels.pressure, gauges('pressure')),
    table(
      [['Level gauge'], ['Highest', labels.length], ['At', 's'], ['Final', labels.length]],
      gauges('level').map(([id, { peak, peakTime, final }]) => [id, length(peak), numberText(peakTime), length(final)]),
    ),
    peakTable('Speed gauge', `${labels.length}/s`, gauges('speed')),
    peakTable('Displacement gauge', labels.length, gauges('displacement')),
  ].flat();
}

function volumeLines({ volume, masses }: FlowSummary, { length }: UnitLabels): string[] {
  const { initial, inflow, outflow, spilt, final, drift, correction } = volume;
  const unit = `${length}³/${length}`;
  return [
    ...table(
      [
        [masses ? 'Water and masses' : 'Water'],
        ['Initial', unit],
        ['Inflow', unit],
        ['Outflow', unit],
        ['Spilt', unit],
        ['Final', unit],
      ],
      [['Volume', ...[initial, inflow, outflow, spilt, final].map((value) => numberText(value))]],
    ),
    '',
    `Volume drift ${percent(drift)}, after a correction of ${percent(correction)} (water put back is positive).`,
  ];
}

export function flowText(project: Project, analysis: FlowAnalysis, summary: FlowSummary): SummaryText {
  const labels = unitLabels(project.units);
  const { status, seconds, steps, mesh, averaging } = summary;
  const shapes = [...analysis.water, ...(analysis.masses ?? []), ...(analysis.structures ?? [])];
  const drawn = [...shapes.map(({ outline }) => outline), ...project.walls.map(({ path }) => path)].flat();
  return {
    kind: 'free-surface flow',
    lines: [
      headline(summary, labels, analysis),
      `${status === 'converged' ? 'Finished' : 'Stopped'} after ${seconds.toFixed(2)} s and ${countText(steps)} steps, ` +
        `with ${countText(mesh.nodes)} particles and ${countText(mesh.elements)} elements`,
      ...tables(analysis, summary, labels, lengthFormat(drawn)),
      ...volumeLines(summary, labels),
      `Peaks of water force, moment and pressure are means over ${numberText(averaging, 2)} s; raw peaks are of single steps.`,
      ...partNotes(summary),
      'There is no error estimate: halve the spacing to check.',
    ],
  };
}
