import { readDxf } from '../src/formats/import/dxf';
import type { Measurement } from './shared';

/** Ten wavy strata, each surveyed as a great many loose lines. */
export function importDrawing(entities: number): Measurement {
  const line = (x: number, y: number, u: number, v: number): string =>
    `0\nLINE\n8\n0\n10\n${x}\n20\n${y}\n11\n${u}\n21\n${v}\n`;
  const steps = entities / 10;
  const lines = [line(0, 0, 0, 45), line(200, 0, 200, 45)];
  for (let level = 0; level < 10; level++) {
    const at = (i: number): [number, number] => [(200 * i) / steps, 5 * level + Math.sin((6 * Math.PI * i) / steps)];
    for (let i = 0; i < steps; i++) lines.push(line(...at(i), ...at(i + 1)));
  }
  const bytes = new TextEncoder().encode(`0\nSECTION\n2\nENTITIES\n${lines.join('')}0\nENDSEC\n0\nEOF\n`);
  const start = performance.now();
  const { project } = readDxf(bytes, 'strata.dxf', {});
  if (project.regions.length !== 9) throw new Error('The strata were not found.');
  return { seconds: (performance.now() - start) / 1000, nodes: entities };
}
