import { listenUntil } from '../dom/listen.js';
import { parentOf } from '../dom/tree.js';
import { scrollTo } from '../platform/features.js';
import { IdleWatch } from '../platform/idle-watch.js';

/**
 * To bring a focused field or a `scrollIntoView` target into view, the browser scrolls the buffer first, and the outer
 * scrollers only by what is left. The stage is sticky and did not move, so they fall short. Once all scrolling has
 * stopped, this scrolls them by the buffer's share. `middle` gives the buffer's resting `scrollTop`.
 */
export function passOnReveals(
  buffer: HTMLElement,
  host: HTMLElement,
  middle: () => number,
  signal: AbortSignal,
): void {
  const idle = new IdleWatch(() => {
    let rest = buffer.scrollTop - middle();
    scrollTo(buffer, undefined, middle());
    // If it took more than a page, the target lies off the stage, and no scrolling can show it.
    if (Math.abs(rest) > buffer.clientHeight) return;
    for (let outer = parentOf(host); outer && Math.abs(rest) >= 1; outer = parentOf(outer)) {
      // A scroller that snaps would turn a whole page for the smallest step.
      if (/mandatory/.test(getComputedStyle(outer).scrollSnapType)) return;
      const before = outer.scrollTop;
      outer.scrollBy({ top: rest, behavior: 'instant' });
      rest -= outer.scrollTop - before;
    }
  });
  const listen = listenUntil(signal);
  listen(buffer, 'scroll', () => Math.abs(buffer.scrollTop - middle()) >= 1 && idle.restart(0));
  listen(host.ownerDocument, 'scroll', () => idle.isRunning && idle.restart(0), { capture: true });
  signal.addEventListener('abort', () => idle.stop());
}
