import type { Listen } from '../dom.js';
import type { Pager } from './pager.js';
import { canScroll, isField, pathTo } from './targets.js';

/** For each key: whether it scrolls vertically, and how far on screen in pages. */
const keys: Partial<Record<string, [isVertical: boolean, delta: number]>> = {
  ArrowLeft: [false, -1],
  ArrowRight: [false, 1],
  ArrowUp: [true, -1],
  ArrowDown: [true, 1],
  PageUp: [true, -1],
  PageDown: [true, 1],
  Home: [true, -Infinity],
  End: [true, Infinity],
};

/** Turns pages by keyboard, and keeps the focus, the caret and keys pressed in fields from turning them. */
export function listenToKeys(pager: Pager, host: HTMLElement, listen: Listen): void {
  const { scroller } = pager;

  for (const type of ['focusin', 'input', 'select'] as const) {
    listen(scroller.stage, type, () => pager.pin(), { capture: true });
  }
  listen(scroller.stage, 'keydown', (event) => pathTo(host, event).some(isField) && pager.pin(), {
    capture: true,
  });

  listen(host, 'keydown', (event) => {
    const key = keys[event.key];
    if (!key || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
      return;
    const [isVertical, delta] = key;
    const isArrow = event.key.startsWith('Arrow');
    if (isArrow && isVertical !== scroller.isVertical) return;

    const hasOwnUse = (element: HTMLElement) =>
      element !== scroller.element && (isField(element) || canScroll(element, isVertical, delta));
    if (pathTo(host, event).some(hasOwnUse)) return;

    const step = isArrow ? scroller.along(delta, delta) : delta;
    const target = pager.reachable(pager.destination + step);
    // With nowhere to go, the key is the surrounding page's.
    if (target === pager.position && !pager.isMoving) return;
    event.preventDefault();
    // A smooth scroll starts slowly, so one that is restarted by a held key gets nowhere.
    pager.goTo(target, event.repeat ? { timingFunction: 'easeOutCubic' } : {});
  });
}
