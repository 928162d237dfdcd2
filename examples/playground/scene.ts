import type { PVTimingName } from 'pvview';
import { type Effect, effects } from './effects.js';
import type { Cue, Scene } from './model.js';

const { fadeIn, move, rotate, scale, slideIn, slideOut, zoomIn } = effects;

function cue(
  page: number,
  effect: Effect,
  startOffset = 0,
  stopOffset = 1,
  timingFunction: PVTimingName = 'linear',
): Cue {
  return { page, effect, startOffset, stopOffset, timingFunction };
}

const at = (x: number, y: number) => ({ x, y, isRelative: true });
const pan = (from: number, to: number) => move({ fromTranslation: at(from, 0), toTranslation: at(to, 0) });
const disc = 'width: 24cqmin; height: 24cqmin; border-radius: 50%';
const caption =
  'inset: auto 5% 7%; color: #fff; font: 700 9cqmin Inter, system-ui, sans-serif; letter-spacing: -0.03em; text-align: center';

/** The tour that the playground opens with. Editing changes it in place. */
export const scene: Scene = {
  css: 'container-type: size; background: linear-gradient(#2c2370, #a8488a 45%, #ffb07c 72%)',
  transitionCount: 2,
  items: [
    {
      name: 'night',
      css: 'inset: 0; background: linear-gradient(#070b24, #27308a 70%)',
      cues: [cue(1, fadeIn({}), 0, 0.8, 'easeInOut')],
    },
    {
      name: 'sun',
      css: `left: 16%; top: 36%; ${disc}; background: #ffe2a8; box-shadow: 0 0 14cqmin #ffcf87`,
      cues: [
        cue(0, move({ toTranslation: at(0.3, -0.24) }), 0, 0.9, 'easeOutCubic'),
        cue(0, scale({ to: 1.25 }), 0.3, 1, 'easeOutBack'),
        cue(1, move({ fromTranslation: at(0.3, -0.24), toTranslation: at(0.6, 0.5) }), 0, 0.7, 'easeInSine'),
      ],
    },
    {
      name: 'moon',
      css: `left: 20%; top: 10%; ${disc}; box-shadow: inset -5cqmin -3cqmin #fff3d6`,
      cues: [
        cue(1, zoomIn({ scale: 0.2 }), 0.4, 1, 'easeOutBack'),
        cue(1, rotate({ fromZ: -2 }), 0.5, 1, 'easeOutQuad'),
      ],
    },
    {
      name: 'peaks',
      css: 'inset: 34% -30% 0 0; background: linear-gradient(#8f8ad0, #3b3f8f 60%); clip-path: polygon(0 40%, 8% 20%, 18% 42%, 30% 14%, 37% 30%, 49% 0, 61% 36%, 70% 16%, 80% 40%, 91% 10%, 100% 34%, 100% 100%, 0 100%)',
      cues: [cue(0, pan(0, -0.1)), cue(1, pan(-0.1, -0.2))],
    },
    {
      name: 'hills',
      css: 'inset: 60% -80% 0 0; background: linear-gradient(#252a6e, #10163c 60%); clip-path: polygon(0 10%, 12% 30%, 24% 8%, 38% 32%, 52% 0, 66% 28%, 80% 6%, 100% 30%, 100% 100%, 0 100%)',
      cues: [cue(0, pan(0, -0.3)), cue(1, pan(-0.3, -0.6))],
    },
    {
      name: 'first',
      css: caption,
      text: 'Up with the sun',
      cues: [cue(0, slideOut({ depth: 0.5 }), 0, 0.5, 'easeIn')],
    },
    {
      name: 'second',
      css: caption,
      text: 'Over the ridge',
      cues: [
        cue(0, slideIn({ depth: 0.5 }), 0.4, 1, 'easeOutCubic'),
        cue(1, slideOut({ depth: 0.5 }), 0, 0.5, 'easeIn'),
      ],
    },
    {
      name: 'third',
      css: caption,
      text: 'Home by moonlight',
      cues: [cue(1, zoomIn({}), 0.5, 1, 'easeOutBack')],
    },
  ],
};
