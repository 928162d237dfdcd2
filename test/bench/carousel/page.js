// Runs in the browser: what the benchmark asks of a contender.
import { afterPaint, div, frame } from '../page.js';

const framesToAPage = 20;

export function createProbe({ setUp }) {
  let host;
  let show;
  let step = 0;
  let start;
  return {
    prepare() {
      document.body.style.margin = '0';
      host = div('width:800px;height:600px', document.body);
      return afterPaint();
    },

    setUp(effect, count) {
      start = count / 2;
      show = setUp({ host, effect, count, start });
      return afterPaint();
    },

    /** Moves on without a rest, so the cost of each new page counts too. */
    async scroll(frames) {
      for (const end = step + frames; step < end; await frame()) show(start + ++step / framesToAPage);
    },

    /** How far the card in front is from the one that should be, in pages, and how many cards are transformed. */
    async review() {
      await afterPaint();
      const front = document.elementsFromPoint(400, 300).find((node) => node.matches('[data-index]'));
      const cards = [...host.querySelectorAll('[data-index]')];
      return {
        error: Math.abs(front.dataset.index - start - step / framesToAPage),
        looks: new Set(cards.map((card) => getComputedStyle(card).transform)).size,
      };
    },
  };
}
