import { Activity, Anchor, ArrowDownToLine, Gauge, SquareSquare } from 'lucide-vue-next';
import { CONDITION_ICONS, icon } from '../deformation/icons';

/** For what is not told apart by its kind alone. */
export const FLOW_ICONS = {
  hole: SquareSquare,
  clamp: CONDITION_ICONS.fixed,
  load: CONDITION_ICONS.load,
  mooring: Anchor,
  spring: Activity,
  pressure: Gauge,
  level: ArrowDownToLine,
  speed: icon('speed', 'M21 12L4 4L9 12L4 20Z'),
  displacement: icon('displacement', 'M5 5H19V19H5ZM5 12H19M12 5V19'),
};

export const PART_ICONS = {
  porous: icon('porous', 'M2 20L8 5H16L22 20ZM12 10h.01M9.5 15.5h.01M14.5 15.5h.01'),
  mass: icon('mass', 'M2 6L22 21M5 8C9 2 22 7 19 18.5'),
  structure: icon('structure', 'M3 21H21M8 21C8 13 9 8 13 3L17 5.5C13.5 10 13 14 13 21'),
};
