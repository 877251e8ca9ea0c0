import { REGULARISATION, yieldStressOf } from '../../model/flow/materials';
import type { FlowAnalysis } from '../../model/flow/schema';
import { boundingBox, type Box, RADIANS } from '../../model/geometry/plane';
import type { Point, Project } from '../../model/project';
import { toLocal } from '../../model/section';
import { dynamics, waterUnitWeight } from '../../model/units';

/** Ground that flows beyond a yield stress. Density, viscosity and stresses are over the water's density. */
export interface Rheology {
  density: number;
  viscosity: number;
  cohesion: number;
  friction: number;
  /** The same three on a wall. */
  base: { viscosity: number; cohesion: number; friction: number };
  /** Whether that is a surface to slide on, and not merely as strong as the ground above it. */
  hasSlideSurface?: boolean;
  /** Seconds. */
  regularisation: number;
  /** Its pore pressure is hydrostatic below the top of any of these that is above or beside it. */
  pools: Box[];
}

/** Papanastasiou's law has reached this share of the yield stress at a strain rate of 3 / regularisation. */
export const YIELDED = 3;

/** (1 − e^(−m rate)) / rate, which a yield stress multiplies to give a viscosity. */
export const stiffening = (rate: number, m: number): number => (m * rate > 1e-8 ? -Math.expm1(-m * rate) / rate : m);

export function effectivePressure(
  { pools }: Rheology,
  gravity: number,
  pressure: number,
  x: number,
  y: number,
): number {
  let head = 0;
  for (const { minX, maxX, maxY } of pools) if (x >= minX && x <= maxX) head = Math.max(head, maxY - y);
  return Math.max(0, pressure - gravity * head);
}

function rheologyOf(
  { materials, units }: Project,
  analysis: FlowAnalysis,
  id: string | undefined,
  viscosity: number,
): Rheology {
  const material = materials.find((each) => each.id === id) ?? { id: '' };
  const { density, forceUnit } = dynamics(units);
  const strength = yieldStressOf(material);
  const [cohesion, cosine] = [(strength.cohesion * forceUnit) / density, Math.sqrt(1 - strength.friction ** 2)];
  return {
    density: (material.unitWeight ?? 0) / waterUnitWeight(units),
    viscosity,
    cohesion,
    friction: strength.friction,
    base: { viscosity, cohesion: cohesion / cosine, friction: strength.friction / cosine },
    regularisation: analysis.regularisation ?? REGULARISATION,
    pools: [],
  };
}

/** `viscosity` is the water's. */
export function massRheologies(project: Project, analysis: FlowAnalysis, origin: Point, viscosity: number): Rheology[] {
  const still = analysis.water.map(({ outline }) => boundingBox(outline.map((point) => toLocal({ origin }, point))));
  return (analysis.masses ?? []).map(({ material, baseFriction, waterLevel, ...mass }) => {
    const own = mass.viscosity === undefined ? viscosity : mass.viscosity / dynamics(project.units).density;
    const rheology = rheologyOf(project, analysis, material, own);
    const everywhere = (level: number): Box => ({
      minX: -Infinity,
      maxX: Infinity,
      minY: -Infinity,
      maxY: level - origin[1],
    });
    return {
      ...rheology,
      pools: waterLevel === undefined ? still : [everywhere(waterLevel)],
      ...(baseFriction !== undefined && {
        base: { viscosity: 0, cohesion: 0, friction: Math.tan(baseFriction * RADIANS) },
        hasSlideSurface: true,
      }),
    };
  });
}

/** A fill's pressure is that between its grains, as the water in it has its own. */
export const fillRheologies = (project: Project, analysis: FlowAnalysis, viscosity: number): Rheology[] =>
  (analysis.porous ?? []).map(({ material }) => rheologyOf(project, analysis, material, viscosity));
