// The entry of the file for a plain <script> tag.

import { warnOnce } from './diagnostics/warnings.js';
import * as pvview from './index.js';

/** The first name that a user of each other entry would reach for. */
const elsewhere = {
  PVCarousel: 'carousel',
  PVCollectionView: 'collection',
  BasicProvider: 'collection',
  PVScrollAnimator: 'scroll',
  PVActionTween: 'gsap',
  PVActionTimeline: 'gsap',
};

const api = { ...pvview };
for (const [name, entry] of Object.entries(elsewhere)) {
  Object.defineProperty(api, name, {
    get: () =>
      warnOnce(`pvview.${name} is not in pvview.global.js. Import it from the module 'pvview/${entry}'.`),
  });
}

Object.assign(globalThis, { pvview: api });
