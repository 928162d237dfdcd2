// Runs in the browser: what the benchmark asks of a contender.
import { afterPaint, distanceBetween, frame, scrollWhileBlocked } from '../page.js';
import { createScene, opacityAt, pageWidth, transformAt } from './scene.js';

export function createProbe({ setUp }) {
  let scene;
  let scroller;
  let show;
  let start;

  return {
    prepare(count) {
      document.body.style.margin = '0';
      scene = createScene(count);
    },

    /** Resolves in the task after the first paint. */
    async setUp(options) {
      ({ scroller, show } = setUp(scene, options));
      await afterPaint();
    },

    /** Turns snapping off, as a finger does, and scrolls five frames, where lazy set-up shows. */
    async grab() {
      start = scroller?.scrollLeft;
      scroller?.style.setProperty('scroll-snap-type', 'none');
      show ??= (progress) => scroller.scrollTo(start + progress * pageWidth, 0);
      await this.scroll(1, 5);
    },

    /** Moves on by a hundredth of the page in each frame. */
    async scroll(from, to) {
      for (let step = from; step <= to; step++) {
        show(step / 100);
        await frame();
      }
    },

    /** The largest errors, in pixels and in opacity, against the scene's own formulas. */
    async errorsAt(progress) {
      show(progress);
      for (let count = 0; count < 3; count++) await frame();
      const errors = scene.items.map((item) => {
        const style = getComputedStyle(item.node);
        return [
          distanceBetween(style.transform, transformAt(item, progress)),
          Math.abs(style.opacity - opacityAt(item, progress)),
        ];
      });
      return [0, 1].map((kind) => Math.max(...errors.map((error) => error[kind])));
    },

    scrollWhileBlocked: (milliseconds) => scrollWhileBlocked(scroller, pageWidth, milliseconds),

    /** Counts the frame callbacks, timers and style writes over half a second. */
    async countActivity() {
      const { setTimeout: wait } = window;
      let count = 0;
      for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
        const original = window[name];
        window[name] = (...values) => ++count && original(...values);
      }
      new MutationObserver((records) => {
        count += records.length;
      }).observe(scene.host, { subtree: true, attributes: true });
      await new Promise((resolve) => wait(resolve, 500));
      return count;
    },
  };
}
