import { appendDiv } from '../dom.js';
import { fillHost, leaveHost, positionHost, warnIfFlat } from '../host.js';
import { SizeWatch } from '../size-watch.js';
import { clamp } from '../timing/interpolation.js';

/** Pixels that a pointer may stray within a press. */
const slop = 6;

/**
 * The scroll container, and the conversion between its offset and a position in pages.
 *
 *     element     scrolls and snaps on one axis
 *       markers   a snap area for each page
 *       track     as long as all the pages
 *         stage   one page long, and stuck to the start edge
 */
export class Scroller {
  readonly element: HTMLElement;
  readonly stage: HTMLElement;
  isVertical = false;
  isRightToLeft = false;
  /** The length of a page in pixels, or 0 while the scroller is not rendered. */
  pageLength = 0;
  readonly #host: HTMLElement;
  /** A speck at the start of the track. Its width depends on the writing direction, a change of which has no event. */
  readonly #probe: HTMLElement;
  readonly #track: HTMLElement;
  readonly #markers: HTMLElement[] = [];
  readonly #sizes: SizeWatch;
  readonly #resetObserver: IntersectionObserver;
  /** The offset that was last read or written. */
  #offset = 0;
  #hasWarned = false;

  constructor(host: HTMLElement, onResize: () => void, onReset: () => void) {
    this.#host = host;
    // Without `will-change`, Chromium stops scroll-driven animations while script is busy.
    this.element = fillHost(host, 'scrollbar-width:none;will-change:scroll-position');
    this.#probe = appendDiv(
      this.element,
      'position:absolute;box-sizing:border-box;width:0;padding-left:1px;padding-inline-start:2px',
    );
    this.#track = appendDiv(this.element, '');
    this.stage = appendDiv(this.#track, '');

    this.#sizes = new SizeWatch(onResize);
    // Re-inserting the host resets the offset with no event. All that shows is the probe coming into view.
    this.#resetObserver = new IntersectionObserver(() => this.wasReset && onReset(), { root: this.element });
    this.#resetObserver.observe(this.#probe);
  }

  get lastPage(): number {
    return this.#markers.length - 1;
  }

  /** A position between pages can only be written while this is off. Set it again after a change of direction. */
  set isSnapping(isSnapping: boolean) {
    this.element.style.scrollSnapType = isSnapping ? `${this.isVertical ? 'y' : 'x'} mandatory` : 'none';
  }

  /** How many pixels from a page still count as on it, since offsets are rounded to device pixels. */
  get tolerance(): number {
    const ratio = devicePixelRatio;
    return Number.isInteger(this.pageLength * ratio) ? 0.99 : 1.5 / Math.min(ratio, 1);
  }

  get wasReset(): boolean {
    return this.#offset !== 0 && this.#readOffset() === 0;
  }

  /** Makes room for the pages up to `lastPage`, and none beyond. */
  arrange(lastPage: number, isVertical = this.isVertical): void {
    const markers = this.#markers;
    const [length, edge] = isVertical ? ['height', 'top'] : ['width', 'inset-inline-start'];
    const onePage = 'width:100%;height:100%';
    const count = lastPage + 1;

    for (const marker of markers.splice(isVertical === this.isVertical ? count : 0)) marker.remove();
    while (markers.length < count) {
      const place = `inset:0;${edge}:${markers.length * 100}%;${onePage}`;
      const snap = 'scroll-snap-align:start;scroll-snap-stop:always';
      markers.push(appendDiv(this.element, `position:absolute;${place};${snap};visibility:hidden`));
    }

    this.isVertical = isVertical;
    this.element.style.overflow = isVertical ? 'hidden auto' : 'auto hidden';
    this.#track.style.cssText = `${onePage};${length}:${count * 100}%`;
    // Layout rounds down, which the extra thousandth keeps from costing the stage a sliver.
    this.stage.style.cssText = `position:sticky;${edge}:0;${onePage};${length}:calc(100% / ${count} + .001px);overflow:clip`;
  }

  /** Takes the host as it now is. It may not have been rendered before. */
  fitHost(): void {
    positionHost(this.#host);
    // Positioning the host resizes the scroller, which an observer may only do after hearing of something above it.
    this.#sizes.watch([this.#host, this.element, this.#probe]);
    this.#hasWarned ||= warnIfFlat(this.element);
  }

  /** Returns whether an offset now means another position than it did. */
  measure(): boolean {
    const { pageLength, isRightToLeft, isVertical } = this;
    const style = getComputedStyle(this.#track);
    const rounded = isVertical ? this.#track.offsetHeight : this.#track.offsetWidth;
    // A computed length has fractions, but only six digits.
    const total =
      rounded && rounded < 1e5 ? Number.parseFloat(isVertical ? style.height : style.width) : rounded;
    const length = total / this.#markers.length || 0;
    if (!length || Math.abs(length - pageLength) * this.#markers.length > 0.05) this.pageLength = length;
    this.isRightToLeft = !isVertical && style.direction === 'rtl';
    return this.pageLength !== pageLength || this.isRightToLeft !== isRightToLeft;
  }

  /** The position, or undefined if the offset is still the one last read or written. */
  read(): number | undefined {
    const offset = this.#readOffset();
    if (offset === this.#offset || !this.pageLength) return undefined;
    this.#offset = offset;
    const position = clamp(offset / this.pageLength, 0, this.#markers.length - 1);
    const page = Math.round(position);
    return Math.abs(position - page) * this.pageLength < this.tolerance ? page : position;
  }

  write(position: number, behavior: ScrollBehavior = 'instant'): void {
    const offset = position * this.pageLength;
    this.element.scrollTo({ left: this.along(offset, 0), top: this.along(0, offset), behavior });
    if (behavior === 'instant') this.#offset = this.#readOffset();
  }

  /** The part of a movement on screen that runs along the pages, positive towards later ones. */
  along(x: number, y: number): number {
    if (this.isVertical) return y;
    return this.isRightToLeft ? -x : x;
  }

  /** Whether a pointer that has moved this far on screen is dragging the pages. A tap or a click never is. */
  isDrag(x: number, y: number): boolean {
    return Math.abs(this.along(x, y)) > Math.max(Math.abs(this.along(y, x)), slop);
  }

  destroy(): void {
    this.#sizes.watch([]);
    this.#resetObserver.disconnect();
    this.element.remove();
    leaveHost(this.#host);
  }

  #readOffset(): number {
    return this.along(this.element.scrollLeft, this.element.scrollTop);
  }
}
