import { nativeScroller, transformAt } from './scene.js';

export function setUp(scene) {
  const scroller = nativeScroller(scene);
  const timeline = new ScrollTimeline({ source: scroller, axis: 'x' });
  for (const item of scene.items) {
    const keyframes = { transform: [transformAt(item, 0), transformAt(item, 1)], opacity: [1, item.opacity] };
    item.node.animate(keyframes, { timeline, fill: 'both' });
  }
  return { scroller };
}
