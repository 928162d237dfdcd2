import {
  ComposedProvider,
  fadeAnimator,
  rowLayout,
  scaleAnimator,
  simpleAnimator,
  wobbleAnimator,
} from 'pvview/collection';
import { PVScrollAnimator } from 'pvview/scroll';
import { expect, onTestFinished, test, vi } from 'vitest';
import { frames, isChromium, near, opacityOf, perform, setReducedMotion } from '../support/browser.js';
import { collection, inPage, names, rows } from '../support/collection.js';
import { element } from '../support/tour.js';

const slow = { duration: 1e6, timingFunction: 'linear' };

function changed(before, after, options, providerOptions) {
  const provider = rows([...before], providerOptions);
  const list = collection(provider, options);
  const animations = () => list.host.getAnimations({ subtree: true });
  expect(animations()).toEqual([]);
  const change = (data) => {
    provider.data = [...data];
    list.view.reloadData();
  };
  const showAt = (progress) => {
    for (const animation of animations()) animation.currentTime = progress * slow.duration;
  };
  change(after);
  return { ...list, animations, change, showAt };
}

test.each([
  [fadeAnimator, 400],
  [scaleAnimator, 250],
])(
  '%o brings items in, moves them, and takes them out before their views are reused',
  async (animator, width) => {
    const { ids, boxOf, viewOf, showAt, animations, change } = changed('abc', 'cxa', {
      animator: animator(slow),
    });
    const opacities = () => ['x', 'b'].map((id) => opacityOf(viewOf(id).parentNode));
    const leaving = viewOf('b');
    showAt(0.25);
    expect(opacities()).toEqual([expect.closeTo(0.25, 2), expect.closeTo(0.75, 2)]);
    expect(['a', 'c', 'x'].map(boxOf)).toEqual([near({ y: 25 }), near({ y: 75 }), near({ width })]);
    expect(leaving.parentNode.inert).toBe(true);

    for (const animation of animations()) animation.finish();
    await expect.poll(ids).toEqual([...'cxa']);
    change('cxay');
    for (const animation of animations()) animation.finish();
    expect(viewOf('y')).toBe(leaving);
    expect([opacityOf(leaving.parentNode), leaving.parentNode.inert, boxOf('y').width]).toEqual([
      1,
      false,
      400,
    ]);
  },
);

test('a move that interrupts another starts from where the item is seen, also in right-to-left', () => {
  const options = { animator: simpleAnimator(slow), css: 'direction:rtl' };
  const { boxOf, showAt, change, ids } = changed('abc', 'ca', options, {
    layout: rowLayout(),
    size: { width: 100 },
  });
  expect([ids(), boxOf('a')]).toEqual([[...'ca'], near({ x: 300 })]);
  showAt(0.5);
  change('ac');
  expect(boxOf('a')).toEqual(near({ x: 250 }));
});

test('views that are still leaving are given up by destroy', () => {
  const destroyView = vi.fn();
  changed('abc', '', { animator: fadeAnimator(slow) }, { destroyView }).view.destroy();
  expect(destroyView).toHaveBeenCalledTimes(3);
});

test('scrolling animates nothing, and neither does an insertion above', async () => {
  const { scroll, change, animations } = changed(names(99), names(99), { animator: fadeAnimator(slow) });
  await scroll(1010);
  change(['new', ...names(99)]);
  expect(animations()).toEqual([]);
});

test('a view that scrolls away in the middle of an animation is reused without it', async () => {
  const { scroll, animations } = changed(names(99), ['new', ...names(99)], { animator: scaleAnimator(slow) });
  expect(animations().length).toBeGreaterThan(5);
  await scroll(2000);
  expect(animations().filter(({ effect }) => !effect.target.inert)).toEqual([]);
});

