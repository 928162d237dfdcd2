import { check, checkChoice, checkElement, checkFunction, checkOptions } from '../checks.js';
import { listenUntil } from '../dom.js';
import { announcePages } from './announcer.js';
import { listenToDrags } from './drag.js';
import { listenToKeys } from './keys.js';
import { Pager } from './pager.js';
import { listenToCrossWheel, listenToScrolling } from './scrolling.js';
import type { Paint, PVDirection, PVEventType, PVMoveOptions, PVPagerOptions } from './types.js';

export const pagerOptionKeys = ['label', 'strings', 'reducedMotion', 'wheel'];

/** A pager with all of its input attached, behind the members that every paged view offers. */
export abstract class PagedView {
  /** @internal */
  protected readonly pager: Pager;
  readonly #life = new AbortController();

  /** @internal */
  protected constructor(
    owner: string,
    host: HTMLElement,
    options: PVPagerOptions,
    paint: Paint,
    PagerClass = Pager,
  ) {
    const { label = '', strings = {}, reducedMotion = 'user', wheel = 'axis' } = options;
    checkElement(`${owner}: host`, host);
    check(typeof label === 'string', `${owner}: label`, label, 'a string');
    checkOptions(`${owner}: strings`, strings, ['roleDescription', 'announcement']);
    if (strings.announcement !== undefined) checkFunction(`${owner}: announcement`, strings.announcement);
    checkChoice(`${owner}: reducedMotion`, reducedMotion, ['user', 'always', 'never']);
    checkChoice(`${owner}: wheel`, wheel, ['axis', 'any']);

    const pager = new PagerClass(owner, host, paint);
    const { signal } = this.#life;
    const listen = listenUntil(signal);
    this.pager = pager;
    announcePages(pager, options);
    listenToScrolling(pager, listen);
    listenToKeys(pager, host, listen);
    listenToDrags(pager, listen, signal);
    if (wheel === 'any') listenToCrossWheel(pager, listen);

    pager.isMotionReduced = reducedMotion === 'always';
    if (reducedMotion === 'user') {
      const setting = matchMedia('(prefers-reduced-motion: reduce)');
      pager.isMotionReduced = setting.matches;
      listen(setting, 'change', () => {
        pager.isMotionReduced = setting.matches;
        pager.repaint('jump');
      });
    }
  }

  get direction(): PVDirection {
    return this.pager.scroller.isVertical ? 'vertical' : 'horizontal';
  }

  get numberOfPages(): number {
    return this.pager.numberOfPages;
  }

  /** The nearest page: the one for buttons, dots and URLs. */
  get page(): number {
    return this.pager.page;
  }

  /** In pages: 2.25 is a quarter of the way from page 2 to page 3. */
  get position(): number {
    return this.pager.position;
  }

  /** No input or call passes this page. Set below `page`, it only stops forward moves. Default null. */
  get maxPageIndex(): number | null {
    return this.pager.maxPageIndex;
  }
  set maxPageIndex(index: number | null) {
    this.pager.maxPageIndex = index;
  }

  /** The element that scrolls. */
  get scrollView(): HTMLElement {
    return this.pager.scroller.element;
  }

  /** The element that holds the views, and stays still while `scrollView` scrolls. */
  get stage(): HTMLElement {
    return this.pager.scroller.stage;
  }

  /**
   * Moves to a page, or to the end that it lies beyond. Resolves true on arrival, and false if the move is
   * superseded, interrupted, destroyed or cut short by `maxPageIndex`.
   */
  goTo(page: number, options?: PVMoveOptions): Promise<boolean> {
    return this.pager.goTo(page, options);
  }

  /** Like `goTo`, to the page after the one that the view is on, or on its way to. */
  next(options?: PVMoveOptions): Promise<boolean> {
    return this.pager.goTo(this.pager.destination + 1, options);
  }

  /** Like `goTo`, to the page before the one that the view is on, or on its way to. */
  back(options?: PVMoveOptions): Promise<boolean> {
    return this.pager.goTo(this.pager.destination - 1, options);
  }

  /** Paints a fractional position before it returns, and holds it until the next input or move. */
  seek(position: number): void {
    this.pager.seek(position);
  }

  /** Returns the function that unsubscribes. */
  on(type: PVEventType, listener: (value: number) => void): () => void {
    return this.pager.publisher.on(type, listener);
  }

  /** Leaves the host and every view as they were found. Calling it again does nothing. */
  destroy(): void {
    this.#life.abort();
    this.pager.destroy();
  }
}
