// Reads back what a PDF of ours paints, from the file's own operators.
import { inflateSync } from 'node:zlib';

const MILLIMETRES = 25.4 / 72;

export function readPdf(bytes: Uint8Array) {
  const file = Buffer.from(bytes).toString('latin1');
  const streamOf = (id: string): string => {
    const [, packed] = file.match(new RegExp(`\\n${id} 0 obj[^]*?\\nstream\\n([^]*?)\\nendstream`))!;
    return inflateSync(Buffer.from(packed, 'latin1')).toString('latin1');
  };
  const content = streamOf(file.match(/\/Contents (\d+)/)![1]);
  const paper = file.match(/\/MediaBox \[0 0 (\S+) (\S+)\]/)!.slice(1);

  /** The points of each painted path, in millimetres from the bottom left corner. */
  const paths: number[][][] = [];
  const matrices = [[1, 0, 0, 1, 0, 0]];
  let path: number[][] = [];
  for (const line of content.split('\n')) {
    const words = line.split(' ');
    const [operator, [p, q, r, s, t, u]] = [words.pop()!, words.map(Number)];
    const [a, b, c, d, e, f] = matrices[0];
    const place = (x: number, y: number) => [a * x + c * y + e, b * x + d * y + f];
    if (operator === 'q') matrices.unshift(matrices[0]);
    if (operator === 'Q') matrices.shift();
    if (operator === 'cm') matrices[0] = [a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, ...place(t, u)];
    if (operator === 'm' || operator === 'l') path.push(place(p, q).map((points) => points * MILLIMETRES));
    if (/^[fSB]$/.test(operator)) paths.push(path);
    if (/^[fSBn]$/.test(operator)) path = [];
  }

  /** What a reader would copy, through each font's map from glyphs to characters. */
  const texts = [...content.matchAll(/\/(F\d+) \S+ Tf\n\[(.*)\] TJ/g)].map(([, name, shown]) => {
    const font = file.match(new RegExp(`/${name} (\\d+) 0 R`))![1];
    const map = streamOf(file.match(new RegExp(`\\n${font} 0 obj[^]*?/ToUnicode (\\d+)`))![1]);
    const characters = map.match(/(?<=> \[).*(?=\])/)![0].match(/\w{4}/g)!;
    const glyphs = shown
      .match(/(?<=<)\w+/g)!
      .join('')
      .match(/\w{4}/g)!;
    return String.fromCharCode(...glyphs.map((glyph) => parseInt(characters[parseInt(glyph, 16)], 16)));
  });
  return { file, paper: paper.map((points) => Number(points) * MILLIMETRES), paths, texts };
}
