import type { Point, Size } from '../geometry.js';

/** One axis of a scroller, in pixels from the start of the track. */
export interface Span {
  /** Where the viewport starts. */
  readonly position: number;
  /** The range of `position`. Default: that of the track. */
  readonly min?: number;
  readonly max?: number;
}

export interface Sizes {
  /** What the layout is offered. It is empty while the list is hidden. */
  readonly offered: Size;
  /** That of the scroller's viewport. */
  readonly port: Size;
}

/** Is told that the scroller may have moved, or by a `ResizeObserver` that it has been resized. */
export type OnChange = (isResize?: boolean) => void;

/** What scrolls a collection's track. */
export interface ListScroller {
  /** Whether it belongs to the page, so that the track's length changes the page's layout. */
  readonly isOuter: boolean;
  /** What has the scroll offset. */
  readonly element: HTMLElement;
  /** What hears of its scrolling. */
  readonly target: EventTarget;
  /** The track's parent. */
  readonly list: HTMLElement;
  measure(): Sizes;
  /**
   * Where a scroll offset puts the viewport, if the scroller holds more than the track. `sign` is -1 in right-to-left.
   * `isWide` says that the content is wider than the size that it was offered.
   */
  locate?(offset: Point, sign: number, isWide: boolean): { x: Span; y: Span };
  /** Is told which part of the track has cells. */
  cover?(top: number, bottom: number, track: number): void;
  destroy(): void;
}
