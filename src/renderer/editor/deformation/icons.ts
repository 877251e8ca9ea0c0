import { createLucideIcon, Hourglass, ShieldCheck, Weight, Zap } from 'lucide-vue-next';
import type { Component } from 'vue';
import type { Stage } from '../../../model/deformation/schema';
import type { Condition } from '../../../model/edits/deformation-objects';

export const icon = (name: string, d: string): Component => createLucideIcon(name, [['path', { d, key: name }]]);
const ring = (x: number): string => `M${x - 3.5} 12a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0`;

/** Each is its symbol on the section. */
export const CONDITION_ICONS: Record<Condition, Component> = {
  fixed: icon('fixed', 'M2 8H22M9 8L3 16M15 8L9 16M21 8L15 16'),
  roller: icon('roller', `M2 7H22M2 17H22${ring(7)}${ring(17)}`),
  friction: icon('friction', 'M2 8H22M2 12L7 17L12 12L17 17L22 12'),
  motion: icon('motion', 'M2 21H22M12 3V10M7 10H17L12 17Z'),
  load: icon('load', 'M2 21H22M6 4H18M6 4V16M18 4V16M3 13L6 17L9 13M15 13L18 17L21 13'),
  drain: icon('drain', 'M2 12H8M16 12H22M8 8H16V16H8Z'),
};

export const STAGE_ICONS: Record<Stage['type'], Component> = {
  static: Weight,
  consolidation: Hourglass,
  dynamic: Zap,
  safety: ShieldCheck,
};
