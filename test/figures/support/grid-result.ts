// A made-up result on a block of 40 by 20, with a head that is known everywhere.
import { projectSchema, type Point } from '../../../src/model/project';
import type { Publication, Solved } from '../../../src/model/publishing';
import type { Frame, Result } from '../../../src/model/result';

type Head = (x: number, y: number, time: number) => number;

/** 4 rows² triangles. Those above `waterTable` are dry. */
export function gridFrame(rows: number, head: Head, { origin = [0, 0], waterTable = Infinity, time = 0 } = {}): Frame {
  const [across, size] = [2 * rows + 1, 20 / rows];
  const places = Array.from({ length: across * (rows + 1) }, (_, i) => [
    size * (i % across),
    size * Math.floor(i / across),
  ]);
  const cells = [...places.keys()].filter((i) => i % across < across - 1 && i < across * rows);
  const triangles = Uint32Array.from(cells.flatMap((i) => [i, i + 1, i + across + 1, i, i + across + 1, i + across]));
  const points = Float64Array.from(places.flatMap(([x, y]) => [x + origin[0], y + origin[1]]));
  const values = Float64Array.from(places, ([x, y]) => head(x, y, time));
  return {
    mesh: { points, triangles, edges: new Uint32Array(), regions: new Int32Array(2 * cells.length) },
    fields: [{ name: 'head', label: 'Total head', unit: 'm', components: 1, values }],
    lines: [],
    dry: Uint8Array.from(cells.flatMap((i) => Array(2).fill(Number(places[i][1] >= waterTable)))),
  };
}

export function gridPublication(frames: Frame[], settings: object = {}): Publication & { solved: Solved } {
  const [x, y] = frames[0].mesh.points;
  const outline: Point[] = [
    [x, y],
    [x + 40, y],
    [x + 40, y + 20],
    [x, y + 20],
  ];
  const project = projectSchema.parse({
    format: 'phreatic',
    version: 1,
    materials: [{ id: 'sand', hatch: 'sand', unitWeight: 19.5, hydraulic: { k: 3e-5 } }],
    regions: [{ id: 'block', material: 'sand', outline }],
    analyses: [{ id: 'flow', type: 'seepage' }],
    ...settings,
  });
  const result = {
    summary: { type: 'seepage', status: 'converged', boundaries: {}, warnings: [] },
    frames: frames.slice(-1),
    series: [],
    refinements: [],
    timeline: frames.length > 1 ? [...frames.keys()] : undefined,
  } as unknown as Result;
  const solved = {
    project,
    analysis: project.analyses[0],
    result,
    key: '',
    isOutOfDate: false,
    frame: async (i: number) => frames[i],
  };
  return { project, results: new Map([['flow', solved]]), version: '1.0.0', today: '2030-01-02', solved };
}
