export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The value a fraction `t` of the way from `from` to `to`. Exact at both ends, and free to overshoot. */
export function mix(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}

/** Eases in and out, from 0 to 1. */
export const smoothStep = (t: number): number => t * t * (3 - 2 * t);

/** How far below 0 and above 1 a curve can overshoot, where GSAP or the browser does the blending. */
export const overshootRoom = 1.5;
