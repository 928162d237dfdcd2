import { parentOf } from '../dom.js';
import { Layer } from '../layer/layer.js';
import { isTransformed, unsetValues } from '../layer/values.js';

/** Whether something stands for the page. The body does while its overflow passes on to the window. */
export function isPage(candidate: unknown, ownerDocument: Document): boolean {
  const { body, documentElement, defaultView } = ownerDocument;
  if (candidate === body)
    return (
      getComputedStyle(documentElement).overflow === 'visible' ||
      getComputedStyle(body).overflow === 'visible'
    );
  return candidate === ownerDocument || candidate === documentElement || candidate === defaultView;
}

/** The nearest ancestor that scrolls on the axis, or else the root element. */
export function scrollerAround(cell: HTMLElement, isVertical: boolean): HTMLElement {
  const { ownerDocument } = cell;
  for (let parent = parentOf(cell); parent && !isPage(parent, ownerDocument); parent = parentOf(parent)) {
    const { overflowX, overflowY } = getComputedStyle(parent);
    const [along, across] = isVertical ? [overflowY, overflowX] : [overflowX, overflowY];
    if (!/auto|scroll/.test(along)) continue;
    const overflows = [parent.scrollWidth > parent.clientWidth, parent.scrollHeight > parent.clientHeight];
    // Scrolling or hiding one axis makes the other `auto` too, so a strip or a clipping wrapper is passed over.
    if (overflows[Number(isVertical)] || (!overflows.includes(true) && across !== 'hidden')) return parent;
  }
  return ownerDocument.documentElement;
}

/** Where layout puts the start of an element's padding box. Unlike a box on screen, no scroll or transform moves it. */
function originOf(element: HTMLElement | null, isVertical: boolean): number {
  if (!element) return 0;
  const { body, documentElement, defaultView } = element.ownerDocument;
  if (element === documentElement) return 0;
  const border = isVertical ? element.clientTop : element.clientLeft;
  if (element !== body) return border + startOf(element, isVertical);
  // The body has no offsets of its own.
  const { top, left } = body.getBoundingClientRect();
  return border + (isVertical ? top + (defaultView?.scrollY ?? 0) : left + (defaultView?.scrollX ?? 0));
}

/** The same for the border box. */
function startOf(element: HTMLElement, isVertical: boolean): number {
  const parent = element.offsetParent as HTMLElement | null;
  const isFromEdge = parent === element.ownerDocument.body && areOffsetsFromEdge(parent, isVertical);
  return (
    (isVertical ? element.offsetTop : element.offsetLeft) + (isFromEdge ? 0 : originOf(parent, isVertical))
  );
}

/** Offsets in a static body are from the edge of the page, except that Firefox takes them from a body that scrolls. */
function areOffsetsFromEdge(body: HTMLElement, isVertical: boolean): boolean {
  if (getComputedStyle(body).position !== 'static') return false;
  if (isPage(body, body.ownerDocument)) return true;
  const child = (Array.from(body.children) as HTMLElement[]).find(
    ({ offsetParent }) => offsetParent === body,
  );
  if (!child) return true;
  const { top, left } = child.getBoundingClientRect();
  const error = isVertical
    ? top + body.scrollTop - child.offsetTop
    : left + body.scrollLeft - child.offsetLeft;
  return Math.abs(error - originOf(body, isVertical)) >= 1;
}

type Transforms = Pick<CSSStyleDeclaration, 'transform' | 'translate'>;

/** The own values of elements whose `transform` or `translate` a state is animating. */
export const restingTransforms = new WeakMap<Element, Transforms>();

/** How far an element's own CSS moves it, as a recycling list's does. What states add does not count. */
function ownShiftOf(element: HTMLElement, isVertical: boolean): number {
  const { history, painter } = Layer.of(element);
  const style = restingTransforms.get(element) ?? getComputedStyle(element);
  const transform = isTransformed(history.values)
    ? painter.motionOf({ ...unsetValues, translationX: 0 }).transform
    : style.transform;
  const byTransform =
    transform && transform !== 'none' ? new DOMMatrix(transform)[isVertical ? 'f' : 'e'] : 0;

  const translate = style.translate?.split(' ')[Number(isVertical)] ?? '';
  const unit = translate.endsWith('%') ? (isVertical ? element.offsetHeight : element.offsetWidth) / 100 : 1;
  return byTransform + (Number.parseFloat(translate) || 0) * unit;
}

/** A cell's centre in its scroller's content, or Infinity if it is not rendered there. */
export function centerIn(scroller: HTMLElement, cell: HTMLElement, isVertical: boolean): number {
  const size = isVertical ? cell.offsetHeight : cell.offsetWidth;
  if (!size && !cell.offsetParent) return Infinity;
  let center = startOf(cell, isVertical) + size / 2 - originOf(scroller, isVertical);
  for (let node: HTMLElement | undefined = cell; node !== scroller; node = parentOf(node)) {
    if (!node) return Infinity;
    center += ownShiftOf(node, isVertical);
    // An ancestor that only script can scroll, as around a tour's stage, carries the cell with it.
    if (node !== cell) center -= isVertical ? node.scrollTop : node.scrollLeft;
  }
  return center;
}
