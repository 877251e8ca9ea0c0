import type { Material } from '../../model/project';

const EARTH_COLOURS = ['#dcc58f', '#b98c69', '#a9b58a', '#a3adb8', '#d9a877', '#b39bb0', '#8fb3ab', '#c9c2b2'];
const UNKNOWN_MATERIAL = '#c8c8c8';

/** The colour that a material states, or one from the palette by its place in the list. */
export function materialColour(materials: Material[], id: string): string {
  const index = materials.findIndex((material) => material.id === id);
  return index < 0 ? UNKNOWN_MATERIAL : (materials[index].colour ?? EARTH_COLOURS[index % EARTH_COLOURS.length]);
}
