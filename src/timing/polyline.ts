import type { PVTimingFunctionType } from './timing-function.js';

/** How far the straight pieces may stray from the curve: half a pixel over 5,000. */
const tolerance = 1e-4;

/** The inputs, from 0 to 1, between which straight lines follow `timing`. A straight curve needs only its ends. */
export function cornersOf(timing: PVTimingFunctionType): number[] {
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
