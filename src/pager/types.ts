import type { PVTiming } from '../timing/timing-function.js';

export type PVDirection = 'horizontal' | 'vertical';

/**
 * - `'pagechange'` gives the nearest page when that changes.
 * - `'progress'` gives the position when that changes.
 * - `'settle'` gives the page on each arrival.
 * - `'rangechange'` gives the last page that can be reached, after a reload or a change of a lock.
 */
export type PVEventType = 'pagechange' | 'progress' | 'settle' | 'rangechange';

export interface PVMoveOptions {
  /** Default true. */
  readonly animated?: boolean;
  /** Milliseconds. Without this or a `timingFunction`, the browser's own smooth scroll makes the move. */
  readonly duration?: number;
  /** Default `'easeInOut'`. */
  readonly timingFunction?: PVTiming;
}

/** What assistive technology says, beside the label. */
export interface PVStrings {
  /** Default `'carousel'`. */
  readonly roleDescription?: string;
  /** What a card or a page of markup is called. Default `'slide'`. */
  readonly pageRoleDescription?: string;
  /** Announced once a page has settled. Default `Page ${pageIndex + 1} of ${numberOfPages}`. */
  readonly announcement?: (pageIndex: number, numberOfPages: number) => string;
}

export interface PVPagerOptions {
  /** The accessible name. Default `'Pages'`. */
  readonly label?: string;
  readonly strings?: PVStrings;
  /** `'user'`, the default, follows the system's setting. */
  readonly reducedMotion?: 'user' | 'always' | 'never';
  /** With `'any'`, a wheel that turns across the paging axis pages too. Default `'axis'`. */
  readonly wheel?: 'axis' | 'any';
  /** With false, the mouse selects text and never pages. Default true. */
  readonly drag?: boolean;
}

/** Why there is something to paint. A `'frame'` is one of many in a movement, and must not read the layout. */
export type Cause = 'frame' | 'jump' | 'seek' | 'resize';

/** Draws the pages. */
export type Paint = (cause: Cause) => void;
