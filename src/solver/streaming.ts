import type { Milestone, Progress } from '../model/result';

/** How an analysis that gives out frames as it runs talks to its caller. */
export interface StreamHooks {
  report(progress: Progress): void | Promise<void>;
  /** Given each frame in turn. The run waits for it, and its checkpoint is valid only until it returns. */
  onFrame?(milestone: Milestone): void | Promise<void>;
  /** The checkpoint of a milestone of the same analysis. */
  resume?: unknown;
  summaryOnly: boolean;
}

const REPORT_MILLISECONDS = 250;

/** A function to call after every step, which reports now and then. */
export function throttled({ report }: StreamHooks, progress: () => Progress): () => Promise<void> {
  let reported = -Infinity;
  return async () => {
    if (performance.now() - reported < REPORT_MILLISECONDS) return;
    reported = performance.now();
    await report(progress());
  };
}
