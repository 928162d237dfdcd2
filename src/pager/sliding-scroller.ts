import { clamp } from '../timing/interpolation.js';
import { Scroller } from './scroller.js';

/** How many pages the track holds on each side of its middle one. */
const reach = 50;

/**
 * A scroller for any number of pages. Browsers cut long content short, and each snap area has a cost, so the track
 * holds only the pages around the position. It slides along when an offset is written near one of its ends.
 */
export class SlidingScroller extends Scroller {
  firstPage = 0;
  #lastPage = 0;
  /** The page at offset 0. */
  #start = 0;

  override get lastPage(): number {
    return this.#lastPage;
  }

  override arrange(lastPage: number, isVertical?: boolean): void {
    this.#lastPage = lastPage;
    super.arrange(clamp(lastPage - this.#start, 0, 2 * reach), isVertical);
  }

  /** Whether the track holds the position, and whatever pages there are within `margin` of it. */
  holds(position: number, margin: number): boolean {
    return (
      Math.max(position - margin, this.firstPage) >= this.#start &&
      Math.min(position + margin, this.#lastPage) <= this.#start + 2 * reach
    );
  }

  override read(): number | undefined {
    const position = super.read();
    return position === undefined ? position : Math.max(position + this.#start, this.firstPage);
  }

  override write(position: number, behavior?: ScrollBehavior): void {
    if (!behavior && (this.#start < this.firstPage || !this.holds(position, reach / 2))) {
      const centered = Math.min(Math.round(position) - reach, this.#lastPage - 2 * reach);
      this.#start = Math.max(centered, this.firstPage);
      this.arrange(this.#lastPage);
    }
    super.write(position - this.#start, behavior);
  }
}
