import { animationsOf, supportsCss } from '../platform.js';
import { conceal } from '../reach.js';
import { schedule } from './batch.js';
import { InlineStyle, type Styles } from './inline-style.js';
import {
  type Box,
  hasTransitions,
  isInsideSvg,
  measureBox,
  measureOwnTransform,
  type OwnTransform,
} from './measure.js';
import { round, transformOf } from './transform.js';
import type { PVTarget, Size } from './types.js';
import { isInvisible, isPlacedOrSized, isTransformed, type LayerValues } from './values.js';

/** The stage, as the layers of its views see it. */
export interface Owner {
  readonly isMirrored: boolean;
  /** Gives every view its `zIndex`. */
  restack(): void;
  /** Moves the focus out of a view that can no longer hold it. */
  rescueFocus(view: PVTarget): void;
}

/** What a stage asks of an element, beside the values that actions set. */
export interface Role {
  /** Set while the element is a view on a stage. */
  readonly owner?: Owner | undefined;
  /** Whether the view stays in the flow of a page, where the stage neither positions nor stacks it. */
  readonly isInFlow?: boolean | undefined;
  readonly zIndex?: number | undefined;
  /** The `zPosition` that `zIndex` was worked out for. */
  readonly stackedAt?: number | null | undefined;
  readonly isOffStage?: boolean;
  readonly isStaticContainer?: boolean;
}

interface Source {
  readonly values: LayerValues;
  readonly containerSize: Size;
}

/** Turns a layer's values into styles. `flush` calls its steps: layout styles, measurements, then motion. */
export class Painter {
  readonly element: PVTarget;
  /** Whether it is waiting for the next `flush`. */
  isPending = false;
  readonly #layer: Source;
  readonly #style: InlineStyle;
  role: Role = { isOffStage: false };
  /** The element's natural box, once something has needed it. */
  box: Box | undefined;
  #own: OwnTransform | undefined;
  /** What the layout styles were last written from. Undefined when they must be written again. */
  #laidOut: LayerValues | undefined;
  #layoutStyles: Styles = {};
  #reveal: (() => void) | undefined;
  #animation: Animation | undefined;
  #hasTransitions = false;

  constructor(element: PVTarget, layer: Source) {
    this.element = element;
    this.#layer = layer;
    this.#style = InlineStyle.of(element);
  }

  assign(change: Role): void {
    if ((Object.keys(change) as (keyof Role)[]).every((key) => change[key] === this.role[key])) return;
    this.role = { ...this.role, ...change };
    this.#laidOut = undefined;
    schedule(this);
  }

