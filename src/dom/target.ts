/** What an action animates. */
export type PVTarget = HTMLElement | SVGElement;
