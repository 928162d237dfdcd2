import type { Size } from '../geometry.js';

/** One axis of a scroller, in pixels from the start of the track. */
export interface Span {
  /** Where the viewport starts. */
  readonly position: number;
  /** The range of `position`, if the scroller holds more than the track. */
  readonly min?: number;
  readonly max?: number;
}

/** Is told that the scroller may have moved, or by a `ResizeObserver` that it has been resized. */
export type OnChange = (isResize?: boolean) => void;

/** What scrolls a collection's track. */
export interface Scroller {
  /** Whether it belongs to the page, so that the track's length changes the page's layout. */
  readonly isOuter: boolean;
  /** What has the scroll offset. */
  readonly element: HTMLElement;
  /** What hears of its scrolling. */
  readonly target: EventTarget;
  /** The track's parent. */
  readonly list: HTMLElement;
  /** The size that the layout is offered, and that of the viewport. The first is empty while the list is hidden. */
  measure(): [offered: Size, port: Size];
  /** `sign` is -1 in right-to-left. `isWide` says that the content is wider than the size that it was offered. */
  read(sign: number, isWide: boolean): [x: Span, y: Span];
  /** Is told which part of the track has cells. */
  cover?(top: number, bottom: number): void;
  destroy(): void;
}
