// A large result as a figure, in a fresh process: npx tsx bench/figure.ts svg|pdf
import { drawFigure } from '../src/figures/draw';
import { loadFonts, toPdf, toSvg } from '../src/figures/output';
import { figure } from '../src/model/figure-schema';
import { gridFrame, gridPublication } from '../test/figures/support/grid-result';
import type { Measurement } from './shared';

/** 200,704 triangles. */
const ROWS = 224;
const MOST_BYTES = 3e6;

// The ripples make the isolines several times as long as those of a real flow.
const frame = gridFrame(ROWS, (x, y) => x / 4 + 2 * Math.sin(x) * Math.cos(y));
const publication = gridPublication([frame]);
const settings = figure.parse({ type: 'section', id: 'head', analysis: 'flow', field: 'head', paper: 'A3' });

const start = performance.now();
const fonts = await loadFonts();
const bytes = await (process.argv[2] === 'pdf' ? toPdf : toSvg)(
  await drawFigure(publication, settings, fonts.measure),
  fonts,
);
const measurement: Measurement = { seconds: (performance.now() - start) / 1000, nodes: frame.mesh.points.length / 2 };
if (bytes.length > MOST_BYTES) throw new Error(`The figure takes ${bytes.length} bytes.`);
console.error(`${(bytes.length / 1000).toFixed(0)} kB`);
console.log(JSON.stringify(measurement));
