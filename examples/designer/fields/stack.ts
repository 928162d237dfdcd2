import type { PVStackOptions } from 'pvview/carousel';
import type { Fields } from '../editors/editor.js';
import { nullable, pair } from '../editors/structures.js';
import { flag, number, text } from '../editors/values.js';
import { angle, blurStyle, offset, radius, share, shift, signedShare, size } from './ranges.js';

const spacing = number(0, 0.5);

export const stackFields: Fields<PVStackOptions> = {
  maxStackSize: number(1, 10, 1),
  reverse: flag,
  stackPosition: pair(signedShare),
  stackRotateAngle: signedShare,
  perspectiveRatio: signedShare,
  spacingFactor: spacing,
  maxSpacing: nullable(spacing, 0.05),

  scaleFactor: number(-0.5, 0.5),
  minScale: nullable(size, 0),
  maxScale: nullable(size, 1),

  popAngle: angle,
  popOffsetRatio: pair(shift),

  alphaFactor: share,
  bottomStackAlphaSpeedFactor: number(0, 10, 0.1),
  topStackAlphaSpeedFactor: share,

  shadowEnabled: flag,
  shadowColor: text,
  shadowRadius: radius,
  shadowOpacity: share,
  shadowOffset: pair(offset),

  blurEffectEnabled: flag,
  blurEffectStyle: blurStyle,
  maxBlurEffectRadius: share,
};
