import type { Layer } from '../stores/display';

export const LAYERS: { layer: Layer; label: string }[] = [
  { layer: 'isolines', label: 'Isolines' },
  { layer: 'vectors', label: 'Vectors' },
  { layer: 'flowNet', label: 'Flow net' },
  { layer: 'phreatic', label: 'Phreatic line' },
  { layer: 'pastPhreatic', label: 'Earlier lines' },
  { layer: 'circles', label: 'Circles' },
  { layer: 'slip', label: 'Slip' },
  { layer: 'mesh', label: 'Mesh' },
];
