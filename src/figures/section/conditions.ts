// The seepage boundaries of a section, and the places where results are read.
import { boundingBox, diagonal, segmentsOf } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import type { Ink, Mark } from '../drawing';
import { displacementFrom } from '../field/deformed-shape';
import { boundaryText, hasAmount, type BoundarySymbol } from '../scene/boundaries';
import type { Camera, Pixel } from '../scene/camera';
import type { Segment } from '../scene/soil';
import { discData, GLYPHS, glyphsAlong } from '../scene/symbols';
import { rules } from '../sheet/blocks';
import { around, RIGHT, UP } from './lettering';
import { DASHED, HEAVY, MEDIUM, pen, TONES } from './pens';
import { hollow, KEY_MIDDLE, path, solid, type Plot } from './plot';
import type { Moment, Subject } from './subject';
import { trace } from './trace';

const SYMBOLS: Record<BoundarySymbol, { name: string; colour: Ink }> = {
  head: { name: 'Fixed head', colour: TONES.water },
  'pressure-head': { name: 'Fixed pressure head', colour: TONES.water },
  'seepage-face': { name: 'Seepage face', colour: TONES.seepage },
  drain: { name: 'Drain', colour: TONES.drain },
  inflow: { name: 'Inflow', colour: TONES.flux },
  outflow: { name: 'Outflow', colour: TONES.flux },
  rainfall: { name: 'Rainfall', colour: TONES.water },
  'free-drainage': { name: 'Free drainage', colour: TONES.drain },
  well: { name: 'Well screen', colour: TONES.water },
  casing: { name: 'Well casing', colour: TONES.casing },
  'well-row': { name: 'Row of wells', colour: TONES.drain },
};

/** The least size, in pixels, of a line that its symbols would not hide. */
const SYMBOL_ROOM = 16;

const reachOf = (symbol: BoundarySymbol): number => Math.max(...GLYPHS[symbol].outline.map(([, out]) => out));

export function drawGlyphs(
  plot: Plot,
  segments: Segment[],
  symbol: BoundarySymbol,
  { name, colour } = SYMBOLS[symbol],
): void {
  plot.edges(segments, reachOf(symbol), name, (camera: Camera, edges: Segment[]) => [
    rules(trace(camera, edges), pen(colour, MEDIUM)),
    ...path(
      diagonal(boundingBox(edges.flat())) * camera.scale < SYMBOL_ROOM ? '' : glyphsAlong(camera, symbol, edges),
      (GLYPHS[symbol].fill === 'solid' ? solid : hollow)(colour),
    ),
  ]);
}

export function drawBoundaries(plot: Plot, { scene, units }: Subject): void {
  for (const { boundary, pieces, water } of scene.boundaries) {
    const symbols = [...new Set(pieces.map(({ symbol }) => symbol))];
    for (const symbol of symbols)
      drawGlyphs(
        plot,
        pieces.filter((piece) => piece.symbol === symbol).map(({ segment }) => segment),
        symbol,
      );
    // Open water has its level written on it.
    if (!hasAmount(boundary) || water || symbols.length === 0) continue;
    plot.labelEdge(
      pieces.map(({ segment }) => segment),
      boundaryText(boundary, units, scene.time),
      reachOf(symbols[0]) + 2,
      SYMBOLS[symbols[0]].colour,
    );
  }
}

const probeSymbol = (at: Pixel): Mark[] => [
  ...path(discData(at, 3.8), hollow(TONES.gauge)),
  ...path(discData(at, 1), solid(TONES.gauge)),
];

export function drawPoint(
  plot: Plot,
  point: Point,
  text: string,
  key: string,
  symbol = probeSymbol,
  colour: Ink = TONES.gauge,
): void {
  const at = plot.pixel(point);
  if (!plot.shows(at)) return;
  plot.add(symbol(at));
  plot.keys.set(key, symbol(KEY_MIDDLE));
  plot.lettering.extents.push(around(at, 4.5));
  if (text) plot.lettering.add({ text, at, towards: RIGHT, gap: 6.5, colour });
}

export function drawProbes(plot: Plot, { project, analysis }: Subject, moment?: Moment): void {
  if (analysis.type === 'flow') return;
  if (analysis.type === 'seepage') {
    plot.line(
      project.upliftLines.map((line) => line.path),
      pen(TONES.gauge, HEAVY),
      { key: 'Uplift line', isCased: true },
    );
    plot.line(
      project.flowSections.map((line) => line.path),
      pen(TONES.gauge, MEDIUM, DASHED),
      { key: 'Flow section' },
    );
    for (const { id, path: line } of project.upliftLines) plot.labelEdge(segmentsOf(line), id, 3, TONES.gauge);
    for (const { id, path: line } of project.flowSections) {
      const top = line.reduce((highest, point) => (point[1] > highest[1] ? point : highest));
      plot.lettering.add({ text: id, at: plot.pixel(top), towards: UP, gap: 3, colour: TONES.gauge });
    }
  }
  for (const { id, at } of project.probes) {
    // A probe goes with its soil, in a frame whose points hold `factor` times their displacements.
    const factor = moment?.magnification?.factor ?? 0;
    const [dx, dy] = moment && factor > 0 ? displacementFrom(moment.frame, at, factor) : [0, 0];
    drawPoint(plot, [at[0] + factor * dx, at[1] + factor * dy], id, 'Probe');
  }
}
