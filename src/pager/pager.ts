import { check, checkNumber } from '../checks.js';
import { IdleWatch } from '../idle-watch.js';
import { clamp, mix } from '../timing/interpolation.js';
import { type Move, paceOf, type Timed } from './move.js';
import { Publisher } from './publisher.js';
import { Scroller } from './scroller.js';
import type { Cause, Paint, PVDirection, PVMoveOptions } from './types.js';

/**
 * Who has left the position where it is, when that is not the browser's scrolling and snapping: `seek`, a mouse
 * drag, or a user who has broken into one of our moves, and whom we must bring to a page.
 */
type Hold = 'seek' | 'drag' | 'interrupted';

/** Owns the position. It follows the scroll offset while the user scrolls, and sets it the rest of the time. */
export class Pager {
  /** The class that error messages name. */
  readonly owner: string;
  readonly scroller: Scroller;
  readonly publisher: Publisher;
  numberOfPages = 0;
  position = 0;
  isMotionReduced = false;
  readonly #idle = new IdleWatch(() => this.#onIdle());
  readonly #pin = new IdleWatch();
  #maxPageIndex: number | null = null;
  #move: Move | undefined;
  #hold: Hold | undefined;
  #isTouched = false;
  /** The direction of the last scroll since the pager was at rest, or 0. */
  #heading = 0;
  /** The page that a notch of the wheel is meant for. Some engines scroll a little way, and then snap back. */
  #notchTarget: number | undefined;
  /** Whether the last arrival was a move to the page that the pager was already on. */
  #hasSettledInPlace = false;
  #isDestroyed = false;

  constructor(owner: string, host: HTMLElement, paint: Paint, ScrollerClass = Scroller) {
    this.owner = owner;
    this.publisher = new Publisher(this, paint);
    this.scroller = new ScrollerClass(
      host,
      () => this.#onResize(),
      () => this.#restoreOffset(),
    );
    this.scroller.arrange(0);
  }

  get page(): number {
    return Math.round(this.position);
  }

  /** The page that the pager is on, or on its way to. */
  get destination(): number {
    return this.#move?.target ?? this.page;
  }

  /** The position to draw. Under reduced motion only `seek` shows what lies between pages. */
  get shownPosition(): number {
    return this.isMotionReduced && this.#hold !== 'seek' ? this.page : this.position;
  }

  /** Whether the scroll offset stands for the position, give or take the scroller's tolerance. */
  get followsOffset(): boolean {
    return this.#hold !== 'seek' && this.#hold !== 'drag' && typeof this.#move?.pace !== 'object';
  }

