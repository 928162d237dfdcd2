/** Milliseconds with no input and no scrolling, after which a scroll is over. */
const quiet = 150;
/** Scroll events that are this near one another are frames of one scroll. */
const frameGap = 25;

/** Tells whether the browser is in the middle of a scroll. */
export class Motion {
  isScrolling = false;
  /** Whether a wheel or a finger drives it. Other scrolls are bound for a place. */
  isByHand = false;
  readonly #hasEndEvent: boolean;
  readonly #onRest: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastTime = -Infinity;

  constructor(scroller: HTMLElement, onRest: () => void) {
    this.#hasEndEvent = 'onscrollend' in scroller;
    this.#onRest = onRest;
    for (const type of ['wheel', 'touchmove', 'keydown']) {
      const begin = () => {
        this.isByHand = type !== 'keydown';
        this.#prolong();
      };
      scroller.addEventListener(type, begin, { passive: true });
    }
    scroller.addEventListener('scrollend', () => this.#rest());
  }

  /** Call it when the offset has moved. With no `scrollend`, an offset that was set once must not pass for a scroll. */
  noteScroll(): void {
    const now = performance.now();
    if (this.isScrolling || this.#hasEndEvent || now - this.#lastTime < frameGap) this.#prolong();
    this.#lastTime = now;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.isScrolling = this.isByHand = false;
  }

  #prolong(): void {
    this.isScrolling = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#rest(), quiet);
  }

  #rest(): void {
    this.stop();
    this.#onRest();
  }
}
