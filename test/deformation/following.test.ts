import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { modelChapter } from '../../src/figures/report/chapters';
import { storyBlocks } from '../../src/figures/report/story';
import { deformationScene } from '../../src/figures/solved-scene';
import { checkProject } from '../../src/model/checks';
import { renameObject } from '../../src/model/edits/names';
import { parseProject } from '../../src/model/parse';
import { resultInputs } from '../../src/model/result-inputs';
import { solveAnalysis } from '../../src/solver';
import { deformation, expectWithin, ground, runSoil } from '../support/deformation';
import { pairs } from '../support/flow';
import { path, rectangle } from '../support/projects';
import { head } from '../support/seepage';

test('soil that leaves a seepage gradient is no longer pushed by it', async () => {
  const moving = (id, duration) => ({ id, type: 'dynamic', duration, frames: 1 });
  const boundaries = [head('high', 3, path(0, 0, 0, 1)), head('low', 2, path(1, 0, 1, 1))];
  const { summary } = await runSoil(
    deformation(
      [ground('rock', 2e3, 0.3, undefined, { hydraulic: { k: 1 } })],
      [rectangle(0, 0, 1, 1)],
      {
        spacing: 0.15,
        standardSupports: false,
        water: { from: 'seep' },
        supports: [
          { id: 'floor', type: 'friction', friction: 0, path: path(-1, 0, 9, 0) },
          { id: 'gate', type: 'roller', path: path(1, 0, 1, 1), until: 'go' },
        ],
        stages: [moving('go', 1), moving('coast', 1)],
      },
      { analyses: [{ id: 'seep', type: 'seepage', boundaries }] },
    ),
  );
  // The push of γw Δh fades evenly over the block's own length, so ½ m v² = ½ γw Δh.
  const [pushed, coasted] = summary.stages.map(({ runOut }) => runOut);
  expectWithin(0.03, coasted - pushed, Math.sqrt(9.81 / (20 / 9.81)));
});

describe('the levee, coarsely', () => {
  function levee() {
    const project = parseProject(readFileSync('resources/examples/00-levee-in-flood.phreatic'));
    const [flood, slope, slide] = project.analyses;
    flood.time = { outputs: [6, 8], tolerance: 0.3 };
    slope.tolerance = 0.08;
    slope.loads.push({ id: 'Traffic', path: path(18, 6, 22, 6), pressure: 40 });
    Object.assign(slide, { spacing: 1.2, maxSpacing: 2, estimateError: false });
    return project;
  }
  const project = levee();
  const slide = project.analyses[2];
  const sources = {};
  let result;
  beforeAll(async () => {
    const frames = [];
    const onFrame = (milestone) => void frames.push(...milestone.result.frames);
    sources.Flood = { ...(await solveAnalysis(project, 'Flood', undefined, { onFrame })), frames };
    sources['Landside slope'] = await solveAnalysis(project, 'Landside slope', undefined, { sources });
    result = await solveAnalysis(project, 'Slide', undefined, { sources });
  }, 120_000);

  test('slides under the water and the loads of its critical moment, and comes to rest', () => {
    const { status, moments, stages, warnings } = result.summary;
    expect([status, warnings]).toEqual(['converged', []]);
    expect(moments.map(({ time }) => time)).toEqual([0, 6]);
    expectWithin(0.1, stages[0].loads.Traffic.pressure, 40);
    const moves = pairs(result.frames[0].fields.find(({ name }) => name === 'displacement').values);
    expect(stages[0].runOut).toBeCloseTo(Math.max(...moves.map(([x]) => x)), 6);
    expect(stages[0].runOut).toBeGreaterThan(slide.spacing);
  });

  test('is drawn with the river of each moment', () => {
    const levels = (stage) =>
      deformationScene(project, slide, result, stage).deformation.ponds.map(({ level }) => level);
    expect([levels(-1), levels(0)]).toEqual([[0.5], [5.5]]);
  });

  test('is told as one account, unless a part is out of date', () => {
    const story = (stale) => {
      const all = { ...sources, Slide: result };
      const solved = project.analyses
        .slice(0, 3)
        .map((analysis) => [
          analysis.id,
          { project, analysis, result: all[analysis.id], isOutOfDate: analysis.id === stale },
        ]);
      return JSON.stringify(storyBlocks({ project, results: new Map(solved) })).replaceAll('\u00a0', ' ');
    };
    expect(story()).toMatch(
      /rises from 0\.5 m to 5\.5 m.*uplift factor.*least at 6 d.*ground fails.*and loads.*run-out is/,
    );
    expect(story('Flood')).toBe('[]');
  });

  test('lists each property of its soils once', () => {
    const labels = modelChapter(project, []).flatMap(({ columns = [] }) => columns.map(({ label }) => label));
    expect(labels.filter((label) => ['Unit weight', 'Cohesion'].includes(label))).toEqual(['Unit weight', 'Cohesion']);
  });

  test('goes out of date with its flood, and follows a renamed slope', () => {
    const edited = levee();
    edited.analyses[0].boundaries[0].value[1][1] = 5;
    expect(resultInputs(edited, edited.analyses[2])).not.toBe(resultInputs(project, slide));
    renameObject(edited, { kind: 'analysis', id: 'Landside slope' }, 'Slope');
    expect([edited.analyses[2].stages[0].water, checkProject(edited)]).toEqual([{ from: 'Slope' }, []]);
  });

  test.each([
    [({ analyses }) => (analyses[2].water.time = 5), /at time 5, which is not one of its outputs/],
    [({ analyses }) => (analyses[1].water = { ru: 0.2 }), /which has none from a seepage analysis/],
    [({ analyses }) => (analyses[1].partialFactors = 'EC7-DA1-2'), /without its partial factors/],
  ])('says what it cannot follow: %#', (change, message) => {
    const edited = levee();
    change(edited);
    expect(checkProject(edited).map((problem) => problem.message)).toContainEqual(expect.stringMatching(message));
  });
});
