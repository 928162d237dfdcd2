import { Layer } from '../layer/layer.js';
import { isTransformed, unsetValues } from '../layer/values.js';

/** The parent that an element is rendered in, through slots and shadow roots. */
export function parentOf(element: Element): HTMLElement | undefined {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent as HTMLElement | undefined;
}

/** The nearest ancestor that scrolls on the axis, or else the root element. */
export function scrollerAround(cell: HTMLElement, isVertical: boolean): HTMLElement {
  const { body, documentElement } = cell.ownerDocument;
  for (let parent = parentOf(cell); parent && parent !== body; parent = parentOf(parent)) {
    const style = getComputedStyle(parent);
    if (!/auto|scroll/.test(isVertical ? style.overflowY : style.overflowX)) continue;
    // Scrolling on one axis makes the other `auto` too, so a strip that only overflows across is passed over.
    const overflows = [parent.scrollWidth > parent.clientWidth, parent.scrollHeight > parent.clientHeight];
    if (overflows[Number(isVertical)] || !overflows.includes(true)) return parent;
  }
  return documentElement;
}

/** Where layout puts the start of an element's padding box. Unlike a box on screen, no scroll or transform moves it. */
function originOf(element: HTMLElement | null, isVertical: boolean): number {
  // Offsets from a static body are from the edge of the page.
  if (!element || (!element.offsetParent && getComputedStyle(element).position === 'static')) return 0;
  const own = isVertical ? element.offsetTop + element.clientTop : element.offsetLeft + element.clientLeft;
  return own + originOf(element.offsetParent as HTMLElement | null, isVertical);
}

/** How far an element's own CSS moves it, as a recycling list's does. What its layer adds does not count. */
function ownShiftOf(element: HTMLElement, isVertical: boolean): number {
  const { values, painter } = Layer.of(element);
  const transform = isTransformed(values)
    ? painter.motionOf({ ...unsetValues, translationX: 0 }).transform
    : getComputedStyle(element).transform;
  if (!transform || transform === 'none') return 0;
  return new DOMMatrix(transform)[isVertical ? 'f' : 'e'];
}

/** A cell's centre in its scroller's content, or Infinity if it is not rendered there. */
export function centerIn(scroller: HTMLElement, cell: HTMLElement, isVertical: boolean): number {
  const size = isVertical ? cell.offsetHeight : cell.offsetWidth;
  if (!size && !cell.offsetParent) return Infinity;
  const start =
    (isVertical ? cell.offsetTop : cell.offsetLeft) +
    originOf(cell.offsetParent as HTMLElement | null, isVertical);
  let center = start + size / 2 - originOf(scroller, isVertical);
  for (let node: HTMLElement | undefined = cell; node !== scroller; node = parentOf(node)) {
    if (!node) return Infinity;
    center += ownShiftOf(node, isVertical);
  }
  return center;
}