  /** Whether the styles rest on measurements that a change in the element's size outdates. */
  get dependsOnSize(): boolean {
    const { x, y, width, height } = this.#layer.values;
    return Boolean(this.#own?.css || (this.box && [x, y, width, height].includes(null)));
  }

  /** Has the box measured again, and the element's own transform if it has one or `mayHaveRestyled`. */
  forgetMeasurements(mayHaveRestyled = false): void {
    if (!this.box && !(mayHaveRestyled ? this.#own : this.#own?.css)) return;
    if (mayHaveRestyled || this.dependsOnSize) this.box = undefined;
    if (mayHaveRestyled || this.#own?.css) this.#own = undefined;
    this.handOver();
    schedule(this);
  }

  /** Leaves transform and opacity to an animation, or with none takes them back. */
  handOver(animation?: Animation): void {
    if (animation === this.#animation) return;
    this.#animation?.cancel();
    this.#animation = animation;
    if (!animation) schedule(this);
  }

  get needsMeasuring(): boolean {
    const { values } = this.#layer;
    return (!this.#own && isTransformed(values)) || (!this.box && isPlacedOrSized(values));
  }

  /** Lifts the styles that would hide what the element's own CSS does. */
  bare(): void {
    if (!this.#own) this.#writeTransform();
    const { values } = this.#layer;
    if ((values.width ?? values.height) === null) return;
    this.#writeLayoutStyles({ ...values, width: null, height: null });
    this.#laidOut = undefined;
  }

  measure(): void {
    if (!this.#own) this.#hasTransitions = hasTransitions(this.element);
    this.#skipTransitions();
    this.#own ??= measureOwnTransform(this.element);
    if (isPlacedOrSized(this.#layer.values)) this.box ??= measureBox(this.element);
  }

  requestStacking(): void {
    if (this.#layer.values.zPosition !== this.role.stackedAt) this.role.owner?.restack();
  }

  writeLayout(): void {
    const { values } = this.#layer;
    const last = this.#laidOut;
    if (
      last?.width === values.width &&
      last.height === values.height &&
      last.zPosition === values.zPosition &&
      last.styles === values.styles
    )
      return;
    this.#laidOut = { ...values };
    this.#writeLayoutStyles(values);
  }

  /** The last step of a `flush`. */
  finish(): void {
    this.isPending = false;
    this.writeMotion();
    this.#writeReach();
  }

  writeMotion(): void {
    if (this.#animation) return;
    const { transform, opacity } = this.motionOf(this.#layer.values);
    this.#writeTransform(transform);
    this.#style.set('opacity', opacity);
    this.#skipTransitions();
    // An element that is left to its CSS may be anywhere by the time it is animated again.
    if (!transform) this.#own = this.box = undefined;
    this.#hasTransitions &&= Boolean(transform);
  }

  motionOf(values: LayerValues): { transform: string | undefined; opacity: string | undefined } {
    const { opacity, styles } = values;
    const isMirrored = this.role.owner?.isMirrored ?? false;
    const own = styles.transform ? { css: styles.transform, pivotX: 0, pivotY: 0 } : this.#own;
    const containerWidth = isMirrored && values.x !== null ? this.#layer.containerSize.width : 0;
    return {
      transform:
        own && isTransformed(values)
          ? transformOf(values, { own, box: this.box, isMirrored, containerWidth })
          : styles.transform,
      opacity: opacity === null ? styles.opacity : `${round(opacity)}`,
    };
  }

  /** The `rotate` and `scale` properties would turn and scale the layer's translation, so they move beneath it. */
  #writeTransform(transform?: string): void {
    const absorbed = transform && this.#own?.hasAbsorbed ? 'none' : undefined;
    this.#style.set('transform', transform);
    this.#style.set('rotate', absorbed);
    this.#style.set('scale', absorbed);
  }

  /** The element's CSS transitions would trail behind the scroll, and pass the layer's values off as its own. */
  #skipTransitions(): void {
    if (!this.#hasTransitions) return;
    for (const animation of animationsOf(this.element))
      if ('transitionProperty' in animation) animation.finish();
  }

  #writeLayoutStyles({ width, height, zPosition, styles }: LayerValues): void {
    const { owner, isInFlow, isStaticContainer } = this.role;
    const zIndex = isInFlow ? zPosition : (this.role.zIndex ?? zPosition);
    const box = this.box;
    const next: Record<string, string | undefined> = {};

    if (!isInsideSvg(this.element)) {
      if (owner && !isInFlow) next.position = 'absolute';
      else if (isStaticContainer) next.position = 'relative';
      if (zIndex !== null) next['z-index'] = `${Math.round(zIndex)}`;
    }
    if (box && width !== null) Object.assign(next, sizeStyles(box, 'width', width));
    if (box && height !== null) Object.assign(next, sizeStyles(box, 'height', height));
    for (const name in styles)
      if (name !== 'transform' && name !== 'opacity') next[name] = styles[name] ?? next[name];

    for (const name in this.#layoutStyles) this.#style.set(name, next[name]);
    for (const name in next) this.#style.set(name, next[name]);
    this.#layoutStyles = next;
  }

  /** Keeps a view that cannot be seen out of reach of the pointer, the focus and assistive technology. */
  #writeReach(): void {
    const { owner, isOffStage } = this.role;
    const isConcealed = Boolean(owner && (isOffStage || isInvisible(this.#layer.values)));
    if (isConcealed === Boolean(this.#reveal)) return;
    this.#reveal?.();
    this.#reveal = undefined;
    if (!isConcealed) return;

    const { element } = this;
    owner?.rescueFocus(element);
    const reveal = conceal(element);
    this.#reveal = reveal;
    if ('ownerSVGElement' in element) {
      // The `inert` attribute does nothing on SVG. `visibility` comes second, as the compositor cannot undo it.
      const [name, value] = supportsCss('interactivity:inert')
        ? ['interactivity', 'inert']
        : ['visibility', 'hidden'];
      this.#style.set(name, value);
      this.#reveal = () => {
        reveal();
        this.#style.set(name);
      };
    }
  }
}

function sizeStyles(box: Box, dimension: 'width' | 'height', size: number): Styles {
  const [start, end, offset] = dimension === 'width' ? ['left', 'right', box.x] : ['top', 'bottom', box.y];
  return {
    'box-sizing': 'border-box',
    [dimension]: `${round(Math.max(size, 0))}px`,
    [`min-${dimension}`]: '0',
    [`max-${dimension}`]: 'none',
    // With its start edge pinned, the box grows the same way however its CSS anchors it.
    ...(box.isOutOfFlow && { [start]: `${offset}px`, [end]: 'auto', [`margin-${start}`]: '0' }),
  };
}
