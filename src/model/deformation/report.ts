// The tables of a deformation's summary, each number with its error.
import { coarserTwin, middleFactor, NO_ESTIMATE, shareText, timeText } from './answers';
import type { DeformationSummary, PathSummary, StageSummary } from './result';
import type { DeformationAnalysis } from './schema';
import { count, figure, percent, solvedIn, type ReportGroup, type ReportRow } from '../report';
import type { Series } from '../result';
import type { UnitLabels } from '../units';

/** The numbers of one object at the end of one stage. Objects of a kind have the same rows. */
export interface Sheet {
  kind: 'Ground' | 'Body' | 'Support' | 'Load' | 'Probe';
  id: string;
  rows: (ReportRow & { value: number })[];
}

/** `series` are the histories that could show it, the best first. */
type Entry = [label: string, value: number | undefined, unit: string, ...series: string[]];
type Entries = [kind: Sheet['kind'], id: string, entries: Entry[]];

/** Below this share of an object's greatest number in the same unit, a number is what the iteration left over. */
const RESIDUE = 1e-7;

export const SIGNS =
  'Forces are those of the soil on a body or support, and of a load on the soil, without the steady water pressure. ' +
  'Stresses are effective, and positive in compression.';

export const errorNote = ({ coarser }: DeformationSummary): string =>
  coarser
    ? 'Each ± is the difference from a run at twice the spacing. Where there is none, the error was not estimated.'
    : `${NO_ESTIMATE}.`;

function entriesOf(stage: StageSummary, analysis: DeformationAnalysis, labels: UnitLabels): Entries[] {
  const { length, force, pressure, moment } = labels;
  if (stage.type === 'safety') {
    // Its other numbers are those of weakened ground, which never was.
    const series = `safety:${stage.id}`;
    const entries: Entry[] = [
      ['Factor of safety', middleFactor(stage), '', series],
      ['Stood at', stage.factor?.lower, '', series],
      ['Failed at', stage.factor?.upper ?? undefined, '', series],
    ];
    return [['Ground', '', entries]];
  }
  const pair = (label: string, values: number[], unit: string, series = (_axis: string): string[] => []): Entry[] =>
    ['x', 'y'].map((axis, k) => [`${label} ${axis}`, values[k], unit, ...series(axis)]);
  const onPath = (path: PathSummary, series: string): Entry[] => [
    ...pair('Force', path.force, force),
    ['Mean pressure', path.pressure, pressure, series],
    ['Mean displacement', path.movement, length, series],
  ];
  const when = (isSo: boolean, value: number): number | undefined => (isSo ? value : undefined);
  const [isPlane, isConsolidation] = [analysis.geometry === 'plane', stage.type === 'consolidation'];
  const moves = (kind: string, id: string) => (axis: string) => [
    ...(isConsolidation && axis === 'y' ? [`${kind}:${id}:settlement`] : []),
    `${kind}:${id}:${axis}`,
  ];
  const each = <Item>(kind: Sheet['kind'], items: Record<string, Item>, read: (item: Item, id: string) => Entry[]) =>
    Object.entries(items).map(([id, item]): Entries => [kind, id, read(item, id)]);
  return [
    [
      'Ground',
      '',
      [
        ['Greatest displacement', stage.maxDisplacement, length, 'stages'],
        ['Greatest settlement', stage.maxSettlement, length, 'settlement'],
        ['Greatest excess pore pressure', stage.maxExcessPorePressure, pressure, 'excess'],
        ['Run-out', stage.runOut, length, 'runOut'],
        ['Speed at the end', stage.maxSpeed, `${length}/s`, 'speed'],
      ],
    ],
    ...each('Body', stage.bodies, (body, id) => {
      const forces = (axis: string): string[] => [`force:${id}:${axis}`, `body:${id}:${axis}`];
      return [
        ...pair('Displacement', body.displacement, length, moves('body', id)),
        ['Rotation', when(isPlane, body.rotation), '°', `body:${id}:rotation`],
        ...pair('Force', body.force, force, forces),
        ['Moment', when(isPlane, body.moment), moment, `body:${id}:rotation`],
        ...pair('Peak force', body.peakForce, force, forces),
      ];
    }),
    ...each('Load', stage.loads, (load, id) => onPath(load, `load:${id}`)),
    ...each('Probe', stage.probes, (probe, id) => [
      ...pair('Displacement', probe.displacement, length, moves('probe', id)),
      ...['xx', 'yy', isPlane ? 'zz' : 'hoop', 'xy'].map((name, k): Entry => [
        `Stress ${name}`,
        probe.stress[k],
        pressure,
      ]),
      ['Excess pore pressure', when(isConsolidation, probe.excessPorePressure), pressure, `probe:${id}:excess`],
    ]),
    ...each('Support', stage.supports, (support, id) => onPath(support, `motion:${id}`)),
  ];
}

