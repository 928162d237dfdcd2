import { gsap } from 'gsap';
import { ScrollTrigger } from 'gsap/ScrollTrigger';

gsap.registerPlugin(ScrollTrigger);

export function setUp({ scroller, cells }) {
  const far = { opacity: 0, scale: 0.5 };
  for (const { cell, picture } of cells) {
    const scrollTrigger = { scroller, trigger: cell, start: 'center 150%', end: 'center -50%', scrub: true };
    gsap
      .timeline({ defaults: { ease: 'none' }, scrollTrigger })
      .from(picture, { ...far })
      .to(picture, { ...far });
  }
}
