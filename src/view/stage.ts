import type { Faults } from '../faults.js';
import { batch, flush } from '../layer/batch.js';
import { Layer } from '../layer/layer.js';
import type { PVTarget } from '../layer/types.js';
import type { Pager } from '../pager/pager.js';
import { SizeWatch } from '../size-watch.js';
import { Cast } from './cast.js';
import { compilePage } from './compositor.js';
import { Page, type Part } from './page.js';
import { Sight } from './sight.js';

/**
 * The picture: a stack of entered pages, each finished but the last. Since every page can be undone and run again,
 * what shows depends on the position alone.
 */
export class Stage {
  readonly cast: Cast;
  /** Whether a container has changed size under the finished pages. It is made good once the pager is still. */
  isOutdated = false;
  readonly #pages: Page[] = [];
  readonly #pager: Pager;
  readonly #faults: Faults;
  readonly #sight: Sight;
  readonly #sizes = new SizeWatch((elements) => this.#onSizesChange(elements));
  /** Whether the current page has had its first `paint`. */
  isPainted = false;
  #progress = 0;
  #isCompiled = false;
  /** Whether what the finished pages left behind rests on sizes or side effects that have changed since. */
  #needsReplay = false;

  constructor(pager: Pager, faults: Faults, mayMirror: boolean) {
    this.#pager = pager;
    this.#faults = faults;
    this.cast = new Cast(pager.scroller, mayMirror);
    this.#sight = new Sight(pager.scroller.stage);
  }

  get parts(): readonly Part[] {
    return this.#pages.at(-1)?.parts ?? [];
  }

  /** Makes `pageIndex` current with these parts, undoing any later pages. With -1, the stage is cleared. */
  enter(pageIndex: number, parts: readonly Part[]): void {
    const pages = this.#pages;
    this.compile(false);
    this.isPainted = false;
    const removed = pages.slice(Math.max(pageIndex, 0)).flatMap((page) => page.parts);
    const restored = new Set<PVTarget>();
    for (const page of pages.splice(pageIndex + 1).reverse()) {
      for (const view of page.recast([])) restored.add(view);
      page.journal.undo();
    }
    if (pageIndex >= 0) {
      pages[pageIndex] ??= new Page(this.#faults);
      for (const view of pages[pageIndex].recast(parts)) restored.add(view);
    }
    this.cast.change(removed, parts);

    // Restoring may have wiped out what an earlier page did to the same view.
    const hasSideEffects = ({ view, actions }: Part) =>
      restored.has(view) && actions.some(({ restore }) => restore);
    this.#needsReplay ||=
      restored.size > 0 && pages.slice(0, -1).some((page) => page.parts.some(hasSideEffects));
  }

  /** Runs the current page within a frame, on the measurements at hand. */
  run(progress: number, page = this.#pages.at(-1)): void {
    this.#progress = progress;
    page?.run(progress);
  }

  /** Runs the current page on its containers' true sizes, which may take a layout. */
  runExactly(progress: number, page = this.#pages.at(-1)): void {
    for (const { container } of page?.parts ?? []) {
      if (container !== this.#pager.scroller.stage) Layer.of(container).interior = undefined;
    }
    this.run(progress, page);
  }

  /** Paints the current page with everything measured afresh, and watches what that rests on. */
  paint(progress: number): void {
    const { layers, containers } = this.cast;
    this.isPainted = true;
    this.compile(false);
    for (const { painter } of layers) painter.forgetMeasurements();
    if (this.#needsReplay) this.#replay();
    this.runExactly(progress);
    flush();

    const measured = layers
      .filter(({ painter }) => painter.dependsOnSize)
      .map(({ painter }) => painter.element);
    this.#sizes.watch([...measured, ...containers.filter((each) => each !== this.#pager.scroller.stage)]);
  }

  /** Hands the compositor what it can move of the current page, which has just been painted, or takes it back. */
  compile(isWanted: boolean): void {
    const page = this.#pages.at(-1);
    if (!page || isWanted === this.#isCompiled) return;
    this.#isCompiled = isWanted;
    if (isWanted) compilePage(page, this.#pager.range.origin + this.#pages.length - 1, this.#pager.scroller);
    else for (const { layer } of page.parts) layer.painter.handOver();
  }

  /** Conceals what lies off the stage. */
  review(): void {
    this.#sight.review(this.cast.layers);
  }

  /** Has the next `paint` measure and resolve everything again. */
  invalidate(): void {
    for (const container of this.cast.containers) Layer.of(container).interior = undefined;
    for (const { painter } of this.cast.layers) painter.forgetMeasurements(true);
    this.cast.positionContainers();
    this.#needsReplay = true;
    this.isOutdated = false;
  }

  /** Leaves every view as it was found. Returns the function that brings the pages back. */
  clear(): () => void {
    const script = this.#pages.map(({ parts }) => parts);
    this.enter(-1, []);
    this.#sizes.watch([]);
    this.review();
    return () => {
      for (const [index, parts] of script.entries()) this.enter(index, parts);
      this.invalidate();
    };
  }

  /** Runs the finished pages again. Only containers move meanwhile, and only if their own container differed. */
  #replay(): void {
    const pages = this.#pages;
    const moved = new Set<Node>();
    this.#needsReplay = false;
    for (const page of [...pages].reverse()) page.journal.undo();

    for (const [index, page] of pages.entries()) {
      for (const container of new Set(page.parts.map((part) => part.container))) {
        for (const node of [container, ...this.cast.ancestorsOf(container, index + 1)]) moved.add(node);
      }
      this.cast.arrange(moved, index);
      for (const { layer, container } of page.parts) layer.container = container;
      if (index < pages.length - 1) this.runExactly(1, page);
    }
  }

  /** Sizes that only layout knows arrive here after it, still in time for the same frame. */
  #onSizesChange(elements: PVTarget[]): void {
    const changed = new Set<PVTarget | undefined>(elements);
    let needsRun = false;
    for (const layer of elements.map(Layer.of)) {
      if (!layer.interior) continue;
      const before = layer.innerSize;
      layer.interior = undefined;
      const { width, height } = layer.innerSize;
      needsRun ||= Math.abs(width - before.width) + Math.abs(height - before.height) > 0.1;
    }

    batch(() => {
      for (const { painter, container, values } of this.cast.layers) {
        const isResizedFromOutside = changed.has(painter.element) && (values.width ?? values.height) === null;
        if (!isResizedFromOutside && !changed.has(container)) continue;
        painter.forgetMeasurements();
        painter.handOver();
      }
      if (needsRun) this.run(this.#progress);
    });
    this.isOutdated ||= needsRun;
    if (!this.#pager.isMoving) this.#pager.repaint('jump');
  }
}
