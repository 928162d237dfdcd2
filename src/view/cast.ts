import { isStatic } from '../dom.js';
import { Layer } from '../layer/layer.js';
import type { Owner } from '../layer/painter.js';
import type { PVTarget } from '../layer/types.js';
import { move } from '../move.js';
import type { Scroller } from '../pager/scroller.js';
import { evacuate } from '../reach.js';
import type { Part } from './page.js';

/** A view that has a part on a page so far. */
interface Actor {
  readonly layer: Layer;
  /** In page order. */
  readonly parts: Part[];
  /** Marks where the view was in its first parent, if it had one. A view that has never left needs none. */
  home?: Comment | null;
}

const byEntrance = (a: Part | undefined, b: Part | undefined) =>
  a && b ? a.pageIndex - b.pageIndex || a.order - b.order : 0;

/** The views on stage: the container each is in, how they stack, and where they go back to. */
export class Cast implements Owner {
  readonly #actors = new Map<Node, Actor>();
  /** How many parts use each container. */
  readonly #containers = new Map<PVTarget, number>();
  readonly #scroller: Scroller;
  readonly #mayMirror: boolean;

  constructor(scroller: Scroller, mayMirror: boolean) {
    this.#scroller = scroller;
    this.#mayMirror = mayMirror;
  }

  get isMirrored(): boolean {
    return this.#mayMirror && this.#scroller.isRightToLeft;
  }

  get layers(): Layer[] {
    return [...this.#actors.values()].map(({ layer }) => layer);
  }

  get containers(): PVTarget[] {
    return [...this.#containers.keys()];
  }

  /** The node that stands where a view belongs when it is on no stage. Null if it belongs nowhere. */
  homeOf(view: Node): Node | null {
    const home = this.#actors.get(view)?.home;
    return home === undefined ? view : home;
  }

  parentFor({ view, container, isInFlow }: Part): Node | null {
    return isInFlow ? (this.homeOf(view)?.parentNode ?? null) : container;
  }

  /** What `node` would be nested in, innermost first, with `planned` containers on top of the pages before `pageIndex`. */
  ancestorsOf(node: Node, pageIndex: number, planned?: Map<Node, Node | null>): Set<Node> {
    const parentOf = (child: Node) => {
      const part = this.#actors.get(child)?.parts.findLast((each) => each.pageIndex < pageIndex);
      return planned?.get(child) ?? (part ? this.parentFor(part) : this.homeOf(child)?.parentNode);
    };
    const ancestors = new Set<Node>();
    for (let parent = parentOf(node); parent && !ancestors.has(parent); parent = parentOf(parent)) {
      ancestors.add(parent);
      if (parent === this.#scroller.stage) break;
    }
    return ancestors;
  }

  /** Takes away the latest parts and gives out new ones. A view whose container stays the same is not touched. */
  change(removed: readonly Part[], added: readonly Part[]): void {
    for (const { view } of removed) this.#actors.get(view)?.parts.pop();
    for (const part of [...added].sort(byEntrance)) {
      const { view } = part;
      const actor = this.#actorFor(view);
      actor.parts.push(part);
      if (actor.home === undefined && !part.isInFlow)
        actor.home = view.parentNode?.insertBefore(view.ownerDocument.createComment('pvview'), view) ?? null;
    }

    const views = new Set([...added, ...removed].map(({ view }) => view));
    this.arrange(views, Infinity);
    for (const view of views) {
      const { layer, parts, home } = this.#actorFor(view);
      if (parts.length > 0) {
        layer.painter.assign({ owner: this, stackedAt: undefined, isInFlow: parts.at(-1)?.isInFlow });
        continue;
      }
      home?.remove();
      this.#actors.delete(view);
      layer.container = undefined;
      layer.painter.assign({ owner: undefined, zIndex: undefined, isOffStage: false, isInFlow: false });
      layer.painter.forgetMeasurements(true);
    }

    for (const { container } of added) this.#countUse(container, 1);
    for (const { container } of removed) this.#countUse(container, -1);
  }

  /** Puts the views where they are while `pageIndex` is current. */
  arrange(views: Iterable<Node>, pageIndex: number): void {
    // Outermost first, so that no view is put into something that is still inside it.
    const depths = Array.from(views, (view) => ({ view, depth: this.ancestorsOf(view, pageIndex + 1).size }));
    for (const { view } of depths.sort((a, b) => a.depth - b.depth)) {
      const actor = this.#actors.get(view);
      const part = actor?.parts.findLast((each) => each.pageIndex <= pageIndex);
      if (actor && (part || actor.parts.length === 0)) this.#put(actor, part);
    }
  }

  /** Makes static containers the containing block of their views. That can only be told once they are rendered. */
  positionContainers(containers = this.containers): void {
    for (const container of containers) {
      if (isStatic(container)) Layer.of(container).painter.assign({ isStaticContainer: true });
    }
  }

  restack(): void {
    const heightOf = ({ layer }: Actor) => layer.values.zPosition ?? 0;
    const backToFront = [...this.#actors.values()].sort(
      (a, b) => heightOf(a) - heightOf(b) || byEntrance(a.parts.at(-1), b.parts.at(-1)),
    );
    for (const [index, { layer }] of backToFront.entries()) {
      layer.painter.assign({ zIndex: index + 1, stackedAt: layer.values.zPosition });
    }
  }

  rescueFocus(view: PVTarget): void {
    evacuate(view, this.#scroller.element);
  }

  #actorFor(view: PVTarget): Actor {
    const actor = this.#actors.get(view) ?? { layer: Layer.of(view), parts: [] };
    this.#actors.set(view, actor);
    return actor;
  }

  #countUse(container: PVTarget, change: number): void {
    const uses = (this.#containers.get(container) ?? 0) + change;
    if (uses > 0) {
      this.#containers.set(container, uses);
      if (uses === change) this.positionContainers([container]);
    } else {
      const layer = Layer.of(container);
      this.#containers.delete(container);
      layer.interior = undefined;
      layer.painter.assign({ isStaticContainer: false });
    }
  }

  /** With no part, the view goes home, or out of the document if it has none. */
  #put({ layer, parts, home = null }: Actor, part: Part | undefined): void {
    const view = layer.painter.element;
    const container = part?.container;
    const parent = (part ? this.parentFor(part) : this.homeOf(view)?.parentNode) as
      | ParentNode
      | null
      | undefined;
    if (layer.container !== container) layer.painter.forgetMeasurements(true);
    layer.container = container;
    if (parent === view.parentNode) return;
    if (!container && !(parent as Partial<Element> | undefined)?.getClientRects?.().length)
      this.rescueFocus(view);
    if (!parent) {
      view.remove();
      return;
    }

    // Document order is the order of first appearance, however the view came to be here.
    let next: Node | null = parent === home?.parentNode ? home : null;
    for (let sibling = next ? null : parent.lastChild; sibling; sibling = sibling.previousSibling) {
      const other = this.#actors.get(sibling);
      if (!other || other.home?.parentNode === parent || byEntrance(other.parts[0], parts[0]) < 0) break;
      next = sibling;
    }
    move(view, parent, next);
  }
}
