// Monte Carlo studies of the levee, run as a user runs them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Measurement } from './shared';

const LEVEE = 'resources/examples/07-levee.phreatic';

interface Trial {
  seconds: number;
  /** Peaks, in MB. */
  host: number;
  solvers: number[];
}

const conductivity = (id: string, mean: number): object => ({
  input: { kind: 'material', id, key: 'hydraulic.k' },
  distribution: { type: 'lognormal', mean, sd: mean / 2 },
});

/** A solver is killed when the study ends, so its peak memory is noted with each answer. */
const probeFor = (folder: string): string =>
  `import { writeFileSync } from 'node:fs';
   const note = (name) => writeFileSync(${JSON.stringify(folder)} + name, String(process.resourceUsage().maxRSS / 1024));
   const send = process.send?.bind(process);
   if (send) process.send = (...message) => (note('/solver-' + process.pid), send(...message));
   else process.on('exit', () => note('/host'));`;

/** From start to exit, with the journal. */
function trial(parent: string, samples: number, workers: number, settings: object = {}): Trial {
  const folder = mkdtempSync(join(parent, 'study-'));
  const project = JSON.parse(readFileSync(LEVEE, 'utf8'));
  const analysis = { ...project.analyses[0], ...settings };
  const study = {
    ...{ id: 'risk', type: 'monte-carlo', samples },
    variables: [
      conductivity('Clay blanket', 0.15),
      conductivity('Aquifer sand', 30),
      {
        input: { kind: 'boundary', id: 'River', analysis: analysis.id, key: 'value' },
        distribution: { type: 'uniform', min: 447, max: 453 },
      },
    ],
    outputs: [{ analysis: analysis.id, quantity: 'exit-gradient', of: 'Landside ground', failsAbove: 0.8 }],
  };
  const [file, probe] = ['levee.phreatic', 'probe.mjs'].map((name) => join(folder, name));
  writeFileSync(file, JSON.stringify({ ...project, analyses: [analysis], studies: [study] }));
  writeFileSync(probe, probeFor(folder));
  const env = { ...process.env, NODE_OPTIONS: `--import=${pathToFileURL(probe)}` };
  const start = performance.now();
  // This throws unless every run converged.
  execFileSync(process.execPath, ['dist/cli.js', 'study', file, '--workers', `${workers}`], { env, stdio: 'pipe' });
  const seconds = (performance.now() - start) / 1000;
  const peak = (name: string): number => Number(readFileSync(join(folder, name), 'utf8'));
  const solvers = readdirSync(folder).filter((name) => name.startsWith('solver-'));
  return { seconds, host: peak('host'), solvers: solvers.map(peak) };
}

const measured = ({ seconds, host, solvers }: Trial): Measurement => ({
  seconds,
  megabytes: solvers.reduce((sum, each) => sum + each, host),
});

/** On two workers, and again on one. */
export function studySpeed(folder: string, samples: number): Measurement {
  const [two, one] = [2, 1].map((workers) => trial(folder, samples, workers));
  return { ...measured(two), speedUp: one.seconds / two.seconds };
}

/** Against a tenth of the runs. The growth is that of the host or of the solvers, whichever is worse. */
export function studyMemory(folder: string, samples: number): Measurement {
  const [few, many] = [samples / 10, samples].map((count) => trial(folder, count, 2, { tolerance: 0.05 }));
  const ofSolvers = Math.max(...many.solvers) / Math.max(...few.solvers);
  return { ...measured(many), memoryGrowth: Math.max(many.host / few.host, ofSolvers) };
}
