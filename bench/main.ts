// npm run bench -- [--json] [NAME...]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { buildSync } from 'esbuild';
import { keepConstants } from '../scripts/keep-constants.mjs';
import { markdownTable } from '../src/main/markdown-table';
import { numberText } from '../src/model/headline';
import { type Benchmark, benchmarks } from './benchmarks';
import { type Measurement, median } from './shared';

interface Outcome extends Measurement {
  peerSeconds?: number;
  ratio?: number;
}

/** Our runs and the peer's alternate, so that a busy spell slows both. */
function measure({ runs, ours, peer }: Benchmark): Outcome {
  const pairs = Array.from({ length: runs }, () => {
    const own = ours();
    return { own, other: peer?.measure(own) };
  });
  const seconds = median(pairs.map(({ own }) => own.seconds));
  const peerTimes = pairs.flatMap(({ other }) => other?.seconds ?? []);
  const megabytes = pairs[0].own.megabytes && Math.max(...pairs.map(({ own }) => own.megabytes ?? 0));
  const peerSeconds = peerTimes.length ? median(peerTimes) : undefined;
  return { ...pairs[0].own, seconds, megabytes, peerSeconds, ratio: peerSeconds && seconds / peerSeconds };
}

function row(name: string, benchmark: Benchmark, outcomes: Map<string, Outcome>): string[] {
  const { seconds, nodes, megabytes, memoryGrowth, speedUp, peerSeconds, ratio } = outcomes.get(name) as Outcome;
  const { peer } = benchmark;
  const base = outcomes.get(benchmark.base ?? '');
  const verdict = (value: number | undefined, limit: number | undefined, unit: string): string[] =>
    value === undefined || limit === undefined
      ? []
      : [`${limit < 1e-3 ? limit.toExponential() : limit}${unit} ${value <= limit ? 'met' : 'MISSED'}`];
  const growth = base?.nodes && nodes && Math.log(seconds / base.seconds) / Math.log(nodes / base.nodes);
  return [
    name,
    benchmark.work,
    nodes?.toLocaleString('en') ?? '',
    numberText(seconds, 2) + (speedUp ? ` (×${speedUp.toFixed(2)} on one)` : ''),
    (megabytes?.toFixed(0) ?? '') + (memoryGrowth ? ` (×${memoryGrowth.toFixed(2)})` : ''),
    growth ? `n^${growth.toFixed(2)}` : '',
    peer ? `${peer.name} ${peerSeconds?.toPrecision(2) ?? 'not installed'}` : '',
    ratio?.toFixed(2) ?? '',
    [
      ...verdict(ratio, peer?.target, ''),
      ...verdict(seconds, benchmark.seconds, ' s'),
      ...verdict(megabytes, benchmark.megabytes, ' MB'),
      ...verdict(memoryGrowth, benchmark.memoryGrowth, '× memory'),
      ...(speedUp && benchmark.speedUp
        ? [`${benchmark.speedUp}× speed-up ${speedUp >= benchmark.speedUp ? 'met' : 'MISSED'}`]
        : []),
    ].join(', '),
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'phreatic-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const all = benchmarks(folder);
const command = new Command('npm run bench --')
  .addArgument(new Argument('[names...]', 'the benchmarks to run (default: all)').choices(Object.keys(all)))
  .option('--json', 'print { ratios, benchmarks }')
  .parse();

const { outputFiles } = buildSync({
  entryPoints: ['bench/worker.ts'],
  write: false,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  format: 'esm',
});
writeFileSync(join(folder, 'worker.mjs'), keepConstants(outputFiles[0].text));
const outcomes = new Map<string, Outcome>();
for (const name of command.args.length ? command.args : Object.keys(all)) {
  console.error(`Measuring ${name}`);
  outcomes.set(name, measure(all[name]));
}

if (command.opts().json) {
  const ratios = [...outcomes].flatMap(([name, { ratio }]) => (ratio ? [[name, ratio]] : []));
  console.log(JSON.stringify({ ratios: Object.fromEntries(ratios), benchmarks: Object.fromEntries(outcomes) }));
} else {
  const headings = ['Name', 'Work', 'Nodes', 'Seconds', 'MB', 'Growth', 'Peer, s', 'Ratio', 'Target'];
  console.log(
    markdownTable(
      headings,
      [...outcomes.keys()].map((name) => row(name, all[name], outcomes)),
    ).join('\n'),
  );
}
