import { clamp } from '../timing/interpolation.js';

/** Firefox cuts content at 17.9 million pixels, and other engines at 33.5 million device pixels. */
const maxTrack = 4e6;
/** This far from each end, the track and the content are one to one. Between, the track stands for more. */
const plain = 1.2e6;
/** Nearer an end than this, the two are put back in step at rest. */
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
  /** Whether the last `fit` or `moveTo` has left something for the end of the scroll. */
  isBehind = false;
  #maxScroll = 0;
  #excess = 0;

  get isMapped(): boolean {
    return this.#excess > 0;
  }

  fit(content: number, viewport: number, keepsTrack = false): void {
    if (!keepsTrack) this.track = Math.min(content, maxTrack);
    this.isBehind = this.track !== Math.min(content, maxTrack);
    this.maxOffset = Math.max(content - viewport, 0);
    this.#maxScroll = Math.max(this.track - viewport, 0);
    this.#excess = Math.max(content - maxTrack, 0);
  }

  /** Takes the scroller's offset, and returns whether that has moved. A wheel or a finger never jumps. */
  follow(actual: number, isByHand = false): boolean {
    const max = this.#maxScroll;
    const scroll = clamp(actual, 0, max);
    // The viewport's length is rounded, so the browser may go a fraction further.
    const step = scroll - Math.min(this.scroll, max);
    if (!step) return false;
    this.scroll = scroll;
    if (!isByHand && (scroll === 0 || scroll > max - 1)) this.offset = scroll && this.maxOffset;
    else if (!isByHand && this.isMapped && Math.abs(step) > jump)
      this.offset = scroll + this.#excessBefore(scroll, max);
    else this.offset += step;
    return true;
  }

  /**
   * Goes to a place in the content. Returns the offset that the scroller needs, if the one that it has will not do.
   * Writing one would stop a scroll that is under way, so then the cells make up the difference while there is room.
   */
  moveTo(wanted: number, isScrolling = false): number | undefined {
    const offset = clamp(wanted, 0, this.maxOffset);
    const scroll = offset - this.#excessBefore(offset, this.maxOffset);
    const room = Math.min(this.scroll, this.#maxScroll - this.scroll);
    const isInStep = Math.abs(scroll - this.scroll) < 1 || (this.isMapped && room > strict);
    if (isInStep && Math.abs(offset - this.offset) < 0.01) return undefined;
    this.offset = offset;
    if (!isScrolling || room < 1) return scroll;
    this.isBehind = true;
    return undefined;
  }

  #excessBefore(place: number, max: number): number {
    return this.#excess && this.#excess * clamp((place - plain) / (max - 2 * plain), 0, 1);
  }
}
