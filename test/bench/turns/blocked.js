// The frames that a page turn draws while the main thread is blocked, and whether they show the right picture.
import { atLeast, atMost, framesWhileBlocked, interleave, narrow, print, withContender } from '../harness.js';

/** In levels of brightness. Scaling and JPEG put a right frame off by up to half of this. */
const tolerance = 24;

const all = ['pvview default', 'pvview lookahead 1', 'pvview whole story'];
/** `promised` names the contenders that must draw the scroll. `frozen` names those that cannot, to test the test. */
const scrolls = narrow('SCROLL', {
  'forward from rest': { from: 2, to: 3, promised: all },
  'back from rest': { from: 3, to: 2, promised: all, frozen: ['pvview script', 'GSAP'] },
  'back from the last page': { from: 5, to: 4, promised: all },
  'forward across a boundary': { from: 1, to: 3, promised: all.slice(1) },
  'back across a boundary': { from: 3, to: 1, promised: all.slice(1) },
  'first to last': { from: 0, to: 5, promised: all.slice(2) },
  'last to first': { from: 5, to: 0, promised: all.slice(2) },
});

const scrolling =
  (kind, { from, to }, onWrong) =>
  ({ module, options }, name) =>
    withContender('turns', module, async ({ call, session }) => {
      await call('setUp', kind, options);
      await call('addRuler');
      if (from > 0) await call('turnTo', from, 500);
      const shots = await framesWhileBlocked(session, () => call('scrollWhileBlocked', to, 1000), 80);
      const errors = await call('errorsOfFrames', shots);
      // The ruler moves even when the items are frozen, so only a right frame counts as drawn.
      const right = errors.filter((error) => error <= tolerance).length;
      const wrong = errors.length - right;
      onWrong(name, wrong);
      return { right, wrong, 'largest error': Math.max(0, ...errors) };
    });

/** Prints the figures for a kind of story, and gives its targets. */
export async function measureBlocked(kind, contenders) {
  const rows = {};
  const targets = [];
  for (const [title, scroll] of Object.entries(scrolls)) {
    const [promised, frozen] = [scroll.promised, scroll.frozen ?? []].map((names) =>
      names.filter((name) => contenders[name]),
    );
    const entrants = Object.entries(contenders).filter(([name]) =>
      [...promised, ...frozen, 'ScrollTimeline'].includes(name),
    );
    // A median would hide a wrong frame that only some runs have.
    const wrongInAllRuns = {};
    const results = await interleave(
      Object.fromEntries(entrants),
      scrolling(kind, scroll, (name, count) => {
        wrongInAllRuns[name] = (wrongInAllRuns[name] ?? 0) + count;
      }),
    );
    for (const [name, result] of Object.entries(results)) rows[`${title}: ${name}`] = result;

    for (const name of promised) {
      const share = results[name].right / results.ScrollTimeline?.right;
      targets.push(
        [`${title}: frames, ${name} / ScrollTimeline`, atLeast(share, 0.95)],
        [`${title}: wrong frames, ${name}`, atMost(wrongInAllRuns[name], 0)],
      );
    }
    for (const name of frozen)
      targets.push([`${title}: wrong frames, ${name}, as a control`, atLeast(results[name].wrong, 1)]);
  }
  print(`${kind}: distinct frames of a smooth scroll while the main thread is blocked`, rows);
  return targets;
}
