import { ChartLine, Film, Image, MapPin, MoveDownLeft, Ruler, Type } from 'lucide-vue-next';
import type { Component } from 'vue';
import type { Annotation, Figure } from '../../model/figure-schema';

export const FIGURE_TYPES: Record<Figure['type'], { label: string; icon: Component }> = {
  section: { label: 'Section', icon: Image },
  strip: { label: 'Strip of frames', icon: Film },
  chart: { label: 'Chart', icon: ChartLine },
};

export const PAPER_NAMES: Record<Figure['paper'], { label: string; hint: string }> = {
  column: { label: 'Report column', hint: '' },
  'half-column': { label: 'Half column', hint: '' },
  A4: { label: 'A4', hint: '' },
  A3: { label: 'A3', hint: '' },
  Letter: { label: 'Letter', hint: '' },
};

/** `prompts` has one for each point that places it. */
export const ANNOTATION_TYPES: Record<Annotation['type'], { label: string; icon: Component; prompts: string[] }> = {
  text: { label: 'Text', icon: Type, prompts: ['Click where the text goes.'] },
  leader: { label: 'Leader', icon: MoveDownLeft, prompts: ['Click what the leader points at.'] },
  dimension: {
    label: 'Dimension',
    icon: Ruler,
    prompts: ['Click where the dimension starts.', 'Click where the dimension ends.'],
  },
  value: { label: 'Value', icon: MapPin, prompts: ['Click where the field is to be read.'] },
};
