import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import { pageWidth } from '../tour/scene.js';
import { pages, snappingScroller } from './scene.js';

gsap.registerPlugin(ScrollTrigger);

export function setUp(story) {
  const scroller = snappingScroller(story);
  const timeline = gsap.timeline({
    defaults: { ease: 'none', duration: 1 },
    scrollTrigger: { scroller, horizontal: true, start: 0, end: (pages - 1) * pageWidth, scrub: true },
  });
  const varsOf = ({ x, y, scale, degrees, opacity }) =>
    story.spins ? { x, y, scale, rotation: degrees, opacity } : { x, y, opacity };
  for (const { node, poses, firstTurn, lastTurn } of story.items) {
    gsap.set(node, varsOf(poses[firstTurn]));
    for (let turn = firstTurn; turn <= lastTurn; turn++) timeline.to(node, varsOf(poses[turn + 1]), turn);
  }
  return scroller;
}
