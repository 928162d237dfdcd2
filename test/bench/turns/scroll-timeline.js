import { snappingScroller, transformOf } from './scene.js';

export function setUp(story) {
  const scroller = snappingScroller(story);
  const timeline = new ScrollTimeline({ source: scroller, axis: 'x' });
  for (const { node, poses } of story.items) {
    const keyframes = poses.map((pose) => ({ transform: transformOf(pose), opacity: pose.opacity }));
    node.animate(keyframes, { timeline, fill: 'both' });
  }
  return scroller;
}
