import { gsap } from 'gsap';
import { MorphSVGPlugin } from 'gsap/MorphSVGPlugin';
import { MotionPathPlugin } from 'gsap/MotionPathPlugin';
import { SplitText } from 'gsap/SplitText';
import { PVActionTimeline } from 'pvview/gsap';
import { find } from '../common/dom.js';

gsap.registerPlugin(MorphSVGPlugin, MotionPathPlugin, SplitText);

/** Raises a caption's heading letter by letter. One action serves any number of captions. */
export const spell = new PVActionTimeline({
  parameters: { startOffset: 0.4 },
  build(timeline, caption) {
    const { chars } = SplitText.create(find('h2', caption), { type: 'words,chars' });
    timeline.from(chars, { yPercent: 80, rotation: 20, opacity: 0, stagger: 0.04, ease: 'back.out' });
  },
});

export const fly = new PVActionTimeline({
  build(timeline, flight) {
    const path = find<SVGPathElement>('#route', flight);
    timeline.to(find('#plane', flight), {
      motionPath: { path, align: path, alignOrigin: [0.5, 0.5], autoRotate: true },
      ease: 'sine.inOut',
    });
  },
});

export const wane = new PVActionTimeline({
  parameters: { startOffset: 0.1, stopOffset: 0.8 },
  build(timeline, orb) {
    timeline.to(find('#sun', orb), { morphSVG: find<SVGPathElement>('#moon', orb), ease: 'power1.inOut' });
  },
});
