import { check } from '../diagnostics/checks.js';
import { Unproxied } from '../platform/unproxied.js';
import { cubicBezier, type PVControlPoints } from './cubic-bezier.js';
import { namedCurves, type PVTimingName } from './named-curves.js';

/** Maps progress in [0, 1] to eased progress, which may overshoot that range. */
export interface PVTimingFunctionType {
  evaluate(t: number): number;
}

/** What is accepted wherever a timing function is. */
export type PVTiming = PVTimingName | ((t: number) => number) | PVTimingFunctionType;

/** A cubic Bézier, by name or by its control points `[x1, y1, x2, y2]`. */
export class PVTimingFunction extends Unproxied implements PVTimingFunctionType {
  readonly controlPoints: PVControlPoints;

  constructor(curve: PVTimingName | PVControlPoints) {
    super();
    const name = 'PVTimingFunction: curve';
    if (typeof curve === 'string') {
      check(Object.hasOwn(namedCurves, curve), name, curve, 'a timing name, such as "easeInOutCubic"');
      this.controlPoints = [...namedCurves[curve]];
    } else {
      const isCurve =
        curve?.length === 4 &&
        curve.every?.((value, index) => Number.isFinite(value) && (index % 2 || (value >= 0 && value <= 1)));
      check(isCurve, name, curve, '[x1, y1, x2, y2]: finite numbers, with x1 and x2 from 0 to 1');
      this.controlPoints = [...curve];
    }
  }

  evaluate(t: number): number {
    return cubicBezier(this.controlPoints, t);
  }
}

export function toTimingFunction(name: string, timing: PVTiming): PVTimingFunctionType {
  if (typeof timing === 'string') return new PVTimingFunction(timing);
  if (typeof timing === 'function') return { evaluate: timing };
  check(typeof timing?.evaluate === 'function', name, timing, 'a name, a function or a PVTimingFunction');
  return timing;
}
