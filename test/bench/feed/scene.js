// A feed of 100 px cells in a 600 px scroller. Each one's picture fades and shrinks with its distance from the centre.
import { div } from '../page.js';

export const length = 600;

export function createScene(count) {
  const scroller = div(
    `position:relative;width:800px;height:${length}px;overflow:auto;scrollbar-width:none`,
    document.body,
  );
  const cells = Array.from({ length: count }, (_, index) => {
    const cell = div('height:100px', scroller);
    return { cell, picture: div(`width:300px;height:90px;background:hsl(${index * 7} 70% 55%)`, cell) };
  });
  return { scroller, cells };
}

/** From 0, a scroller's length from the centre, to 1 on it. */
export const nearness = (index, offset) =>
  Math.max(1 - Math.abs(index * 100 + 50 - offset - length / 2) / length, 0);
