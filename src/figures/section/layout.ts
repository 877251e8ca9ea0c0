// Views of a section in a grid, over their legend.
import { greatest, range } from 'd3-array';
import { materialsOfFlow } from '../../model/flow/materials';
import { inputText } from '../../model/number-text';
import type { Mark, MeasureText } from '../drawing';
import { toSection, type Size } from '../scene/camera';
import { corners, EMPTY, flowed, placed, shrunk, stacked, TEXT_SIZE, type Block } from '../sheet/blocks';
import type { Content, Sheet } from '../sheet/sheet';
import { inSentence, paragraph, textAt } from '../sheet/text';
import { axes, axisTitles, FOOT_ROOM, OVERHANG, sideRoom, TITLE_ROOM } from './axes';
import { colourBar, keyEntry, scaleBar } from './legend';
import { materialTable } from './material-table';
import { PIXEL } from './pens';
import type { Plot } from './plot';
import { framingOf, reachesOf, scaleText, type Framing } from './scale';
import type { Moment, Subject } from './subject';
import type { Survey } from './survey';
import { drawView } from './view';

/** Where things go. The frames of an animation all share one. */
export interface Layout {
  framing: Framing;
  columns: number;
  /** The room on the left of the views, and that over each for its heading. */
  left: number;
  head: number;
  legend: Block;
}

export interface Job {
  subject: Subject;
  survey: Survey;
  sheet: Sheet;
  measure: MeasureText;
}

export interface Panel {
  plot: Plot;
  moment?: Moment;
}

const GAP = 3.5;
const HEAD_ROOM = 4.6;

const MOST_COLUMNS = 4;
/** The longest colour bar. On a wide sheet the table of materials stands beside it. */
const LEGEND_COLUMN = 150;
/** In a column, a deep section does not take a whole page unless its scale asks for that. */
const TALLEST_VIEW = 115;
/** The legend shrinks rather than take more than this share of the height. */
const MOST_LEGEND = 0.5;

const magnificationText = (factor: number): string =>
  factor === 0
    ? 'Displacements not drawn'
    : factor === 1
      ? 'Displacements to scale'
      : `Displacements × ${inputText(factor)}`;

/** A search for a factor of safety moves no nodes, but in large deformation the stages before it have. */
function shapeText({ analysis }: Subject, { magnification, isWeakened }: Moment): string {
  if (isWeakened && analysis.type === 'deformation' && analysis.kinematics !== 'small-strain')
    return 'Shape as the stage began';
  return magnification ? magnificationText(magnification.factor) : '';
}

function legendOf(
  { subject, survey, sheet, measure }: Job,
  { ratio, millimetres }: Framing,
  left: number,
  keys: Map<string, Mark[]>,
): Block {
  const { room } = sheet;
  // A narrow figure cannot spare the indent.
  const indent = room.width > 100 ? left : 0;
  const width = room.width - indent - OVERHANG;
  const bar = scaleBar(scaleText(ratio, subject.project.units.system), millimetres, subject.units.length, measure);
  const barLength = width > 100 ? Math.min(LEGEND_COLUMN, width - bar.width - 10) : width;
  const colours = stacked(
    [survey.colours, survey.stresses].map((scale) => (scale ? colourBar(scale, barLength, measure) : EMPTY)),
    2.2,
  );
  const table = subject.layers.has('materialTable') ? materialTable(subject, width, measure) : EMPTY;
  const factors = subject.figure.type === 'strip' && survey.magnifications.size === 1 ? [...survey.magnifications] : [];
  const entries = [
    ...[...keys].map(([name, marks]) => keyEntry(name, marks, width, measure)),
    ...factors.map((factor) => paragraph(measure, magnificationText(factor), width)),
  ];

  const beside = (block: Block): Block => ({
    width,
    height: Math.max(block.height, bar.height),
    marks: [...block.marks, placed(bar, width - bar.width, 0)],
  });
  const spare = width - bar.width - 6;
  const key = (across: number): Block => flowed(entries, across, 4.5, 1.2);
  function parts(): Block[] {
    if (table.height > 0 && LEGEND_COLUMN + 12 + table.width <= spare)
      return [beside(flowed([stacked([colours, key(LEGEND_COLUMN)], 2.2), table], spare, 12, 2.2))];
    if (colours.height > 0 && colours.width <= spare) return [beside(colours), key(width), table];
    if (entries.some((entry) => entry.width > spare)) return [colours, key(width), table, bar];
    return table.width <= spare
      ? [colours, beside(stacked([key(spare), table], 2.5))]
      : [colours, beside(key(spare)), table];
  }
  const legend = shrunk(stacked(parts(), 2.2), width, MOST_LEGEND * room.height);
  return { ...legend, width: room.width, marks: [placed(legend, indent, 0)] };
}

