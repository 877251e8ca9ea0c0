import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Summary } from '../src/model/result';
import type { SeepageSummary } from '../src/model/seepage/result';
import type { StabilitySummary } from '../src/model/stability/result';
import { cholmod, freefem, gmsh, scipy } from './peers';
import type { Measurement } from './shared';
import { studyMemory, studySpeed } from './study';

export interface Benchmark {
  work: string;
  runs: number;
  ours(): Measurement;
  /** `target` is the greatest ours / peer. */
  peer?: { name: string; target: number; measure(ours: Measurement): Measurement | null };
  /** Absolute targets. */
  seconds?: number;
  megabytes?: number;
  memoryGrowth?: number;
  /** A least value, unlike the others. */
  speedUp?: number;
  /** The benchmark that this one is ten times the size of. */
  base?: string;
}

const SMALL = 100_000;
const LARGE = 1_000_000;
/** Memory counts as flat within this, which allows for when the garbage is collected. */
const FLAT = 1.15;
const ZONED_DAM = 'resources/examples/01-zoned-dam.phreatic';
const DRAWDOWN = 'resources/examples/14-rapid-drawdown.phreatic';
/** Converged by adaptive quadratic elements in FreeFEM. */
const isBlanketAccurate = (discharge: number): boolean => Math.abs(discharge / 38.4926 - 1) <= 0.001;
const isBlanketSolved = ({ discharge }: SeepageSummary): boolean => isBlanketAccurate(discharge.value);

const node = (...args: string[]): string => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });

const figure = (format: string): Measurement => JSON.parse(node('--import', 'tsx', 'bench/figure.ts', format));

