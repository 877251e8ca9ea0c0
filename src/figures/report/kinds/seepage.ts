import { LIMITS } from '../../../model/limits';
import { countText, errorText, numberText } from '../../../model/number-text';
import type { Boundary, SeepageAnalysis } from '../../../model/project';
import type { SeepageSummary } from '../../../model/result';
import { hasFreeSurface } from '../../../model/seepage-conditions';
import { seepageDetails } from '../../../model/seepage-report';
import { unitLabels } from '../../../model/units';
import { paragraph } from '../document';
import { localSizes } from '../inputs';
import { amount, groupTable, numbers, pathCell, percentOf, settings, table, words } from '../tables';
import type { Kind } from './kind';

const GEOMETRIES = {
  plane: ['plane section', 'The section is the same all along its length, and flows are per unit of that length.'],
  axisymmetric: ['axisymmetric', 'The section turns about x = 0, and flows are totals round that axis.'],
  plan: [
    'in plan',
    'The section is seen from above, with no gravity, and flows are per unit thickness of the aquifer.',
  ],
};

const BOUNDARIES: Record<Boundary['type'], [name: string, meaning?: string]> = {
  head: ['Total head'],
  'pressure-head': ['Pressure head'],
  flux: ['Flux', 'A flux is an inflow per unit area.'],
  'seepage-face': ['Seepage face', 'A seepage face lets water out at zero pressure, and none in.'],
  'water-level': ['Water level', 'A water level is a total head below that level, and a seepage face above it.'],
  drain: ['Drain', 'A drain lets water out and none in; without a level it runs empty.'],
};

export const seepage: Kind<SeepageAnalysis, SeepageSummary> = {
  name: ({ geometry }) => `Steady seepage, ${GEOMETRIES[geometry][0]}`,
  readsConductivity: () => true,

  inputs(project, analysis) {
    const { length, velocity } = unitLabels(project.units);
    const { boundaries, mesh, exitGradientLength: depth } = analysis;
    const meanings = new Set(boundaries.flatMap(({ type }) => BOUNDARIES[type][1] ?? []));
    return [
      ...settings('Settings', [
        ['Geometry', this.name(analysis)],
        [
          'Saturation',
          !hasFreeSurface(analysis) ? 'Confined: all soil is saturated' : 'Unconfined: a free surface may form',
        ],
        ['Tolerance', `${percentOf(analysis.tolerance)} of the discharge`],
        ['Depth of exit gradients', depth ? amount(depth, length) : 'Automatic, and given with each result'],
        ['Greatest element size', mesh?.maxSize && amount(mesh.maxSize, length)],
        ['Limit of nodes', countText(mesh?.maxNodes ?? LIMITS.defaultMeshNodes)],
      ]),
      ...table(
        'Boundaries',
        [words('Boundary'), words('Type'), words('Value'), words('Path (x, y)', length)],
        boundaries.map((one) => [
          one.id,
          BOUNDARIES[one.type][0],
          'value' in one && one.value !== undefined && amount(one.value, one.type === 'flux' ? velocity : length),
          pathCell(one.path),
        ]),
      ),
      paragraph([...meanings, 'All other outer edges are sealed.'].join(' '), 'note'),
      ...localSizes(mesh?.localSizes, length),
    ];
  },

  method: (_, analysis) => [
    'Darcy’s law and the conservation of water are solved for the total head by finite elements. Saturated flow is solved on quadratic triangles. Flows through boundaries are nodal reactions, so they balance to round-off.',
    hasFreeSurface(analysis) &&
      'The run starts with all soil saturated. If suction appears, it goes on with a sharp free surface on linear triangles, in which only the wet share of each edge conducts. No residual conductivity is given to dry soil, and water may fall through it. The wet parts of seepage faces and drains are found as part of the solution.',
    `The mesh is refined where the error arises, until the estimated error of the discharge is within ${percentOf(analysis.tolerance)} and the gradients${!hasFreeSurface(analysis) ? '' : ', the phreatic line'} and any exit points and probes are resolved. The estimate is a dual-weighted residual, and at least two meshes are solved.`,
  ],

  limits: ({ walls }, analysis) => [
    'The flow is steady, and each material has one conductivity throughout, which may differ with direction.',
    GEOMETRIES[analysis.geometry][1],
    !hasFreeSurface(analysis)
      ? 'All soil stays saturated, whatever its pressure.'
      : 'Soil above the phreatic line is dry and has zero pressure. There is no suction and no capillary flow.',
    walls.length > 0 && 'Walls are impervious and have no thickness.',
    'The stated error is an estimate, not a bound. It is that of the discharge alone, and comes from the mesh: it leaves out all doubt about the conductivities and the geometry.',
    'The gradient at a pile tip, the toe of a weir or the edge of a drain is unbounded. An exit gradient is therefore the loss of head over a stated depth, and depends on that depth.',
    hasFreeSurface(analysis) &&
      'Where water falls through dry soil, its flow lines and velocities are right only on average.',
  ],

  results: (project, analysis, { summary, refinements }) => [
    ...seepageDetails(project, analysis, summary).flatMap((group) => groupTable(group)),
    ...table(
      'Convergence of the discharge',
      [
        words('Mesh'),
        numbers('Nodes'),
        numbers('Elements'),
        numbers('Discharge', unitLabels(project.units, analysis.geometry).discharge),
        numbers('Estimated error'),
      ],
      refinements.map((mesh, k) => [
        k + 1,
        countText(mesh.nodes),
        countText(mesh.elements),
        numberText(mesh.value, 5),
        errorText(mesh),
      ]),
    ),
  ],
};
