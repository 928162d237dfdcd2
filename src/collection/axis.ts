import { clamp } from '../timing/interpolation.js';

/** Firefox cuts content at 17.9 million pixels, and other engines at 33.5 million device pixels. */
const maxTrack = 4e6;
/** This far from each end, the track and the content are one to one. Between, the track stands for more. */
const plain = 1.2e6;
/** Nearer an end than this, the two must be back in step. */
const strict = 1e6;
/** A scroll that is longer than this in one frame is a drag of the scrollbar. */
const jump = 3000;

/**
 * Maps content of any length onto a track that browsers can scroll. A jump goes to the same share of the content as
 * of the track. A small scroll moves the content by just as much, and the difference is made up near the ends.
 */
export class Axis {
  /** The length of the track. */
  track = 0;
  /** Where the viewport starts, in the content. */
  offset = 0;
  /** Where it starts in the track. */
  scroll = 0;
  maxOffset = 0;
  #excess = 0;

  get isMapped(): boolean {
    return this.#excess > 0;
  }

  fit(content: number, viewport: number): void {
    this.track = Math.min(content, maxTrack);
    this.maxOffset = Math.max(content - viewport, 0);
    this.#excess = content - this.track;
  }

  /** Takes the scroller's offset, and returns whether that has moved. */
  follow(actual: number): boolean {
    const maxScroll = this.maxOffset - this.#excess;
    const scroll = clamp(actual, 0, maxScroll);
    // The viewport's length is rounded, so the browser may go a fraction further.
    const step = scroll - Math.min(this.scroll, maxScroll);
    if (!step) return false;
    const isPlaced = Math.abs(step) > jump || scroll === 0 || scroll > maxScroll - 1;
    this.offset = isPlaced ? scroll + this.#excessBefore(scroll, maxScroll) : this.offset + step;
    this.scroll = scroll;
    return true;
  }

  /** Goes to a place in the content. Returns the offset that the scroller needs, if the one that it has will not do. */
  moveTo(wanted: number): number | undefined {
    const offset = clamp(wanted, 0, this.maxOffset);
    const scroll = offset - this.#excessBefore(offset, this.maxOffset);
    const isAstray =
      Math.min(this.scroll, this.maxOffset - this.#excess - this.scroll) < strict || !this.isMapped;
    if (Math.abs(offset - this.offset) < 0.01 && !(isAstray && Math.abs(scroll - this.scroll) >= 1))
      return undefined;
    this.offset = offset;
    return scroll;
  }

  #excessBefore(place: number, max: number): number {
    return this.#excess && this.#excess * clamp((place - plain) / (max - 2 * plain), 0, 1);
  }
}
