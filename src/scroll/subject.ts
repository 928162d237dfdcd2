import type { PVActionType } from '../actions/action.js';
import { finishTransitions } from '../layer/animations.js';
import { Layer } from '../layer/layer.js';
import { hasTransitions, measureBox } from '../layer/measure.js';
import type { PVTarget } from '../layer/types.js';
import type { LayerValues } from '../layer/values.js';
import { allowsCss } from '../platform.js';
import { clamp, mix } from '../timing/interpolation.js';
import { restingTransforms } from './geometry.js';
import type { Change, LayerKey } from './state.js';

export type Side = 'start' | 'end';

/** How far beyond either end a CSS property can follow a curve that overshoots. */
const room = 1.5;

/** What the animators that share an element have in common, so that none takes another's work for its rest. */
interface Shared {
  /** Each subject that is showing, with its side and progress. */
  readonly showing: Map<Subject, [Side, number]>;
  readonly resting: Map<string, number | string>;
  /** The layer's values from before they were first changed. */
  readonly originals: Partial<LayerValues>;
}

const records = new WeakMap<PVTarget, Shared>();

/** One target of an animator: its two states, and how they are shown. */
export class Subject {
  readonly start = { changes: new Map<string, Change>(), actions: [] as PVActionType[] };
  readonly end = { changes: new Map<string, Change>(), actions: [] as PVActionType[] };
  readonly #target: PVTarget;
  readonly #layer: Layer;
  #shared: Shared | undefined;
  readonly #animations = new Map<Change, Animation>();

  constructor(target: PVTarget) {
    this.#target = target;
    this.#layer = Layer.of(target);
  }

  /** Takes the resting values, unless it has them. */
  prepare(): void {
    if (this.#shared) return;
    const target = this.#target;
    const shared: Shared = records.get(target) ?? { showing: new Map(), resting: new Map(), originals: {} };
    this.#shared = shared;
    records.set(target, shared);

    // Releasing the target may have begun a transition back to its own values.
    if (hasTransitions(target)) finishTransitions(target);
    const style = getComputedStyle(target);
    for (const [key, { value }] of [...this.start.changes, ...this.end.changes]) {
      if (shared.resting.has(key)) continue;
      if (typeof value === 'number') shared.resting.set(key, this.#restingNumber(key as LayerKey));
      else if (key.startsWith('--')) shared.resting.set(key, style.getPropertyValue(key));
      else if (/^trans(form|late)$/.test(key) && !restingTransforms.has(target)) {
        restingTransforms.set(target, { transform: style.transform, translate: style.translate });
      }
    }
  }

  /** Shows one side at `t`, from 0 (far) to 1 (centred), and the other at rest. */
  show(side: Side, t: number): void {
    this.#shared?.showing.set(this, [side, t]);
    if (this.#shared) this.#showAll(this.#shared);
  }

  /** Leaves the target as it was found, or to the other animators that it has. */
  release(): void {
    const shared = this.#shared;
    if (!shared) return;
    this.#shared = undefined;
    shared.showing.delete(this);
    for (const action of new Set([...this.start.actions, ...this.end.actions]))
      action.restore?.(this.#target);
    for (const animation of this.#animations.values()) animation.cancel();
    this.#animations.clear();
    this.#layer.history.amend(shared.originals);

    if (shared.showing.size > 0) {
      this.#showAll(shared);
    } else {
      records.delete(this.#target);
      restingTransforms.delete(this.#target);
    }
  }

  /** The sides that are at rest come first, so that none hides one that is showing. */
  #showAll({ showing, originals }: Shared): void {
    const before = { ...this.#layer.history.values };
    try {
      for (const [subject, [side]] of showing) subject.#showSide(side === 'start' ? 'end' : 'start');
      for (const [subject, [side, t]] of showing) subject.#showSide(side, t);
    } finally {
      const { values } = this.#layer.history;
      for (const key of Object.keys(values) as (keyof LayerValues)[]) {
        if (values[key] !== before[key] && !(key in originals))
          Object.assign(originals, { [key]: before[key] });
      }
    }
  }

  /** With no `t`, the side is at rest. */
  #showSide(side: Side, t?: number): void {
    const { changes, actions } = this[side];
    for (const [key, change] of changes) {
      const { value } = change;
      const eased = t === undefined ? 1 : change.ease(t);
      const resting = this.#shared?.resting.get(key);
      if (typeof value === 'number') this.#layer[key as LayerKey] = mix(value, resting as number, eased);
      else if (typeof resting === 'string')
        this.#layer.setStyle(key, eased === 1 ? null : blend(value, resting, eased));
      else this.#interpolate(key, change, eased);
    }
    for (const action of actions) action.update(t ?? 1, this.#target);
  }

  /** Has the browser blend a CSS value with the element's own, which a keyframe that is left out stands for. */
  #interpolate(key: string, change: Change, eased: number): void {
    let animation = this.#animations.get(change);
    if (eased === 1) {
      animation?.cancel();
      this.#animations.delete(change);
      return;
    }
    if (!animation) {
      animation = this.#target.animate({ [key]: change.value, offset: 0 }, { duration: 2, fill: 'both' });
      animation.pause();
      // It stays halfway, and its easing picks the frame.
      animation.currentTime = 1;
      this.#animations.set(change, animation);
    }
    animation.effect?.updateTiming({ easing: easingThrough(clamp(eased, -room, 1 + room)) });
  }

  #restingNumber(key: LayerKey): number {
    if (key === 'opacity') return Number(getComputedStyle(this.#target).opacity || 1);
    const value = this.#layer[key];
    if (value !== null) return value;
    const { x, y, width, height } = measureBox(this.#target);
    return { width, height, centerX: x + width / 2, centerY: y + height / 2 }[key as 'width'];
  }
}

/**
 * An easing whose value halfway is `progress`. Only an easing can take an animation beyond its keyframes, and
 * `linear()` needs Safari 17.2. With both control points at height y, a cubic Bézier is halfway at 3/4 y + 1/8.
 */
function easingThrough(progress: number): string {
  const y = (progress - 1 / 8) / (3 / 4);
  return `cubic-bezier(0.5,${y},0.5,${y})`;
}

/** The browser only interpolates a custom property that is registered, but it can work out these expressions. */
function blend(from: string, to: string, t: number): string {
  const [[, start, unit] = [], [, stop, stopUnit] = []] = [from, to || '0'].map(
    (each) => each.match(/^(-?[\d.]+)([a-z%]*)$/) ?? undefined,
  );
  // A bare number takes the other end's unit.
  if (start && stop && (unit === stopUnit || !unit || !stopUnit))
    return `${mix(Number(start), Number(stop), t)}${unit || stopUnit}`;
  if (!allowsCss('color', from)) return `calc(${from} * ${1 - t} + ${to} * ${t})`;
  return `color-mix(in srgb,${from},${to || 'transparent'} ${Math.min(Math.max(t, 0), 1) * 100}%)`;
}
