import { layerOf, PVActionFade, PVActionGroup, PVActionSize } from 'pvview';
import { describe, expect, test } from 'vitest';
import { boxOf, engine, frames, opacityOf, scrollTo } from '../support/browser.js';
import { range, seeded } from '../support/random.js';
import { differences, pictureOf, randomStory } from '../support/random-story.js';
import { reportedErrors, tour, translate } from '../support/tour.js';

const isCompiled = (node) => node.getAnimations().length > 0;

/** Firefox has timelines behind a preference, and ranges only in later versions. */
const hasRanges = !engine.startsWith('firefox') || 'rangeStart' in Animation.prototype;

test.runIf(engine === 'firefox-timelines')(
  'where timelines have no ranges, script draws everything',
  async () => {
    const { view, views } = tour();
    await scrollTo(view, 1.5);
    expect(['ScrollTimeline' in window, isCompiled(views.square)]).toEqual([true, hasRanges]);
    expect(boxOf(views.square, view).x).toBeCloseTo(75, 1);
  },
);

describe.runIf('ScrollTimeline' in window)('the compositor renderer', () => {
  test.for(range(40))('draws what script draws (seed %i)', async (seed) => {
    const random = seeded(seed + 9000);
    const options = {
      direction: random.pick(['horizontal', 'vertical']),
      css: `direction:${random.pick(['ltr', 'rtl'])}`,
    };
    const both = ['auto', 'script'].map((renderer) =>
      tour({ ...randomStory(seed + 200), ...options, renderer }),
    );
    const last = both[0].view.numberOfPages - 1;
    let position = 0;

    for (const _ of range(12)) {
      position = Math.min(Math.max(position + random.between(-0.5, 0.9), 0), last);
      const size = { width: `${random.between(300, 500)}px`, height: `${random.integer(200, 340)}px` };
      const step = random.pick([
        ...Array(5).fill(({ view }) => scrollTo(view, position)),
        ({ view }) => view.seek(position),
        ({ view }) => view.goTo(Math.round(position), { animated: false }),
        ({ host }) => Object.assign(host.style, size) && frames(),
      ]);
      await Promise.all(both.map(step));
      expect(differences(...both.map(pictureOf))).toEqual([]);
    }
  });

  test.runIf(hasRanges)('takes built-in transforms and fades, and leaves the rest to script', async () => {
    class Subclass extends PVActionFade {}
    const size = { width: 10, height: 10 };
    const fade = new PVActionFade({ to: 0, parameters: { startOffset: 0.2, timingFunction: (t) => t * t } });
    const page = {
      builtIn: [translate(0, 100), new PVActionGroup({ actions: [fade] }), fade],
      custom: [fade, { update() {} }],
      subclassed: [new PVActionGroup({ actions: [new Subclass({ to: 0 })] })],
      sized: [fade, new PVActionSize({ from: size, to: size })],
    };
    const { view, views } = tour({ pages: [page, {}] });
    expect(Object.keys(views).filter((name) => isCompiled(views[name]))).toEqual(['builtIn']);

    const written = views.builtIn.style.cssText;
    await scrollTo(view, 0.6);
    expect([boxOf(views.builtIn, view).x, opacityOf(views.builtIn)]).toEqual([
      expect.closeTo(60),
      expect.closeTo(0.75),
    ]);
    expect(views.builtIn.style.cssText).toBe(written);
    expect(layerOf(views.builtIn).translationX).toBe(60);
  });

  test.runIf(hasRanges)('compiles only the current page, and nothing with renderer "script"', () => {
    expect(isCompiled(tour({ renderer: 'script' }).views.square)).toBe(false);
    const { view, views } = tour({ pages: [{ a: [translate(0, 10)] }, { b: [translate(0, 10)] }, {}] });
    view.goTo(1, { animated: false });
    expect([isCompiled(views.a), isCompiled(views.b)]).toEqual([false, true]);
  });

  test("gives a layer back to script when another item's action or the app sets it", async () => {
    const push = {
      update: (progress) => progress > 0.4 && Object.assign(layerOf(views.a), { translationY: 30 }),
    };
    const views = {};
    const { view } = tour({
      views,
      pages: [{ a: [translate(0, 100)], b: [translate(0, 100)], pusher: [push] }, {}],
    });
    await scrollTo(view, 0.5);
    layerOf(views.b).translationY = 70;
    expect([boxOf(views.a, view), boxOf(views.b, view)]).toMatchObject([
      { x: 50, y: 30 },
      { x: 50, y: 70 },
    ]);
  });

  test('follows a timing function with steps', async () => {
    const steps = { timingFunction: (t) => Math.floor(t * 5) / 5 };
    const { view, views } = tour({
      pages: [{ a: [translate(0, 500, steps)], b: [translate(0, 500, steps), new PVActionFade()] }, {}],
    });
    for (const [position, x] of [
      [0.1975, 0],
      [0.2025, 100],
      [0.7, 300],
    ]) {
      await scrollTo(view, position);
      expect([boxOf(views.a, view).x, boxOf(views.b, view).x]).toEqual([
        expect.closeTo(x),
        expect.closeTo(x),
      ]);
    }
  });

  test('every frame across a page boundary is right', async () => {
    const { view, views } = tour();
    const errors = [];
    let isMoving = true;
    view.goTo(3).then(() => {
      isMoving = false;
    });
    while (isMoving) {
      await frames(1);
      errors.push(Math.abs(boxOf(views.square, view).x - 50 * view.position));
    }
    expect(Math.max(...errors)).toBeLessThan(0.5);
  });

  test('a timing function that fails costs only its own item', async () => {
    const errors = reportedErrors();
    const timingFunction = (t) => (t > 0.3 && t < 0.7 ? JSON.parse('') : t);
    const { view, views } = tour({
      pages: [{ bad: [translate(0, 100, { timingFunction })], good: [translate(0, 100)] }, {}],
    });
    await scrollTo(view, 0.5);
    expect([errors.length, isCompiled(views.good)]).toEqual([1, hasRanges]);
  });
});
