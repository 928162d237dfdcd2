import { cellsMoved, listenUntil, parentOf } from '../dom.js';
import { batch, flush } from '../layer/batch.js';
import { reducedMotionQuery, resizeObserver } from '../platform.js';
import { countWhile } from '../search.js';
import { clamp } from '../timing/interpolation.js';
import { centerIn } from './geometry.js';

/** A cell that is being followed, and what it drives. */
export interface Track {
  readonly cell: HTMLElement;
  readonly isVertical: boolean;
  /** Reads what `show` needs. */
  prepare(): void;
  /** `distance` is from the scroller's centre, in its lengths: 1 is far ahead, and -1 far behind. */
  show(distance: number): void;
  /** Puts the targets back, so that their resting values are taken again. */
  release(): void;
}

interface Entry {
  readonly track: Track;
  center: number;
  shown?: number | undefined;
}

/** One axis of a scroller: its cells in order, and where the middle of the scroller was when they were last shown. */
interface Axis {
  readonly isVertical: boolean;
  readonly entries: Map<Track, Entry>;
  sorted?: Entry[] | undefined;
  middle?: number;
  extent?: number;
}

const mutationKinds = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['style', 'class', 'hidden'],
};
const sources = new WeakMap<HTMLElement, Source>();

/**
 * Turns one scroller's offset into each tracked cell's distance from its centre. Cells' places are kept in order, so
 * a frame reads only the offset, and visits only the cells whose distance can have changed.
 */
export class Source {
  readonly #scroller: HTMLElement;
  readonly #axes: Axis[] = [false, true].map((isVertical) => ({ isVertical, entries: new Map() }));
  readonly #life = new AbortController();
  readonly #reducedMotion = reducedMotionQuery();
  readonly #mutations = new MutationObserver((records) => this.#onMutations(records));
  readonly #sizes = resizeObserver(() => this.#verify());
  /** The elements whose attributes have changed since the places were last verified. */
  readonly #touched = new Set<Node>();
  /** Parents to observe from the next frame. To begin inside another observer's callback is an error. */
  readonly #unobserved = new Set<Element>();
  #hasReordered = false;
  #size: string;
  #frame = 0;
  #isSortQueued = false;

  static of(scroller: HTMLElement): Source {
    return sources.get(scroller) ?? new Source(scroller);
  }

  private constructor(scroller: HTMLElement) {
    const listen = listenUntil(this.#life.signal);
    const { ownerDocument } = scroller;
    sources.set(scroller, this);
    this.#scroller = scroller;
    this.#size = this.#sizeNow();

    listen(scroller === ownerDocument.documentElement ? ownerDocument : scroller, 'scroll', () =>
      this.#update(),
    );
    listen(ownerDocument.defaultView ?? scroller, 'resize', () => this.#verify());
    listen(this.#reducedMotion, 'change', () => this.refresh());
    // Whatever moves the cells either resizes one of their parents, or shows in one of these ways.
    for (const type of ['load', 'transitionend'] as const)
      listen(scroller, type, () => this.#verifySoon(), { capture: true });
    // A collection may move its cells too late in a frame for an observer's report to be acted on.
    const catchUp = ({ target }: Event) => {
      if ((target as Node).parentNode !== scroller) return;
      this.#hasReordered = true;
      this.#verify();
    };
    scroller.addEventListener(cellsMoved, catchUp, { capture: true, signal: this.#life.signal });
    this.#mutations.observe(scroller, mutationKinds);
    this.#unobserved.add(scroller);
  }

  /** Shows a cell at once if it is in or near view, and otherwise before the next paint. Returns its remover. */
  add(track: Track): () => void {
    const axis = this.#axes[Number(track.isVertical)] as Axis;
    const entry = { track, center: this.#centerOf(track) };
    axis.entries.set(track, entry);
    axis.extent ??= this.#viewport(axis).extent;
    // An observer does not see through a shadow boundary.
    const { parentNode } = track.cell;
    if (parentNode && !this.#scroller.contains(parentNode))
      this.#mutations.observe(parentNode, mutationKinds);
    this.#unobserved.add(parentOf(track.cell) ?? this.#scroller);
    this.#verifySoon();

    // Showing each of a thousand new cells by itself would lay the list out again for each.
    const { middle, length } = this.#viewport(axis);
    const reach = length + Math.max(track.cell.offsetWidth, track.cell.offsetHeight);
    if (Math.abs(entry.center - middle) < reach) this.#show(this.#changes(axis, [entry]));
    this.#sortSoon(axis);

    return () => {
      if (!axis.entries.delete(track)) return;
      this.#sortSoon(axis);
      if (this.#axes.every(({ entries }) => entries.size === 0)) this.#close();
    };
  }

  /** Takes the places and resting values of these tracks again, or of all. */
  refresh(tracks?: Iterable<Track>): void {
    const all = this.#axes.flatMap(({ entries }) =>
      tracks ? [...tracks].flatMap((each) => entries.get(each) ?? []) : [...entries.values()],
    );
    batch(() => {
      for (const { track } of all) track.release();
    });
    flush();
    for (const entry of all) entry.shown = undefined;
    this.#measure(all);
    this.#update();
  }

  #sortSoon(axis: Axis): void {
    axis.sorted = undefined;
    if (this.#isSortQueued) return;
    this.#isSortQueued = true;
    queueMicrotask(() => {
      this.#isSortQueued = false;
      this.#update();
    });
  }

  #update(): void {
    this.#show(
      this.#axes.flatMap((axis) => {
        if (axis.entries.size === 0) return [];
        const { middle, length, extent } = this.#viewport(axis);
        if (extent !== axis.extent) this.#measure(axis.entries.values());
        const previous = axis.middle ?? middle;
        axis.extent = extent;
        axis.middle = middle;
        if (axis.sorted) {
          // A jump also takes the cells that it passes from one side to the other.
          return this.#changes(
            axis,
            between(axis.sorted, Math.min(previous, middle) - length, Math.max(previous, middle) + length),
          );
        }
        axis.sorted = [...axis.entries.values()].sort((a, b) => a.center - b.center);
        return this.#changes(axis, axis.sorted);
      }),
    );
  }

  /** Those of the entries whose distance is not the one that they show, which it then becomes. */
  #changes(axis: Axis, entries: readonly Entry[]): Entry[] {
    const { middle, length } = this.#viewport(axis);
    // The page takes its direction from the body.
    const { documentElement, body } = this.#scroller.ownerDocument;
    const directed = this.#scroller === documentElement ? body : this.#scroller;
    const sign = !axis.isVertical && getComputedStyle(directed).direction === 'rtl' ? -1 : 1;
    const isStill = this.#reducedMotion.matches;
    return entries.filter((entry) => {
      const distance = isStill ? 0 : clamp((sign * (entry.center - middle)) / length, -1, 1);
      if (distance === entry.shown || entry.center === Infinity || !length) return false;
      entry.shown = distance;
      return true;
    });
  }

  #show(entries: readonly Entry[]): void {
    this.#onMutations(this.#mutations.takeRecords());
    for (const { track } of entries) track.prepare();
    batch(() => {
      for (const { track, shown = 0 } of entries) track.show(shown);
    });
    // These are our own writes.
    this.#mutations.takeRecords();
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { type, target } of records) {
      if (type === 'childList') this.#hasReordered = true;
      else this.#touched.add(target);
    }
    if (records.length > 0) this.#verifySoon();
  }

