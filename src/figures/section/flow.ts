// The bodies, ties and fixtures of a flow analysis, and the bodies of any frame.
import type { Body, FlowAnalysis, Tie } from '../../model/flow/schema';
import { momentsOf, orientedRings } from '../../model/geometry/moments';
import { boundingBox, pointAt, segmentsOf } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import type { Frame } from '../../model/result';
import type { Mark } from '../drawing';
import { pixelText, type Pixel } from '../scene/camera';
import { anchorData, DRIVE_MARKS, dyingWaveData, GAUGE_MARKS, tieData } from '../scene/flow-symbols';
import { discData } from '../scene/symbols';
import { FREEDOMS } from '../scene/words';
import { INK, placed } from '../sheet/blocks';
import { drawGlyphs, drawPoint } from './conditions';
import { around, UP } from './lettering';
import { DASHED, FINE, MEDIUM, pen, THIN, TONES } from './pens';
import { casing, hollow, KEY, keyLine, path, solid, swatch, type Plot } from './plot';
import type { Subject } from './subject';
import { trace, type SectionLine } from './trace';

/** Its holes must wind against its outline. */
function drawBody(plot: Plot, rings: SectionLine[], body?: Body): void {
  const isFree = FREEDOMS.some((freedom) => body?.[freedom] === 'free');
  const isDriven = FREEDOMS.some((freedom) => typeof body?.[freedom] === 'object');
  const fill = isFree ? TONES.body : TONES.rigid;
  plot.area(rings, { fill, stroke: pen(INK, MEDIUM) });
  plot.keys.set(isFree ? 'Free body' : isDriven ? 'Driven body' : 'Rigid body', [swatch(fill)]);
}

function drawTie(plot: Plot, tie: Tie, isSlack = false): void {
  const stroke = pen(TONES.tie, isSlack ? THIN : MEDIUM, isSlack ? DASHED : undefined);
  const [at, anchor] = tie.path.map((end) => plot.pixel(end));
  plot.add([
    ...[casing(stroke), stroke].flatMap((each) => path(tieData(plot.camera, tie), { stroke: each })),
    ...path(discData(at, 2.2), hollow(TONES.tie)),
    ...path(anchorData(anchor, at), solid(TONES.tie)),
  ]);
  plot.lettering.avoid(trace(plot.camera, [tie.path]));
  plot.lettering.extents.push(around(anchor, 8));
  const name = tie.type === 'spring' ? 'Spring' : 'Mooring line';
  plot.keys.set(isSlack ? `${name}, slack` : name, path(tieData(KEY, { ...tie, path: keyLine() }), { stroke }));
}

const ringOf = (flat: Float64Array): Point[] => Array.from({ length: flat.length / 2 }, (_, i) => pointAt(flat, i));

export function drawMovedBodies(plot: Plot, { scene: { flow } }: Subject, { bodies = [], lines }: Frame): void {
  for (const { id, rings } of bodies)
    drawBody(
      plot,
      orientedRings(ringOf(rings[0]), rings.slice(1).map(ringOf)),
      flow?.bodies.find((body) => body.id === id),
    );
  const ties = lines.find(({ name }) => name === 'ties')?.polylines ?? [];
  flow?.ties.forEach((tie, i) => {
    if (ties[i])
      drawTie(
        plot,
        { ...tie, path: [pointAt(ties[i].points, 0), pointAt(ties[i].points, 1)] },
        tie.type === 'mooring' && ties[i].value === 0,
      );
  });
}

export function drawBodiesAtStart(plot: Plot, { bodies, ties }: FlowAnalysis): void {
  for (const body of bodies) {
    const rings = orientedRings(body.outline, body.holes);
    drawBody(plot, rings, body);
    const drives = FREEDOMS.map((freedom) => (typeof body[freedom] === 'object' ? DRIVE_MARKS[freedom] : '')).join('');
    const centre = plot.pixel(body.centre ?? momentsOf(rings).centroid);
    if (drives && plot.shows(centre))
      plot.add([placed({ marks: path(drives, { stroke: pen(INK) }) }, centre.x, centre.y)]);
    const { minX, maxX, maxY } = boundingBox(body.outline);
    plot.lettering.add({ text: body.id, at: plot.pixel([(minX + maxX) / 2, maxY]), towards: UP, gap: 3 });
  }
  for (const tie of ties) drawTie(plot, tie);
}

export function drawFixtures(
  plot: Plot,
  { scene: { box } }: Subject,
  { inlets, outlets, beaches }: FlowAnalysis,
): void {
  for (const { path: line } of inlets)
    drawGlyphs(plot, segmentsOf(line), 'inflow', { name: 'Inlet', colour: TONES.flux });
  for (const { path: line } of outlets)
    drawGlyphs(plot, segmentsOf(line), 'drain', { name: 'Outlet', colour: TONES.seepage });
  for (const { path: line } of beaches) {
    const [from, to] = line.map(([x]) => plot.pixel([x, box.maxY]));
    const stroke = pen(TONES.drain);
    plot.line(
      [
        [
          [line[0][0], box.minY],
          [line[0][0], box.maxY],
        ],
      ],
      pen(TONES.drain, FINE, DASHED),
    );
    plot.add(path(dyingWaveData({ ...from, y: from.y - 8 }, to.x), { stroke }));
    plot.lettering.extents.push(around({ x: (from.x + to.x) / 2, y: from.y - 8 }, Math.abs(to.x - from.x) / 2, 6));
    plot.keys.set('Absorbing beach', path(dyingWaveData({ x: 2, y: 7 }, 28), { stroke }));
  }
}

const levelGauge = ({ x, y }: Pixel): Mark[] =>
  path(`M${pixelText({ x, y: y - 4.5 })}l4.5 4.5l-4.5 4.5l-4.5 -4.5z`, hollow(TONES.gauge));

export function drawGauges(plot: Plot, { scene: { box } }: Subject, { gauges }: FlowAnalysis): void {
  for (const { id, type, at } of gauges) {
    if (type === 'pressure') drawPoint(plot, at, id, 'Pressure gauge');
    else if (type !== 'level')
      drawPoint(plot, at, id, type === 'speed' ? 'Speed gauge' : 'Displacement gauge', ({ x, y }) => [
        placed({ marks: path(GAUGE_MARKS[type], hollow(TONES.gauge)) }, x, y),
      ]);
    else {
      plot.line(
        [
          [
            [at[0], box.minY],
            [at[0], box.maxY],
          ],
        ],
        pen(TONES.gauge, FINE, [1, 2.5]),
      );
      drawPoint(plot, at, id, 'Level gauge', levelGauge);
    }
  }
}
