import { errorNote, SIGNS } from '../../model/deformation/report';
import { partNotes } from '../../model/flow/answers';
import { headline } from '../../model/headline';
import { boundName, boundsOf, isProved, SIDES } from '../../model/stability/answers';
import { withReferencesOf } from '../../model/reference-report';
import { summaryGroups } from '../../model/summary-groups';
import { useDisplayStore } from '../stores/display';
import { useProjectStore } from '../stores/project';
import { useRunsStore } from '../stores/runs';
import { inputText } from '../text';
import { usePinStore } from './pinStore';
import { usePlotStore } from './plotStore';
import { pointAlong } from '../../figures/chart/profile';
import { heading, reportRows, type Cell } from '../../model/spreadsheet';
import { objectRows } from './seepage/summaryTables';
import { useHistoryStore } from './timeline/historyStore';
import { useTimelineStore } from './timeline/store';

/** Every copied table opens by saying where its numbers came from and how far they can be trusted. */
function titled(subject: string, rows: Cell[][]): Cell[][] {
  const { title, analysisId } = useProjectStore();
  const { caveat, soundStatus, qualifiers } = useDisplayStore();
  return [[title, analysisId, subject], [caveat || soundStatus, ...qualifiers.map(({ text }) => text)], ...rows];
}

/** What was read from the picture belongs to one frame. */
function inFrame(subject: string): string {
  const { time, unit, caption } = useTimelineStore();
  if (caption) return `${subject} at ${caption}`;
  return useDisplayStore().showsTimeline ? `${subject} at ${inputText(time)} ${unit}` : subject;
}

export function summaryTable(): Cell[][] {
  const [{ solved }, { result }] = [useDisplayStore(), useRunsStore()];
  if (!solved || !result) return [];
  const [{ summary }, { project, analysis, units }] = [result, solved];
  const groups = summaryGroups(withReferencesOf(useProjectStore().committed, project), analysis, result);
  const answer = headline(summary, units, analysis);
  const notes =
    summary.type === 'deformation'
      ? [answer, errorNote(summary), SIGNS]
      : summary.type === 'stability'
        ? [answer]
        : summary.type === 'flow'
          ? partNotes(summary)
          : [];
  const rows = (summary.type === 'seepage' && !summary.steps ? objectRows : reportRows)(groups, summary.warnings);
  return titled('Summary', [...rows, ...notes.map((note) => ['', 'Note', note])]);
}

export function historyTable(): Cell[][] {
  const { series } = useHistoryStore();
  if (!series) return [];
  const { label, x, y, averaged } = series;
  return titled(label, [
    [heading(x), heading(y), ...(averaged ? [heading({ label: 'Averaged', unit: y.unit })] : [])],
    ...Array.from(x.values, (time, i) => [time, y.values[i], ...(averaged ? [averaged[i]] : [])]),
  ]);
}

const coordinateHeadings = (): string[] =>
  ['x', 'y'].map((label) => heading({ label, unit: useDisplayStore().solved?.units.length }));

export function pinTable(): Cell[][] {
  const rows = usePinStore().readings.map(({ number, at, blank, values }) => [
    number,
    ...at,
    ...(blank ? [blank] : values.map(({ value }) => value)),
  ]);
  return titled(inFrame('Pins'), [
    ['Pin', ...coordinateHeadings(), ...useDisplayStore().quantities.map(heading)],
    ...rows,
  ]);
}

/** A gap is a row with no value, which a spreadsheet's chart also leaves open. */
export function plotTable(): Cell[][] {
  const { plot, source } = usePlotStore();
  if (!plot || !source) return [];
  const { path } = source;
  return titled(inFrame(source.label), [
    [heading(plot.x), ...(path ? coordinateHeadings() : []), heading(plot.y)],
    ...plot.curve.x.map((along, i) => [along, ...(path ? pointAlong(path, along) : []), plot.curve.y[i]]),
  ]);
}

export function refinementTable(): Cell[][] {
  const unit = useDisplayStore().solved?.units.discharge;
  const { result } = useRunsStore();
  const { summary, refinements: meshes = [] } = result ?? {};
  if (result && summary?.type === 'stability')
    return titled('Refinement', [
      ['Mesh', 'Elements', ...SIDES.map((side) => boundName(summary, side)), 'Rechecked'],
      ...meshes.map((mesh, i) => [
        i + 1,
        mesh.elements,
        ...SIDES.map((side) => boundsOf(mesh)[side] ?? NaN),
        isProved(result, i) ? 'Yes' : 'No',
      ]),
    ]);
  return titled('Refinement', [
    ['Mesh', 'Nodes', 'Elements', heading({ label: 'Discharge', unit }), heading({ label: 'Estimated error', unit })],
    ...meshes.map(({ nodes, elements, value, error }, i) => [i + 1, nodes, elements, value, error]),
  ]);
}