  /** Whether a call, a key or a release is what moves the pages. */
  get hasMove(): boolean {
    return Boolean(this.#move);
  }

  get isMoving(): boolean {
    return Boolean(this.#move || this.#heading || (this.#hold && this.#hold !== 'seek'));
  }

  get lastReachablePage(): number {
    return Math.max(Math.min(Math.max(this.#maxPageIndex ?? Infinity, this.page), this.numberOfPages - 1), 0);
  }

  /** The nearest position to this one that input and calls can reach. */
  reachable(position: number): number {
    return clamp(position, 0, this.lastReachablePage);
  }

  /** A position as users see it, counted from the page with index 0. */
  indexAt(position: number): number {
    return position;
  }

  get maxPageIndex(): number | null {
    return this.#maxPageIndex;
  }

  set maxPageIndex(index: number | null) {
    const isValid = index === null || (Number.isInteger(index) && index >= 0);
    check(isValid, `${this.owner}: maxPageIndex`, index, 'a page index or null');
    if (index === this.#maxPageIndex || this.#isDestroyed) return;
    this.#maxPageIndex = index;
    this.fitRange();
  }

  /** Keeps the position, and any move, within a range of pages that has changed. */
  fitRange(): void {
    this.publisher.isRangeDue = true;
    const last = this.lastReachablePage;
    const isGoingBack = this.#move ? this.#move.target < this.position : this.#heading < 0;
    if (this.position > last && !isGoingBack) {
      this.#stop();
      this.#arrive(last);
    } else {
      this.#fitTrack();
      if (this.destination > last) this.goTo(last);
      this.publisher.publish();
    }
  }

  /** Starts afresh, at rest on `page`. */
  reset(numberOfPages: number, direction: PVDirection, page: number): void {
    this.#stop();
    this.numberOfPages = numberOfPages;
    this.position = this.reachable(page);
    this.scroller.arrange(this.lastReachablePage, direction === 'vertical');
    this.scroller.fitHost();
    this.scroller.measure();
    this.#writeOffset();
    this.#hasSettledInPlace = false;
    this.publisher.isRangeDue = true;
    this.publisher.publish('seek');
  }

  checkPage(page: number): void {
    check(Math.floor(page) === page, `${this.owner}: page`, page, 'a whole number');
  }

  goTo(page: number, options: PVMoveOptions = {}): Promise<boolean> {
    this.checkPage(page);
    const pace = paceOf(this.owner, options);
    this.#catchUp();
    if (this.#isDestroyed || !this.numberOfPages) return Promise.resolve(false);

    const target = this.reachable(page);
    const isWhole = page <= target || this.indexAt(target) === this.numberOfPages - 1;
    const isInPlace = target === this.position && !this.isMoving;
    // Settling every time would never end for a listener that answers each arrival with a move to the same page.
    if (isInPlace && this.#hasSettledInPlace) return Promise.resolve(isWhole);

    return new Promise((resolve) => {
      this.#stop();
      this.#hasSettledInPlace = isInPlace;
      const move: Move = { target, pace, end: (hasArrived) => resolve(hasArrived && isWhole) };
      this.#move = move;
      const isInstant = pace === 'instant' || this.isMotionReduced || !this.scroller.pageLength;
      if (isInstant || target === this.position) this.#arrive(target);
      else if (pace === 'smooth') this.#glide(move);
      else this.#animate(move, pace);
    });
  }

  seek(position: number): void {
    checkNumber(`${this.owner}: position`, position);
    this.#catchUp();
    if (this.#isDestroyed) return;
    this.#stop();
    this.position = this.reachable(position);
    if (!Number.isInteger(this.position)) this.#hold = 'seek';
    this.#hasSettledInPlace = false;
    this.#fitTrack();
    this.#place(this.position, 'seek');
  }

  /** Follows a mouse drag, which ends with a `goTo`. */
  dragTo(position: number): void {
    this.#stop();
    this.#hold = 'drag';
    this.#place(position, 'frame');
  }

  get isDragged(): boolean {
    return this.#hold === 'drag';
  }

  /** Gives way to the user, who has begun to scroll. With a `notch` of 1 or -1, they mean to turn a page that way. */
  interrupt(notch = 0): void {
    this.#pin.stop();
    this.#notchTarget = notch ? notch * (Math.floor(notch * this.position) + 1) : undefined;
    if (!this.#move && this.#hold !== 'seek') return;
    this.#endMove();
    this.#hold = 'interrupted';
    this.#idle.restart();
  }

  /** Nothing settles under a finger. */
  setTouched(isTouched: boolean): void {
    this.#isTouched = isTouched;
    if (isTouched) this.#pin.stop();
    else if (this.isMoving && !this.#idle.isRunning) this.#idle.restart();
  }

  /** Cancels the scroll that the browser may be about to make, to reveal the focus or the caret. */
  pin(): void {
    const isStill = this.#hold === 'seek' || (!this.#move && Number.isInteger(this.position));
    if (isStill && !this.#isTouched) this.#pin.restart();
  }

  /** Paints again, after a change in how the position is shown. */
  repaint(cause: Cause): void {
    if (this.isMotionReduced && this.#move) this.#arrive(this.#move.target);
    else this.publisher.publish(cause);
  }

  onScroll(): void {
    // A new layout can move the offset before the resize is reported.
    if (!this.#remeasure()) this.#follow();
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#stop();
    this.publisher.subscriptions.clear();
    this.scroller.destroy();
  }

  /** Takes the position from the offset, if that has moved. */
  #follow(): void {
    const position = this.scroller.read();
    if (position === undefined) return;
    const move = this.#move;

    if (this.#pin.isRunning || this.#hold === 'drag' || typeof move?.pace === 'object') {
      this.#writeOffset();
      if (this.#pin.isRunning) this.#pin.restart();
    } else if (position === move?.target) {
      this.#arrive(position);
    } else if (position !== this.position) {
      if (move) move.isStalled = false;
      // Not all scrolling comes with an input event: a screen reader's does not.
      if (this.#hold === 'seek') this.#hold = 'interrupted';
      const heading = Math.sign(position - this.position);
      const target = this.#notchTarget ?? Number.NaN;
      if ((target - this.position) * heading < 0 && heading === -this.#heading) {
        // The browser has begun to snap back from a notch.
        this.goTo(target);
        return;
      }
      if ((target - position) * heading <= 0) this.#notchTarget = undefined;
      // Snapping that came back between pages would jump, so it waits until the user reaches one.
      const hasReachedPage = Math.floor(position) !== Math.floor(this.position);
      if (this.#hold === 'interrupted' && hasReachedPage) this.scroller.isSnapping = true;
      this.#heading = heading;
      this.#hasSettledInPlace = false;
      this.#idle.restart();
      this.position = position;
      this.publisher.publish('frame');
    }
  }

  #onIdle(): void {
    const move = this.#move;
    if (move && (move.pace !== 'smooth' || (move.isStalled && !this.#isTouched))) {
      this.#arrive(move.target);
    } else if (this.#isTouched) {
      // Lifting the finger starts the watch again.
    } else if (move) {
      // A tap, or a change of focus or layout, can stop a smooth scroll.
      move.isStalled = true;
      this.#glide(move);
    } else if (Number.isInteger(this.position)) {
      this.#arrive(this.position);
    } else if (this.#hold === 'interrupted' || this.#notchTarget !== undefined) {
      this.goTo(this.#notchTarget ?? Math.round(this.position + this.#heading / 2));
    }
  }

  #onResize(): void {
    this.scroller.fitHost();
    if (!this.#remeasure()) this.publisher.publish('resize');
  }

  /** Returns whether the pages have changed in length or direction, and had to be put back under the position. */
  #remeasure(): boolean {
    const hasChanged = this.scroller.measure();
    if (hasChanged) this.#restoreOffset('resize');
    return hasChanged;
  }

  /** Makes up for changes that observers have yet to report. */
  #catchUp(): void {
    if (!this.#isDestroyed && !this.#remeasure() && this.scroller.wasReset) this.#restoreOffset();
  }

  /** Brings the offset back to the position, after the browser has moved one from under the other. */
  #restoreOffset(cause: Cause = 'jump'): void {
    const move = this.#move;
    if (move && !this.scroller.pageLength) {
      this.#arrive(move.target, cause);
    } else if (!move && this.#heading && !this.#isTouched) {
      this.#arrive(this.page, cause);
    } else {
      if (!move && this.#heading) this.#hold = 'interrupted';
      this.#writeOffset();
      if (move?.pace === 'smooth') this.#glide(move);
      this.publisher.publish(cause);
    }
  }

  #glide(move: Move): void {
    this.#pin.stop();
    this.scroller.write(move.target, 'smooth');
    this.#idle.restart();
  }

  #animate(move: Move, { duration, timing }: Timed): void {
    const from = this.position;
    const start = performance.now();
    const drawFrame = () => {
      let t = (performance.now() - start) / duration;
      if (t >= 1) return this.#arrive(move.target);
      this.publisher.faults.guard(timing, () => {
        t = checkNumber(`${this.owner}: eased progress`, timing.evaluate(t));
      });
      move.frame = requestAnimationFrame(drawFrame);
      this.#place(mix(from, move.target, t), 'frame');
    };
    move.frame = requestAnimationFrame(drawFrame);
    // This stops a smooth scroll that is under way.
    this.#writeOffset();
    this.#idle.restart(duration);
  }

  #arrive(page: number, cause: Cause = 'jump'): void {
    this.#stop(true);
    this.position = page;
    this.#fitTrack();
    this.publisher.isSettleDue = true;
    this.#place(page, cause);
  }

  /** Ends whatever is moving or holding the position. */
  #stop(hasArrived = false): void {
    // Chromium adds the last step of a smooth scroll that is cut short to whatever offset is written next.
    if (!hasArrived && this.#move?.pace === 'smooth') this.#pin.restart();
    this.#endMove(hasArrived);
    this.#idle.stop();
    this.#hold = this.#notchTarget = undefined;
    this.#heading = 0;
    this.publisher.isSettleDue = false;
  }

  #endMove(hasArrived = false): void {
    cancelAnimationFrame(this.#move?.frame ?? 0);
    this.#move?.end(hasArrived);
    this.#move = undefined;
  }

  /** The track ends at the last page that can be reached, so no kind of scrolling can pass it. */
  #fitTrack(): void {
    const lastPage = Math.max(this.lastReachablePage, Math.ceil(this.position));
    if (lastPage === this.scroller.lastPage) return;
    this.scroller.arrange(lastPage);
    this.publisher.isRangeDue = true;
  }

  #place(position: number, cause: Cause): void {
    // On the way back from beyond the last page that can be reached, the track is longer than that.
    this.position = clamp(position, this.reachable(position), this.scroller.lastPage);
    this.#writeOffset();
    // A callback that asks for what is being painted would otherwise be called without end.
    this.publisher.publish(this.position === this.publisher.painting ? undefined : cause);
  }

  #writeOffset(): void {
    this.scroller.isSnapping = Number.isInteger(this.position) && this.followsOffset;
    this.scroller.write(this.position);
  }
}
