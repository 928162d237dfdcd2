// Runs in the browser: what the benchmark asks of a contender.
import { afterPaint, frame } from '../page.js';
import { createScene, nearness } from './scene.js';

export function createProbe({ setUp }) {
  let scene;
  return {
    prepare(count) {
      scene = createScene(count);
      scene.scroller.scrollTop = 5000;
      return afterPaint();
    },

    setUp() {
      setUp(scene);
      return afterPaint();
    },

    async scroll(frames) {
      for (let step = 0; step < frames; step++) {
        scene.scroller.scrollTop += 17;
        await frame();
      }
    },

    /** The largest error in opacity or scale among the cells in view. */
    async error() {
      for (let count = 0; count < 3; count++) await frame();
      const offset = scene.scroller.scrollTop;
      const errors = [0, 1, 2, 3, 4, 5].flatMap((row) => {
        const index = Math.floor(offset / 100) + row;
        const { opacity, transform } = getComputedStyle(scene.cells[index].picture);
        const t = nearness(index, offset);
        return [opacity - t, new DOMMatrix(transform).a - (0.5 + t / 2)];
      });
      return Math.max(...errors.map(Math.abs));
    },
  };
}
