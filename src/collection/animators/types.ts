import type { Point } from '../geometry.js';

/** Animates cells, which are the elements that hold the views. Each is already in its final place. */
export interface PVAnimator {
  /** A reload has brought the item into view. */
  insert?(cell: HTMLElement): void;
  /** A reload has taken the item out of view. The cell stays until the promise settles. */
  delete?(cell: HTMLElement): PromiseLike<unknown> | undefined;
  /** A reload has moved the item. `from` is where it was on screen, in pixels from where it is. */
  move?(cell: HTMLElement, from: Point): void;
  /** Scrolling has moved the item, likewise. */
  scroll?(cell: HTMLElement, from: Point): void;
  /** The cell is about to show another item, or to get another animator. */
  stop?(cell: HTMLElement): void;
}
