import { mix } from './interpolation.js';
import { defaultParameters, easedProgress, type PVParameters } from './parameters.js';
import type { PVTimingFunction, PVTimingFunctionType } from './timing-function.js';

/** How far the straight pieces may stray from the curve: half a pixel over 5,000. */
const tolerance = 1e-4;

/** The inputs, from 0 to 1, between which straight lines follow `timing`. A straight curve needs only its ends. */
function cornersOf(timing: PVTimingFunctionType): number[] {
  const corners = [0];
  const divide = (from: number, to: number): void => {
    const start = timing.evaluate(from);
    const rise = timing.evaluate(to) - start;
    // The probes are uneven, so that a symmetric curve or a wave cannot pass for a line.
    const isBent = [0.013, 0.21, 0.47, 0.77, 0.989].some(
      (t) => Math.abs(timing.evaluate(from + (to - from) * t) - start - rise * t) > tolerance,
    );
    // At a step the division would never end, and noise would never let the list end.
    if (isBent && to - from > 1e-6 && corners.length < 2000) {
      divide(from, (from + to) / 2);
      divide((from + to) / 2, to);
    } else {
      corners.push(to);
    }
  };
  divide(0, 1);
  return corners;
}

/** An action's parameters as straight pieces. */
interface Curve {
  /** The progress values between which it is a straight line. */
  readonly stops: readonly number[];
  /** The same as a CSS easing, if it runs from 0 to 1. */
  readonly easing: string | undefined;
}

/** Restates actions' parameters as keyframe offsets and CSS easings. Equal parameters are worked out once. */
export class Curves {
  readonly #known = new Map<unknown, Record<string, Curve>>();
  readonly #edge: number;

  /** Progress within `edge` of either end counts as that end. */
  constructor(edge: number) {
    this.#edge = edge;
  }

  /** Actions that keep in step need two keyframes and their easing. Others need a keyframe at each of their stops. */
  plan(all: readonly PVParameters[]): { offsets: number[]; easing: string | undefined } {
    const curves = [...new Set(all.map((parameters) => this.#curveOf(parameters)))];
    if (curves.length === 1 && curves[0]?.easing) return { offsets: [0, 1], easing: curves[0].easing };
    const offsets = [...new Set([0, 1, ...curves.flatMap(({ stops }) => stops)])].sort((a, b) => a - b);
    return { offsets, easing: this.#curveOf(defaultParameters).easing };
  }

  #curveOf(parameters: PVParameters): Curve {
    const { startOffset, stopOffset, timingFunction } = parameters;
    const timing = (timingFunction as Partial<PVTimingFunction>).controlPoints?.join() ?? timingFunction;
    const span = `${startOffset} ${stopOffset}`;
    const known = this.#known.get(timing) ?? {};
    this.#known.set(timing, known);
    known[span] ??= this.#trace(parameters);
    return known[span];
  }

  #trace(parameters: PVParameters): Curve {
    const { startOffset, stopOffset, timingFunction } = parameters;
    const corners = cornersOf(timingFunction).map((t) => mix(startOffset, stopOffset, t));
    // Until just before its start, another action may have the say.
    const stops = [Math.max(startOffset - 1e-6, 0), ...corners];

    const edge = this.#edge;
    const inner = [edge, ...corners.filter((stop) => stop > edge && stop < 1 - edge), 1 - edge];
    const points = inner.map((stop) => `${easedProgress(parameters, stop)} ${stop * 100}%`);
    const isWhole = easedProgress(parameters, 0) === 0 && easedProgress(parameters, 1) === 1;
    const easing = `linear(0 0% ${edge * 100}%,${points},1 ${(1 - edge) * 100}% 100%)`;
    return { stops, easing: isWhole ? easing : undefined };
  }
}
