import type { Listen } from '../dom.js';
import type { Pager } from './pager.js';
import { canScroll, pathTo } from './targets.js';

/** Wheel events less than this many milliseconds apart are one gesture. */
const gestureGap = 150;
/** No mouse reports fewer pixels for a notch. */
const notch = 40;

/** Keeps the pager informed of native scrolling. The listeners are passive, so scrolling never waits for script. */
export function listenToScrolling(pager: Pager, listen: Listen): void {
  const { scroller } = pager;
  const { element } = scroller;
  const passive = { passive: true };

  const scrollsItem = (event: Event, x: number, y: number) =>
    pathTo(element, event).some((item) => canScroll(item, scroller.isVertical, scroller.isVertical ? y : x));

  listen(element, 'scroll', () => pager.onScroll());

  // Unlike a wheel, a trackpad begins a gesture with small steps.
  let trackpadTime = -Infinity;
  const roll = (event: WheelEvent) => {
    if (!isAlongAxis(pager, event) || scrollsItem(event, event.deltaX || event.deltaY, event.deltaY)) return;
    const pixels = scroller.along(event.deltaX || event.deltaY, event.deltaY) * (event.deltaMode ? notch : 1);
    const isTrackpad = Math.abs(pixels) < notch || event.timeStamp - trackpadTime < gestureGap;
    if (isTrackpad) trackpadTime = event.timeStamp;
    pager.interrupt(isTrackpad ? 0 : Math.sign(pixels));
  };
  listen(element, 'wheel', roll, passive);

  // Touch events, because Chromium sends no pointer events for a touch that lands during a fling.
  const fingers = new Map<number, Touch>();
  const follow = (event: TouchEvent) => {
    const { type, changedTouches, target } = event;
    for (const touch of changedTouches) {
      const start = fingers.get(touch.identifier) ?? touch;
      const [x, y] = [start.clientX - touch.clientX, start.clientY - touch.clientY];
      if (type === 'touchstart') fingers.set(touch.identifier, touch);
      else if (type !== 'touchmove') fingers.delete(touch.identifier);
      else if (scroller.isDrag(x, y) && !scrollsItem(event, x, y)) pager.interrupt();
    }
    pager.setTouched(fingers.size > 0);
    // A touch ends on the element it began on, which by then may have left the stage and the document.
    for (const end of ['touchend', 'touchcancel'] as const) {
      if (type === 'touchstart' && target) listen(target, end, follow, passive);
    }
  };
  for (const type of ['touchstart', 'touchmove'] as const)
    listen(element, type, follow, { passive: true, capture: true });
}

/** Turns one page for each gesture or notch of a wheel that turns across the paging axis. */
export function listenToCrossWheel(pager: Pager, listen: Listen): void {
  const { scroller } = pager;
  let last = { time: -Infinity, delta: 0 };

  const turn = (event: WheelEvent) => {
    const isVertical = !scroller.isVertical;
    const pixels = (isVertical ? event.deltaY : event.deltaX) * (event.deltaMode ? notch : 1);
    if (!pixels || event.ctrlKey || event.defaultPrevented || isAlongAxis(pager, event)) return;
    if (pathTo(scroller.element, event).some((element) => canScroll(element, isVertical, pixels))) return;

    const isSameGesture = event.timeStamp - last.time < gestureGap && pixels * last.delta > 0;
    // A trackpad's momentum dies away. A wheel that keeps spinning does not.
    const isSpinning = !pager.isMoving && Math.abs(pixels) >= Math.max(Math.abs(last.delta), notch);
    if (!isSameGesture || isSpinning) {
      const target = pager.destination + Math.sign(pixels);
      if (target === pager.reachable(target)) pager.goTo(target);
      // At either end, the wheel is the surrounding page's.
      else if (!pager.isMoving) return;
    }
    last = { time: event.timeStamp, delta: pixels };
    event.preventDefault();
  };
  listen(scroller.element, 'wheel', turn, { passive: false });
}

function isAlongAxis({ scroller }: Pager, event: WheelEvent): boolean {
  // Shift turns a wheel sideways, which some systems report and others only act on.
  const isVertical = !event.shiftKey && Math.abs(event.deltaY) > Math.abs(event.deltaX);
  return !event.ctrlKey && Boolean(event.deltaX || event.deltaY) && isVertical === scroller.isVertical;
}
