// The scene that every contender draws: on an 800 x 600 page, each item moves, scales, rotates and fades.
import { div } from '../page.js';

export const pageWidth = 800;

export function createScene(count) {
  const host = div(`position:relative;width:${pageWidth}px;height:600px`, document.body);
  const items = Array.from({ length: count }, (_, index) => ({
    node: div(
      `position:absolute;left:${(index * 37) % 760}px;top:${(index * 53) % 560}px;width:32px;height:32px;background:hsl(${index * 7} 70% 55%)`,
    ),
    x: 40 + ((index * 13) % 200),
    y: ((index * 29) % 120) - 60,
    scale: 0.5 + (index % 7) / 8,
    degrees: 20 + ((index * 11) % 160),
    opacity: 0.2 + (index % 5) / 10,
  }));
  return { host, items };
}

export function transformAt({ x, y, scale, degrees }, progress) {
  return `translate(${x * progress}px, ${y * progress}px) rotate(${degrees * progress}deg) scale(${1 + (scale - 1) * progress})`;
}

export const opacityAt = ({ opacity }, progress) => 1 + (opacity - 1) * progress;

/** Pages of native scrolling under a sticky stage, for the contenders that bring no scroller. */
export function nativeScroller({ host, items }, pages = 2) {
  const scroller = div(
    'height:100%;overflow:auto hidden;scrollbar-width:none;will-change:scroll-position',
    host,
  );
  const track = div(`width:${pages * 100}%;height:100%`, scroller);
  div(`position:sticky;left:0;width:${pageWidth}px;height:100%;overflow:clip`, track).append(
    ...items.map(({ node }) => node),
  );
  return scroller;
}
