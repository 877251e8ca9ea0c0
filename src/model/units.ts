import type { Analysis, SeepageAnalysis, Units } from './project';

/** Both systems are consistent, so solvers work in the file's own units and convert nothing. */
const SYSTEMS = {
  si: { length: 'm', force: 'kN', pressure: 'kPa', unitWeight: 'kN/m³', water: 9.81 },
  us: { length: 'ft', force: 'lbf', pressure: 'psf', unitWeight: 'pcf', water: 62.4 },
} as const;

export interface UnitLabels {
  length: string;
  time: string;
  velocity: string;
  pressure: string;
  unitWeight: string;
  /** Per unit width in a plane section, per unit thickness in plan, and in total around an axis. */
  discharge: string;
  volume: string;
  force: string;
  moment: string;
}

export function unitLabels(units: Units, geometry: SeepageAnalysis['geometry'] = 'plane'): UnitLabels {
  const { length, force, pressure, unitWeight } = SYSTEMS[units.system];
  const perWidth = geometry === 'axisymmetric' ? '' : ` per ${length}`;
  return {
    length,
    time: units.time,
    velocity: `${length}/${units.time}`,
    pressure,
    unitWeight,
    discharge: `${length}³/${units.time}${perWidth}`,
    volume: `${length}³${perWidth}`,
    force: force + perWidth,
    moment: `${force} ${length}${perWidth}`,
  };
}

export const labelsOf = (units: Units, analysis: Analysis): UnitLabels =>
  unitLabels(units, 'geometry' in analysis ? analysis.geometry : 'plane');

export const waterUnitWeight = (units: Units): number => units.waterUnitWeight ?? SYSTEMS[units.system].water;

/** What moving water needs besides lengths. Time is in seconds, and mass in kg or lb. */
export interface Dynamics {
  gravity: number;
  /** Of water. */
  density: number;
  waterViscosity: number;
  /** Mass times acceleration in one unit of force: 1000 for the kN, g for the lbf. */
  forceUnit: number;
}

export function dynamics(units: Units): Dynamics {
  const gravity = units.system === 'si' ? 9.81 : 9.81 / 0.3048;
  const forceUnit = units.system === 'si' ? 1000 : gravity;
  const waterViscosity = units.system === 'si' ? 1e-3 : 6.72e-4;
  return { gravity, forceUnit, waterViscosity, density: (waterUnitWeight(units) * forceUnit) / gravity };
}
