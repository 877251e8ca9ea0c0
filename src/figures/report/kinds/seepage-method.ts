// How seepage was solved, and what that takes for granted.
import type { Boundary, Project, SeepageAnalysis } from '../../../model/project';
import { hasFreeSurface, regimesOf } from '../../../model/seepage/conditions';
import { percentOf, present } from '../tables';
import { targetText, toleranceText } from './seepage-inputs';

const GEOMETRIES = {
  plane: 'The section is the same all along its length, and flows are per unit of that length.',
  axisymmetric: 'The section turns about x = 0, and flows are totals round that axis.',
  plan: 'The section is seen from above, with no gravity, and flows are per unit thickness of the aquifer.',
};

/** Whether some soil follows curves, and whether some has a sharp free surface. */
function soilsOf(project: Project, analysis: SeepageAnalysis): Record<'hasCurves' | 'hasSharp', boolean> {
  const regimes = regimesOf(project, analysis).filter((_, region) => project.regions[region].material !== null);
  return { hasCurves: regimes.includes('curve'), hasSharp: regimes.includes('sharp') };
}

const has = ({ boundaries }: SeepageAnalysis, type: Boundary['type']): boolean =>
  boundaries.some((boundary) => boundary.type === type);

const isPumped = ({ boundaries }: SeepageAnalysis): boolean =>
  boundaries.some((boundary) => boundary.type === 'well' && boundary.rate !== undefined);

const boundaryMethod = (analysis: SeepageAnalysis): string =>
  present([
    has(analysis, 'rainfall') &&
      'Rain enters at its full rate until the surface reaches the pressure at which it ponds; from then on that pressure is held, and the rest runs off.',
    analysis.boundaries.some((one) => one.type === 'rainfall' && one.evaporation !== undefined) &&
      'Evaporation goes on at its potential rate until the surface nears its limit of suction, and fades to nothing there. Soil without curves gives it only where it is wet.',
    isPumped(analysis) &&
      `The level in a well that is pumped at a set rate is found with the heads${analysis.time ? ', allowing for the water that its bore stores' : ''}.`,
    has(analysis, 'well-row') &&
      'A row of wells is a line that takes water in proportion to the head above its outlet, through the resistance that its spacing and diameter give.',
  ]).join(' ');

const CURVES =
  'Soil with curves follows Richards’ equation: under suction its water content and its conductivity fall as its curves say. Water that rises or runs level along an edge of the mesh is conducted by the mean of the conductivity over the pressures between its ends. Falling water follows a law that is exact for Gardner’s soil.';

function steadyMethod(project: Project, analysis: SeepageAnalysis): (string | false)[] {
  const { hasCurves, hasSharp } = soilsOf(project, analysis);
  const isFree = hasFreeSurface(analysis);
  return [
    `Darcy’s law and the conservation of water are solved for the total head by finite elements. ${hasCurves ? '' : 'Saturated flow is solved on quadratic triangles. '}Flows through boundaries are nodal reactions, so they balance to round-off.`,
    hasCurves
      ? `${CURVES} The equations are solved on linear triangles by Newton’s method. ${hasSharp ? 'Soil without curves has a sharp free surface. ' : ''}The wet parts of seepage faces and drains are found as part of the solution.`
      : isFree &&
        'The run starts with all soil saturated. If suction appears, it goes on with a sharp free surface on linear triangles, in which only the wet share of each edge conducts. No residual conductivity is given to dry soil, and water may fall through it. The wet parts of seepage faces and drains are found as part of the solution.',
    boundaryMethod(analysis),
    `The mesh is refined where the error arises, until the estimated error of ${targetText(project, analysis)} is within ${percentOf(analysis.tolerance)}${analysis.goal && 'probe' in analysis.goal ? ' of the range of heads' : ''} and the gradients${isFree ? ', the phreatic line' : ''} and any exit points and probes are resolved. The estimate is a dual-weighted residual, and at least two meshes are solved.`,
  ];
}

