import { useEventListener, useResizeObserver } from '@vueuse/core';
import { ref, watch, type Ref } from 'vue';
import { isDialogOpen, isMenuOpen, isTyping } from '../commands/focus';
import { useToolStore } from '../stores/tools';
import { useViewStore, ZOOM_STEP } from '../stores/view';
import { pixelDistance, toSection, type Pixel } from '../../figures/scene/camera';
import type { Tool, ToolEvent } from './tool';

const KEY_PAN = 60;
/** Zoom, as a natural logarithm, for each pixel, line and page of wheel travel. */
const WHEEL_RATES = [0.0018, 0.06, 0.4];
/** Pixels that the pointer may wander during a click. */
export const CLICK_SLACK = 4;

interface Press {
  start: Pixel;
  /** The tool that took the drag. Without one it pans. */
  owner: Tool | null;
  mayClick: boolean;
}

/** Gives pointer and keys to the tool in hand, and what it leaves to the camera. Returns whether the view is panning. */
export function useNavigation(element: Readonly<Ref<HTMLElement | null>>): Ref<boolean> {
  const view = useViewStore();
  const tools = useToolStore();
  const panning = ref(false);
  let press: Press | null = null;
  let spaceHeld = false;

  function pixelOf({ clientX, clientY }: MouseEvent): Pixel {
    const { left = 0, top = 0 } = element.value?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  }

  function toolEvent(event: MouseEvent): ToolEvent {
    const pixel = pixelOf(event);
    const { shiftKey: shift, altKey: alt } = event;
    return { pixel, point: toSection(view.camera, pixel), shift, alt, mod: event.ctrlKey || event.metaKey };
  }

  useResizeObserver(element, ([{ contentRect }]) => {
    view.size = { width: contentRect.width, height: contentRect.height };
  });
  // At once, so that no key typed after a shortcut is lost, and again after a closing menu has handed the focus back.
  for (const flush of ['sync', 'post'] as const) {
    watch(
      () => view.focusRequests,
      () => element.value?.focus({ preventScroll: true }),
      { flush },
    );
  }

  useEventListener(element, 'pointerdown', (event) => {
    if (!event.isPrimary) return;
    if (event.button === 2 && !press) tools.current?.aim?.(toolEvent(event));
    if (event.button > 1) return;
    element.value?.setPointerCapture(event.pointerId);
    view.pointer = pixelOf(event);
    const mayClick = event.button === 0 && !spaceHeld;
    const tool = tools.current;
    press = { start: view.pointer, owner: mayClick && tool?.down?.(toolEvent(event)) ? tool : null, mayClick };
  });
  useEventListener(element, 'pointermove', (event) => {
    if (!event.isPrimary) return;
    const pixel = pixelOf(event);
    if (press && !press.owner && (panning.value || pixelDistance(pixel, press.start) > CLICK_SLACK)) {
      const from = (panning.value && view.pointer) || press.start;
      view.pan({ x: pixel.x - from.x, y: pixel.y - from.y });
      panning.value = true;
    }
    view.pointer = pixel;
    if (!panning.value) tools.current?.move?.(toolEvent(event));
  });
  useEventListener(element, ['pointerup', 'pointercancel'], (event: PointerEvent) => {
    if (!press || !event.isPrimary) return;
    const { owner, mayClick } = press;
    const panned = panning.value;
    press = null;
    panning.value = false;
    if (event.type === 'pointercancel') owner?.leave?.();
    else if (owner && owner === tools.current) owner.up?.(toolEvent(event));
    else if (!owner && mayClick && !panned) tools.current?.click?.(toolEvent(event));
  });
  useEventListener(element, 'pointerleave', () => (view.pointer = null));
  useEventListener(element, 'dblclick', (event) => tools.current?.doubleClick?.(toolEvent(event)) || view.fit());
  useEventListener(
    element,
    'wheel',
    (event) => {
      event.preventDefault();
      // A pinch on a touchpad arrives as a slow wheel with Ctrl held.
      const travel = event.deltaY * WHEEL_RATES[event.deltaMode] * (event.ctrlKey ? 4 : 1);
      view.zoom(Math.exp(-travel), pixelOf(event));
    },
    { passive: false },
  );

  const keys = new Map<string, () => unknown>([
    ['ArrowLeft', () => view.pan({ x: KEY_PAN, y: 0 })],
    ['ArrowRight', () => view.pan({ x: -KEY_PAN, y: 0 })],
    ['ArrowUp', () => view.pan({ x: 0, y: KEY_PAN })],
    ['ArrowDown', () => view.pan({ x: 0, y: -KEY_PAN })],
    ['+', () => view.zoom(ZOOM_STEP)],
    ['=', () => view.zoom(ZOOM_STEP)],
    ['-', () => view.zoom(1 / ZOOM_STEP)],
    ['f', () => view.fit()],
    [' ', () => (spaceHeld = true)],
    ['Escape', () => tools.choose(null)],
  ]);
  useEventListener(element, 'keydown', (event) => {
    if (!tools.current?.key?.(event)) {
      const action = keys.get(event.key);
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      action();
    }
    event.preventDefault();
    event.stopPropagation();
  });
  useEventListener(window, 'keydown', ({ key, defaultPrevented }) => {
    const isFree = !defaultPrevented && !isTyping() && !isDialogOpen() && !isMenuOpen();
    if (key === 'Escape' && isFree && tools.active) tools.choose(null);
  });
  useEventListener(element, 'keyup', (event) => (spaceHeld &&= event.key !== ' '));
  useEventListener(element, 'blur', () => (spaceHeld = false));

  return panning;
}
