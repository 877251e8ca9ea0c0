import { BAR_NAMES } from '../../../model/edits/stability-objects';
import type { Reinforcement } from '../../../model/stability/schema';
import type { Command } from '../../commands/command';
import type { Tool } from '../../view/tool';
import { analysisTool } from '../tool-command';
import { STABILITY_ICONS } from './icons';
import { barTool, footingTool, piezometricTool } from './tools';

const KEYS: Record<Reinforcement['type'], string> = { anchor: 'C', nail: 'N', geotextile: 'X' };

const tool = (id: keyof typeof STABILITY_ICONS, label: string, key: string, make: () => Tool): Command =>
  analysisTool(['stability'], id, label, STABILITY_ICONS[id], key, make);

export default [
  tool('piezometricLine', 'Piezometric line', 'Z', piezometricTool),
  tool('footing', 'Footing', 'T', footingTool),
  ...(Object.keys(KEYS) as Reinforcement['type'][]).map((type) =>
    tool(type, BAR_NAMES[type], KEYS[type], () => barTool(type)),
  ),
] satisfies Command[];
