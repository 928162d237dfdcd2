import type { PVTarget } from '../dom/target.js';
import type { Size } from '../numbers/size.js';
import { layOut } from './batch.js';
import type { History } from './history.js';
import {
  type Box,
  hasTransitions,
  type Interior,
  measureBox,
  measureInterior,
  measureOwnTransform,
  type OwnTransform,
} from './measure.js';
import { isPlacedOrSized, isTransformed, type LayerValues, unsetValues } from './values.js';

const noSize = { width: 0, height: 0 };

/** Owns what has been read of an element's layout and own CSS. Each fact is kept until it is said to be stale. */
export class Measurements {
  readonly element: PVTarget;
  readonly #history: History;
  #own: OwnTransform | undefined;
  #box: Box | undefined;
  #interior: Interior | undefined;
  #hasTransitions: boolean | undefined;
  #container: Measurements | undefined;

  constructor(element: PVTarget, history: History) {
    this.element = element;
    this.#history = history;
  }

  /** Known while the layer is transformed. */
  get own(): OwnTransform | undefined {
    return this.#own;
  }

  /** The element's natural box. Known while the layer is placed or sized. */
  get box(): Box | undefined {
    return this.#box;
  }

  /** Known while the element is on a stage, or the layer moves or fades it. */
  get hasTransitions(): boolean | undefined {
    return this.#hasTransitions;
  }

  /** Whether a change in the element's size outdates anything that is known. */
  get dependsOnSize(): boolean {
    if (this.#own?.css) return true;
    if (!this.#box) return false;
    const { x, y, width, height } = this.#history.values;
    return [x, y, width, height].includes(null);
  }

  /** Whether `values` need something that is not known, in order to be drawn. */
  lack(values: LayerValues): boolean {
    return (!this.#own && isTransformed(values)) || (!this.#box && isPlacedOrSized(values));
  }

  takeTransitions(): void {
    if (!this.#own) this.#hasTransitions = hasTransitions(this.element);
  }

  /** The layer's own styles must be off the element. */
  take(values: LayerValues): void {
    if (isTransformed(values)) this.#own ??= measureOwnTransform(this.element);
    if (isPlacedOrSized(values)) this.#box ??= measureBox(this.element);
  }

  /** Forgets what rests on the element's size, or with `'all'` on its CSS too. Returns whether there was any. */
  forget(scope: 'size' | 'all'): boolean {
    const own = this.#own;
    const box = this.#box;
    if (scope === 'all' || this.dependsOnSize) this.#box = undefined;
    if (scope === 'all' || own?.css) this.#own = undefined;
    return own !== this.#own || box !== this.#box;
  }

  forgetTransitions(): void {
    this.#hasTransitions = undefined;
  }

  // As a view in a container

  /** The element that a stage has put this one in. */
  get container(): PVTarget | undefined {
    return this.#container?.element;
  }

  setContainer(container: Measurements | undefined): void {
    this.#container = container;
  }

  /** May take a layout. */
  containerSize(): Size {
    if (this.#container) return this.#container.#innerSize();
    const { offsetParent, parentElement } = this.element as HTMLElement;
    const parent = (offsetParent ?? parentElement) as PVTarget | null;
    const { width, height } = parent ? measureInterior(parent) : noSize;
    return { width, height };
  }

  /** The size that CSS gives a placed element. May take a layout. */
  naturalSize(): Size {
    if (!this.#box) layOut();
    return this.#box ?? noSize;
  }

  // As a container

  forgetInterior(): void {
    this.#interior = undefined;
  }

  /** Measures the interior again if it is known. Returns whether its views now have another size to go by. */
  recheckInterior(): boolean {
    if (!this.#interior) return false;
    const before = this.#innerSize();
    this.#interior = undefined;
    const { width, height } = this.#innerSize();
    return Math.abs(width - before.width) + Math.abs(height - before.height) > 0.1;
  }

  #innerSize(): Size {
    if (!this.#interior) {
      layOut();
      this.#interior = measureInterior(this.element);
    }
    // A size that actions set is known without a layout, though it does not change a drawing's units.
    const { width, height } = 'ownerSVGElement' in this.element ? unsetValues : this.#history.values;
    const interior = this.#interior;
    return {
      width: width === null ? interior.width : Math.max(width - interior.borderX, 0),
      height: height === null ? interior.height : Math.max(height - interior.borderY, 0),
    };
  }
}
