// Runs in the browser: what the benchmark asks of a contender.
import { afterPaint, div, frame } from '../page.js';
import { topOf } from './scene.js';

export function createProbe({ setUp }) {
  let host;
  let data;
  let scroller;
  return {
    prepare(count) {
      document.body.style.margin = '0';
      host = div('width:800px;height:600px', document.body);
      data = Array.from({ length: count }, (_, index) => index);
      return afterPaint();
    },

    setUp(isMeasured) {
      scroller = setUp({ host, data, isMeasured });
      return afterPaint();
    },

    async scroll(frames, step) {
      for (let count = 0; count < frames; count++) {
        scroller.scrollTop += step;
        await frame();
      }
    },

    /** The furthest that a row on screen is from its place. */
    async error() {
      await afterPaint();
      await afterPaint();
      const errors = [5, 300, 595].map((y) => {
        const row = document.elementFromPoint(400, y).closest('[data-item]');
        return row
          ? row.getBoundingClientRect().y + scroller.scrollTop - topOf(Number(row.dataset.item))
          : 1e9;
      });
      return Math.max(...errors.map(Math.abs));
    },
  };
}
