import { Emitter } from '../emitter.js';
import type { Cause, Paint, PVEventType } from './types.js';

interface Subject {
  readonly page: number;
  readonly position: number;
  readonly lastReachablePage: number;
}

/** Has a pager's changes painted, then tells its listeners. Callbacks may make more changes meanwhile. */
export class Publisher {
  readonly events: Emitter<PVEventType>;
  /** The position that is being painted, while one is. */
  painting: number | undefined;
  isRangeDue = false;
  isSettleDue = false;
  readonly #subject: Subject;
  readonly #paint: Paint;
  #cause: Cause | undefined;
  #told = { page: 0, position: 0 };

  constructor(owner: string, subject: Subject, paint: Paint) {
    this.events = new Emitter(owner, ['pagechange', 'progress', 'settle', 'rangechange']);
    this.#subject = subject;
    this.#paint = paint;
  }

  /** With no `cause`, there is nothing to paint. A call from inside a paint is left to the call that is painting. */
  publish(cause?: Cause): void {
    if (cause && this.#cause !== 'resize') this.#cause = cause;
    if (this.painting !== undefined) return;

    try {
      while (this.#cause) {
        const next = this.#cause;
        this.#cause = undefined;
        this.painting = this.#subject.position;
        this.#paint(next);
      }
    } finally {
      this.painting = undefined;
    }

    const { page, position, lastReachablePage } = this.#subject;
    const events: [PVEventType, number][] = [];
    if (this.isRangeDue) events.push(['rangechange', lastReachablePage]);
    if (page !== this.#told.page) events.push(['pagechange', page]);
    if (position !== this.#told.position) events.push(['progress', position]);
    if (this.isSettleDue) events.push(['settle', page]);
    this.isRangeDue = this.isSettleDue = false;
    this.#told = { page, position };
    this.events.emit(events);
  }

  /** Takes back an arrival that a callback has moved on from before the listeners heard of it. */
  cancelSettle(): void {
    this.isSettleDue = false;
    this.events.cancel('settle');
  }
}
