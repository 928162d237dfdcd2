import { clamp } from '../numbers/interpolation.js';
import type { PagedView } from '../pager/paged-view.js';

export interface PVPageProps {
  /** Controls the page: the view moves there, and returns there if `onPageChange` does not lead to a new value. */
  readonly page?: number | undefined;
  /** The first page of an uncontrolled view. Default 0. */
  readonly defaultPage?: number | undefined;
  /**
   * Called when the nearest page changes, except on the way to a new `page`, and when a lock keeps the view from one.
   * If it returns a promise, the view waits for that before it returns to `page`.
   */
  readonly onPageChange?: ((page: number) => unknown) | undefined;
  /** No input or call goes back past this page. Default null. */
  readonly minPageIndex?: number | null | undefined;
  /** No input or call passes this page. Default null. */
  readonly maxPageIndex?: number | null | undefined;
  /** With false, only calls, dots and buttons move the view. Default true. */
  readonly isScrollEnabled?: boolean | undefined;
}

/** Milliseconds that a view at rest waits for `page` to follow it, since routers and transitions answer late. */
const patience = 300;

/** Keeps a view's page and its owner's `page` prop in step, in both directions. */
export class PageBinding {
  readonly #view: PagedView;
  readonly #subscriptions: (() => void)[];
  /** Undefined until the first `follow`, and after `end`. */
  #props: PVPageProps | undefined;
  /** The pages that were reported, oldest first. One that comes back as `page` only confirms, and moves nothing. */
  #unanswered: number[] = [];
  /** How many of the promises that `onPageChange` returned are pending. */
  #pendingAnswers = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The move to `page`, while it lasts. The pages that it passes are not reported. */
  #ownMove: { readonly target: number } | undefined;
  #isMuted = false;
  /** Whether the page has changed since the view last settled. What `seek` or `reload` shows stays until it does. */
  #isHeld = false;
  #hasWarned = false;

  constructor(view: PagedView) {
    this.#view = view;
    this.#subscriptions = [
      view.on('pagechange', (page) => {
        this.#isHeld = true;
        if (!this.#ownMove && !this.#isMuted) this.report(page);
      }),
      view.on('settle', () => {
        this.#isHeld = false;
        this.#waitForAnswers();
      }),
      // A `pagechange` may follow in the same call, and has to be reported first.
      view.on('rangechange', () => queueMicrotask(() => this.#returnIfAstray())),
    ];
  }

  /** Takes the props of a render. `refresh` brings the view's pages up to date with the same render. */
  follow(props: PVPageProps, refresh: () => void): void {
    const { page } = props;
    const isFirst = !this.#props;
    const isNew = page !== undefined && page !== this.#props?.page;
    this.#props = props;
    if (isNew) this.#view.pager.checkPage(page);

    // A `page` that came with new pages outranks where the current one has gone.
    this.#isMuted = isNew && !isFirst;
    try {
      refresh();
    } finally {
      this.#isMuted = false;
    }
    if (page === undefined) return;

    if (isNew) this.#isHeld = false;
    const echoed = isNew ? this.#unanswered.indexOf(page) : -1;
    this.#unanswered.splice(0, echoed + 1);
    // Before hydration, the user may have gone elsewhere.
    const isOvertaken = isFirst && (this.#unanswered.length > 0 || this.#view.isMoving);
    const isOrder = isNew && echoed < 0 && !isOvertaken;
    const isBlocked = this.#ownMove && this.#ownMove.target !== this.#nearestTo(page).allowed;
    if (isOrder || isBlocked) this.#obey(page);
    else this.#returnIfAstray();
  }

  /** Tells the owner of a page. */
  report(page: number): void {
    if (this.#props?.page !== undefined) this.#unanswered.push(page);
    const answer = this.#props?.onPageChange?.(page) as Partial<PromiseLike<unknown>> | undefined;
    this.#waitForAnswers();
    if (typeof answer?.then !== 'function') return;
    this.#pendingAnswers++;
    Promise.resolve(answer).finally(() => {
      this.#pendingAnswers--;
      this.#waitForAnswers();
    });
  }

  end(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    clearTimeout(this.#timer);
    this.#props = undefined;
  }

  #warnIfUnheard(): void {
    const { page, onPageChange } = this.#props ?? {};
    if (onPageChange || this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      `pvview: page={${page}} comes with no onPageChange, so every move is undone. Add onPageChange, or use defaultPage.`,
    );
  }

  /** Starts the wait afresh. The end of a move or of a promise starts it again. */
  #waitForAnswers(): void {
    clearTimeout(this.#timer);
    if (this.#props?.page === undefined) return;
    if (this.#unanswered.length === 0) {
      queueMicrotask(() => this.#returnIfAstray());
      return;
    }
    this.#timer = setTimeout(() => {
      if (this.#view.isMoving || this.#pendingAnswers > 0) return;
      this.#unanswered = [];
      if (this.#returnIfAstray()) this.#warnIfUnheard();
    }, patience);
  }

  /** The index nearest to `page` that the locks allow, and whether a lock is in the way. An end is no lock. */
  #nearestTo(page: number): { allowed: number; isLocked: boolean } {
    const { pager, numberOfPages } = this.#view;
    const { range } = pager;
    const wanted = range.isLooping ? page : clamp(page, 0, Math.max(numberOfPages - 1, 0));
    const position = range.positionOf(wanted, pager.position);
    const reachable = pager.reachable(position);
    return { allowed: range.indexAt(reachable), isLocked: reachable !== position };
  }

  #obey(page: number): void {
    const { allowed, isLocked } = this.#nearestTo(page);
    this.#unanswered = [];
    this.#moveTo(allowed);
    if (isLocked) this.report(allowed);
  }

  /** Returns whether it has set off. */
  #returnIfAstray(): boolean {
    const view = this.#view;
    const page = this.#props?.page;
    const isBusy = view.isMoving || this.#isHeld || this.#ownMove || this.#unanswered.length > 0;
    if (page === undefined || isBusy || view.isDestroyed) return false;
    const { allowed } = this.#nearestTo(page);
    if (allowed === view.page) return false;
    this.#moveTo(allowed);
    return true;
  }

  #moveTo(target: number): void {
    const view = this.#view;
    if (view.numberOfPages === 0 || (target === view.position && !view.isMoving)) return;
    // Set first, since a move that is instant reports its pages before it returns.
    const move = { target };
    this.#ownMove = move;
    view.goTo(target).then(() => {
      if (this.#ownMove !== move) return;
      this.#ownMove = undefined;
      if (view.page === target) this.#returnIfAstray();
      else if (view.page !== this.#props?.page) this.report(view.page);
    });
    // An instant move is over, though its promise has yet to say so.
    if (!view.isMoving && view.page === target) this.#ownMove = undefined;
  }
}