function transientMethod(project: Project, analysis: SeepageAnalysis): (string | false)[] {
  const { hasCurves, hasSharp } = soilsOf(project, analysis);
  return [
    'Darcy’s law and the conservation of water are solved through time on linear triangles, by Newton’s method. Each step balances the water that each node holds against the water that flows, and the water balance error is the share that is left unaccounted for.',
    present([
      hasCurves && CURVES,
      hasSharp && 'Soil without curves has a sharp free surface, and gives up its specific yield as that falls.',
      'Saturated soil stores water by its specific storage.',
      hasFreeSurface(analysis) && 'The wet parts of seepage faces and drains are found anew in each step.',
    ]).join(' '),
    boundaryMethod(analysis),
    `The time steps are implicit and of second order (BDF2). Their lengths follow an estimate of their error, and they land on every output time and on every corner of the boundaries’ series. The whole run is repeated on finer meshes, each refined wherever the last was too coarse at any time, until the error of every volume is within ${toleranceText(project, analysis)}${isPumped(analysis) ? ', and the levels of pumped wells have settled too' : ''}. Each stated error is the change between the last two runs. It is lowered, at most by half, if three runs show fast convergence, and raised if the last refinement was small.`,
  ];
}

const checksMethod = ({ walls }: Project): string =>
  present([
    'The exit gradient factor is the critical gradient, cos β (γ − γw)/γw, over the exit gradient, on ground that slopes at β of 45° or less.',
    walls.length > 0 &&
      'The heave factor is that of Terzaghi’s prism beside a wall, as deep as the wall and half as wide: its buoyant weight over the excess pore pressure on its base.',
    'The uplift factor is taken wherever a layer lies on a more pervious one: the total weight of the soil above, over the pore pressure there less that of any water standing on the ground.',
    'Each is the least that is found, and its error is estimated by its change from the mesh before.',
  ]).join(' ');

export const seepageMethod = (project: Project, analysis: SeepageAnalysis): (string | false)[] => [
  ...(analysis.time ? transientMethod : steadyMethod)(project, analysis),
  !!analysis.checks && checksMethod(project),
];

export function seepageLimits(project: Project, analysis: SeepageAnalysis): (string | false)[] {
  const { hasCurves, hasSharp } = soilsOf(project, analysis);
  const { time, geometry } = analysis;
  const conductivity = `one ${hasCurves ? 'saturated ' : ''}conductivity throughout, which may differ with direction.`;
  const doubts = present([
    'the conductivities',
    hasCurves && 'the soil curves',
    time && 'the storage, the initial state',
  ]);
  return [
    time ? `Each material has ${conductivity}` : `The flow is steady, and each material has ${conductivity}`,
    GEOMETRIES[geometry],
    !hasFreeSurface(analysis) && 'All soil stays saturated, whatever its pressure.',
    hasCurves &&
      'One pair of curves serves for wetting and for drying. The air in the pores stays at atmospheric pressure, and vapour, roots and cracks are left out. A pressure below zero is a suction.',
    hasSharp &&
      `Soil ${hasCurves ? 'without curves' : 'above the phreatic line'} is dry ${hasCurves ? 'above the phreatic line, ' : ''}and has zero pressure. There is no suction and no capillary flow${hasCurves ? ' in it' : ''}.`,
    !!time &&
      'The soil does not deform. A change of load, such as the weight of a reservoir that is drawn down, makes no pore pressure of its own.',
    has(analysis, 'rainfall') && 'Water that runs off is lost: it does not soak in farther down the slope.',
    has(analysis, 'well') && 'A well has no loss of head through its screen or along its bore.',
    has(analysis, 'well-row') &&
      'Heads on the line of a row of wells are means along the row. Between the wells they are higher.',
    project.walls.length > 0 && 'Walls are impervious and have no thickness.',
    time
      ? `The stated errors are estimates, not bounds. Two runs can agree by chance, and their difference leaves out all doubt about ${doubts.join(', ')} and the geometry.`
      : `The stated error is an estimate, not a bound. It is that of ${analysis.goal ? `the discharge or of ${targetText(project, analysis)}` : 'the discharge'} alone, and comes from the mesh: it leaves out all doubt about ${doubts.join(', ')} and the geometry.`,
    !!time &&
      'The tolerance is a share of the whole run’s water. An early or small volume may have a large error of its own, and so may a probe that a front is passing.',
    !!time && 'The tables give the output times only. A peak between two of them shows in the histories.',
    !!analysis.checks &&
      `The safety checks count the weight of the soil alone: no strength, no loads and no partial factors. They do not cover backward erosion, which can start at a far lower gradient.${time ? ' They are made at the start and at the output times only.' : ''}`,
    'The gradient at a pile tip, the toe of a weir or the edge of a drain is unbounded. An exit gradient is therefore the loss of head over a stated depth, and depends on that depth.',
    hasSharp &&
      `Where water falls through dry soil, its ${time ? '' : 'flow lines and '}velocities are right only on average.`,
  ];
}
