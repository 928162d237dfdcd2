import type { Layer } from './layer.js';
import type { PVTarget } from './types.js';

/** Remembers the layers that one page's actions change, so that the page can be run afresh or undone. */
export class Journal {
  /** The journal whose actions are running. */
  static current: Journal | undefined;

  /** The view whose actions are running. */
  target: PVTarget | undefined;
  readonly layers = new Set<Layer>();

  record<Result>(work: () => Result): Result {
    const outer = Journal.current;
    Journal.current = this;
    try {
      return work();
    } finally {
      Journal.current = outer;
    }
  }

  /** Puts each layer back to the start of the page. */
  rewind(): void {
    for (const layer of this.layers) layer.rewind(this);
  }

  undo(): void {
    this.rewind();
    for (const layer of this.layers) layer.history.delete(this);
    this.layers.clear();
  }
}
