import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { placeBoundaries } from '../../src/model/boundary-placement';
import { checkProject } from '../../src/model/checks';
import { scaleBackground, setBackground } from '../../src/model/edits/geometry-background';
import { addBoundary, addLocalSize, extendBoundary } from '../../src/model/edits/geometry-boundaries';
import { splitRegions } from '../../src/model/edits/geometry-layers';
import * as edits from '../../src/model/edits/geometry-moves';
import { cutAtWalls, pathLength, runBetween, runThrough, straightRun } from '../../src/model/edits/geometry-runs';
import { addRegion, rectangle } from '../../src/model/edits/geometry-shapes';
import { lerp, segmentsOf } from '../../src/model/geometry/plane';
import type { ObjectRef } from '../../src/model/problem';
import { projectSchema, type Point, type Project, type ProjectInput } from '../../src/model/project';
import { resolveSection } from '../../src/model/section';
import { buildScene } from '../../src/figures/scene/scene';
import { points } from './points';

const make = (parts: Partial<ProjectInput>): Project =>
  projectSchema.parse({ format: 'phreatic', version: 1, ...parts });
const region = (id: string): ObjectRef => ({ kind: 'region', id });
const soil = (id: string, outline: Point[]): Project['regions'][number] => ({ id, material: 'soil', outline });
const face = (id: string, path: Point[]) => ({ id, type: 'seepage-face' as const, path });
const materials = [{ id: 'soil', hydraulic: { k: 1e-6 } }];

/** Applies an edit as the window does, and checks that the outcome could be saved. */
function edited(project: Project, recipe: (draft: Project) => unknown): Project {
  const next = produce(project, (draft) => void recipe(draft));
  expect(projectSchema.parse(next)).toEqual(next);
  return next;
}

const paths = ({ analyses }: Project, analysis = 0): Record<string, Point[]> =>
  Object.fromEntries(analyses[analysis].boundaries.map(({ id, path }) => [id, path]));
const area = (outline: Point[]): number =>
  Math.abs(segmentsOf(outline, true).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0)) / 2;

const boundaries = [
  { id: 'river', type: 'water-level' as const, value: 8, path: points('0 0, 20 0, 40 10') },
  face('toe', points('60 5, 70 0, 100 0')),
];
const DAM = make({
  materials,
  regions: [soil('ground', rectangle([0, -10], [100, 0])), soil('dam', points('20 0, 70 0, 50 10, 40 10'))],
  analyses: ['flood', 'normal'].map((id) => ({ id, type: 'seepage', boundaries })),
});