  #verifySoon(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      for (const parent of this.#unobserved) this.#sizes.observe(parent);
      this.#unobserved.clear();
      this.#verify();
    });
  }

  /** Looks for cells that have moved, among those most likely to show it, and measures all if there are any. */
  #verify(): void {
    const size = this.#size;
    this.#size = this.#sizeNow();

    for (const axis of this.#axes) {
      const { middle, length } = this.#viewport(axis);
      const { sorted = [] } = axis;
      const all = [...axis.entries.values()];
      const samples = [
        ...sorted.slice(0, 1),
        ...between(sorted, middle - length, middle + length),
        ...sorted.slice(-1),
      ];
      const isUntouchedMoved = (entry: Entry) =>
        !this.#touched.has(entry.track.cell) && entry.center !== this.#centerOf(entry.track);
      const hasShifted = this.#hasReordered || !axis.sorted || samples.some(isUntouchedMoved);
      this.#measure(hasShifted ? all : all.filter(({ track }) => this.#touched.has(track.cell)));
    }
    this.#touched.clear();
    this.#hasReordered = false;
    if (size === this.#size) this.#update();
    else this.refresh();
  }

  #measure(entries: Iterable<Entry>): void {
    for (const entry of entries) {
      entry.center = this.#centerOf(entry.track);
      (this.#axes[Number(entry.track.isVertical)] as Axis).sorted = undefined;
    }
  }

  #centerOf({ cell, isVertical }: Track): number {
    return centerIn(this.#scroller, cell, isVertical);
  }

  #viewport({ isVertical }: Axis): { middle: number; length: number; extent: number } {
    const { ownerDocument } = this.#scroller;
    const isPage = this.#scroller === ownerDocument.documentElement;
    const box = (isPage && ownerDocument.scrollingElement) || this.#scroller;
    const length = isVertical ? box.clientHeight : box.clientWidth;
    const middle = (isVertical ? box.scrollTop : box.scrollLeft) + length / 2;
    return { middle, length, extent: isVertical ? box.scrollHeight : box.scrollWidth };
  }

  #sizeNow(): string {
    return `${this.#axes.map((axis) => this.#viewport(axis).length)}`;
  }

  #close(): void {
    sources.delete(this.#scroller);
    this.#life.abort();
    this.#mutations.disconnect();
    this.#sizes.disconnect();
    cancelAnimationFrame(this.#frame);
  }
}

/** The entries whose centres lie from `min` to `max`. */
function between(sorted: readonly Entry[], min: number, max: number): Entry[] {
  const countBelow = (limit: number) =>
    countWhile(sorted.length, (index) => (sorted[index] as Entry).center < limit);
  return sorted.slice(countBelow(min), countBelow(max + 1));
}
