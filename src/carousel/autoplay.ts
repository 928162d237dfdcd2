import { check, checkElement, checkOptions } from '../checks.js';
import { focusedNear, listenUntil } from '../dom.js';
import type { LongPager } from '../pager/long-pager.js';
import type { PVAutoplayOptions, PVCarouselOptions } from './types.js';

/** Undefined stands for no autoplay. */
export function toAutoplayOptions(autoplay: PVCarouselOptions['autoplay']): PVAutoplayOptions | undefined {
  if (autoplay === undefined || autoplay === false) return undefined;
  const options = autoplay === true ? {} : typeof autoplay === 'number' ? { interval: autoplay } : autoplay;
  checkOptions('PVCarousel: autoplay', options, ['interval', 'control']);
  const { interval = 4000, control } = options;
  check(interval > 0 && interval < 2e9, 'PVCarousel: interval', interval, 'more than 0 milliseconds');
  if (control) checkElement('PVCarousel: control', control);
  return { interval, control };
}

/** Turns the pages while nobody is attending to them, as the WAI-ARIA carousel pattern asks. */
export class Autoplay {
  /** Whether the user wants it to play. Undefined until they say, and then it outranks reduced motion. */
  choice: boolean | undefined;
  readonly #pager: LongPager;
  readonly #host: HTMLElement;
  readonly #options: PVAutoplayOptions;
  readonly #control: HTMLElement;
  readonly #life = new AbortController();
  #isHovered = false;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(pager: LongPager, host: HTMLElement, options: PVAutoplayOptions) {
    const listen = listenUntil(this.#life.signal);
    const control = options.control || host.ownerDocument.createElement('button');
    this.#pager = pager;
    this.#host = host;
    this.#options = options;
    this.#control = control;

    if (options.control === undefined) {
      control.setAttribute('type', 'button');
      control.style.cssText = 'position:absolute;top:8px;inset-inline-end:8px;min-height:24px';
      pager.scroller.element.before(control);
    }
    pager.publisher.on('settle', () => {
      this.#stopWaiting();
      this.update();
    });
    listen(control, 'click', () => {
      this.choice = !this.isPlaying;
      this.update();
    });
    for (const type of ['pointerover', 'pointerleave'] as const) {
      listen(host, type, ({ target }) => {
        this.#isHovered = type === 'pointerover' && !control.contains(target as Node);
        this.update();
      });
    }
    for (const type of ['focusin', 'focusout'] as const) listen(host, type, () => this.update());
    listen(host.ownerDocument, 'visibilitychange' as 'change', () => this.update());
  }

  get isPlaying(): boolean {
    return this.choice ?? !this.#pager.isMotionReduced;
  }

  /** Starts the wait or ends it, as things now stand. */
  update(): void {
    if (this.#life.signal.aborted) return;
    const { isPlaying } = this;
    const focused = focusedNear(this.#host);
    const isFocused = focused !== this.#control && this.#host.contains(focused);
    const isRunning = isPlaying && !this.#isHovered && !isFocused && !this.#host.ownerDocument.hidden;
    if (isRunning) this.#timer ??= setInterval(() => this.#turn(), this.#options.interval);
    else this.#stopWaiting();
    // A screen reader would never stop talking.
    this.#pager.scroller.element
      .querySelector(':scope>[aria-live]')
      ?.setAttribute('aria-live', isRunning ? 'off' : 'polite');
    const label = isPlaying ? 'Pause' : 'Play';
    if (this.#options.control) this.#control.setAttribute('aria-pressed', `${!isPlaying}`);
    // WebKit drops a click if the text that was pressed is replaced.
    else if (this.#control.textContent !== label) this.#control.textContent = label;
  }

  destroy(): void {
    this.#life.abort();
    this.#stopWaiting();
    if (this.#options.control) this.#control.removeAttribute('aria-pressed');
    else this.#control.remove();
  }

  #stopWaiting(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #turn(): void {
    const pager = this.#pager;
    const isAtEnd = pager.page - pager.firstPage === pager.numberOfPages - 1;
    if (!pager.isMoving) pager.goTo(isAtEnd ? pager.firstPage : pager.page + 1);
  }
}
