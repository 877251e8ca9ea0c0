// One view of the section, layer by layer.
import { greatest } from 'd3-array';
import { distance, lerp } from '../../model/geometry/plane';
import type { Status } from '../../model/result';
import { stateAt } from '../../model/seepage/answers';
import type { Mark, MeasureText } from '../drawing';
import { displacementFrom } from '../field/deformed-shape';
import { movedParts } from '../field/moved-parts';
import type { Camera, Pixel } from '../scene/camera';
import { drawnParts } from '../scene/flow-parts';
import { discData } from '../scene/symbols';
import { ALARM, INK, MUTED } from '../sheet/blocks';
import { drawAnnotations } from './annotations';
import { levelText } from '../scene/water';
import { drawBoundaries, drawPoint, drawProbes } from './conditions';
import { drawDeformation, drawUndeformed, drawWaterTable } from './deformation';
import { drawBodiesAtStart, drawFixtures, drawGauges, drawMovedBodies } from './flow';
import { drawClampsAndLoads, drawMovedParts, drawPartsAtStart, fillPorousZones, hatchGround } from './flow-parts';
import { drawGround } from './ground';
import { drawMaterialTags } from './material-tags';
import { markWater, watersOf } from './open-water';
import { FINE, HEAVY, MEDIUM, pen, TONES } from './pens';
import { hollow, path, Plot } from './plot';
import {
  drawBands,
  drawEarlierLines,
  drawLineSets,
  drawMesh,
  labelIsolines,
  markPhreaticLine,
  vectorMarks,
} from './results';
import { drawStability } from './stability';
import type { Moment, Subject } from './subject';
import type { Survey } from './survey';

const FAILURES: Partial<Record<Status, string>> = { unstable: 'Went unstable here', collapsed: 'Collapsed here' };

const exitSymbol = (at: Pixel): Mark[] =>
  path(discData(at, 2.8), { ...hollow(TONES.water), stroke: pen(TONES.water, MEDIUM) });
const failureSymbol = (at: Pixel): Mark[] => path(discData(at, 6) + discData(at, 0.8), { stroke: pen(ALARM, MEDIUM) });

function drawFindings(plot: Plot, { solved, layers }: Subject, { frame, magnification }: Moment): void {
  const { summary, timeline } = solved?.result ?? {};
  if (summary?.type === 'seepage') {
    const { boundaries = {} } = stateAt(summary, frame.time) ?? {};
    const exits = layers.has('phreatic') && plot.keys.has('Phreatic line') ? Object.values(boundaries) : [];
    for (const { exitPoint } of exits) if (exitPoint) drawPoint(plot, exitPoint, '', 'Exit point', exitSymbol);
  } else if (summary && 'failedAt' in summary && summary.failedAt && frame.time === timeline?.at(-1)) {
    const [x, y] = summary.failedAt;
    const { factor = 0, held = 0 } = magnification ?? {};
    const [dx, dy] = factor === held ? [0, 0] : displacementFrom(frame, [x, y], factor - held);
    drawPoint(
      plot,
      [x + (factor - held) * dx, y + (factor - held) * dy],
      '',
      FAILURES[summary.status] ?? 'No equilibrium here',
      failureSymbol,
    );
  }
}

/** Without a `moment`, the bare model. The frames of an animation share their `labelPlaces`. */
export function drawView(
  subject: Subject,
  survey: Survey,
  camera: Camera,
  measure: MeasureText,
  moment?: Moment,
  labelPlaces?: Map<string, number>,
): Plot {
  const plot = new Plot(camera, measure);
  const { layers, units, project } = subject;
  const scene = moment?.scene ?? subject.scene;
  const { flow, deformation, stability } = scene;

  const parts = flow && moment ? movedParts(project.materials, flow, moment.frame) : [];
  if (flow) fillPorousZones(plot, moment ? parts : drawnParts(project.materials, flow));
  drawGround(plot, subject, moment);
  if (flow && !moment) drawPartsAtStart(plot, subject, flow);
  const isolines = moment && survey.colours ? drawBands(plot, subject, moment, survey.colours) : [];
  hatchGround(plot, parts, !!moment?.quantity);
  if (moment && layers.has('mesh')) drawMesh(plot, moment.frame);
  const vectorsAt = plot.marks.length;
  if (deformation) drawWaterTable(plot, subject, deformation, !!moment?.quantity);
  if (moment?.magnification?.factor && layers.has('undeformed')) drawUndeformed(plot, moment);
  if (!(moment && deformation)) plot.line(scene.edges, pen(INK));
  for (const { surface } of watersOf(scene)) plot.line(surface, pen(TONES.water));
  const earlier = moment && layers.has('pastPhreatic') ? drawEarlierLines(plot, subject, moment) : [];
  const traced = moment ? drawLineSets(plot, subject, moment) : [];
  drawMovedParts(plot, subject, parts, survey.stresses);
  if (scene.hasAxis) {
    const beyond = 22 / camera.scale;
    plot.line(
      [
        [
          [0, survey.box.minY - beyond],
          [0, survey.box.maxY + beyond],
        ],
      ],
      pen(MUTED, FINE, [12, 3, 1.5, 3]),
      { key: 'Axis of symmetry' },
    );
  }
  if (!(moment && deformation))
    plot.line(
      project.walls.map((wall) => wall.path),
      pen(INK, HEAVY),
      { key: 'Wall', isCased: !flow },
    );

  if (layers.has('boundaries')) drawBoundaries(plot, { ...subject, scene });
  if (moment && layers.has('bodies')) drawMovedBodies(plot, subject, moment.frame);
  if (deformation) drawDeformation(plot, subject, deformation, moment);
  if (stability) drawStability(plot, subject, stability, moment);
  if (flow && !moment && layers.has('bodies')) drawBodiesAtStart(plot, flow);
  if (flow && layers.has('bodies')) drawClampsAndLoads(plot, subject, flow, !moment);
  if (flow && layers.has('boundaries')) drawFixtures(plot, subject, flow);
  if (flow && layers.has('probes')) drawGauges(plot, subject, flow);
  if (layers.has('probes')) drawProbes(plot, subject, moment);
  if (moment) drawFindings(plot, subject, moment);

  // Texts come last, each finding room among all that is there. Those that the author placed choose first.
  drawAnnotations(plot, subject, moment, survey.colours);
  for (const water of watersOf(scene)) {
    const { surface, gauge } = water;
    const longest = greatest(surface, (segment) => distance(...segment));
    const along = longest ? [0.5, 0.3, 0.7, 0.1, 0.9].map((share) => lerp(...longest, share)) : [];
    const isOnWater = surface.some(([a, b]) => a[0] <= gauge[0] && gauge[0] <= b[0]);
    markWater(plot, [...(isOnWater ? [gauge] : []), ...along], units.length, levelText(water, units.length));
  }
  if (moment && layers.has('phreatic')) markPhreaticLine(plot, moment.frame);
  const { marks, homeless } = plot.lettering.set(labelPlaces);
  plot.add(marks);
  plot.warnings.push(
    ...homeless.map((text) => `There is no room for the label "${text}"; use larger paper or a smaller window.`),
  );
  drawMaterialTags(plot, subject, moment);
  labelIsolines(plot, earlier);
  labelIsolines(plot, [...isolines, ...traced]);
  if (moment && layers.has('vectors'))
    plot.marks.splice(vectorsAt, 0, ...vectorMarks(plot, moment, survey.largestVector));
  return plot;
}
