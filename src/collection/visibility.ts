import { checkChoice, checkFunction } from '../diagnostics/checks.js';
import { Faults } from '../diagnostics/faults.js';
import type { Cell } from './cell.js';
import { overlaps, type Rect } from './geometry.js';

/** The indexes in view, `last` included. With none in view they are 0 and -1. */
export interface PVVisibleRange {
  readonly first: number;
  readonly last: number;
}

type Listener = (range: PVVisibleRange) => void;

/** Tells listeners which items are in view. It waits for the pass to end, so they are free to change the collection. */
export class Visibility {
  /** Each is wrapped, so that one function can subscribe twice. */
  readonly #subscriptions = new Set<{ listener: Listener }>();
  readonly #faults = new Faults();
  #range: PVVisibleRange | undefined;
  #isDue = false;
  #isTelling = false;

  on(type: string, listener: Listener): () => void {
    checkChoice('PVCollectionView: event type', type, ['visiblechange']);
    checkFunction('PVCollectionView: listener', listener);
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  /** A stuck header's frame is not in view, so it does not stretch the range back to the start of its section. */
  note(cells: readonly Cell[], viewport: Rect, isReload: boolean): void {
    const inView = cells.filter(({ frame }) => overlaps(frame, viewport));
    const [first, last] = [inView[0]?.index ?? 0, inView.at(-1)?.index ?? -1];
    if (!isReload && first === this.#range?.first && last === this.#range.last) return;
    // Listeners are often added right after the constructor or a reload.
    const isHeard = isReload || !this.#range || this.#subscriptions.size > 0;
    this.#range = { first, last };
    if (this.#isDue || !isHeard) return;
    this.#isDue = true;
    // A listener that always reloads would otherwise never let the page paint.
    if (this.#isTelling) requestAnimationFrame(() => this.#tell());
    else queueMicrotask(() => this.#tell());
  }

  destroy(): void {
    this.#subscriptions.clear();
  }

  #tell(): void {
    const range = this.#range as PVVisibleRange;
    this.#isDue = false;
    this.#isTelling = true;
    for (const subscription of [...this.#subscriptions]) {
      if (this.#subscriptions.has(subscription))
        this.#faults.guard(subscription, () => subscription.listener({ ...range }));
    }
    this.#isTelling = false;
  }
}
