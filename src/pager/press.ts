// What a press of the mouse does in the pages, beside dragging them.

import { focusedNear, type Listen, overrideAttribute } from '../dom.js';
import type { Pager } from './pager.js';
import { canScroll, isField, pathTo } from './targets.js';

export function listenToPresses(pager: Pager, listen: Listen): void {
  const { element } = pager.scroller;
  const { ownerDocument } = element;
  let pressed: HTMLElement[] | undefined;
  const capture = { capture: true };

  listen(element, 'mousedown', (event) => (pressed = pathTo(element, event)), capture);
  for (const type of ['mouseup', 'dragend'] as const)
    listen(ownerDocument, type, () => (pressed = undefined), capture);

  // Selecting text past an edge scrolls whatever is around it, for as long as the button is held.
  const isSelecting = () =>
    pressed && (pressed.some(isField) || ownerDocument.getSelection()?.type === 'Range');
  listen(element, 'scroll', () => isSelecting() && pager.machine.strayInput(), capture);

  // Keys scroll from the focus outward, and a click on text focuses the region, which is outside what was clicked.
  listen(element, 'mouseup', (event) => {
    const overflowing = pathTo(element, event).find(overflows);
    if (overflowing && focusedNear(element) === element) lendFocus(overflowing);
  });
}

const overflows = (element: HTMLElement) =>
  [true, false].some((isVertical) => canScroll(element, isVertical, 1) || canScroll(element, isVertical, -1));

/** Makes an element focusable for as long as it has the focus, and gives it that. */
function lendFocus(element: HTMLElement): void {
  const restore = overrideAttribute(element, 'tabindex', '-1');
  element.focus({ preventScroll: true });
  // The window losing the focus blurs the element too, but leaves it active.
  const giveBack = () => {
    if (focusedNear(element) === element) element.addEventListener('blur', giveBack, { once: true });
    else restore();
  };
  giveBack();
}