test('scroll effects follow cells that glide in from far away', async () => {
  const createView = () => {
    const view = element();
    new PVScrollAnimator().startEndState(view, { opacity: 0 }).track(view);
    return view;
  };
  const { view, scroll, change, views, animations } = changed(
    names(99),
    names(99),
    { animator: simpleAnimator(slow) },
    { createView },
  );
  await scroll(2000);
  view.scrollView.scrollTop = 0;
  change(names(99).slice(40));
  await frames();
  for (const animation of animations()) animation.finish();
  const expected = [25, 75, 125, 175, 225, 275].map((center) =>
    expect.closeTo(1 - Math.abs(center - 150) / 300, 2),
  );
  await expect.poll(() => views().map(opacityOf)).toEqual(expected);
});

test("a view's animator outranks its provider's, then the sections' around it, then the collection's", () => {
  const used = [];
  const spy = (name) => ({ insert: (cell) => used.push(`${cell.firstChild.dataset.id} ${name}`) });
  const animatorForView = (_, item) => (item === 'a' ? spy('view') : undefined);
  const leaves = [rows([], { animator: spy('provider'), animatorForView }), rows([]), rows([])];
  const inner = new ComposedProvider({ sections: leaves.slice(0, 2), animator: spy('composed') });
  const { view } = collection(new ComposedProvider({ sections: [inner, leaves[2]] }), {
    animator: spy('collection'),
  });
  for (const [index, data] of ['ab', 'c', 'd'].entries()) leaves[index].data = [...data];
  view.reloadData();
  expect(used).toEqual(['a view', 'b provider', 'c composed', 'd collection']);
});

test('wobble lags by the distance from the pointer, springs back, and then runs nothing', async () => {
  const { view, boxOf, scroll, views } = collection(rows(names(99)), { animator: wobbleAnimator() });
  const isAtRest = () => views().every(({ parentNode }) => !parentNode.style.transform);
  await scroll(10);
  await expect.poll(isAtRest).toBe(true);
  await perform(['move', 200, 30], ['move', 200, 25]);
  const lags = new Promise((resolve) =>
    view.scrollView.addEventListener('scroll', () =>
      queueMicrotask(() => resolve([boxOf('i2').y, boxOf('i5').y - 150])),
    ),
  );
  view.scrollView.scrollTop = 100;
  expect(await lags).toEqual([expect.closeTo(0, 1), expect.closeTo(0.15 * 90, 1)]);
  await expect.poll(isAtRest).toBe(true);
  await frames();
  const requests = vi.spyOn(window, 'requestAnimationFrame');
  await frames(3);
  expect([boxOf('i5').y, requests.mock.calls.length]).toEqual([150, 3]);
});

test('under reduced motion, changes and scrolls are instant', async () => {
  if (isChromium) await setReducedMotion(true);
  const options = { animator: scaleAnimator(slow), reducedMotion: isChromium ? 'user' : 'always' };
  const { view, ids, animations } = changed('abc', names(99), options);
  expect([ids(), animations()]).toEqual([names(6), []]);
  view.scrollToIndex(50, { animated: true });
  expect(ids()[0]).toBe('i50');
});

test.for(['window', 'ancestor'])(
  'scroll effects follow rows that the %s scrolls and recycles',
  async (kind) => {
    const createView = () => {
      const view = element();
      onTestFinished(new PVScrollAnimator().startEndState(view, { opacity: 0 }).track(view));
      return view;
    };
    const provider = rows(names(500), { createView });
    const { scroll, views, boxOf, height } = inPage(kind, provider);
    const largestError = () =>
      Math.max(
        ...views().map((view) => {
          const nearness = 1 - Math.abs(boxOf(view.dataset.id).y + 25 - height / 2) / height;
          return Math.abs(opacityOf(view) - nearness);
        }),
      );
    for (const change of [
      () => scroll(3010),
      () => scroll(3333),
      () => Object.assign(provider, { data: names(500).slice(3) }),
    ]) {
      await change();
      await frames();
      expect([views().length > 5, largestError()]).toEqual([true, expect.closeTo(0, 2)]);
    }
  },
);
