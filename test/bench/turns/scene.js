// The tour's scene over several pages. An item has a pose on each page, and goes straight from one to the next.
import { div } from '../page.js';
import { createScene, nativeScroller, opacityAt, pageWidth, transformAt } from '../tour/scene.js';

export const pages = 6;
/** How many items move between one page and the next. An even number. */
export const itemsPerTurn = 30;

export const eachPage = (make) => Array.from({ length: pages }, (_, page) => make(page));

/** Each kind gives its number of items, and an item's poses and the first and last turns that it takes part in. */
const kinds = {
  stay: {
    count: itemsPerTurn,
    roleOf: (item) => ({
      firstTurn: 0,
      lastTurn: pages - 2,
      poses: eachPage((page) => {
        // No two turns in a row are alike, so an animation that runs on past its page draws a wrong picture.
        const part = (page * 0.618) % 1;
        const { x, y, scale, degrees } = item;
        return {
          x: x * part,
          y: y * part,
          scale: 1 + (scale - 1) * part,
          degrees: degrees * part,
          opacity: opacityAt(item, part),
        };
      }),
    }),
  },
  swap: {
    count: (itemsPerTurn / 2) * pages,
    roleOf({ x, y }, index) {
      const home = Math.floor(index / (itemsPerTurn / 2));
      return {
        firstTurn: Math.max(home - 1, 0),
        lastTurn: Math.min(home, pages - 2),
        poses: eachPage((page) => {
          const side = Math.sign(home - page);
          return { x: x * side, y: y * side, scale: 1, degrees: 0, opacity: side ? 0 : 1 };
        }),
      };
    },
  },
};

/** Read before a contender has written to the style. */
function boxOf({ style }) {
  const [left, top, side] = [style.left, style.top, style.width].map(Number.parseFloat);
  return { left, top, side, color: style.backgroundColor };
}

/** Turn `n` leads from page `n` to the next. With `spins`, the items scale and rotate as well as move and fade. */
export function createStory(kind) {
  const { count, roleOf } = kinds[kind];
  const { host, items } = createScene(count);
  return {
    host,
    spins: kind === 'stay',
    items: items.map((item, index) => ({ node: item.node, box: boxOf(item.node), ...roleOf(item, index) })),
  };
}

export function poseAt({ poses }, position) {
  const turn = Math.min(Math.floor(position), pages - 2);
  const [from, to] = poses.slice(turn);
  return Object.fromEntries(
    Object.keys(from).map((key) => [key, from[key] + (to[key] - from[key]) * (position - turn)]),
  );
}

export const transformOf = (pose) => transformAt(pose, 1);

/** A scroller that snaps to each page, for the contenders that bring none. */
export function snappingScroller(story) {
  const scroller = nativeScroller(story, pages);
  scroller.style.cssText += ';position:relative;scroll-snap-type:x mandatory';
  const snap = 'scroll-snap-align:start;scroll-snap-stop:always;visibility:hidden';
  eachPage((page) =>
    div(`position:absolute;top:0;left:${page * pageWidth}px;width:100%;height:100%;${snap}`, scroller),
  );
  return scroller;
}
