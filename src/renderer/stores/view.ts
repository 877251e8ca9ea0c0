import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { boundingBox, type Box } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import {
  fitCamera,
  panCamera,
  resizeCamera,
  toPixel,
  toSection,
  zoomCamera,
  type Camera,
  type Pixel,
  type Size,
} from '../../figures/scene/camera';
import { useAppStore } from './app';
import { useDisplayStore } from './display';
import { useProjectStore } from './project';

const FIT_MARGIN = 64;
/** Zoom relative to the fitted view. Past the upper limit, 32-bit coordinates would be out by a pixel. */
const ZOOM_RANGE = [0.01, 5000];
export const ZOOM_STEP = 1.5;
export const EXAGGERATIONS = [1, 2, 3, 5, 10, 20];

/** The camera and the cursor. */
export const useViewStore = defineStore('view', () => {
  const app = useAppStore();
  const model = useProjectStore();
  const display = useDisplayStore();
  const size = shallowRef<Size>({ width: 0, height: 0 });
  const pointer = shallowRef<Pixel | null>(null);
  const exaggeration = ref(1);
  /** Counts requests for the section to take the keyboard. */
  const focusRequests = ref(0);
  /** What was there at the last fit. Edits leave it alone, so that the view stays still under them. */
  const framed = shallowRef(extent());
  /** Null until the user pans, zooms or edits: till then the section stays fitted as the window changes. */
  const held = shallowRef<Camera | null>(null);
  let steered = false;

  const cameraOn = (box: Box): Camera => fitCamera(box, size.value, FIT_MARGIN, exaggeration.value);
  const camera = computed(() => (held.value ? resizeCamera(held.value, size.value) : cameraOn(framed.value)));
  const cursor = computed(() => pointer.value && toSection(camera.value, pointer.value));

  function extent(): Box {
    const { background, regions, walls } = model.project;
    const { box } = display.scene;
    if (!background || app.stage !== 'section') return box;
    const { at, width, height } = background;
    const drawn: Point[] = [
      [box.minX, box.minY],
      [box.maxX, box.maxY],
    ];
    return boundingBox([at, [at[0] + width, at[1] + height], ...(regions.length + walls.length > 0 ? drawn : [])]);
  }

  function fit(): void {
    framed.value = extent();
    held.value = null;
    steered = false;
  }

  /** Keeps the picture still even if panels around it change their size. */
  function hold(): void {
    if (size.value.width > 0) held.value = camera.value;
  }

  function steer(to: Camera): void {
    held.value = to;
    steered = true;
  }

  /** Fits the view if any of the points is off the screen. */
  function reveal(points: Point[]): void {
    const isShown = ({ x, y }: Pixel): boolean => x >= 0 && y >= 0 && x <= size.value.width && y <= size.value.height;
    if (!points.every((point) => isShown(toPixel(camera.value, point)))) fit();
  }

  function zoom(factor: number, anchor: Pixel = { x: size.value.width / 2, y: size.value.height / 2 }): void {
    const { scale } = camera.value;
    const [least, most] = ZOOM_RANGE.map((limit) => limit * cameraOn(extent()).scale);
    const limited = Math.min(Math.max(most, scale), Math.max(Math.min(least, scale), scale * factor));
    steer(zoomCamera(camera.value, limited, anchor));
  }

  function exaggerate(factor: number): void {
    exaggeration.value = factor;
    if (steered) steer({ ...camera.value, exaggeration: factor });
    else fit();
  }

  watch(
    () => model.opening,
    () => {
      exaggeration.value = 1;
      fit();
    },
    { flush: 'sync' },
  );
  watch(() => display.units.length, fit);
  watch(
    () => app.stage,
    () => steered || fit(),
  );
  watch(
    () => model.analysisId,
    () => held.value || fit(),
  );

  return {
    size,
    pointer,
    camera,
    cursor,
    exaggeration,
    focusRequests,
    fit,
    hold,
    reveal,
    zoom,
    exaggerate,
    pan: (by: Pixel) => steer(panCamera(camera.value, by)),
    focus: () => void focusRequests.value++,
  };
});
