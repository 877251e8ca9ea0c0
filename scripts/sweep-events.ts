// Solves seeded random unsaturated dams and slopes on default settings: steady, from dry, in storms and in drawdown.
// npm run sweep:unsaturated -- [COUNT] [SEED] [FIRST]
import fc from 'fast-check';
import type { SeepageSummary } from '../src/model/seepage/result';
import { solveAnalysis } from '../src/solver';
import { eventChoices, eventProject } from '../test/support/random-soils';

const [count = 200, seed = 1, first = 0] = process.argv.slice(2).map(Number);

const tally = new Map<string, number>();
let worstBalance = 0;
for (const [index, choices] of [...fc.sample(eventChoices, { seed, numRuns: count }).entries()].slice(first)) {
  const { summary } = await solveAnalysis(eventProject(choices), 'flow', undefined, { summaryOnly: true });
  const { status, balance, mesh, seconds } = summary as SeepageSummary;
  console.log(`${index} ${choices.shape}, ${choices.event}: ${status}, ${mesh.nodes} nodes, ${seconds.toFixed(1)} s`);
  tally.set(status, (tally.get(status) ?? 0) + 1);
  if (status !== 'not-converged') worstBalance = Math.max(worstBalance, Math.abs(balance));
}
console.log(
  `${[...tally].map(([status, n]) => `${n} ${status}`).join(', ')}. Worst mass balance: ${worstBalance.toExponential(0)}.`,
);
if (count - first - (tally.get('converged') ?? 0) > 0.01 * (count - first) || worstBalance > 1e-6) process.exitCode = 1;
