export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The value a fraction `t` of the way from `from` to `to`. Exact at both ends, and free to overshoot. */
export function mix(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}
