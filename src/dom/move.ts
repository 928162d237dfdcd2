import { focusedNear } from './tree.js';

/** Keeps the focus, and where the browser has `moveBefore`, frames, media and scroll offsets too. */
export function move(element: Element, parent: ParentNode, next: Node | null): void {
  const focused = focusedNear(element);
  if (!('moveBefore' in parent && element.isConnected && element.getRootNode() === parent.getRootNode())) {
    parent.insertBefore(element, next);
    if (element.contains(focused)) focused?.focus({ preventScroll: true });
    return;
  }
  // This also brings styles up to date. Chromium crashes on moving an element in which a slot has just been filled,
  // such as a `<details>` that has been given its `<summary>`, while the slot's fallback still has a box.
  const isRendered = element.checkVisibility();
  if (element.parentNode === parent) {
    parent.moveBefore(element, next);
    return;
  }
  const offsets = isRendered ? scrollOffsetsIn(element) : [];
  reparent(element, parent, next);
  offsets.forEach(restore);
}

/**
 * After `moveBefore`, Chromium leaves an element's box in the old parent until it next updates styles. The tab crashes
 * if the sibling before the element enters or leaves the flow in that update, or if a size container around the element
 * puts the update off until layout. A stop in an element that is not rendered drops the box at once. That also resets
 * scroll offsets, and has CSS animations start again.
 */
function reparent(element: Element, parent: ParentNode, next: Node | null): void {
  const stopover = element.ownerDocument.createElement('div');
  stopover.style.display = 'none';
  parent.insertBefore(stopover, next).moveBefore(element, null);
  parent.moveBefore(element, stopover);
  stopover.remove();
}

interface ScrollOffset {
  readonly element: Element;
  readonly left: number;
  readonly top: number;
}

function scrollOffsetsIn(element: Element): ScrollOffset[] {
  const { scrollLeft: left, scrollTop: top, children, shadowRoot } = element;
  const inner = [...children, ...(shadowRoot?.children ?? [])].flatMap(scrollOffsetsIn);
  return left || top ? [{ element, left, top }, ...inner] : inner;
}

function restore({ element, left, top }: ScrollOffset): void {
  const scroll = () => element.scrollTo({ left, top, behavior: 'instant' });
  scroll();
  // The styles that go with the new place are not written yet, and without them the range may fall short.
  if (element.scrollLeft !== left || element.scrollTop !== top) queueMicrotask(scroll);
}
