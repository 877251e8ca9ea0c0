import { icon } from '../deformation/icons';

/** Each is its symbol on the section. */
export const STABILITY_ICONS = {
  analysis: icon('stability', 'M2 6H9L17 16H22M5 6A10 10 0 0 0 17 16M2 21H22'),
  footing: icon('footing', 'M2 21H22M5 21V16H19V21M12 2V12M8 8L12 12L16 8'),
  anchor: icon('anchor', 'M5 3L2 10M3.5 6.5L13 13M14 11L22 16.5L20 19.5L12 14Z'),
  nail: icon('nail', 'M6 3L2 11M4 7L22 16'),
  geotextile: icon('geotextile', 'M2 12H22M6 9V15M12 9V15M18 9V15'),
  piezometricLine: icon('piezometric-line', 'M2 13H12L22 19M4 5H12L8 13ZM5 17H11'),
};
