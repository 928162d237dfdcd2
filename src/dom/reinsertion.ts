import { intersectionObserver, type Observer } from '../platform/features.js';

/**
 * Re-inserting a scroller resets its offset to 0 with no event. This observer calls `onSuspect` when that may have
 * happened. Have it observe something at the scroller's start, which then comes into view, or what is in view now.
 */
export function reinsertionObserver(scroller: Element, onSuspect: () => void): Observer {
  // At the default threshold, an element that only touches the edge of the view counts as in it.
  return intersectionObserver(() => onSuspect(), { root: scroller, threshold: 0.5 });
}
