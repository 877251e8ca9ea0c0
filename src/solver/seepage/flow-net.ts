import { isolines } from '../../model/contours';
import { numberText } from '../../model/headline';
import { clamp } from '../../model/numbers';
import type { FrameMesh, LineSet } from '../../model/result';
import { triangleArea } from '../mesh/mesh';
import type { NodalFields } from './nodal-fields';
import { meanConductivity, type SeepageProblem } from './problem';

const countWithin = (value: number, least: number, most: number): number =>
  clamp(Math.round(value) || least, least, most);

/** The conductivity of the region in which the water loses the most energy. */
export function governingConductivity(
  { conductivities }: SeepageProblem,
  { mesh, pressure, gradient, velocity }: NodalFields,
): number {
  const losses = new Float64Array(conductivities.length);
  mesh.regions.forEach((region, triangle) => {
    const node = mesh.corners[3 * triangle];
    const power = gradient[2 * node] * velocity[2 * node] + gradient[2 * node + 1] * velocity[2 * node + 1];
    if (pressure[node] !== 0) losses[region] += power * triangleArea(mesh, triangle);
  });
  return meanConductivity(conductivities[losses.indexOf(losses.reduce((a, b) => Math.max(a, b)))]);
}

function wetRange({ triangles }: FrameMesh, values: Float64Array, dry?: Uint8Array): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < triangles.length; i++) {
    if (dry?.[Math.floor(i / 3)]) continue;
    least = Math.min(least, values[triangles[i]]);
    most = Math.max(most, values[triangles[i]]);
  }
  return [least, most];
}

/**
 * Equal drops of head and equal channels of flow. Their numbers make the cells about square in a plane soil of the
 * given conductivity, as on a net drawn by hand: channels / drops = q / (k ΔH).
 */
export function flowNet(
  mesh: FrameMesh,
  head: Float64Array,
  stream: Float64Array,
  conductivity: number | null,
  lengthUnit: string,
  dry?: Uint8Array,
): LineSet[] {
  const heads = wetRange(mesh, head, dry);
  const flows = wetRange(mesh, stream, dry);
  const shape = conductivity ? (flows[1] - flows[0]) / (conductivity * (heads[1] - heads[0])) : 0.5;
  const channels = countWithin(15 * shape, 4, 12);
  const drops = countWithin(channels / shape, 8, 24);
  const steps = ([least, most]: [number, number], count: number): number[] =>
    Array.from({ length: count - 1 }, (_, i) => least + ((i + 1) * (most - least)) / count);
  return [
    {
      name: 'equipotentials',
      label: `Equipotentials (${drops} drops of ${numberText((heads[1] - heads[0]) / drops, 3)} ${lengthUnit})`,
      polylines: isolines(mesh, head, steps(heads, drops), dry),
    },
    {
      name: 'flowLines',
      label: `Flow lines (${channels} channels)`,
      polylines: isolines(mesh, stream, steps(flows, channels), dry),
    },
  ];
}
