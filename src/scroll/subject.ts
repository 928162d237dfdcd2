import type { PVActionType } from '../actions/action.js';
import { schedule } from '../layer/batch.js';
import { Layer } from '../layer/layer.js';
import { measureBox } from '../layer/measure.js';
import type { PVTarget } from '../layer/types.js';
import type { LayerValues } from '../layer/values.js';
import { mix } from '../timing/interpolation.js';
import type { Change, LayerKey } from './state.js';

export type Side = 'start' | 'end';

/** How far beyond either end a CSS property can follow a curve that overshoots. */
const room = 1.5;

/** One target of an animator: its two states, its resting values, and what showing them has changed. */
export class Subject {
  readonly start = { changes: new Map<string, Change>(), actions: [] as PVActionType[] };
  readonly end = { changes: new Map<string, Change>(), actions: [] as PVActionType[] };
  readonly #target: PVTarget;
  readonly #layer: Layer;
  #resting: Map<string, number | string> | undefined;
  /** The layer's values from before they were first changed. */
  #originals: Partial<LayerValues> = {};
  readonly #animations = new Map<Change, Animation>();

  constructor(target: PVTarget) {
    this.#target = target;
    this.#layer = Layer.of(target);
  }

  /** Takes the resting values, unless it has them. It only reads. */
  prepare(): void {
    if (this.#resting) return;
    this.#resting = new Map();
    for (const [key, { value }] of [...this.start.changes, ...this.end.changes]) {
      if (typeof value === 'number') this.#resting.set(key, this.#restingNumber(key as LayerKey));
      else if (key.startsWith('--'))
        this.#resting.set(key, getComputedStyle(this.#target).getPropertyValue(key));
    }
  }

  /** Shows one side at `t`, from 0 (far) to 1 (centred), and the other at rest. */
  show(side: Side, t: number): void {
    const before = { ...this.#layer.values };
    try {
      this.#showSide(side === 'start' ? 'end' : 'start');
      this.#showSide(side, t);
    } finally {
      const { values } = this.#layer;
      for (const key of Object.keys(values) as (keyof LayerValues)[]) {
        if (values[key] !== before[key] && !(key in this.#originals))
          Object.assign(this.#originals, { [key]: before[key] });
      }
    }
  }

  /** Leaves the target as it was found. */
  release(): void {
    if (!this.#resting) return;
    for (const action of new Set([...this.start.actions, ...this.end.actions]))
      action.restore?.(this.#target);
    for (const animation of this.#animations.values()) animation.cancel();
    for (const values of [this.#layer.values, ...this.#layer.history.values()])
      Object.assign(values, this.#originals);
    schedule(this.#layer.painter);
    this.#animations.clear();
    this.#originals = {};
    this.#resting = undefined;
  }

  /** With no `t`, the side is at rest. */
  #showSide(side: Side, t?: number): void {
    const { changes, actions } = this[side];
    for (const [key, change] of changes) {
      const { value } = change;
      const eased = t === undefined ? 1 : change.ease(t);
      const resting = this.#resting?.get(key);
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
      const timing = {
        duration: 1 + 2 * room,
        easing: `linear(${-room},${1 + room})`,
        fill: 'both',
      } as const;
      animation = this.#target.animate(
        { [key]: change.value, offset: 0 },
        { ...timing, duration: timing.duration * 1000 },
      );
      animation.pause();
      this.#animations.set(change, animation);
    }
    animation.currentTime = (eased + room) * 1000;
  }

  #restingNumber(key: LayerKey): number {
    if (key === 'opacity') return Number(getComputedStyle(this.#target).opacity || 1);
    const value = this.#layer[key];
    if (value !== null) return value;
    const { x, y, width, height } = measureBox(this.#target);
    return { width, height, centerX: x + width / 2, centerY: y + height / 2 }[key as 'width'];
  }
}

/** The browser only interpolates a custom property that is registered, but it can work out these expressions. */
function blend(from: string, to: string, t: number): string {
  const [, start, unit] = from.match(/^(-?[\d.]+)([a-z%]*)$/) ?? [];
  const stop = Number.parseFloat(to) || 0;
  if (start && (!to || to.replace(/^-?[\d.]+/, '') === unit)) return `${mix(Number(start), stop, t)}${unit}`;
  if (!CSS.supports('color', from)) return `calc(${from} * ${1 - t} + ${to} * ${t})`;
  return `color-mix(in srgb,${from},${to || 'transparent'} ${Math.min(Math.max(t, 0), 1) * 100}%)`;
}
