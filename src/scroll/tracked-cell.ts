import { batch } from '../layer/batch.js';
import { type Observer, resizeObserver } from '../platform/features.js';
import { type DrivenCell, ScrollDriver } from './driver.js';
import { scrollerAround } from './nearest-scroller.js';
import type { PVScrollMeasure } from './progress.js';
import type { TargetStates } from './target-states.js';

export interface TrackedCellInit {
  readonly element: HTMLElement;
  readonly scroller: HTMLElement | undefined;
  readonly isVertical: boolean;
  readonly measure: PVScrollMeasure;
  readonly once: boolean;
  forEachTarget(visit: (target: TargetStates) => void): void;
}

/** One call of `track`: which scroller the cell is on, and what its targets show. */
export class TrackedCell implements DrivenCell {
  readonly element: HTMLElement;
  readonly isVertical: boolean;
  readonly measure: PVScrollMeasure;
  readonly findsScroller: boolean;
  readonly #init: TrackedCellInit;
  #scroller: HTMLElement | undefined;
  #arrival: Observer | undefined;
  /** The last distance that was read, which is not the one shown while motion is reduced or the page is printed. */
  #distance: number | undefined;
  #shown: number | 'rest' | undefined;
  #isFollowed = true;

  constructor(init: TrackedCellInit) {
    this.#init = init;
    this.element = init.element;
    this.isVertical = init.isVertical;
    this.measure = init.measure;
    this.findsScroller = !init.scroller;
  }

  /** A cell that has been let go still knows its scroller, whose other cells `update` must serve. */
  get driver(): ScrollDriver | undefined {
    return this.#scroller && ScrollDriver.find(this.#scroller);
  }

  relocate(): void {
    if (!this.#isFollowed) return;
    const { element, scroller, isVertical } = this.#init;
    this.#leave();
    this.#distance = undefined;
    if (scroller || element.isConnected) {
      this.#scroller = scroller ?? scrollerAround(element, isVertical);
      (this.driver ?? new ScrollDriver(this.#scroller)).add(this);
    } else {
      // Its scroller can only be found once it is in the document.
      this.#arrival = resizeObserver(() => element.isConnected && this.relocate());
      this.#arrival.observe(element);
    }
  }

  prepare(distance: number | undefined, isStill: boolean): (() => void) | undefined {
    // One scroll step can take a cell from one side to the other, and so past its rest.
    const isFinished = this.#init.once && (distance === 0 || (distance ?? 0) * (this.#distance ?? 0) < 0);
    this.#distance = distance ?? this.#distance;
    const shown = isFinished || isStill ? 'rest' : distance;
    if (shown === undefined || (shown === this.#shown && !isFinished)) return undefined;
    this.#shown = shown;
    const { forEachTarget } = this.#init;
    forEachTarget((target) => target.prepare());
    return () => {
      if (isFinished) this.#letGo();
      forEachTarget((target) =>
        shown === 'rest' ? target.rest() : target.show(shown < 0 ? 'end' : 'start', 1 - Math.abs(shown)),
      );
    };
  }

  release(): void {
    this.#shown = undefined;
    this.#init.forEachTarget((target) => target.release());
  }

  refresh(): void {
    if (this.#isFollowed) this.driver?.refresh([this]);
  }

  stop(): void {
    this.#letGo();
    if (this.#scroller) batch(() => this.release());
  }

  #letGo(): void {
    this.#isFollowed = false;
    this.#leave();
  }

  #leave(): void {
    this.#arrival?.disconnect();
    this.driver?.remove(this);
  }
}
