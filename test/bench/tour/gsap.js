import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import { nativeScroller, pageWidth } from './scene.js';

gsap.registerPlugin(ScrollTrigger);

export function setUp(scene) {
  const scroller = nativeScroller(scene);
  const timeline = gsap.timeline({
    defaults: { ease: 'none' },
    scrollTrigger: { scroller, horizontal: true, start: 0, end: pageWidth, scrub: true },
  });
  for (const { node, x, y, scale, degrees, opacity } of scene.items) {
    timeline.to(node, { x, y, scale, rotation: degrees, opacity }, 0);
  }
  return { scroller };
}
