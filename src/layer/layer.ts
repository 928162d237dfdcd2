import { check, checkElement, checkNumber } from '../checks.js';
import { cssNameOf } from '../dom.js';
import { Unproxied } from '../unproxied.js';
import { layOut, schedule } from './batch.js';
import { Journal } from './journal.js';
import { type Interior, isInsideSvg, measureInterior } from './measure.js';
import { Painter } from './painter.js';
import type { PVLayer, PVTarget, Size } from './types.js';
import { type Anchor, centerOf, defaults, handedOn, type LayerValues, unsetValues, write } from './values.js';

const noSize = { width: 0, height: 0 };
const layers = new WeakMap<PVTarget, Layer>();

/** The element's layer. Changes show at once, or at the end of the frame's actions when made by one. */
export function layerOf(element: PVTarget): PVLayer {
  return Layer.of(element);
}

/** A `PVLayer`, with the history that lets a stage undo it. */
export class Layer extends Unproxied implements PVLayer {
  declare translationX: number;
  declare translationY: number;
  declare scaleX: number;
  declare scaleY: number;
  declare rotationX: number;
  declare rotationY: number;
  declare rotationZ: number;
  declare opacity: number;
  declare perspective: number;
  declare zPosition: number;

  readonly painter: Painter;
  values: LayerValues = { ...unsetValues };
  /** Set while the element is a view on a stage. */
  container: PVTarget | undefined;
  /** Whether anything but the view's own actions has changed the layer since they last began to run. */
  isDisturbed = false;
  /** What `innerSize` measured. Undefined until it is asked for, and whenever it may be stale. */
  interior: Interior | undefined;
  /** The values at the start of each page that has changed them, in page order. */
  readonly history = new Map<Journal, LayerValues>();

  static {
    for (const [key, fallback] of Object.entries(defaults) as [keyof typeof defaults, number][]) {
      const name = `PVLayer: ${key}`;
      Object.defineProperty(Layer.prototype, key, {
        get(this: Layer) {
          return this.values[key] ?? fallback;
        },
        set(this: Layer, value: number) {
          this.#set(key, checkNumber(name, value));
        },
      });
    }
  }

  static of(element: PVTarget): Layer {
    return layers.get(element) ?? new Layer(element);
  }

  private constructor(element: PVTarget) {
    super();
    checkElement('layerOf: element', element);
    layers.set(element, this);
    this.painter = new Painter(element, this);
  }

  get centerX(): number | null {
    const { x, anchorX, width } = this.values;
    return x === null ? x : centerOf(x, anchorX, width, this.#naturalSize(anchorX).width);
  }
  set centerX(value: number | null) {
    this.place('x', value, 'center');
  }

  get centerY(): number | null {
    const { y, anchorY, height } = this.values;
    return y === null ? y : centerOf(y, anchorY, height, this.#naturalSize(anchorY).height);
  }
  set centerY(value: number | null) {
    this.place('y', value, 'center');
  }

  get width(): number | null {
    return this.values.width;
  }
  set width(value: number | null) {
    this.#set('width', this.#checkLength('PVLayer: width', value));
  }

  get height(): number | null {
    return this.values.height;
  }
  set height(value: number | null) {
    this.#set('height', this.#checkLength('PVLayer: height', value));
  }

  get containerSize(): Size {
    if (this.container) return Layer.of(this.container).innerSize;
    const { offsetParent, parentElement } = this.painter.element as HTMLElement;
    const parent = (offsetParent ?? parentElement) as PVTarget | null;
    const { width, height } = parent ? measureInterior(parent) : noSize;
    return { width, height };
  }

  /** The `containerSize` of the views in this element. */
  get innerSize(): Size {
    const { element } = this.painter;
    if (!this.interior) {
      layOut();
      this.interior = measureInterior(element);
    }
    // A size that actions set is known without a layout, though it does not change a drawing's units.
    const { width, height } = 'ownerSVGElement' in element ? unsetValues : this.values;
    const { interior } = this;
    return {
      width: width === null ? interior.width : Math.max(width - interior.borderX, 0),
      height: height === null ? interior.height : Math.max(height - interior.borderY, 0),
    };
  }

  setStyle(name: string, value: string | number | null): void {
    check(name && typeof name === 'string', 'PVLayer: style name', name, 'a CSS property');
    if (typeof value === 'number') checkNumber(`PVLayer: ${name}`, value);
    const css = value === null ? undefined : `${value}`;
    this.#set('styles', { [cssNameOf(name)]: css });
  }

  place(axis: 'x' | 'y', value: number | null, anchor: Anchor): void {
    const name = axis === 'x' ? 'PVLayer: centerX' : 'PVLayer: centerY';
    const remedy = 'left unset for a view in the flow of a page: translate the view, or give it a container';
    check(value === null || !this.painter.role.isInFlow, name, value, remedy);
    this.#set(axis, this.#checkLength(name, value));
    this.#set(axis === 'x' ? 'anchorX' : 'anchorY', anchor);
  }

  rewind(journal: Journal): void {
    this.values = { ...(this.history.get(journal) ?? this.values) };
    schedule(this.painter);
  }

  #set<Key extends keyof LayerValues>(key: Key, value: LayerValues[Key]): void {
    const journal = Journal.current;
    if (journal?.target !== this.painter.element) {
      this.isDisturbed = true;
      this.painter.handOver();
    }
    if (!journal) {
      // A change that no action makes joins the baseline, and outlives undoing.
      for (const values of this.history.values()) write(values, key, value);
    } else if (!this.history.has(journal)) {
      this.values = handedOn(this.values);
      this.history.set(journal, { ...this.values });
      journal.layers.add(this);
    }
    write(this.values, key, value);
    schedule(this.painter);
  }

  #checkLength(name: string, value: number | null): number | null {
    if (value === null) return value;
    check(
      !isInsideSvg(this.painter.element),
      name,
      value,
      'left unset inside an <svg>: translate or scale the view',
    );
    return checkNumber(name, value);
  }

  #naturalSize(anchor: Anchor): Size {
    if (anchor !== 'center' && !this.painter.box) layOut();
    return this.painter.box ?? noSize;
  }
}
