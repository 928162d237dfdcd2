// Runs in the browser: what the benchmark asks of a contender.
import { afterPaint, block, distanceBetween, frame, pixelsOf } from '../page.js';
import { pageWidth } from '../tour/scene.js';
import { errorOfFrame } from './picture.js';
import { addRuler } from './ruler.js';
import { createStory, poseAt, transformOf } from './scene.js';

export function createProbe({ setUp }) {
  let story;
  let scroller;

  /** Scrolls smoothly, and calls `listener` at the scroller's next event of a type, before the contender hears of it. */
  const scrollUntil = (page, type, listener) =>
    new Promise((resolve) => {
      const hear = ({ target }) => {
        if (target !== scroller) return;
        removeEventListener(type, hear, true);
        resolve(listener());
      };
      addEventListener(type, hear, true);
      scroller.scrollTo({ left: page * pageWidth, behavior: 'smooth' });
    });

  return {
    async setUp(kind, options) {
      document.body.style.margin = '0';
      story = createStory(kind);
      scroller = setUp(story, options);
      await afterPaint();
    },

    /** Scrolls to a page and rests there. A trace gets a mark at the start, the scroll's end, and the rest's end. */
    async turnTo(page, restMilliseconds) {
      performance.mark('turn');
      await scrollUntil(page, 'scrollend', () => performance.mark('turn'));
      const landing = scroller.scrollLeft / pageWidth;
      if (landing !== page) throw new Error(`A scroll to page ${page} ended at ${landing}.`);
      await new Promise((resolve) => setTimeout(resolve, restMilliseconds));
      performance.mark('turn');
    },

    /** The largest errors, in pixels and in opacity, against the scene's own formulas. */
    async errorsAt(position) {
      // An inline style would be overwritten: pvview turns snapping off and on there.
      document.head.appendChild(document.createElement('style')).append('*{scroll-snap-type:none!important}');
      // Each frame moves a little, as under a finger, or the scroll would count as over and the page would settle.
      for (const short of [3, 2, 1, 0]) {
        scroller.scrollTo(position * pageWidth - short, 0);
        await frame();
      }
      await frame();
      const errors = story.items.map((item) => {
        const pose = poseAt(item, position);
        const style = getComputedStyle(item.node);
        const opacity = item.node.checkVisibility({ visibilityProperty: true }) ? style.opacity : 0;
        const pixels = pose.opacity > 0 ? distanceBetween(style.transform, transformOf(pose)) : 0;
        return [pixels, Math.abs(opacity - pose.opacity)];
      });
      return [0, 1].map((kind) => Math.max(...errors.map((error) => error[kind])));
    },

    addRuler: () => addRuler(scroller),

    /** Blocks at the first scroll event: a contender that heard it could prepare the page that it is heading for. */
    scrollWhileBlocked: (page, milliseconds) => scrollUntil(page, 'scroll', () => block(milliseconds)),

    errorsOfFrames: (frames) =>
      Promise.all(frames.map(async (data) => errorOfFrame(await pixelsOf(data), story.items))),
  };
}
