export { PVScrollAnimator, type PVScrollAnimatorOptions, type PVTrackOptions } from './animator.js';
export * from './curves.js';
export type { PVScrollMeasure } from './progress.js';
export type { PVScrollProperty, PVScrollState, PVScrollValue } from './state.js';
