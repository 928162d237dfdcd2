import { type Listen, listenUntil } from '../dom.js';
import { clamp } from '../timing/interpolation.js';
import type { Pager } from './pager.js';
import { isField, pathTo } from './targets.js';

/** Pixels a millisecond, over the last `flickWindow` ms, from which a release turns the page. */
const flickSpeed = 0.3;
const flickWindow = 100;

/** Lets the mouse drag the pages. Touch and pen scroll natively. */
export function listenToDrags(pager: Pager, listen: Listen, signal: AbortSignal): void {
  const { element } = pager.scroller;
  let press: AbortController | undefined;
  let hasDragged = false;
  signal.addEventListener('abort', () => press?.abort());

  const forgetLastPress = () => {
    hasDragged = false;
    press?.abort();
  };
  listen(element, 'pointerdown', forgetLastPress, { capture: true });

  listen(element, 'pointerdown', (down) => {
    if (down.pointerType !== 'mouse' || down.button !== 0 || down.defaultPrevented) return;

    press = new AbortController();
    const listenWhilePressed = listenUntil(press.signal);
    const path = pathTo(element, down);
    const isLeftAlone =
      isOnScrollbar(down, path[0]) || path.some((each) => isField(each) || each.matches('[draggable=true]'));
    let drag: ReturnType<typeof startDrag> | undefined;

    const release = (event: Event) => {
      press?.abort();
      drag?.release(event.timeStamp);
    };
    const move = (event: PointerEvent) => {
      if (event.pointerId !== down.pointerId) return;
      // The button came up somewhere that sent us no event.
      if (!(event.buttons & 1)) return release(event);

      const isDrag = pager.scroller.isDrag(event.clientX - down.clientX, event.clientY - down.clientY);
      // A view nested in this one hears first, and marks the moves that it takes.
      if (!drag && isDrag && !isLeftAlone && !event.defaultPrevented) {
        drag = startDrag(pager, down);
        hasDragged = true;
        if (event.isTrusted) element.setPointerCapture(event.pointerId);
      }
      if (!drag) return;
      event.preventDefault();
      drag.follow(event);
    };

    const { ownerDocument } = element;
    listenWhilePressed(ownerDocument, 'pointermove', move);
    listenWhilePressed(ownerDocument, 'pointerup', release, { capture: true });
    listenWhilePressed(ownerDocument, 'pointercancel', release, { capture: true });
    listenWhilePressed(ownerDocument.defaultView as Window, 'blur', release);
    if (isLeftAlone) {
      // Selecting past the edge of a field scrolls whatever is around it, for as long as the button is held.
      listenWhilePressed(element, 'scroll', () => pager.pin(), { capture: true });
    } else {
      for (const type of ['selectstart', 'dragstart'] as const) {
        listenWhilePressed(element, type, (event) => event.preventDefault());
      }
    }
  });

  const swallowClick = (event: MouseEvent) => {
    // A click by keyboard or script has no count.
    if (!hasDragged || event.detail === 0) return;
    event.preventDefault();
    event.stopPropagation();
  };
  listen(element, 'click', swallowClick, { capture: true });
}

function isOnScrollbar(event: PointerEvent, target: HTMLElement | undefined): boolean {
  if (!target || !/auto|scroll/.test(getComputedStyle(target).overflow)) return false;
  return event.offsetX < 0 || event.offsetX > target.clientWidth || event.offsetY > target.clientHeight;
}

function startDrag(pager: Pager, down: PointerEvent) {
  const { scroller } = pager;
  const start = pager.position;
  // On screen, where an ancestor may have scaled the page.
  const box = scroller.element.getBoundingClientRect();
  const pageLength = (scroller.isVertical ? box.height : box.width) || 1;
  let samples = [{ time: down.timeStamp, distance: 0 }];
  pager.dragTo(start);

  return {
    follow(event: PointerEvent): void {
      // A call or a key has taken over.
      if (!pager.isDragged) return;
      const distance = scroller.along(down.clientX - event.clientX, down.clientY - event.clientY);
      samples = [
        ...samples.filter(({ time }) => time > event.timeStamp - flickWindow),
        { time: event.timeStamp, distance },
      ];
      pager.dragTo(start + distance / pageLength);
    },

    release(now: number): void {
      if (!pager.isDragged) return;
      const first = samples.find(({ time }) => time > now - flickWindow);
      const last = samples.at(-1);
      const speed = first && last ? (last.distance - first.distance) / (now - first.time) : 0;
      const { position, page } = pager;
      // A flick turns to the next page, but does not add one to a drag that has just reached it.
      const flicked = clamp(
        speed > 0 ? Math.ceil(position) : Math.floor(position),
        Math.min(page, Math.ceil(start) - 1),
        Math.max(page, Math.floor(start) + 1),
      );
      pager.goTo(Math.abs(speed) > flickSpeed ? flicked : page, {
        duration: 350,
        timingFunction: 'easeOutCubic',
      });
    },
  };
}
