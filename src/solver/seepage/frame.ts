import { isolines } from '../../model/contours';
import type { Field, Frame, FrameMesh, LineSet } from '../../model/result';
import { waterContents } from '../../model/soil-curves';
import { unitLabels, waterUnitWeight } from '../../model/units';
import { cutAtZero, extendToCut } from '../mesh/level-cut';
import { worldPoints } from '../mesh/wireframe';
import { flowNet, governingConductivity } from './flow-net';
import type { NodalFields } from './nodal-fields';
import type { SeepageProblem } from './problem';

/** The sides of the elements. Of a quadratic one's four triangles, the first three start at its corners. */
function elementEdges(corners: Int32Array, order: number): Uint32Array {
  const stride = order === 2 ? 3 : 1;
  const seen = new Set<number>();
  const edges: number[] = [];
  for (let first = 0; first < corners.length; first += 3 * order * order) {
    for (let k = 0; k < 3; k++) {
      const a = corners[first + stride * k];
      const b = corners[first + stride * ((k + 1) % 3)];
      if (seen.delete(b * corners.length + a)) continue;
      seen.add(a * corners.length + b);
      edges.push(a, b);
    }
  }
  return Uint32Array.from(edges);
}

/** For a section with curves. Water contents need every soil to have them. */
function moistureFields(
  { curves, hydraulics }: SeepageProblem,
  { triangles, regions }: FrameMesh,
  pressureHead: Float64Array,
): Field[] {
  const used = [...new Set(regions)];
  if (!used.some((region) => curves[region])) return [];
  const [saturation, content] = [pressureHead.slice(), pressureHead.slice()];
  triangles.forEach((node, corner) => {
    const curve = curves[regions[Math.floor(corner / 3)]];
    saturation[node] = curve?.degreeOfSaturation(pressureHead[node]) ?? 1;
    content[node] = saturation[node] * (curve?.contents[1] ?? 0);
  });
  const hasContents = used.every(
    (region) => hydraulics[region].unsaturated && waterContents(hydraulics[region].unsaturated),
  );
  const field = (name: string, label: string, values: Float64Array): Field => ({
    name,
    label,
    unit: '',
    components: 1,
    values,
  });
  return [
    field('saturation', 'Degree of saturation', saturation),
    ...(hasContents ? [field('waterContent', 'Water content by volume', content)] : []),
  ];
}

/** The picture of a solution. Dry soil without curves has no pressure and no saturated flow, so its head is its elevation. */
export function seepageFrame(problem: SeepageProblem, fields: NodalFields, order: number, isStill: boolean): Frame {
  const { project, analysis, section, datum } = problem;
  const { hasSurface } = fields;
  const isSharp = (region: number): boolean => problem.regimes[region] === 'sharp';
  const cut = cutAtZero(fields.mesh, hasSurface ? fields.pressure : fields.pressure.map(() => 1));
  const mesh: FrameMesh = {
    points: worldPoints(extendToCut(cut, fields.mesh.points, 2), section.origin),
    triangles: cut.corners,
    regions: cut.regions,
    edges: elementEdges(fields.mesh.corners, order),
  };
  const isDry = (node: number): boolean => hasSurface && fields.pressure[node] < 0 && isSharp(fields.regions[node]);
  const wetOnly = (vectors: Float64Array): Float64Array =>
    extendToCut(cut, vectors, 2, true).map((value, i) => (isDry(i >> 1) || isStill ? 0 : value));
  const pressureHead = extendToCut(cut, fields.pressure).map((value, node) =>
    isDry(node) || node >= fields.pressure.length ? 0 : value,
  );
  const head = extendToCut(cut, fields.elevations).map((elevation, node) => elevation + pressureHead[node] + datum);
  const stream = extendToCut(cut, fields.stream).map((value) => (isStill ? 0 : value));
  const dry =
    hasSurface && cut.regions.some(isSharp)
      ? cut.isBelow.map((isBelow, t) => Number(isBelow && isSharp(cut.regions[t])))
      : undefined;

  const units = unitLabels(project.units, analysis.geometry);
  const conductivity = analysis.geometry === 'axisymmetric' ? null : governingConductivity(problem, fields);
  const lines: LineSet[] = isStill || analysis.time ? [] : flowNet(mesh, head, stream, conductivity, units.length, dry);
  if (hasSurface) {
    const uncut = { points: mesh.points, triangles: Uint32Array.from(fields.mesh.corners) };
    lines.push({ name: 'phreatic', label: 'Phreatic line', polylines: isolines(uncut, fields.pressure, [0]) });
  }

  const unitWeight = waterUnitWeight(project.units);
  const pressures: Field[] = [
    { name: 'pressureHead', label: 'Pressure head', unit: units.length, components: 1, values: pressureHead },
    {
      name: 'porePressure',
      label: 'Pore pressure',
      unit: units.pressure,
      components: 1,
      values: pressureHead.map((p) => unitWeight * p),
    },
  ];
  return {
    mesh,
    lines,
    ...(dry && { dry }),
    fields: [
      { name: 'head', label: 'Total head', unit: units.length, components: 1, values: head },
      // A plan has no elevations to take from the head.
      ...(analysis.geometry === 'plan' ? [] : pressures),
      {
        name: 'velocity',
        label: 'Darcy velocity',
        unit: units.velocity,
        components: 2,
        values: wetOnly(fields.velocity),
      },
      { name: 'gradient', label: 'Hydraulic gradient', unit: '', components: 2, values: wetOnly(fields.gradient) },
      ...moistureFields(problem, mesh, pressureHead),
      ...(analysis.time
        ? []
        : [
            {
              name: 'streamFunction',
              label: 'Stream function',
              unit: units.discharge,
              components: 1 as const,
              values: stream,
            },
          ]),
    ],
  };
}
