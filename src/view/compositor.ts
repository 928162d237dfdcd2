// Compiles a page's actions into Web Animations on the scroller's timeline. Keyframes are samples of what the
// actions themselves give, so the compositor draws the picture that script would.

import type { PVAction, PVActionType } from '../actions/action.js';
import { Layer } from '../layer/layer.js';
import type { Scroller } from '../pager/scroller.js';
import { mix } from '../timing/interpolation.js';
import { easedProgress, type PVParameters } from '../timing/parameters.js';
import { cornersOf } from '../timing/polyline.js';
import type { PVTimingFunction } from '../timing/timing-function.js';
import type { Page, Part } from './page.js';

/** A subclass inherits the mark but does not own it: its `step` could do anything. */
function isCompilable(action: PVActionType): action is PVAction {
  const { constructor: type = {}, actions = [] } = action as { constructor?: object; actions?: PVAction[] };
  return Object.hasOwn(type, 'isCompilable') && actions.every(isCompilable);
}

/** Equal for timing functions that are known to be the same. */
function curveOf({ timingFunction }: PVParameters): unknown {
  return (timingFunction as Partial<PVTimingFunction>).controlPoints?.join() ?? timingFunction;
}

/** Returns the layers that it has handed over to animations. */
export function compilePage(page: Page, pageIndex: number, scroller: Scroller): Layer[] {
  const { element, isVertical, pageLength, tolerance } = scroller;
  if (!pageLength) return [];
  const timeline = new ScrollTimeline({ source: element, axis: isVertical ? 'y' : 'x' });
  const range = { rangeStart: `${pageIndex * pageLength}px`, rangeEnd: `${(pageIndex + 1) * pageLength}px` };
  const corners = new Map<unknown, number[]>();

  /** The progress values between which an action is a straight line. Another may take over just before its start. */
  const stopsOf = (parameters: PVParameters) => {
    const { startOffset, stopOffset, timingFunction } = parameters;
    const curve = curveOf(parameters);
    corners.set(curve, corners.get(curve) ?? cornersOf(timingFunction));
    return [
      Math.max(startOffset - 1e-6, 0),
      ...(corners.get(curve) ?? []).map((t) => mix(startOffset, stopOffset, t)),
    ];
  };

  /** A CSS easing through `stops`. Like the pager, it takes an offset that is nearly on a page to be on it. */
  const easingOf = (stops: number[], ease: (progress: number) => number) => {
    const edge = tolerance / pageLength;
    const inner = [edge, ...stops.filter((stop) => stop > edge && stop < 1 - edge), 1 - edge];
    const points = inner.map((stop) => `${ease(stop)} ${stop * 100}%`);
    return `linear(${ease(0)} 0% ${edge * 100}%,${points},${ease(1)} ${(1 - edge) * 100}% 100%)`;
  };

  const animate = (part: Part, actions: readonly PVAction[]) => {
    const { painter } = Layer.of(part.view);
    const all = actions.map(({ parameters }) => parameters);
    const [first] = all;
    if (!first) return undefined;

    // Actions that keep in step need two keyframes and one easing. Others need a keyframe at each of their stops.
    const areInStep =
      all.every(
        (each) =>
          each.startOffset === first.startOffset &&
          each.stopOffset === first.stopOffset &&
          curveOf(each) === curveOf(first),
      ) &&
      easedProgress(first, 0) === 0 &&
      easedProgress(first, 1) === 1;
    const offsets = areInStep ? [0, 1] : [...new Set([0, 1, ...all.flatMap(stopsOf)])].sort((a, b) => a - b);
    const easing = areInStep
      ? easingOf(stopsOf(first), (progress) => easedProgress(first, progress))
      : easingOf([], (progress) => progress);

    const samples = offsets.map((offset) => painter.motionOf(page.preview(part, offset)));
    const keyframes: PropertyIndexedKeyframes = {};
    for (const property of ['transform', 'opacity'] as const) {
      const values = samples.map((sample) => sample[property] as string);
      if (new Set(values).size > 1) Object.assign(keyframes, { [property]: values, offset: offsets });
    }
    return keyframes.offset && part.view.animate(keyframes, { timeline, easing, fill: 'both', ...range });
  };

  return page.parts.flatMap((part) => {
    const layer = Layer.of(part.view);
    if (layer.isDisturbed || !part.actions.every(isCompilable)) return [];
    try {
      layer.painter.handOver(animate(part, part.actions) || undefined);
    } catch {
      // A timing function has failed. The item stays with script, which reports that when it gets there.
    }
    return layer;
  });
}
