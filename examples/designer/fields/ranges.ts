// The editors that several tables use.

import type { PVBlurStyle } from 'pvview/carousel';
import { choice, number } from '../editors/values.js';

export const share = number(0, 1);
export const signedShare = number(-1, 1);
export const size = number(0, 2);
export const shift = number(-2, 2);
export const limit = number(-5, 5);
export const angle = number(-3.14, 3.14);
export const radius = number(0, 60, 1);
export const offset = number(-40, 40, 1);
export const blurStyle = choice<PVBlurStyle>(['light', 'regular', 'dark']);
