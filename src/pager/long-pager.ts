import { clamp } from '../timing/interpolation.js';
import { Pager } from './pager.js';
import { SlidingScroller } from './sliding-scroller.js';
import type { Paint, PVMoveOptions } from './types.js';

/**
 * A pager for very many pages, which may loop, and may be renumbered while it moves. Its positions run on without a
 * break, through any number of laps and below zero. `indexAt` and `positionOf` convert them to users' and back.
 */
export class LongPager extends Pager {
  declare readonly scroller: SlidingScroller;
  mayLoop = false;
  /** The position of the page with index 0. */
  origin = 0;

  constructor(owner: string, host: HTMLElement, paint: Paint) {
    super(owner, host, paint, SlidingScroller);
  }

  get isLooping(): boolean {
    return this.mayLoop && this.numberOfPages > 1;
  }

  /** A `maxPageIndex` closes the seam of a loop, from both sides. */
  get #isEndless(): boolean {
    return this.isLooping && this.maxPageIndex === null;
  }

  get firstPage(): number {
    return this.#isEndless ? -Infinity : this.origin;
  }

  override get lastReachablePage(): number {
    if (this.#isEndless) return Infinity;
    const limit = Math.max(this.origin + (this.maxPageIndex ?? Infinity), this.page);
    return Math.min(limit, this.origin + Math.max(this.numberOfPages - 1, 0));
  }

  override reachable(position: number): number {
    const finite = Number.isFinite(position) ? position : this.positionOf(position);
    return clamp(finite, this.firstPage, this.lastReachablePage);
  }

  override indexAt(position: number): number {
    const count = this.numberOfPages;
    const index = position - this.origin;
    // The infinities stand for the first and the last page.
    if (!Number.isFinite(index)) return index > 0 ? count - 1 : 0;
    return this.isLooping ? index - count * Math.floor(index / count) : index;
  }

  /** In a loop, the nearest position that has this index. Of two as near, the one on this side of the seam. */
  positionOf(index: number): number {
    const position = this.origin + (Number.isFinite(index) ? index : this.indexAt(index));
    if (!this.#isEndless) return position;
    const count = this.numberOfPages;
    const way = this.indexAt(position) - this.indexAt(this.position);
    const laps = Math.round((this.position - position) / count + Math.sign(way) * 1e-9);
    return position + laps * count;
  }

  override fitRange(): void {
    this.origin = this.page - this.indexAt(this.page);
    this.scroller.firstPage = this.firstPage;
    super.fitRange();
    if (this.position < this.firstPage) this.goTo(this.firstPage, { animated: false });
    else if (this.destination < this.firstPage) this.goTo(this.firstPage);
    else if (!this.isMoving) this.scroller.write(this.position);
  }

  override goTo(page: number, options?: PVMoveOptions): Promise<boolean> {
    // The browser's smooth scroll cannot leave the track.
    const isFar = !this.scroller.holds(this.reachable(page), 10);
    return super.goTo(page, isFar ? { timingFunction: 'easeOutCubic', ...options } : options);
  }

  override onScroll(): void {
    super.onScroll();
    if (this.hasMove || this.scroller.holds(this.position, 5)) return;
    // The user has come this far without a rest, so the track has to slide under their scrolling.
    this.seek(this.position);
    this.interrupt();
  }
}
