export { PVActionTimeline, type PVActionTimelineInit } from './timeline.js';
export { gsapTiming } from './timing.js';
export { PVActionTween, type PVActionTweenInit, type PVTweenValues } from './tween.js';
