import type { Location, TriangleLocator } from '../../model/geometry/triangle-locator';
import type { Field, Frame } from '../../model/result';

/** One number at each point: a scalar field, or the magnitude or a component of a vector field. */
export interface Quantity {
  /** Such as `head`, `velocity` or `velocity.x`. */
  key: string;
  label: string;
  unit: string;
  field: Field;
  component?: 0 | 1;
  /** It is the part of its field that is below zero, with the sign turned. */
  isSuction?: boolean;
  /** It is a pressure in soil that can hold suction. */
  hasSuction?: boolean;
}

/** Only soil with curves has a saturation, and holds suction. */
export const holdsSuction = (fields: Field[]): boolean => fields.some(({ name }) => name === 'saturation');

/** Follows the reading of a pressure. */
export const suctionMark = ({ hasSuction }: Quantity, value: number): string =>
  hasSuction && value < 0 ? ' (suction)' : '';

/** Goes with a scale of colours. */
export const suctionNote = ({ hasSuction }: Quantity, least: number): string =>
  hasSuction && least < 0 ? 'Below zero is suction' : '';

export const kindOf = ({ field, component }: Quantity): 'scalar' | 'magnitude' | 'component' =>
  field.components === 1 ? 'scalar' : component === undefined ? 'magnitude' : 'component';

export function quantitiesOf(fields: Field[]): Quantity[] {
  return fields.flatMap((field): Quantity[] => {
    const whole = { key: field.name, label: field.label, unit: field.unit, field };
    if (field.name === 'pressureHead' && holdsSuction(fields)) return [{ ...whole, hasSuction: true }];
    if (field.name === 'porePressure' && holdsSuction(fields))
      return [
        { ...whole, hasSuction: true },
        { ...whole, key: 'suction', label: 'Suction', isSuction: true },
      ];
    if (field.components === 1) return [whole];
    const part = (component: 0 | 1, axis: string): Quantity => ({
      ...whole,
      key: `${field.name}.${axis}`,
      label: `${field.label}, ${axis}`,
      component,
    });
    return [whole, part(0, 'x'), part(1, 'y')];
  });
}

/** The magnitude of a vector, or a component. One that is only round-off beside the other is zero, and draws no pattern. */
function partOf(x: number, y: number, component?: 0 | 1): number {
  const size = Math.sqrt(x * x + y * y);
  if (component === undefined) return size;
  const part = component === 0 ? x : y;
  return Math.abs(part) < 1e-9 * size ? 0 : part;
}

const suctionOf = (pressure: number): number => Math.max(0, -pressure);

/** The quantity at every point of the mesh. */
export function scalarValues({ field: { components, values }, component, isSuction }: Quantity): Float64Array {
  if (isSuction) return values.map(suctionOf);
  if (components === 1) return values;
  const scalars = new Float64Array(values.length / 2);
  for (let i = 0; i < scalars.length; i++) {
    scalars[i] = partOf(values[2 * i], values[2 * i + 1], component);
  }
  return scalars;
}

/** The same, at one place. A vector is interpolated before its magnitude is taken. */
export function scalarAt(
  locator: TriangleLocator,
  location: Location,
  { field, component, isSuction }: Quantity,
): number {
  const part = (k: number): number => locator.interpolate(location, field.values, field.components, k);
  if (isSuction) return suctionOf(part(0));
  return field.components === 1 ? part(0) : partOf(part(0), part(1), component);
}

/** The part of a frame on which fields are drawn. */
export interface WetSoil {
  /** Corners, three by three. */
  triangles: Uint32Array;
  /** The wet area that each point stands for. Unlike a count of points, it is blind to where the mesh was refined. */
  areas: Float64Array;
}

export function wetSoil({ mesh: { points, triangles: all }, dry }: Frame): WetSoil {
  const triangles = new Uint32Array(all.length);
  const areas = new Float64Array(points.length / 2);
  let count = 0;
  for (let first = 0; first < all.length; first += 3) {
    if (dry?.[first / 3]) continue;
    const a = 2 * all[first];
    const b = 2 * all[first + 1];
    const c = 2 * all[first + 2];
    const twiceArea =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[c] - points[a]) * (points[b + 1] - points[a + 1]);
    for (let i = first; i < first + 3; i++) {
      triangles[count++] = all[i];
      areas[all[i]] += Math.abs(twiceArea) / 6;
    }
  }
  return { triangles: triangles.subarray(0, count), areas };
}
