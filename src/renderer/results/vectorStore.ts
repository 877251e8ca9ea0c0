import { defineStore } from 'pinia';
import { computed } from 'vue';
import { useDisplayStore } from '../stores/display';
import { useViewStore } from '../stores/view';
import { isRelative, layOutVectors, type VectorLayout } from '../../figures/field/vectors';

/** The arrows in view, which the picture draws and the legend gives the scale of. */
export const useVectorStore = defineStore('vectors', () => {
  const display = useDisplayStore();
  const view = useViewStore();

  const layout = computed((): VectorLayout => {
    if (!display.shows('vectors') || !display.drawnGround || !display.vectorField) return { arrows: [], reference: 0 };
    const { locator, dry } = display.drawnGround;
    const { name, values } = display.vectorField;
    return layOutVectors(
      (point) => {
        const location = locator.locate(point);
        if (!location || dry?.[location.triangle]) return null;
        return [locator.interpolate(location, values, 2, 0), locator.interpolate(location, values, 2, 1)];
      },
      view.camera,
      display.extents?.get(name)?.[1],
      isRelative(display.vectorField),
    );
  });

  return { layout };
});
