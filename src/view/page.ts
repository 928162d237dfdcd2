import type { PVActionType } from '../actions/action.js';
import { inRunningOrder } from '../actions/sequence.js';
import type { Faults } from '../faults.js';
import { Journal } from '../layer/journal.js';
import type { Layer } from '../layer/layer.js';
import type { PVTarget } from '../layer/types.js';
import type { LayerValues } from '../layer/values.js';

/** An item's part on one page. */
export interface Part {
  readonly identifier: string;
  readonly pageIndex: number;
  /** The item's place in the page's list. */
  readonly order: number;
  readonly view: PVTarget;
  readonly layer: Layer;
  readonly container: PVTarget;
  /** Whether the view stays where it is in a page of markup. Its `container`, the stage, then only gives it a scale. */
  readonly isInFlow: boolean;
  readonly actions: readonly PVActionType[];
}

/** A page that has been entered: its parts, and what their actions have done. */
export class Page {
  /** Containers come before what is in them, whose relative values need their size. */
  parts: readonly Part[] = [];
  readonly journal = new Journal();
  readonly #faults: Faults;

  constructor(faults: Faults) {
    this.#faults = faults;
  }

  /** Runs the actions from the layers' state at the start of the page, so the outcome rests on `progress` alone. */
  run(progress: number): void {
    this.journal.rewind();
    for (const { layer } of this.parts) layer.isDisturbed = false;
    this.#play(this.parts, progress);
  }

  /** The values that a part's actions give its layer at `progress`. The layer itself stays as it is. */
  preview(part: Part, progress: number): LayerValues {
    const { layer } = part;
    const shown = layer.values;
    layer.rewind(this.journal);
    this.#play([part], progress);
    const { values } = layer;
    layer.values = shown;
    return values;
  }

  /** Replaces the parts, and restores the actions that lose theirs. Returns the views that this was called for. */
  recast(parts: readonly Part[]): PVTarget[] {
    const kept = new Map(parts.map(({ view, actions }) => [view, actions]));
    const dropped = this.parts.flatMap(({ view, actions }) =>
      actions
        .filter((action) => action.restore && !kept.get(view)?.includes(action))
        .map((action) => ({ view, action })),
    );
    this.parts = parts;
    this.journal.record(() => {
      for (const { view, action } of dropped.reverse())
        this.#faults.guard(action.restore, () => action.restore?.(view));
    });
    return dropped.map(({ view }) => view);
  }

  #play(parts: readonly Part[], progress: number): void {
    const journal = this.journal;
    journal.record(() => {
      for (const part of parts) {
        journal.target = part.view;
        for (const action of inRunningOrder(part.actions, progress)) {
          try {
            action.update(progress, part.view);
          } catch (error) {
            this.#faults.report(error, action, `${part.pageIndex} ${part.identifier}`);
          }
        }
      }
    });
  }
}
