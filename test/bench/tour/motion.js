import { animate, scroll } from 'motion';
import { nativeScroller, transformAt } from './scene.js';

export function setUp(scene) {
  const scroller = nativeScroller(scene);
  for (const item of scene.items) {
    // Motion accelerates a whole `transform`, but not its separate x, scale and rotate.
    const keyframes = { transform: [transformAt(item, 0), transformAt(item, 1)], opacity: [1, item.opacity] };
    scroll(animate(item.node, keyframes, { ease: 'linear' }), { container: scroller, axis: 'x' });
  }
  return { scroller };
}
