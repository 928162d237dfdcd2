import type { PVTimingName } from 'pvview';
import type { Effect } from './effects.js';

export interface Span {
  startOffset: number;
  stopOffset: number;
}

/** One action of an item, on the way from `page` to the next. */
export interface Cue extends Span {
  readonly page: number;
  readonly effect: Effect;
  timingFunction: PVTimingName;
}

export interface Item {
  /** A JavaScript identifier, since the code uses it as a key. */
  readonly name: string;
  readonly css: string;
  /** Only captions have one. */
  text?: string;
  readonly cues: readonly Cue[];
}

export interface Scene {
  readonly css: string;
  readonly transitionCount: number;
  /** Back to front. */
  readonly items: readonly Item[];
}

export interface Selection {
  readonly item: Item;
  readonly cue: Cue;
}

/** For each transition, the items that take part in it, with only their cues for it. */
export function transitionsOf({ items, transitionCount }: Scene): Item[][] {
  return Array.from({ length: transitionCount }, (_, page) =>
    items
      .map((item) => ({ ...item, cues: item.cues.filter((cue) => cue.page === page) }))
      .filter(({ cues }) => cues.length > 0),
  );
}

export function parametersOf({ startOffset, stopOffset, timingFunction }: Cue) {
  return { startOffset, stopOffset, timingFunction };
}