/** `folder` holds the bundled worker.js, and takes the scratch files. */
export function benchmarks(folder: string): Record<string, Benchmark> {
  const work = (task: string, nodes: number): Measurement =>
    JSON.parse(node(join(folder, 'worker.mjs'), task, `${nodes}`, folder));
  function matrix(nodes: number): string {
    const path = join(folder, `${nodes}.mtx`);
    if (!existsSync(path)) work('prepare', nodes);
    return path;
  }
  const onMatrix = (task: string, nodes: number) => (): Measurement => (matrix(nodes), work(task, nodes));

  /** Solver time as the command line reports it: a cold process, from the checks to the finished flow net. */
  function analysis<Kind extends Summary = SeepageSummary>(
    file: string,
    settings: object = {},
    isAccurate = ({ status }: Kind) => status === 'converged',
  ): Measurement {
    const project = JSON.parse(readFileSync(file, 'utf8'));
    const timed = project.analyses.find((each: object) => 'time' in each) ?? project.analyses[0];
    const analyses = [{ ...timed, ...settings }];
    const [copy, memory, probe] = ['run.phreatic', 'memory', 'probe.mjs'].map((name) => join(folder, name));
    writeFileSync(copy, JSON.stringify({ ...project, analyses }));
    // The solver is ended as soon as it has answered, so its peak memory is noted as it sends each message.
    writeFileSync(
      probe,
      `import { writeFileSync } from 'node:fs';
       const send = process.send?.bind(process);
       if (send) process.send = (message, ...rest) => {
         if (message.result) writeFileSync(${JSON.stringify(memory)}, String(process.resourceUsage().maxRSS));
         return send(message, ...rest);
       };`,
    );
    const env = { ...process.env, NODE_OPTIONS: `--import=${pathToFileURL(probe)}` };
    const printed = execFileSync(process.execPath, ['dist/cli.js', 'run', copy, '--json', '--no-save'], {
      env,
      stdio: 'pipe',
    });
    const [summary] = Object.values<Kind>(JSON.parse(String(printed)).analyses);
    const { status, seconds, mesh } = summary;
    if (!isAccurate(summary)) throw new Error(`${file} ended ${status}, or with a wrong answer.`);
    return { seconds, nodes: mesh.nodes, megabytes: Number(readFileSync(memory, 'utf8')) / 1024 };
  }

  const seam = (tolerance: number): Measurement =>
    analysis<StabilitySummary>(
      'resources/verification/acads-4.phreatic',
      { tolerance },
      ({ status, factor }) => status === 'converged' && Math.abs((factor.value ?? 0) - 0.79) <= 0.02,
    );

  const coupled = (kind: string, text: string): Benchmark => ({
    work: text,
    runs: 1,
    seconds: 12e-6,
    memoryGrowth: FLAT,
    ours: () => work(kind, 20_000),
  });

  function startUp(): Measurement {
    const start = performance.now();
    const { analyses } = JSON.parse(node('dist/cli.js', 'run', 'bench/blanket.phreatic', '--json', '--no-save'));
    return { seconds: (performance.now() - start) / 1000 - analyses.flow.seconds };
  }

  return {
    refactor: {
      work: 'Numeric Cholesky of a Laplacian',
      runs: 5,
      ours: onMatrix('refactor', SMALL),
      peer: { name: 'CHOLMOD', target: 1.25, measure: () => cholmod(matrix(SMALL), folder) },
    },
    'refactor-large': {
      work: 'The same',
      runs: 3,
      base: 'refactor',
      megabytes: 2000,
      ours: onMatrix('refactor', LARGE),
      peer: { name: 'CHOLMOD', target: 1.5, measure: () => cholmod(matrix(LARGE), folder) },
    },
    solve: {
      work: 'Order, factor and solve',
      runs: 5,
      ours: onMatrix('solve', SMALL),
      peer: { name: 'SciPy', target: 0.33, measure: () => scipy(matrix(SMALL)) },
    },
    'solve-large': { work: 'The same', runs: 3, base: 'solve', ours: onMatrix('solve', LARGE) },
    mesh: {
      work: 'Quality mesh',
      runs: 5,
      ours: () => work('mesh', SMALL),
      peer: { name: 'Gmsh', target: 0.2, measure: ({ nodes = SMALL }) => gmsh(nodes) },
    },
    'mesh-large': { work: 'The same', runs: 3, base: 'mesh', ours: () => work('mesh', LARGE) },
    assemble: { work: 'Pattern and assembly', runs: 5, ours: onMatrix('assemble', SMALL) },
    'assemble-large': { work: 'The same', runs: 3, base: 'assemble', ours: onMatrix('assemble', LARGE) },
    import: { work: 'Import a DXF; nodes are entities', runs: 3, ours: () => work('import', 20_000) },
    'import-large': { work: 'The same', runs: 3, base: 'import', ours: () => work('import', 200_000) },
    adapt: {
      work: 'Blanket and cutoff to 0.1%',
      runs: 9,
      ours: () => analysis('bench/blanket.phreatic', {}, isBlanketSolved),
      peer: { name: 'FreeFEM', target: 1, measure: () => freefem(isBlanketAccurate) },
    },
    'adapt-large': {
      work: 'The same to 0.0001%',
      runs: 3,
      base: 'adapt',
      ours: () => analysis('bench/blanket.phreatic', { tolerance: 1e-6 }, isBlanketSolved),
    },
    dam: {
      work: 'Zoned unconfined dam to 0.2%',
      runs: 5,
      seconds: 2,
      ours: () => analysis(ZONED_DAM, { tolerance: 0.002 }),
    },
    'dam-large': {
      work: 'The same to 0.02%',
      runs: 3,
      base: 'dam',
      ours: () => analysis(ZONED_DAM, { tolerance: 0.0002 }, ({ discharge }) => discharge.value > 0),
    },
    unsaturated: {
      work: 'Unsaturated cored dam to 1%',
      runs: 5,
      seconds: 0.7,
      ours: () =>
        analysis('bench/cored-dam.phreatic', {}, ({ discharge }) => Math.abs(discharge.value / 39.449 - 1) < 0.02),
    },
    drawdown: {
      work: '30 days of drawdown',
      runs: 3,
      seconds: 10,
      ours: () =>
        analysis(
          DRAWDOWN,
          { initial: undefined, mesh: { maxNodes: 5000 } },
          ({ status, mesh }) => status === 'converged' && mesh.nodes >= 5000,
        ),
    },
    stability: { work: 'Weak seam with water, to ±2.9%', runs: 3, seconds: 6, ours: () => seam(0.029) },
    'stability-fine': { work: 'The same to ±1%', runs: 3, seconds: 30, ours: () => seam(0.01) },
    view: {
      work: 'Slowest response to a 200,000-triangle result',
      runs: 3,
      seconds: 0.5,
      ours: () =>
        JSON.parse(execFileSync(process.execPath, ['--import', 'tsx', 'bench/view.ts'], { encoding: 'utf8' })),
    },
    figure: { work: 'Figure of 200,000 triangles, to SVG', runs: 3, seconds: 2, ours: () => figure('svg') },
    'figure-pdf': { work: 'The same, to PDF', runs: 3, seconds: 2, ours: () => figure('pdf') },
    flow: {
      work: 'Flow: one step of one of 20,000 elements',
      runs: 3,
      seconds: 4e-6,
      ours: () => work('flow', 20_000),
    },
    'flow-large': { work: 'The same, of 200,000', runs: 3, seconds: 4e-6, ours: () => work('flow', 200_000) },
    'flow-porous': coupled('flow-porous', '20,000 elements, through rockfill'),
    'flow-structure': coupled('flow-structure', 'The same, against an elastic gate'),
    'flow-mass': coupled('flow-mass', 'The same, with flowing ground'),
    'flow-fill': coupled('flow-fill', 'The same, with rockfill that fails'),
    penetration: {
      work: 'Footing pushed 2 m, with remeshing',
      runs: 1,
      seconds: 180,
      ours: () => work('penetration', 0),
    },
    slide: {
      work: 'Landslide: one explicit step of one node',
      runs: 1,
      seconds: 1e-6,
      ours: () => work('slide', 6000),
    },
    'slide-large': { work: 'The same', runs: 1, seconds: 1e-6, ours: () => work('slide', 60_000) },
    study: {
      work: '200 seepage runs of the levee, on two workers',
      runs: 1,
      seconds: 120,
      speedUp: 1.7,
      ours: () => studySpeed(folder, 200),
    },
    'study-long': { work: 'The same, 1,000 runs', runs: 1, speedUp: 1.7, ours: () => studySpeed(folder, 1000) },
    'study-large': {
      work: '2,000 coarser runs, against 200',
      runs: 1,
      memoryGrowth: FLAT,
      ours: () => studyMemory(folder, 2000),
    },
    startup: { work: '`phreatic run`, less solver time', runs: 9, seconds: 0.3, ours: startUp },
  };
}