function viewsHeight({ framing, columns, head }: Omit<Layout, 'legend'>, count: number): number {
  return Math.ceil(count / columns) * (head + PIXEL * framing.camera.height + GAP) - GAP + FOOT_ROOM + TITLE_ROOM;
}

/** The grid that gives the largest scale, and of those the widest. */
function gridOf(
  { subject, survey, sheet, measure }: Job,
  count: number,
  head: number,
  legendHeight: number,
): Omit<Layout, 'legend'> {
  const reaches = reachesOf(subject, survey.box, measure);
  const tallest = sheet.isColumn && subject.figure.scale === undefined ? TALLEST_VIEW : Infinity;
  // There is no negative radius to widen a view into.
  const isWidened = !subject.figure.window && !subject.scene.hasAxis;
  const grids = range(Math.min(count, MOST_COLUMNS), 0, -1).flatMap((columns) => {
    const rows = Math.ceil(count / columns);
    const cell = (left: number): Size => ({
      width: (sheet.room.width - left - OVERHANG + GAP) / columns - GAP,
      height: Math.min(
        tallest,
        (sheet.room.height - legendHeight - GAP - FOOT_ROOM - TITLE_ROOM + GAP) / rows - GAP - head,
      ),
    });
    if (cell(0).height < 3 && columns < Math.min(count, MOST_COLUMNS)) return [];
    // The numbers on the left depend on the scale, and the scale on the room that they leave.
    for (let left = TITLE_ROOM; ;) {
      const framing = framingOf(subject, reaches, cell(left), isWidened);
      const needed = TITLE_ROOM + sideRoom(framing.camera, measure);
      if (needed <= left) return [{ framing, columns, left, head }];
      left = needed;
    }
  });
  const shown = ({ camera }: Framing): number => camera.width * camera.height;
  return greatest(grids, ({ framing }) => (framing.isCropped ? -1 / shown(framing) : 1 / framing.ratio)) ?? grids[0];
}

/** Draws the moments, which also tells what the key must list. `count` views are shown at a time. */
export function layOut(
  job: Job,
  moments: (Moment | undefined)[],
  count = moments.length,
): { layout: Layout; panels: Panel[] } {
  const { subject, survey, sheet, measure } = job;
  const head = moments[0]?.heading ? HEAD_ROOM : 1;
  const first = gridOf(job, count, head, 0);
  // The legend depends on what is drawn, and that on the room that the legend leaves.
  for (let reserved = legendOf(job, first.framing, first.left, new Map()).height; ;) {
    const grid = gridOf(job, count, head, reserved);
    const panels = moments.map((moment) => ({
      moment,
      plot: drawView(subject, survey, grid.framing.camera, measure, moment),
    }));
    const legend = legendOf(job, grid.framing, grid.left, new Map(panels.flatMap(({ plot }) => [...plot.keys])));
    if (legend.height <= reserved || viewsHeight(grid, count) + GAP + legend.height <= sheet.room.height)
      return { layout: { ...grid, legend }, panels };
    reserved = legend.height;
  }
}

