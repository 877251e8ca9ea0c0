import type { Boundary, Material, Point, ProjectInput, Region } from '../project';
import type { UnitSystem } from './template';

const COLOURS = {
  fill: '#dcc58f',
  clay: '#b5805f',
  gravel: '#9fb0bd',
  silt: '#b3b98c',
  sand: '#e0cb94',
} as const;

export const soil = (
  id: string,
  hatch: keyof typeof COLOURS & Material['hatch'],
  k: number,
): NonNullable<ProjectInput['materials']>[number] => ({ id, colour: COLOURS[hatch], hatch, hydraulic: { k } });

/** Unit weight and effective cohesion as round numbers in each system, and the friction angle. */
const STRENGTHS: Record<keyof typeof COLOURS, Record<UnitSystem, [number, number]> & { friction: number }> = {
  fill: { si: [20, 5], us: [125, 100], friction: 32 },
  clay: { si: [19, 10], us: [120, 200], friction: 25 },
  gravel: { si: [21, 1], us: [135, 20], friction: 38 },
  silt: { si: [19, 5], us: [120, 100], friction: 30 },
  sand: { si: [19, 1], us: [120, 20], friction: 34 },
};

/** Like `soil`, with a weight and a drained strength to start from. */
export const soilsIn =
  (system: UnitSystem): typeof soil =>
  (id, hatch, k) => {
    const {
      [system]: [unitWeight, cohesion],
      friction,
    } = STRENGTHS[hatch];
    return {
      ...soil(id, hatch, k),
      source: 'Its weight and strength are placeholders from a template.',
      unitWeight,
      strength: { model: 'mohr-coulomb', cohesion, frictionAngle: friction },
    };
  };

/** A region that is named after its material. */
export const zone = (id: string, ...outline: Point[]): Region => ({ id, material: id, outline });

export const layer = (id: string, left: number, right: number, bottom: number, top: number): Region =>
  zone(id, [left, bottom], [right, bottom], [right, top], [left, top]);

export const line = (id: string, ...path: Point[]): { id: string; path: Point[] } => ({ id, path });

export const waterLevel = (id: string, value: number, ...path: Point[]): Boundary => ({
  id,
  type: 'water-level',
  value,
  path,
});

export const head = (id: string, value: number, ...path: Point[]): Boundary => ({ id, type: 'head', value, path });

export const seepageFace = (id: string, ...path: Point[]): Boundary => ({ id, type: 'seepage-face', path });

/** The items, unless the dimension that they depend on is 0. */
export const given = <Item>(dimension: number, ...items: Item[]): Item[] => (dimension > 0 ? items : []);
