import { focusedNear } from '../dom.js';
import { isSimulated, reducedMotionQuery } from '../platform.js';
import type { Cell } from './cell.js';
import { Cells } from './cells.js';
import { Content } from './content.js';
import { type Aim, anchorAmong, keepStill, relocate } from './continuity.js';
import type { PVSpot } from './layouts/types.js';
import { beginTransition } from './transition.js';
import { Viewport } from './viewport.js';

/** Measuring views can bring more into view, to be measured in turn. What is left waits for the next frame. */
const maxRounds = 100;

/**
 * Whose resize a pass answers. It is an error for a `ResizeObserver`'s callback to resize an observed element that is
 * not deeper than its own, which detaching one does. So such a pass leaves some of its work to the next frame.
 */
type Resized = 'host' | 'cells';

/** How many passes are under way, in all collections. */
let passes = 0;

/** Brings the cells up to date with the content and the viewport, in passes. */
export class Renderer {
  readonly viewport: Viewport;
  readonly cells: Cells;
  readonly content: Content;
  /** Where the next pass that is seen should go, instead of keeping still. */
  aim: Aim | undefined;
  /** Called when anything but a pass has scrolled. */
  onScroll: (() => void) | undefined;
  isUpdating = false;
  isDestroyed = false;
  readonly #reducedMotion: string;
  #isReloadDue = false;
  #frame = 0;
  #anchor: Cell | undefined;

  constructor(host: HTMLElement, source: Content['source'], reducedMotion: string) {
    this.#reducedMotion = reducedMotion;
    this.content = new Content(source, (isNow) => (isNow ? this.reload() : this.reloadSoon()));
    this.viewport = new Viewport(host, (isResize) => this.update(isResize ? 'host' : undefined));
    this.cells = new Cells(this.viewport, () => this.update('cells'));
  }

  get isMotionReduced(): boolean {
    // As a pager's moves do, changes arrive at once where nothing is drawn.
    if (isSimulated()) return true;
    const setting = this.#reducedMotion;
    return setting === 'user' ? reducedMotionQuery().matches : setting === 'always';
  }

  reload(): void {
    this.reloadSoon();
    this.update();
  }

  reloadSoon(): void {
    this.#isReloadDue = true;
    // A collection in a reused cell of another must not show its last items for a frame.
    if (passes > 0 && !this.isUpdating) queueMicrotask(() => this.update());
    this.updateSoon();
  }

  /** Reloads if that is due, lays out if the size has changed, and shows what is in view. */
  update(resized?: Resized): void {
    const { viewport, cells } = this;
    const isReload = this.#isReloadDue;
    if (this.isUpdating || this.isDestroyed || (resized && isReload)) return;
    this.#isReloadDue = false;
    this.isUpdating = true;
    passes++;
    let endTransition: (() => void) | undefined;

    try {
      const last = viewport.rect;
      const hasScrolled = viewport.follow();
      const scrolled = { x: viewport.sign * (viewport.x.offset - last.x), y: viewport.y.offset - last.y };
      if (hasScrolled) this.onScroll?.();
      const lastCount = this.content.section?.count;
      const isNew = viewport.measure() || isReload || !this.content.section;
      if (isNew) this.#lay();
      if (isReload && last.height && !this.isMotionReduced) endTransition = beginTransition(cells, viewport);
      for (const cell of isReload ? cells.shown : []) cell.isStale = true;

      const trailing = cells.shown.filter(({ animator, slide }) => hasScrolled && animator?.scroll && !slide);
      const indexes = trailing.map(({ index }) => index);
      if (hasScrolled || this.aim) this.#anchor = undefined;
      const aim = this.aim ?? (hasScrolled && !isNew ? this.#keepAtEnd() : undefined);
      const { section, isMeasured } = this.content;
      const mayShift = isNew || isMeasured;
      this.#settle(
        aim ?? (mayShift ? this.#keepStill(section.count !== lastCount) : undefined),
        isNew,
        resized,
      );
      if (viewport.isRendered) this.aim = undefined;
      for (const [rank, { index, animator, element }] of trailing.entries()) {
        if (index === indexes[rank] && !this.isMotionReduced) animator?.scroll?.(element, scrolled);
      }
    } finally {
      this.isUpdating = false;
      passes--;
      endTransition?.();
    }
    cells.finishPass();
  }

  destroy(): void {
    this.isDestroyed = true;
    this.content.unwatch();
    this.cells.destroy();
    this.viewport.destroy();
  }

  updateSoon(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.update();
    });
  }

  #keepStill(hasNewCount = false): Aim | undefined {
    const { rect } = this.viewport;
    this.#anchor = anchorAmong(this.cells.shown, rect, hasNewCount, this.#anchor);
    return this.#anchor && keepStill(this.#anchor, rect);
  }

  /** A scroll that was bound for the end stays there while the last views are measured. */
  #keepAtEnd(): Aim | undefined {
    const { x, y, motion } = this.viewport;
    const [atX, atY] = [x, y].map(({ offset, maxOffset }) => offset > 0 && offset > maxOffset - 1);
    if (motion.isByHand || !(atX || atY)) return undefined;
    return () => ({ x: atX ? Infinity : x.offset, y: atY ? Infinity : y.offset });
  }

  #lay(): void {
    // Until the host is rendered it has no size, and the window's stands in for it.
    const { size } = this.viewport;
    this.content.lay(size.width && size.height ? size : { width: innerWidth, height: innerHeight });
    relocate(this.cells.shown, this.content.runs);
  }

  /** Shows and measures views until the sizes hold. `aim` says where the viewport should be meanwhile. */
  #settle(firstAim: Aim | undefined, isNew: boolean, resized: Resized | undefined): void {
    const { viewport, cells, content } = this;
    let aim = firstAim;
    let layouts = 0;

    for (let round = 1; ; round++) {
      const { size } = viewport;
      viewport.show(content.section.size, aim?.(content.section) ?? viewport.rect, isNew);
      // A scrollbar has come or gone. If each layout calls for the other, the one that leaves it room stands.
      const hasChanged = viewport.measure();
      if (
        hasChanged &&
        (layouts++ < 2 || viewport.size.width < size.width || viewport.size.height < size.height)
      ) {
        this.#lay();
        continue;
      }
      cells.show(this.#spots(resized), content);
      if (round >= maxRounds) return;
      const changed = cells.shown.filter((cell) => cell.measure()).map(({ index }) => index);
      if (changed.length === 0) return;

      aim ??= this.#keepStill();
      content.section = content.section.update(changed);
    }
  }

  /** The items in view, and the focused one with its neighbours, to which Tab must be able to go. */
  #spots(resized: Resized | undefined): PVSpot[] {
    const { viewport, cells, content } = this;
    const { section } = content;
    const held = resized ? cells.shown.map(({ index }) => index) : [];
    const focused = cells.holding(focusedNear(viewport.track))?.index ?? -1;
    for (const way of focused < 0 ? [] : [-1, 1]) {
      // A header or a footer may have nothing to focus.
      let index = focused + way;
      for (; index >= 0 && index < section.count && content.runAt(index).isSupplement; index += way)
        held.push(index);
      held.push(focused, index);
    }

    const all = section.spotsIn(viewport.rect);
    const spots = resized === 'cells' ? all.filter(({ index }) => held.includes(index)) : all;
    for (const index of held) {
      const isMissing = index >= 0 && index < section.count && !spots.some((spot) => spot.index === index);
      if (isMissing) spots.push({ index, frame: section.frameOf(index) });
    }
    if (resized) this.updateSoon();
    return spots.sort((a, b) => a.index - b.index);
  }
}
