import { appendDiv } from '../dom.js';
import { fillHost, leaveHost, positionHost, warnIfFlat } from '../host.js';
import { intersectionObserver, type Observer, orWindowSize, resizeObserver, scrollTo } from '../platform.js';
import { Axis } from './axis.js';
import type { Point, Rect, Size } from './geometry.js';
import { Motion } from './motion.js';

/** The scroller, and the part of the content that it shows. */
export class Viewport {
  readonly element: HTMLElement;
  /** Holds the cells, and is as large as the content, up to a limit. */
  readonly track: HTMLElement;
  readonly motion: Motion;
  readonly x = new Axis();
  readonly y = new Axis();
  /** The scroller's client size, as it last was while rendered. */
  size: Size = { width: 0, height: 0 };
  /** -1 in right-to-left, where x runs the other way on screen. */
  sign = 1;
  /** As of the last `follow`. */
  isRendered = true;
  readonly #host: HTMLElement;
  readonly #observers: Observer[];
  #hasWarned = false;
  #trackCss = '';

  constructor(host: HTMLElement, onChange: (isResize?: boolean) => void) {
    this.#host = host;
    this.element = fillHost(host, 'overflow:auto');
    // It starts out too tall, so that a long list is not laid out a second time when its scrollbar comes.
    this.track = appendDiv(
      this.element,
      'position:relative;height:200%;min-width:100%;min-height:100%;overflow:clip',
    );

    this.motion = new Motion(this.element, () => (this.x.isBehind || this.y.isBehind) && onChange());
    const sizes = resizeObserver(() => {
      this.#fitHost();
      onChange(true);
    });
    // Re-inserting the host resets the offset with no event. All that shows is the start coming into view.
    const resets = intersectionObserver(() => onChange(), { root: this.element });
    this.#fitHost();
    sizes.observe(host, { box: 'border-box' });
    sizes.observe(this.element, { box: 'border-box' });
    resets.observe(appendDiv(this.element, 'position:absolute;top:0;width:1px;height:1px'));
    this.element.addEventListener('scroll', () => onChange());
    this.#observers = [sizes, resets];
  }

  get rect(): Rect {
    return { x: this.x.offset, y: this.y.offset, ...this.size };
  }

  /** Returns whether the size has changed. */
  measure(): boolean {
    const { width, height } = this.#clientSize;
    if (!this.isRendered || (width === this.size.width && height === this.size.height)) return false;
    this.size = { width, height };
    return true;
  }

  /** Returns whether anything but `show` has scrolled it. */
  follow(): boolean {
    const wasHidden = !this.isRendered;
    const { scrollLeft, scrollTop } = this.element;
    const { width, height } = this.#clientSize;
    this.isRendered = width + height > 0;
    if (!this.isRendered) return false;
    // A frame of vertical scrolling has no use for it.
    if (scrollLeft || scrollTop === this.y.scroll)
      this.sign = getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
    const left = this.sign * scrollLeft;
    // While hidden, the offset could not be written, and may have been lost.
    if (wasHidden) [this.x.scroll, this.y.scroll] = [left, scrollTop];
    const { motion } = this;
    const hasScrolled = [
      this.x.follow(left, motion.isByHand),
      this.y.follow(scrollTop, motion.isByHand),
    ].includes(true);
    if (hasScrolled) motion.noteScroll();
    return hasScrolled;
  }

  /** Makes room for the content, and goes to a place in it. `isNew` says that more than measuring has changed it. */
  show(content: Size, { x, y }: Point, isNew: boolean): void {
    const { element, size, motion } = this;
    // A scroll that is bound for the end would fall short of one that moves.
    const keepsTrack = motion.isScrolling && !motion.isByHand && !isNew;
    this.x.fit(content.width, size.width, keepsTrack);
    this.y.fit(content.height, size.height, keepsTrack);
    const css = `${this.y.track}px/${this.x.track}px`;
    if (css + size.width + size.height !== this.#trackCss) {
      this.#trackCss = css + size.width + size.height;
      // Content that fits takes no length, so that a scrollbar on the other axis does not make it overflow.
      const lengthOf = ({ maxOffset, track }: Axis) => (maxOffset > 0.01 ? `${track}px` : '0');
      Object.assign(this.track.style, {
        width: lengthOf(this.x),
        height: lengthOf(this.y),
        gridTemplate: css,
      });
    }

    const [left, top] = [this.x.moveTo(x, motion.isScrolling), this.y.moveTo(y, motion.isScrolling)];
    if ((left ?? top) === undefined) return;
    scrollTo(element, left && this.sign * left, top);
    // The browser rounds the offset. The cells make up for it.
    if (left !== undefined) this.x.scroll = this.sign * element.scrollLeft;
    if (top !== undefined) this.y.scroll = element.scrollTop;
  }

  destroy(): void {
    this.motion.stop();
    for (const observer of this.#observers) observer.disconnect();
    this.element.remove();
    leaveHost(this.#host);
  }

  get #clientSize(): Size {
    return orWindowSize({ width: this.element.clientWidth, height: this.element.clientHeight });
  }

  #fitHost(): void {
    positionHost(this.#host);
    this.#hasWarned ||= warnIfFlat(this.element);
  }
}
