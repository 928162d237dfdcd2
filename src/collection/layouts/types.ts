import type { Point, Rect, Size } from '../geometry.js';

/** All that a layout knows of its items. */
export interface PVLayoutContext {
  readonly count: number;
  /** The size that the layout is offered. */
  readonly container: Size;
  sizeOf(index: number, available: Size): Size;
  identifierOf(index: number): unknown;
}

/** An item that is in view. */
export interface PVSpot {
  readonly index: number;
  readonly frame: Rect;
  /** How far a sticky item may leave its frame to stay in view. */
  readonly slide?: Point | undefined;
}

/** Where a layout has put its items. */
export interface PVPlacement {
  /** The size of the box around all the frames and the origin. */
  readonly size: Size;
  frameOf(index: number): Rect;
  /** The items that overlap `viewport`, or that stick in it, in order. */
  spotsIn(viewport: Rect): PVSpot[];
  /** The viewport with any preload margin, which is handed on to the items that are sections. */
  readonly widen?: ((viewport: Rect) => Rect) | undefined;
  /** The placement once these items have changed size. It takes the place of this one. */
  update(indexes: readonly number[]): PVPlacement;
}
