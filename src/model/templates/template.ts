import type { Point, ProjectInput, Units } from '../project';

export type UnitSystem = Units['system'];

export type Values<Key extends string = string> = Record<Key, number>;

/** One number to fill in. A slope is horizontal over vertical. */
export interface Parameter {
  label: string;
  kind: 'length' | 'slope' | 'conductivity';
  /** Round numbers in each system, not conversions. */
  defaults: Record<UnitSystem, number>;
  /** What 0 means, where it is allowed. */
  zero?: string;
  /** It places an edge and is the size of nothing drawn, so it may be tiny beside the section. */
  isCoordinate?: boolean;
}

/** Where the preview shows a parameter: as a dimension line, or for a slope as a label on it. */
export interface Mark<Key extends string = string> {
  key: Key;
  from: Point;
  to: Point;
  /** Steps by which it stands off to the left, looking from `from` to `to`. */
  offset?: number;
}

/** How a template refuses dimensions. Each `reason` completes a sentence such as "Use at most 9.9 m, ...". */
export interface Rules<Key extends string> {
  /** Asks for a value that is below the limit by a clearance, so that it leaves no sliver. */
  below(key: Key, limit: number, reason: string): void;
  above(key: Key, limit: number, reason: string): void;
  /** Like `below`, but the limit itself will do. */
  upTo(key: Key, limit: number, reason: string): void;
  /** Asks for a value that is at least `by` from `level`. */
  clearOf(key: Key, level: number, by: number, reason: string): void;
}

export interface Template<Key extends string = string> {
  id: string;
  name: string;
  description: string;
  parameters: Record<Key, Parameter>;
  rules(values: Values<Key>, rules: Rules<Key>): void;
  draw(values: Values<Key>, system: UnitSystem): Omit<ProjectInput, 'format' | 'version'> & { marks: Mark<Key>[] };
  /** A water line for the thumbnail, where the ground alone would not say what the template is. */
  sketch?(values: Values<Key>): Point[];
}

/** Infers the keys, so that the compiler checks each use of one. */
export const defineTemplate = <Key extends string>(template: Template<Key>): Template => template;

export const length = (label: string, si: number, us: number, zero?: string): Parameter => ({
  label,
  kind: 'length',
  defaults: { si, us },
  zero,
});

export const slope = (label: string, run: number): Parameter => ({
  label,
  kind: 'slope',
  defaults: { si: run, us: run },
});

/** In m/s and ft/d. */
export const conductivity = (label: string, si: number, us: number): Parameter => ({
  label,
  kind: 'conductivity',
  defaults: { si, us },
});