function bareTitle(layers: Subject['layers'], { scene }: Moment): string {
  if (scene.flow && materialsOfFlow(scene.flow).length > 0) return 'Water and moving ground';
  if (!scene.stability) return 'Section';
  return layers.has('mesh') ? 'Adapted mesh' : layers.has('circles') ? 'Critical circles' : 'Section';
}

function titleOf({ subject: { figure, layers }, survey }: Job, { moment }: Panel): string {
  if (!moment) return `${figure.analysis}: the model`;
  const hasNet = layers.has('flowNet') && moment.frame.lines.some(({ name }) => name === 'flowLines');
  const shown =
    survey.colours?.label ??
    moment.quantity?.label ??
    survey.stresses?.label ??
    (hasNet
      ? 'Flow net'
      : layers.has('pastPhreatic')
        ? 'Phreatic lines'
        : moment.magnification
          ? 'Deformed shape'
          : bareTitle(layers, moment));
  const when = figure.type === 'strip' ? ' through the run' : moment.caption && ` (${moment.caption})`;
  return `${figure.analysis}: ${inSentence(shown)}${when}`;
}

export function contentOf(job: Job, layout: Layout, panels: Panel[]): Content {
  const { subject, survey, sheet, measure } = job;
  const { framing, columns, head, legend } = layout;
  const { camera, millimetres } = framing;
  const [width, height] = [PIXEL * camera.width, PIXEL * camera.height];
  const [across, down] = [columns * (width + GAP) - GAP, viewsHeight(layout, panels.length)];
  const total = Math.min(sheet.room.height, down + (sheet.isColumn ? 1 : 3) * GAP + legend.height);
  const left = (sheet.room.width - OVERHANG + layout.left - across) / 2;

  // The heading of a narrow view may run on past it.
  const span = columns > 1 ? width : Math.max(width, Math.min(70, sheet.room.width - left));
  const views = panels.map(({ plot, moment }, i) => {
    const isStated = subject.figure.type === 'strip' && survey.magnifications.size === 1;
    const factor = moment && !isStated ? shapeText(subject, moment) : '';
    const note = paragraph(measure, factor, span / 2, {}, HEAD_ROOM - 1);
    const caption = paragraph(measure, moment?.heading ?? '', span - note.width - 2, { isBold: true }, HEAD_ROOM - 1);
    const marks: Mark[] = [
      { kind: 'group', clip: [corners(0, 0, width, height)], scale: PIXEL, marks: plot.marks },
      ...axes(camera, measure, i + columns >= panels.length, i % columns === 0, subject.scene.hasAxis),
      placed(caption, 0, -0.6 - caption.height),
      placed(note, span - note.width, -0.6 - note.height),
    ];
    return placed(
      { marks },
      left + (i % columns) * (width + GAP),
      head + Math.floor(i / columns) * (head + height + GAP),
    );
  });
  const [xTitle, yTitle] = axisTitles(subject);
  const middle = Math.max((head + down - FOOT_ROOM - TITLE_ROOM) / 2, measure(yTitle, TEXT_SIZE) / 2);
  const scale = scaleText(framing.ratio, subject.project.units.system);
  return {
    width: sheet.room.width,
    height: total,
    marks: [
      ...views,
      textAt(xTitle, left + across / 2, down - TITLE_ROOM / 2, { anchor: 'middle' }),
      { ...textAt(yTitle, left - layout.left + TEXT_SIZE, 0, { anchor: 'middle', angle: -90 }), y: middle },
      placed(legend, 0, total - legend.height),
    ],
    title: titleOf(job, panels[0]),
    scale,
    warnings: [
      ...(framing.isCropped
        ? [
            `At ${scale} the section does not fit its paper, and is cropped; choose a smaller scale, a window or larger paper.`,
          ]
        : []),
      ...panels.flatMap(({ plot }) => plot.warnings),
    ],
    viewport: {
      left,
      top: head,
      width,
      height,
      origin: toSection(camera, { x: 0, y: camera.height }),
      millimetres,
    },
  };
}
