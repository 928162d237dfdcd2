import type { Settings } from '../design.js';
import type { Fields } from '../editors/editor.js';
import { nullable, record } from '../editors/structures.js';
import { choice, flag, length, number } from '../editors/values.js';

export const carouselFields: Fields<Settings> = {
  direction: choice(['horizontal', 'vertical']),
  loop: flag,
  autoplay: nullable(number(500, 8000, 100), 2000, 'off'),
  numberOfVisibleItems: nullable(number(1, 31, 1, { isStrict: true }), 5, 'auto'),
  pagePadding: record({ top: length, right: length, bottom: length, left: length }),
};
