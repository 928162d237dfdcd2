import type { PVScaleOptions, PVTransformCurve } from 'pvview/carousel';
import type { Fields } from '../editors/editor.js';
import { nullable, pair, record, triple } from '../editors/structures.js';
import { choice, flag, number, text } from '../editors/values.js';
import { angle, blurStyle, limit, offset, radius, share, shift, signedShare, size } from './ranges.js';

const curve = choice<PVTransformCurve>(['linear', 'easeIn', 'easeOut']);
const all = (x: number) => ({ x, y: x, z: x });

export const scaleFields: Fields<PVScaleOptions> = {
  scaleRatio: signedShare,
  scaleCurve: curve,
  minScale: nullable(size, 0),
  maxScale: nullable(size, 1),

  translationRatio: pair(shift),
  translationCurve: curve,
  minTranslationRatio: nullable(pair(limit), { x: -5, y: -5 }),
  maxTranslationRatio: nullable(pair(limit), { x: 5, y: 5 }),
  keepHorizontalSpacingEqual: flag,
  keepVerticalSpacingEqual: flag,

  rotation3d: nullable(
    record({
      angle,
      minAngle: angle,
      maxAngle: angle,
      axis: triple(signedShare),
      m34: number(-0.005, 0, 0.00001),
      isDoubleSided: flag,
    }),
    { angle: 0.5, minAngle: -1, maxAngle: 1, axis: { x: 0, y: 1, z: 0 }, m34: -0.002, isDoubleSided: false },
  ),
  translation3d: nullable(record({ ratios: triple(shift), min: triple(limit), max: triple(limit) }), {
    ratios: all(0),
    min: all(-5),
    max: all(5),
  }),

  shadowEnabled: flag,
  shadowColor: text,
  shadowRadiusMin: radius,
  shadowRadiusMax: radius,
  shadowOpacityMin: share,
  shadowOpacityMax: share,
  shadowOffsetMin: pair(offset),
  shadowOffsetMax: pair(offset),

  blurEffectEnabled: flag,
  blurEffectStyle: blurStyle,
  blurEffectRadiusRatio: share,
};
