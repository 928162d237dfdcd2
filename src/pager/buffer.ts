import { listenUntil, parentOf } from '../dom.js';
import { IdleWatch } from '../idle-watch.js';
import { scrollTo } from '../platform.js';

/**
 * When the buffer takes a reveal, the browser scrolls the ancestors as if the stage had moved with it. Once all of that
 * has stopped, they are scrolled by what the buffer took. `middle` gives its resting `scrollTop`.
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
    // More than a page is for something off the stage.
    if (Math.abs(rest) > buffer.clientHeight) return;
    for (let outer = parentOf(host); outer && Math.abs(rest) >= 1; outer = parentOf(outer)) {
      // Any step would turn a page there.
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
