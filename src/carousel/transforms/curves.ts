/** The names are the Swift library's, and the reverse of CSS's: `'easeIn'` starts fast, and `'easeOut'` slowly. */
export type PVTransformCurve = 'linear' | 'easeIn' | 'easeOut';

export const curves: Record<PVTransformCurve, (distance: number) => number> = {
  linear: (distance) => distance,
  easeIn: (distance) => Math.log10(1 + 9 * distance),
  // The logarithm has no value from 10/9 on, so the curve goes on in a straight line.
  easeOut: (distance) => (distance < 1 ? 1 - Math.log10(10 - 9 * distance) : distance),
};
