import { numberText } from '../../../model/headline';
import type { Point } from '../../../model/project';
import type { SeepageSummary } from '../../../model/result';
import type { UnitLabels } from '../../../model/units';
import type { Table } from '../../controls/table';
import { countText, inputText, resolvedText } from '../../text';
import type { Cell } from '../../../model/spreadsheet';

export interface SummaryGroup {
  title: string;
  note?: string;
  table: Table;
}

type Row = Table['rows'][number];

/** A row for each entry of which `describe` has something to say. */
function rows<Entry>(entries: Record<string, Entry>, describe: (entry: Entry) => Omit<Row, 'label'> | null): Row[] {
  return Object.entries(entries).flatMap(([label, entry]) => {
    const row = describe(entry);
    return row ? [{ label, ...row }] : [];
  });
}

/** Everything in a summary but its headline and warnings. Lengths are shown to `resolution`. A plan has no pressures. */
export function summaryGroups(
  summary: SeepageSummary,
  units: UnitLabels,
  resolution: number,
  isPlan: boolean,
): SummaryGroup[] {
  const length = (value: number): string => resolvedText(value, resolution);
  const place = (point: Point): string => `at ${point.map(length).join(', ')}`;
  // Flow below the round-off of the total is none.
  const flow = (value: number): string => numberText(Math.abs(value) < 1e-12 * summary.discharge.value ? 0 : value);
  const inLength = (label: string): { label: string; unit: string } => ({ label, unit: units.length });
  const probeColumns = isPlan ? 1 : 3;

  const groups: SummaryGroup[] = [
    {
      title: 'Boundary flows',
      note: `${units.discharge}, inflow +`,
      table: { rows: rows(summary.boundaries, (boundary) => ({ cells: [flow(boundary.flow)] })) },
    },
    {
      title: 'Exit points',
      note: `x, y in ${units.length}`,
      table: {
        rows: rows(summary.boundaries, ({ exitPoint }) => exitPoint && { cells: [exitPoint.map(length).join(', ')] }),
      },
    },
    {
      title: 'Exit gradients',
      table: {
        rows: rows(
          summary.boundaries,
          ({ exitGradient: exit }) =>
            exit && {
              note: `over ${inputText(Number(exit.length.toPrecision(3)))} ${units.length}, ${place(exit.at)}`,
              cells: [numberText(exit.value, 3)],
            },
        ),
      },
    },
    {
      title: 'Probes',
      table: {
        columns: [inLength('Head'), inLength('Pressure head'), { label: 'Pore pressure', unit: units.pressure }].slice(
          0,
          probeColumns,
        ),
        rows: rows(summary.probes, (probe) => ({
          cells: (probe.dry
            ? ['dry', '–', '–']
            : [length(probe.head), length(probe.pressureHead), numberText(probe.porePressure)]
          ).slice(0, probeColumns),
        })),
      },
    },
    {
      title: 'Flow sections',
      note: units.discharge,
      table: { rows: rows(summary.flowSections, (section) => ({ cells: [flow(section.flow)] })) },
    },
    ...Object.entries(isPlan ? {} : summary.upliftLines).map(([id, uplift]) => ({
      title: 'Uplift',
      note: id,
      table: {
        rows: [
          { label: 'Upward force', cells: [`${numberText(uplift.verticalForce)} ${units.force}`] },
          { label: 'Integral of pressure', cells: [`${numberText(uplift.force)} ${units.force}`] },
          { label: 'Mean pressure', cells: [`${numberText(uplift.meanPressure)} ${units.pressure}`] },
          ...(uplift.at ? [{ label: 'Centre of pressure', cells: [uplift.at.map(length).join(', ')] }] : []),
        ],
      },
    })),
    {
      title: 'Solution',
      table: {
        rows: [
          { label: 'Mass balance error', cells: [numberText(Math.abs(summary.balance), 2)] },
          { label: 'Nodes', cells: [countText(summary.mesh.nodes)] },
          { label: 'Elements', cells: [countText(summary.mesh.elements)] },
          { label: 'Time', cells: [`${numberText(summary.seconds, 2)} s`] },
        ],
      },
    },
  ];
  return groups.filter((group) => group.table.rows.length > 0);
}

/** The summary for a spreadsheet: one unrounded number to a row. */
export function summaryRows(summary: SeepageSummary, units: UnitLabels, isPlan: boolean): Cell[][] {
  type Entry = [quantity: string, value: Cell, unit: string];
  const each = <Item>(items: Record<string, Item>, describe: (item: Item) => Entry[]): Cell[][] =>
    Object.entries(items).flatMap(([id, item]) => describe(item).map((entry) => [id, ...entry]));
  const place = (name: string, at: Point | null): Entry[] =>
    at?.map((value, k): Entry => [`${name}, ${'xy'[k]}`, value, units.length]) ?? [];
  return [
    ['Object', 'Quantity', 'Value', 'Unit'],
    ['', 'Discharge', summary.discharge.value, units.discharge],
    ['', 'Estimated error of discharge', summary.discharge.error, units.discharge],
    ...each(summary.boundaries, ({ flow, exitPoint, exitGradient: exit }) => [
      ['Inflow', flow, units.discharge],
      ...place('Exit point', exitPoint),
      ...(exit
        ? ([
            ['Exit gradient', exit.value, ''],
            ['Exit gradient, averaged over', exit.length, units.length],
            ...place('Exit gradient', exit.at),
          ] satisfies Entry[])
        : []),
    ]),
    ...each(summary.probes, (probe) => {
      const entries: Entry[] = [
        ['Total head', probe.dry ? 'dry' : probe.head, units.length],
        ['Pressure head', probe.dry ? 'dry' : probe.pressureHead, units.length],
        ['Pore pressure', probe.dry ? 'dry' : probe.porePressure, units.pressure],
      ];
      return entries.slice(0, isPlan ? 1 : 3);
    }),
    ...each(summary.flowSections, ({ flow }) => [['Flow through section', flow, units.discharge]]),
    ...each(isPlan ? {} : summary.upliftLines, (uplift) => [
      ['Upward force', uplift.verticalForce, units.force],
      ['Integral of pressure', uplift.force, units.force],
      ['Mean pressure', uplift.meanPressure, units.pressure],
      ...place('Centre of pressure', uplift.at),
    ]),
    ['', 'Mass balance error', Math.abs(summary.balance), ''],
    ['', 'Nodes', summary.mesh.nodes, ''],
    ['', 'Elements', summary.mesh.elements, ''],
    ...summary.warnings.map((warning) => ['', 'Warning', warning]),
  ];
}
