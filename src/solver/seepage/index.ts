import { pointText } from '../../model/problem';
import type { Project, SeepageAnalysis } from '../../model/project';
import type { Progress, Result, Wireframe } from '../../model/result';
import { type Section, toWorld } from '../../model/section';
import { headClashes } from '../../model/seepage/checks';
import { drawingBoundary } from '../../model/seepage/conditions';
import { wireframe } from '../mesh/wireframe';
import { type Adaptation, adapt } from './adapt';
import { totalFlows } from './discretisation';
import { firstMesh } from './first-mesh';
import { seepageFrame } from './frame';
import { type SeepageProblem, seepageProblem } from './problem';
import { readState } from './readings';
import { safetyChecks } from './safety';
import { Sampler } from './sampler';
import { dryWellWarning } from './wells';

/** What the user should know about how the run ended, and what to do about it. */
function endingWarnings({ analysis, section }: SeepageProblem, { status, isStill, pinchPoint }: Adaptation): string[] {
  const warnings: string[] = [];
  if (isStill) warnings.push('No water flows: the boundaries set one level, or walls part those that differ.');
  if (pinchPoint) {
    warnings.push(
      `The discharge depends on detail finer than any mesh at ${pointText(toWorld(section, pinchPoint))}, where water gets in or out of a pervious soil through one point only; if an edge beside it should be open, give that a boundary, and otherwise give the contact its real width or embed the wall.`,
    );
  } else if (status === 'mesh-limit') {
    warnings.push(
      'The mesh reached its node limit before the tolerance was met; raise mesh.maxNodes or the tolerance.',
    );
  } else if (status === 'stalled') {
    warnings.push(
      'Finer meshes stopped reducing the error; raise the tolerance, or lessen the contrast of conductivity.',
    );
  }
  if (status === 'not-converged') {
    const pump = drawingBoundary(analysis);
    warnings.push(
      pump
        ? `No steady flow was found, probably because boundary "${pump.id}" draws water from soil that runs dry; lessen its flux, shorten it, or use a water level or rainfall with evaporation instead.`
        : 'The free surface or a seepage face did not settle, so these numbers are not a solution; try a different mesh.maxSize.',
    );
  }
  return warnings;
}

/** Steady seepage on a section that has passed its checks and carries the analysis's boundaries. */
export async function solveSeepage(
  project: Project,
  analysis: SeepageAnalysis,
  section: Section,
  report: (progress: Progress) => void | Promise<void>,
  summaryOnly: boolean,
): Promise<Result> {
  const problem = seepageProblem(project, analysis, section);
  const isUnbounded = headClashes(project, analysis, section).length > 0;
  const run = await adapt(problem, report, isUnbounded);
  const { discretisation, flow, discharge, goal, isStill } = run;
  const { space } = discretisation;
  const sampler = new Sampler(run, discharge.value);
  const { readings, diagrams } = readState(sampler, isStill);
  const coarser = analysis.checks && run.coarser ? new Sampler(run.coarser, discharge.value) : undefined;
  const { inflow, outflow } = totalFlows(discretisation, flow);
  return {
    summary: {
      type: 'seepage',
      status: run.status,
      seconds: 0,
      mesh: { nodes: space.size, elements: space.mesh.regions.length },
      warnings: [
        ...endingWarnings(problem, run),
        ...run.wells.filter(({ isDry }) => isDry).map((well) => dryWellWarning(well, well.isInjecting(0))),
      ],
      discharge,
      ...(goal && { goal }),
      balance: isStill ? 0 : (inflow - outflow) / Math.max(inflow, outflow),
      ...readings,
      ...(analysis.checks && { checks: safetyChecks(sampler, coarser, { isStill, leastError: analysis.tolerance }) }),
    },
    frames: summaryOnly ? [] : [seepageFrame(problem, sampler.fields, space.element.order, isStill)],
    series: diagrams,
    refinements: (summaryOnly ? [] : run.history).map(({ mesh, nodes, discharge }) => ({
      ...discharge,
      nodes,
      elements: mesh.regions.length,
      wireframe: wireframe(mesh, section.origin),
    })),
  };
}

export const startingMesh = (project: Project, analysis: SeepageAnalysis, section: Section): Wireframe =>
  wireframe(firstMesh(seepageProblem(project, analysis, section)).meshing.mesh, section.origin);
