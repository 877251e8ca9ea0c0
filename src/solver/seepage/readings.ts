import type { Series } from '../../model/result';
import type { SeepageState } from '../../model/seepage/result';
import { boundaryResults } from './boundary-results';
import { probeResult, sectionFlow, uplift } from './line-results';
import type { Sampler } from './sampler';

/** What the boundaries, probes and lines of a project read at a time, with the pressure along each uplift line. */
export function readState(
  sampler: Sampler,
  isStill: boolean,
  time = 0,
): { readings: Omit<SeepageState, 'discharge' | 'balance'>; diagrams: Series[] } {
  const { project } = sampler.problem;
  const uplifts = project.upliftLines.map((line) => ({ id: line.id, ...uplift(sampler, line) }));
  const probes = project.probes.map((probe) => [probe.id, probeResult(sampler, probe)] as const);
  const readings = {
    boundaries: Object.fromEntries(boundaryResults(sampler, isStill, time)),
    probes: Object.fromEntries(probes.flatMap(([id, reading]) => (reading ? [[id, reading]] : []))),
    flowSections: Object.fromEntries(
      project.flowSections.map((line) => [line.id, { flow: isStill ? 0 : sectionFlow(sampler, line) }]),
    ),
    upliftLines: Object.fromEntries(uplifts.map(({ id, summary }) => [id, summary])),
  };
  return { readings, diagrams: uplifts.map(({ diagram }) => diagram) };
}
