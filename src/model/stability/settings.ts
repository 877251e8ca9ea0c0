// What a stability analysis means by the settings that it leaves out.
import type { Units } from '../project';
import type { PartialFactors, Reinforcement, StabilityAnalysis } from './schema';

export const DEFAULT_MAX_ELEMENTS = 20_000;

/** The search for a factor of safety goes no farther than these. */
export const FACTOR_RANGE = { least: 0.1, most: 100 } as const;

const UNFACTORED: PartialFactors = {
  permanent: 1,
  variable: 1,
  friction: 1,
  cohesion: 1,
  undrained: 1,
  reinforcement: 1,
};

/** The recommended values of EN 1997-1:2004, Annex A: sets A1 with M1, and A2 with M2. */
const DESIGN_APPROACHES = {
  'EC7-DA1-1': { ...UNFACTORED, permanent: 1.35, variable: 1.5 },
  'EC7-DA1-2': { ...UNFACTORED, variable: 1.3, friction: 1.25, cohesion: 1.25, undrained: 1.4 },
} satisfies Record<string, PartialFactors>;

export const partialFactorsOf = ({ partialFactors = UNFACTORED }: StabilityAnalysis): PartialFactors =>
  typeof partialFactors === 'string' ? DESIGN_APPROACHES[partialFactors] : partialFactors;

export const hasStandardSupports = ({ standardSupports, supports }: StabilityAnalysis): boolean =>
  standardSupports ?? supports.length === 0;

export const plateLength = ({ type, plate }: Reinforcement, { system }: Units): number =>
  plate ?? (type === 'geotextile' ? 0 : system === 'si' ? 1 : 3);

/** The seepage analysis that it takes pore pressures from. */
export const waterSource = ({ water }: StabilityAnalysis): string | undefined =>
  water && 'from' in water ? water.from : undefined;
