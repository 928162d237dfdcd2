export type PVControlPoints = readonly [x1: number, y1: number, x2: number, y2: number];

/** One coordinate, at parameter `s`, of a cubic Bézier that runs from 0 to 1 by the control values `a` and `b`. */
function coordinate(a: number, b: number, s: number): number {
  return 3 * (1 - s) * s * ((1 - s) * a + s * b) + s * s * s;
}

/** The curve's y where its x is `t`, as CSS `cubic-bezier()` defines it for `t` in [0, 1]. */
export function cubicBezier([x1, y1, x2, y2]: PVControlPoints, t: number): number {
  if (t <= 0) return 0;
  if (t >= 1) return 1;
  if (x1 === y1 && x2 === y2) return t;

  // Bisection, because Newton's method diverges where the curve is vertical, as easeInOutExpo is halfway.
  let s = 0.5;
  for (let step = 0.25; step > 1e-8; step /= 2) s += step * Math.sign(t - coordinate(x1, x2, s));
  return coordinate(y1, y2, s);
}
