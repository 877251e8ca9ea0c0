import { defineStore } from 'pinia';
import { computed } from 'vue';
import { cssColour, paletteColours } from '../../../figures/field/colour-maps';
import { movedParts, stressBands, stressPalette } from '../../../figures/field/moved-parts';
import { useDisplayStore } from '../../stores/display';
import { useRunsStore } from '../../stores/runs';

/** The masses, porous zones and structures in the frame on show, and the scale of the structures' stress. */
export const usePartStore = defineStore('flow-parts', () => {
  const display = useDisplayStore();
  const runs = useRunsStore();

  const all = computed(() => {
    const { flow, frame, solved } = display;
    return flow && frame && solved ? movedParts(solved.project.materials, flow, frame) : [];
  });
  const ground = computed(() => all.value.filter(({ kind }) => kind !== 'structure'));
  const structures = computed(() => all.value.filter(({ kind }) => kind === 'structure'));
  const stress = computed(() => {
    const bands = stressBands(runs.result?.summary);
    if (!bands) return undefined;
    return {
      bands,
      colours: paletteColours(stressPalette(display.palette.map), bands.levels.length - 1).map(cssColour),
    };
  });

  return { all, ground, structures, stress };
});
