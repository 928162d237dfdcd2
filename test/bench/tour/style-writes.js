import { nativeScroller, opacityAt, pageWidth, transformAt } from './scene.js';

export function setUp(scene) {
  const scroller = nativeScroller(scene);
  const draw = (progress) => {
    for (const item of scene.items) {
      item.node.style.transform = transformAt(item, progress);
      item.node.style.opacity = opacityAt(item, progress);
    }
  };
  scroller.addEventListener('scroll', () => draw(scroller.scrollLeft / pageWidth));
  draw(0);
  return { scroller };
}