/** `plotted` are the ids of the result's series. */
export function stageSheets(
  summary: DeformationSummary,
  stage: StageSummary,
  analysis: DeformationAnalysis,
  labels: UnitLabels,
  plotted: string[] = [],
): Sheet[] {
  const twin = coarserTwin(summary, stage);
  const [own, coarser] = [entriesOf(stage, analysis, labels), twin ? entriesOf(twin, analysis, labels) : []];
  return own.map(([kind, id, entries]) => {
    const others = coarser.find((other) => other[0] === kind && other[1] === id)?.[2];
    const rows = entries.flatMap(([label, raw, unit, ...series], i): Sheet['rows'] => {
      if (raw === undefined) return [];
      // Such as the pressure on the axis, which has no area.
      if (!Number.isFinite(raw)) return [{ label, value: NaN, unit, text: '–' }];
      const size = Math.max(...entries.map(([, each = 0, its]) => (its === unit ? Math.abs(each) : 0)));
      const tidy = (value: number): number => (Math.abs(value) <= RESIDUE * size ? 0 : value);
      const [value, other] = [tidy(raw), others?.[i][1]];
      const error = other === undefined || !Number.isFinite(other) ? undefined : tidy(Math.abs(raw - other));
      return [{ ...figure(label, value, unit), value, error, series: series.find((one) => plotted.includes(one)) }];
    });
    return { kind, id, rows };
  });
}

/** Its kind, and how far it got. */
export function stageNote({ stages, status }: DeformationSummary, stage: StageSummary, labels: UnitLabels): string {
  const isCutShort = stage === stages.at(-1) && status !== 'converged';
  return [
    stage.type,
    stage.time !== undefined && timeText(stage, labels),
    stage.applied < 1 && `${shareText(stage.applied)} applied`,
    isCutShort && (status === 'collapsed' ? 'collapsed' : status === 'interrupted' ? 'so far' : 'stopped'),
  ]
    .filter(Boolean)
    .join(', ');
}

export function energyGroup({ energy }: DeformationSummary, { moment }: UnitLabels): ReportGroup {
  const rows = [
    figure('Work put in', energy.input, moment),
    figure('Stored or spent in the soil', energy.strain, moment),
    figure('Kinetic', energy.kinetic, moment),
    figure('Damping and contacts', energy.lost, moment),
    percent('Unaccounted for', energy.error),
  ];
  // A search for a factor of safety does no work on the ground itself.
  return { title: 'Energy', rows: rows.some(({ value }) => value !== 0) ? rows : [] };
}

/** Everything in a deformation's summary but its warnings. Of the stages, only the last starts unfolded. */
export function deformationReport(
  summary: DeformationSummary,
  series: Series[],
  analysis: DeformationAnalysis,
  units: UnitLabels,
): ReportGroup[] {
  const plotted = series.map(({ id }) => id);
  const stages = summary.stages.map((stage, index) => ({
    title: stage.id,
    note: stageNote(summary, stage, units),
    isFolded: index < summary.stages.length - 1,
    rows: stageSheets(summary, stage, analysis, units, plotted).flatMap(({ kind, id, rows }) =>
      rows.map((row) => ({ ...row, object: id && `${kind} ${id}`, time: index + 1 })),
    ),
  }));
  const remeshing = [count('Remeshings', summary.remeshings), percent('Volume drift', summary.drift)];
  const solution = [
    count('Steps', summary.steps),
    count('Nodes', summary.mesh.nodes),
    count('Elements', summary.mesh.elements),
    ...(analysis.kinematics === 'remeshed' ? remeshing : []),
    ...solvedIn(summary),
  ];
  return [...stages, energyGroup(summary, units), { title: 'Solution', rows: solution }].filter(
    ({ rows }) => rows.length > 0,
  );
}
