import { useAppStore } from '../stores/app';
import { errorMessage } from '../text';
import { perform } from './registry';

/** For work that starts outside Vue's handlers, whose errors nobody else would report. */
export function reportFailure(error: unknown): void {
  console.error(error);
  useAppStore().fault = errorMessage(error);
}

/**
 * A command chosen in a menu or the palette runs once that has closed and the focus is back where the user was
 * working. So the command can move the focus itself, and a tool that it starts gets the next key.
 */
export function useChoice(): { opening(): void; choose(id: string): void; closed(event?: Event): void } {
  let chosen: string | null = null;
  let origin: Element | null = null;
  return {
    opening() {
      if (!document.activeElement?.closest('[role=menu], [role=menubar]')) origin = document.activeElement;
    },
    choose: (id) => void (chosen = id),
    closed(event) {
      const id = chosen;
      chosen = null;
      if (id === null) return;
      event?.preventDefault();
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      if (origin instanceof HTMLElement || origin instanceof SVGElement) origin.focus();
      perform(id).catch(reportFailure);
    },
  };
}
