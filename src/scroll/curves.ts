// The 46 curves. Each family is one formula for easing in, from which the other three forms follow.

/** Maps progress in [0, 1] to eased progress. It is exactly 0 at 0, and exactly 1 at 1. */
export type PVCurve = (t: number) => number;

function easeIn(formula: PVCurve): PVCurve {
  return (t) => (t === 0 || t === 1 ? t : formula(t));
}

function easeOut(curve: PVCurve): PVCurve {
  return (t) => 1 - curve(1 - t);
}

function join(first: PVCurve, second: PVCurve): PVCurve {
  return (t) => (t < 0.5 ? first(2 * t) : 1 + second(2 * t - 1)) / 2;
}

/** Four arcs, each lower than the one before. */
function bounce(t: number): number {
  if (t < 4 / 11) return (121 / 16) * t * t;
  if (t < 8 / 11) return (363 / 40) * t * t - (99 / 10) * t + 17 / 5;
  if (t < 9 / 10) return (4356 / 361) * t * t - (35442 / 1805) * t + 16061 / 1805;
  return (54 / 5) * t * t - (513 / 25) * t + 268 / 25;
}

const overshoot = 1.70158;
/** `inOutBack` swings further than the other forms of its family. */
const swing = /* @__PURE__ */ easeIn((t) => t ** 3 - t * Math.sin(Math.PI * t));

export const linear: PVCurve = (t) => t;
export { smoothStep } from '../numbers/interpolation.js';
export const smootherStep: PVCurve = (t) => t ** 3 * (t * (6 * t - 15) + 10);

export const inAtan = /* @__PURE__ */ easeIn((t) => 1 + Math.atan(15 * (t - 1)) / Math.atan(15));
export const outAtan = /* @__PURE__ */ easeOut(inAtan);
export const inOutAtan = /* @__PURE__ */ easeIn(
  (t) => 0.5 + Math.atan(15 * (t - 0.5)) / (2 * Math.atan(7.5)),
);

export const inSine = /* @__PURE__ */ easeIn((t) => 1 - Math.cos((Math.PI * t) / 2));
export const outSine = /* @__PURE__ */ easeOut(inSine);
export const inOutSine = /* @__PURE__ */ join(inSine, outSine);
export const outInSine = /* @__PURE__ */ join(outSine, inSine);

export const inQuadratic = /* @__PURE__ */ easeIn((t) => t ** 2);
export const outQuadratic = /* @__PURE__ */ easeOut(inQuadratic);
export const inOutQuadratic = /* @__PURE__ */ join(inQuadratic, outQuadratic);
export const outInQuadratic = /* @__PURE__ */ join(outQuadratic, inQuadratic);

export const inCubic = /* @__PURE__ */ easeIn((t) => t ** 3);
export const outCubic = /* @__PURE__ */ easeOut(inCubic);
export const inOutCubic = /* @__PURE__ */ join(inCubic, outCubic);
export const outInCubic = /* @__PURE__ */ join(outCubic, inCubic);

export const inQuartic = /* @__PURE__ */ easeIn((t) => t ** 4);
export const outQuartic = /* @__PURE__ */ easeOut(inQuartic);
export const inOutQuartic = /* @__PURE__ */ join(inQuartic, outQuartic);
export const outInQuartic = /* @__PURE__ */ join(outQuartic, inQuartic);

export const inQuintic = /* @__PURE__ */ easeIn((t) => t ** 5);
export const outQuintic = /* @__PURE__ */ easeOut(inQuintic);
export const inOutQuintic = /* @__PURE__ */ join(inQuintic, outQuintic);
export const outInQuintic = /* @__PURE__ */ join(outQuintic, inQuintic);

export const inExponential = /* @__PURE__ */ easeIn((t) => 2 ** (10 * (t - 1)));
export const outExponential = /* @__PURE__ */ easeOut(inExponential);
export const inOutExponential = /* @__PURE__ */ join(inExponential, outExponential);
export const outInExponential = /* @__PURE__ */ join(outExponential, inExponential);

export const inCircular = /* @__PURE__ */ easeIn((t) => 1 - Math.sqrt(1 - t * t));
export const outCircular = /* @__PURE__ */ easeOut(inCircular);
export const inOutCircular = /* @__PURE__ */ join(inCircular, outCircular);
export const outInCircular = /* @__PURE__ */ join(outCircular, inCircular);

export const inBack = /* @__PURE__ */ easeIn((t) => (overshoot + 1) * t ** 3 - overshoot * t * t);
export const outBack = /* @__PURE__ */ easeOut(inBack);
export const inOutBack = /* @__PURE__ */ join(swing, /* @__PURE__ */ easeOut(swing));
export const outInBack = /* @__PURE__ */ join(outBack, inBack);

export const inElastic = /* @__PURE__ */ easeIn((t) => Math.sin(6.5 * Math.PI * t) * 2 ** (10 * (t - 1)));
export const outElastic = /* @__PURE__ */ easeOut(inElastic);
export const inOutElastic = /* @__PURE__ */ join(inElastic, outElastic);
export const outInElastic = /* @__PURE__ */ join(outElastic, inElastic);

export const inBounce = /* @__PURE__ */ easeIn((t) => 1 - bounce(1 - t));
export const outBounce = /* @__PURE__ */ easeOut(inBounce);
export const inOutBounce = /* @__PURE__ */ join(inBounce, outBounce);
export const outInBounce = /* @__PURE__ */ join(outBounce, inBounce);
