/** Declarations that keep a site's resets and element rules from changing the box of an element that users may style. */
export const sharedStyle =
  'display:block;position:static;float:none;width:auto;height:auto;min-width:0;min-height:0;max-width:none!important;max-height:none!important;margin:0;padding:0;border:0;transition:none;scrollbar-gutter:auto;scroll-margin:0;scroll-padding:0;scroll-snap-align:none;';

/** The same for an element that only we style. Chromium would spell `all: revert` out as hundreds of declarations. */
export const ownStyle = /* @__PURE__ */ sharedStyle.concat(
  'overflow:visible;overscroll-behavior:auto;background:none;box-shadow:none;font-size:inherit;',
);

/** Styling through the CSSOM needs no stylesheet, and a Content Security Policy allows it. */
export function createDiv({ ownerDocument }: Element, css: string, reset = ownStyle): HTMLDivElement {
  const div = ownerDocument.createElement('div');
  div.style.cssText = reset + css;
  return div;
}

export function appendDiv(parent: Element, css: string, reset?: string): HTMLDivElement {
  return parent.appendChild(createDiv(parent, css, reset));
}

export function isStatic(element: Element): boolean {
  // Simulated DOMs leave initial values empty.
  return element.isConnected && (getComputedStyle(element).position || 'static') === 'static';
}

/** The focused element, as seen from the document or shadow root that `node` is in. */
export function focusedNear(node: Node): HTMLElement | null {
  return ((node.getRootNode() as Partial<Document>).activeElement ?? null) as HTMLElement | null;
}

export type Listen = <Type extends keyof GlobalEventHandlersEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: GlobalEventHandlersEventMap[Type]) => void,
  options?: AddEventListenerOptions,
) => void;

/** An `addEventListener` whose listeners all end with `signal`. */
export function listenUntil(signal: AbortSignal): Listen {
  return (target, type, listener, options) =>
    target.addEventListener(type, listener as EventListener, { ...options, signal });
}

/** Sets an attribute, or with null removes it. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Returns the function that puts the attribute back as it was. */
export function overrideAttribute(element: Element, name: string, value: string): () => void {
  const original = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => writeAttribute(element, name, original);
}

/** The event by which a collection tells scroll effects that its cells are in new places. */
export const cellsMoved = 'pvcellsmoved';

/** A property's name in CSS, from that or from its camel case. */
export function cssNameOf(key: string): string {
  return key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** The parent that an element is rendered in, through slots and shadow roots. */
export function parentOf(element: Element): HTMLElement | undefined {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent as HTMLElement | undefined;
}
