// Deformation analyses for the worker to time. A time counts only if the answer is right.
import { readFileSync } from 'node:fs';
import type { DeformationSummary } from '../src/model/deformation/result';
import { validateProject } from '../src/model/parse';
import { solveAnalysis } from '../src/solver';

type Timing = { seconds: number; nodes: number };

function projectWith(file: string, settings: object): ReturnType<typeof validateProject> {
  const project = JSON.parse(readFileSync(`resources/${file}.phreatic`, 'utf8'));
  return validateProject({
    ...project,
    analyses: [{ ...project.analyses[0], id: 'run', estimateError: false, ...settings }],
  });
}

/** The whole of the verification case, on about as many nodes as Jin, Yin, Zhou and Liu used. */
export async function penetration(): Promise<Timing> {
  const result = await solveAnalysis(
    projectWith('verification/footing-penetration', { spacing: 0.05, maxSpacing: 0.17 }),
    'run',
  );
  const { status, seconds, mesh, stages } = result.summary as DeformationSummary;
  const [, force] = stages[0].bodies.footing.force;
  if (status !== 'converged' || !(force > 5.14 && force < 8.7))
    throw new Error(`The footing ended ${status} with ${force}.`);
  return { seconds, nodes: mesh.nodes };
}

/**
 * One step of one node of the example's slide, with its remeshing and curves. The small mesh runs through the first
 * slide. The large one would take an hour for that, so it is weakened to flow at once, and runs for a moment.
 */
export async function slide(nodes: number): Promise<Timing> {
  const isLarge = nodes > 20_000;
  const stage = {
    id: 'slide',
    type: 'dynamic',
    excavate: ['Toe'],
    frames: 1,
    duration: isLarge ? 0.2 : 2,
    strengthReduction: isLarge ? 4 : 1,
  };
  const project = projectWith('examples/12-sensitive-clay-slide', { spacing: Math.sqrt(127 / nodes), stages: [stage] });
  const times: number[] = [];
  const result = await solveAnalysis(project, 'run', undefined, {
    summaryOnly: true,
    onFrame: () => void times.push(performance.now()),
  });
  const { status, mesh, steps, energy } = result.summary as DeformationSummary;
  if (status !== 'converged' || !(Math.abs(energy.error) < 0.05))
    throw new Error(`The slide ended ${status}, with ${energy.error} of its work lost.`);
  return { seconds: (times[1] - times[0]) / 1000 / steps / mesh.nodes, nodes: mesh.nodes };
}