describe('boundaries follow their edges', () => {
  test('along the ground with a toe, in every analysis', () => {
    const next = edited(DAM, (draft) => edits.moveVertex(draft, region('dam'), 0, [10, 0]));
    for (const i of [0, 1])
      expect(paths(next, i)).toEqual({ river: points('0 0, 10 0, 40 10'), toe: boundaries[1].path });
  });

  test('to the new crossing when a toe is buried', () => {
    const next = edited(DAM, (draft) => edits.moveVertex(draft, region('dam'), 0, [10, -5]));
    expect(paths(next).river).toEqual(points('0 0, 20 0, 40 10'));
  });

  test('keeping their share of an edge that turns', () => {
    const next = edited(DAM, (draft) => edits.moveVertex(draft, region('dam'), 2, [50, 14]));
    expect(paths(next).toe).toEqual(points('60 7, 70 0, 100 0'));
  });

  test('keeping an end in place on an edge that only grows', () => {
    const block = make({
      regions: [soil('a', rectangle([0, 0], [10, 5]))],
      analyses: [{ id: 'x', type: 'seepage', boundaries: [face('b', points('6 0, 10 0'))] }],
    });
    expect(paths(edited(block, (draft) => edits.moveVertex(draft, region('a'), 1, [20, 0]))).b).toEqual(
      points('6 0, 20 0'),
    );
  });

  test('when a dam slides along its foundation', () => {
    const next = edited(DAM, (draft) => edits.moveObjects(draft, [region('dam')], edits.translation([0, 0], [5, 0])));
    expect(paths(next)).toEqual({ river: points('0 0, 25 0, 45 10'), toe: points('65 5, 75 0, 100 0') });
  });

  test('in two parts, with the same value, when their regions part', () => {
    const next = edited(DAM, (draft) => edits.moveObjects(draft, [region('dam')], edits.translation([0, 0], [0, 20])));
    expect(next.analyses[0].boundaries.slice(0, 2)).toEqual([
      { ...boundaries[0], path: points('0 0, 20 0') },
      { ...boundaries[0], id: 'river 2', path: points('20 20, 40 30') },
    ]);
  });

  test('on both sides of a sheet pile, with the local size at its tip', () => {
    const pile = make({
      regions: [soil('a', rectangle([0, -10], [40, 0]))],
      walls: [{ id: 'pile', path: points('20 2, 20 -5') }],
      analyses: [
        {
          id: 'x',
          type: 'seepage',
          boundaries: [face('l', points('0 0, 20 0')), face('r', points('20 0, 40 0'))],
          mesh: { localSizes: [{ id: 's', at: [20, -5], size: 1 }] },
        },
      ],
    });
    const next = edited(pile, (draft) =>
      edits.moveObjects(draft, [{ kind: 'wall', id: 'pile' }], edits.translation([0, 0], [6, 0])),
    );
    expect(paths(next)).toEqual({ l: points('0 0, 26 0'), r: points('26 0, 40 0') });
    expect(next.analyses[0].mesh?.localSizes?.[0].at).toEqual([26, -5]);
  });

  test('when the whole section is mirrored', () => {
    const next = edited(DAM, (draft) => edits.mirrorObjects(draft, [region('dam'), region('ground')]));
    expect(paths(next)).toEqual({ river: points('100 0, 80 0, 60 10'), toe: points('40 5, 30 0, 0 0') });
  });

  test('through an inserted vertex, and back when it is removed', () => {
    const bent = edited(DAM, (draft) => {
      edits.insertVertex(draft, region('dam'), 3);
      edits.moveVertex(draft, region('dam'), 4, [30, 8]);
    });
    expect(paths(bent).river).toEqual(points('0 0, 20 0, 30 8, 40 10'));
    const straight = edited(bent, (draft) => edits.removeVertex(draft, region('dam'), 4));
    expect(straight.regions).toEqual(DAM.regions);
    expect(pathLength(paths(straight).river)).toBeCloseTo(20 + Math.hypot(20, 10), 9);
  });

  test('over a berm pasted into the table, but not when the rows are only reordered', () => {
    const berm = points('20 0, 70 0, 50 10, 40 10, 32 5, 28 5');
    const next = edited(DAM, (draft) => edits.setPoints(draft, region('dam'), berm));
    expect(next.regions[1].outline).toEqual(berm);
    expect(paths(next).river).toEqual(points('0 0, 20 0, 28 5, 32 5, 40 10'));
    const reversed = edited(DAM, (draft) => edits.setPoints(draft, region('dam'), DAM.regions[1].outline.toReversed()));
    expect(reversed.analyses).toBe(DAM.analyses);
  });

  test('wherever they end, under any run of edits, near the origin or at survey coordinates', () => {
    const share = fc.integer({ min: 1, max: 9 }).map((n) => n / 10);
    const shift = fc.integer({ min: -30, max: 30 }).map((n) => n / 10);
    const edit = fc.tuple(fc.constantFrom('vertex', 'move', 'mirror', 'table'), fc.nat(5), shift, shift);
    const property = fc.property(
      fc.constantFrom(0, 5e6),
      share,
      share,
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      (origin, s, t, steps) => {
        const outline = points('0 0, 60 -30, 120 0, 120 60, 60 90, 0 60').map(([x, y]): Point => [
          x + origin,
          y + origin,
        ]);
        const along = (o: Point[]): Point[] => [lerp(o[0], o[1], s), o[1], o[2], lerp(o[2], o[3], t)];
        let project = make({
          materials,
          regions: [soil('a', outline)],
          analyses: [{ id: 'x', type: 'seepage', boundaries: [face('b', along(outline))] }],
        });
        for (const [kind, i, dx, dy] of steps) {
          const now = project.regions[0].outline;
          const motion = edits.translation([0, 0], [dx, dy]);
          project = edited(project, (draft) => {
            if (kind === 'vertex') edits.moveVertex(draft, region('a'), i, motion.move(now[i]));
            else if (kind === 'move') edits.moveObjects(draft, [region('a')], motion);
            else if (kind === 'mirror') edits.mirrorObjects(draft, [region('a')]);
            else
              edits.setPoints(
                draft,
                region('a'),
                now.map((point, k) => (k <= i ? motion.move(point) : point)),
              );
          });
        }
        // The solver's own placement is the judge: all of the path lies on edges, and it still turns the same corners.
        const { boundaries } = project.analyses[0];
        expect(boundaries).toHaveLength(1);
        expect(boundaries[0].path.slice(1, 3)).toEqual(project.regions[0].outline.slice(1, 3));
        expect(placeBoundaries(resolveSection(project), boundaries).covered[0]).toBeCloseTo(
          pathLength(boundaries[0].path),
          4,
        );
      },
    );
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe('vertices', () => {
  const PAIR = make({
    materials,
    regions: [soil('a', rectangle([0, 0], [10, 10])), soil('b', rectangle([10, 0], [20, 10]))],
    walls: [{ id: 'w', path: points('10 10, 5 5') }],
    upliftLines: [{ id: 'u', path: points('5 10, 15 10') }],
  });

  test('that are shared move together, with walls and uplift lines', () => {
    const next = edited(PAIR, (draft) => edits.moveVertex(draft, region('a'), 2, [10, 14]));
    expect([next.regions[0].outline[2], next.regions[1].outline[3], next.walls[0].path[0]]).toEqual(
      points('10 14, 10 14, 10 14'),
    );
    expect(next.upliftLines[0].path).toEqual(points('5 12, 10 14, 15 12'));
  });

  test('are inserted into and removed from both sides of a shared edge', () => {
    const bent = edited(PAIR, (draft) => {
      edits.insertVertex(draft, region('a'), 1);
      edits.moveVertex(draft, region('a'), 2, [14, 5]);
    });
    expect(bent.regions.map(({ outline }) => area(outline))).toEqual([120, 80]);
    expect(edited(bent, (draft) => edits.removeVertex(draft, region('a'), 2)).regions).toEqual(PAIR.regions);
  });

  test('that rest on an edge stay on it, so a toe drain keeps to the slope under one boundary', () => {
    const drained = { ...DAM, regions: [...DAM.regions, soil('drain', points('60 0, 70 0, 64 3'))] };
    const flatter = edited(drained, (draft) => edits.moveVertex(draft, region('dam'), 1, [80, 0]));
    expect(flatter.regions[2].outline).toEqual(points('60 0, 80 0, 71 3'));
    expect(paths(flatter)).toEqual({ river: boundaries[0].path, toe: points('65 5, 80 0, 100 0') });
    const tilted = edited(drained, (draft) => edits.moveVertex(draft, region('ground'), 2, [100, -5]));
    expect(tilted.regions[1].outline).toEqual(points('20 -1, 70 -3.5, 50 10, 40 10'));
    expect(tilted.regions[2].outline).toEqual(points('60 -3, 70 -3.5, 64 0.55'));
    expect(checkProject(tilted)).toEqual([]);
  });

  test('never number too few or leave the range', () => {
    expect(edited(PAIR, (draft) => edits.removeVertex(draft, { kind: 'wall', id: 'w' }, 0))).toBe(PAIR);
    expect(edited(PAIR, (draft) => edits.setPoints(draft, region('a'), points('0 0, 1 1')))).toBe(PAIR);
    expect(edited(PAIR, (draft) => edits.moveObjects(draft, [region('a')], edits.translation([0, 0], [1e9, 0])))).toBe(
      PAIR,
    );
  });

  test('of a copy lie on top, and deleting the copy restores the project', () => {
    const next = edited(PAIR, (draft) => edits.copyObjects(draft, [region('b'), region('a')], edits.reflection(20)));
    expect(next.regions.map(({ id }) => id)).toEqual(['a', 'b', 'a copy', 'b copy']);
    expect(next.regions[2].outline).toEqual(rectangle([40, 0], [30, 10]));
    expect(edited(next, (draft) => edits.deleteObjects(draft, [region('a copy'), region('b copy')]))).toEqual(PAIR);
  });
});

describe('a layer line', () => {
  test('that stops short runs on to the edges, and the top keeps the name', () => {
    const next = edited(DAM, (draft) => splitRegions(draft, points('30 -4, 60 -4')));
    expect(next.regions.map(({ id, outline }) => [id, area(outline)])).toEqual([
      ['ground', 400],
      ['Layer 1', 600],
      ['dam', 300],
    ]);
    expect(checkProject(next)).toEqual(checkProject(DAM));
  });

  test('along an edge or outside splits nothing', () => {
    for (const line of ['0 0, 100 0', '0 50, 100 50'])
      expect(edited(DAM, (draft) => splitRegions(draft, points(line)))).toBe(DAM);
  });

  test('keeps the area of a comb, through its vertices and along its edges too', () => {
    const comb = points('0 0, 10 0, 10 6, 8 6, 8 2, 6 2, 6 6, 4 6, 4 2, 2 2, 2 6, 0 6');
    const level = fc.integer({ min: 1, max: 5 });
    const property = fc.property(level, level, level, fc.integer({ min: 0, max: 10 }), (a, b, c, x) => {
      const next = edited(make({ materials, regions: [soil('comb', comb)] }), (draft) =>
        splitRegions(draft, [
          [-1, a],
          [x, b],
          [11, c],
        ]),
      );
      expect(next.regions.length).toBeGreaterThan(1);
      expect(next.regions.reduce((sum, { outline }) => sum + area(outline), 0)).toBeCloseTo(44, 9);
      expect(() => resolveSection(next)).not.toThrow();
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

describe('picking edges', () => {
  const scene = buildScene(DAM, undefined);
  const edges = scene.edges.map((segment) => ({ segment, outer: scene.soil.sidesOf(segment).includes(null) }));

  test('a run goes round the outside unless it is straight', () => {
    expect(runBetween(edges, [10, 0], [60, 5], 0.01)).toEqual(points('10 0, 20 0, 40 10, 50 10, 60 5'));
    expect(runBetween(edges, [55, 0], [80, 0], 0.01)).toEqual(points('55 0, 80 0'));
    expect(runBetween(edges, [55, 3], [80, 0], 0.01)).toBeNull();
  });

  test('a run through a far edge starts at the nearer end', () => {
    const crest = scene.edges.find((edge) => edge.every(([, y]) => y === 10))!;
    expect(runThrough(edges, points('0 0, 20 0'), crest, 0.01)).toEqual(points('20 0, 40 10, 50 10'));
  });

  test('a wall parts an edge', () => {
    expect(cutAtWalls(edges, [points('90 3, 90 -4')], 0.01)).toHaveLength(edges.length + 1);
  });

  test('an empty project gets a material, an analysis and levels that drive a flow', () => {
    const next = edited(make({}), (draft) => {
      addRegion(draft, points('0 0, 50 0, 30 10, 20 10'), undefined);
      const river = addBoundary(draft, '', 'water-level', points('0 0, 10 5'));
      expect(extendBoundary(draft, river, points('20 10, 10 5'), true)).toBe(true);
      expect(extendBoundary(draft, river, points('30 10, 50 0'))).toBe(false);
      addBoundary(draft, '', 'water-level', points('30 10, 50 0'));
      addLocalSize(draft, '', [50, 0], 2);
    });
    expect(next.analyses[0].boundaries).toMatchObject([{ value: 8, path: points('0 0, 20 10') }, { value: 0 }]);
    expect(checkProject(next)).toEqual([]);
  });
});

test('a picture is scaled about the first point, which then goes where it is told', () => {
  const next = edited(make({}), (draft) => {
    setBackground(draft, 'data:image/png;base64,AAAA', 0.5, { minX: 0, minY: 0, maxX: 100, maxY: 80 });
    scaleBackground(draft, [10, 10], [40, 50], 100, [0, 0]);
  });
  expect(next.background).toMatchObject({ at: [-20, -20], width: 200, height: 100 });
});

test('a click takes a straight face over all its materials, as far as a wall or another boundary', () => {
  const edges = ['0 0, 2 1', '4 2, 2 1', '4 2, 6 3', '6 3, 8 4', '8 4, 12 4'].map((text) => ({
    segment: points(text) as [Point, Point],
    outer: true,
  }));
  const run = (walls: string[], taken: string[], among = edges): Point[] =>
    straightRun(among, edges[2].segment, walls.map(points), taken.map(points), 0.01);
  expect(run([], [])).toEqual(points('0 0, 8 4'));
  expect(run(['2 3, 2 -1'], [])).toEqual(points('2 1, 8 4'));
  expect(run([], ['0 0, 2 1', '7 3.5, 8 4'])).toEqual(points('2 1, 6 3'));
  expect(run([], ['2 1, 6 3'])).toEqual(points('2 1, 6 3'));
  expect(run([], [], edges.with(1, { ...edges[1], outer: false }))).toEqual(points('4 2, 8 4'));
});
