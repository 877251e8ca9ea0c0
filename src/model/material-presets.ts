import { toDigits } from './numbers';
import type { Material } from './project';

interface Look {
  name: string;
  colour: string;
  hatch: NonNullable<Material['hatch']>;
}

interface RangePreset extends Look {
  /** The least and greatest conductivity in m/s, as powers of ten. */
  range: [number, number];
}

interface TexturePreset extends Look {
  /** A class's mean van Genuchten parameters, in the units in which they are usually tabulated. */
  means: [thetaR: number, thetaS: number, alphaPerCm: number, n: number, cmPerDay: number];
}

export type MaterialPreset = RangePreset | TexturePreset;

export const TEXTURE_SOURCE = 'Carsel and Parrish (1988), Water Resources Research 24(5)';
export const PRESET_SOURCE = 'Freeze and Cherry (1979), Groundwater, Table 2.2';

export const MATERIAL_PRESETS: RangePreset[] = [
  { name: 'Gravel', colour: '#c9c2b2', hatch: 'gravel', range: [-3, 0] },
  { name: 'Clean sand', colour: '#e6cf8f', hatch: 'sand', range: [-6, -2] },
  { name: 'Silty sand', colour: '#d9b583', hatch: 'sand', range: [-7, -3] },
  { name: 'Silt or loess', colour: '#a9b58a', hatch: 'silt', range: [-9, -5] },
  { name: 'Glacial till', colour: '#b39bb0', hatch: 'fill', range: [-12, -6] },
  { name: 'Unweathered marine clay', colour: '#b98c69', hatch: 'clay', range: [-12, -9] },
  { name: 'Karst limestone', colour: '#b7c9c4', hatch: 'rock', range: [-6, -2] },
  { name: 'Fractured crystalline rock', colour: '#a3adb8', hatch: 'rock', range: [-8, -4] },
  { name: 'Limestone or dolomite', colour: '#8fb3ab', hatch: 'rock', range: [-9, -6] },
  { name: 'Sandstone', colour: '#d9a877', hatch: 'rock', range: [-10, -6] },
  { name: 'Shale', colour: '#8f96a3', hatch: 'rock', range: [-13, -9] },
];

/** The twelve USDA texture classes. */
export const TEXTURE_PRESETS: TexturePreset[] = [
  { name: 'Sand', colour: '#ead79b', hatch: 'sand', means: [0.045, 0.43, 0.145, 2.68, 712.8] },
  { name: 'Loamy sand', colour: '#dfc68c', hatch: 'sand', means: [0.057, 0.41, 0.124, 2.28, 350.2] },
  { name: 'Sandy loam', colour: '#d2b887', hatch: 'sand', means: [0.065, 0.41, 0.075, 1.89, 106.1] },
  { name: 'Loam', colour: '#b9a77f', hatch: 'silt', means: [0.078, 0.43, 0.036, 1.56, 24.96] },
  { name: 'Silt', colour: '#b3bf94', hatch: 'silt', means: [0.034, 0.46, 0.016, 1.37, 6] },
  { name: 'Silt loam', colour: '#a5ad82', hatch: 'silt', means: [0.067, 0.45, 0.02, 1.41, 10.8] },
  { name: 'Sandy clay loam', colour: '#d0a67c', hatch: 'clay', means: [0.1, 0.39, 0.059, 1.48, 31.44] },
  { name: 'Clay loam', colour: '#bd9c7c', hatch: 'clay', means: [0.095, 0.41, 0.019, 1.31, 6.24] },
  { name: 'Silty clay loam', colour: '#aa9f88', hatch: 'clay', means: [0.089, 0.43, 0.01, 1.23, 1.68] },
  { name: 'Sandy clay', colour: '#cc9670', hatch: 'clay', means: [0.1, 0.38, 0.027, 1.23, 2.88] },
  { name: 'Silty clay', colour: '#a8928a', hatch: 'clay', means: [0.07, 0.36, 0.005, 1.09, 0.48] },
  { name: 'Clay', colour: '#b5846c', hatch: 'clay', means: [0.068, 0.38, 0.008, 1.09, 4.8] },
];

export const ALL_PRESETS: MaterialPreset[] = [...MATERIAL_PRESETS, ...TEXTURE_PRESETS];

/** How a source begins, by what it vouches for. */
export const TYPICAL = {
  k: 'Typical k, not site data.',
  curve: 'Typical curve, not site data.',
  both: 'Typical k and curve, not site data.',
};

/** In m/s. Of a range it is the middle on a logarithmic scale, to one digit. */
export function typicalConductivity(preset: MaterialPreset): number {
  if ('means' in preset) return preset.means[4] / 100 / 86_400;
  return toDigits(10 ** ((preset.range[0] + preset.range[1]) / 2), 1);
}

export function presetSource(preset: MaterialPreset): string {
  if ('means' in preset) return `${TYPICAL.both} ${preset.name}: mean of the USDA class, after ${TEXTURE_SOURCE}.`;
  const [least, most] = preset.range;
  return `${TYPICAL.k} ${preset.name}: mid-range of 1e${least} to ${most === 0 ? 1 : `1e${most}`} m/s, after ${PRESET_SOURCE}.`;
}
