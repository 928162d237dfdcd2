import { PVTour, PVTourItem, usePVView } from 'pvview/react';
import React, { createElement as h, Suspense, useState } from 'react';
import { describe, expect, inject, test, vi } from 'vitest';
import { frames, press } from '../support/browser.js';
import { bindings, expectQuietConsole, lateComponent, reactRoot, size } from '../support/react.js';

expectQuietConsole();

test('the React under test is the one that was asked for', () => {
  expect(Number.parseInt(React.version, 10)).toBe(inject('reactVersion'));
});

function Counter() {
  const [count, setCount] = useState(0);
  return h('button', { type: 'button', onClick: () => setCount(count + 1) }, count);
}

/** Each returns the element that shows or hides `child`. */
const hiders = [
  [
    'Suspense',
    () => {
      const [Never] = lateComponent();
      return (child, isHidden) => [Suspense, { fallback: 'Loading' }, child, isHidden && h(Never)];
    },
  ],
  ['Activity', () => (child, isHidden) => [React.Activity, { mode: isHidden ? 'hidden' : 'visible' }, child]],
].filter(([name]) => name in React);

describe.for(bindings)('%s', ([, Component]) => {
  function setUp(props, wrap) {
    const { parent, root, render } = reactRoot();
    const handle = { current: null };
    const onPageChange = vi.fn();
    const show = (more, isHidden) =>
      render(...wrap(h(Component, { handle, onPageChange, ...props, ...more }), isHidden));
    const isShown = () => parent.firstElementChild?.offsetWidth === 400;
    return { parent, root, handle, onPageChange, show, isShown };
  }
  const inSuspense = (child) => [Suspense, { fallback: 'Loading' }, child];

  test('shows a lazy first page once it has loaded', async () => {
    const [Late, load] = lateComponent(() => h('p', null, 'Here'));
    const { parent, handle, show } = setUp({ step: (index) => index === 0 && h(Late) }, inSuspense);
    show();
    await expect.poll(() => parent.textContent).toContain('Loading');
    load();
    await expect.poll(() => document.elementFromPoint(10, 25).textContent).toBe('Here');
    expect(await handle.current.next()).toBe(true);
  });

  test.for([
    ['at rest', (view) => view.goTo(2)],
    ['during a move', (view) => void view.goTo(2, { duration: 2000 })],
  ])('keeps its page when a lazy child appears %s', async ([, move]) => {
    const [Late, load] = lateComponent(() => h('p', null, 'Here'));
    const { parent, handle, onPageChange, show, isShown } = setUp({}, inSuspense);
    show();
    const view = handle.current;
    await move(view);
    show({ step: (index) => index === 2 && h(Late) });
    await expect.poll(isShown).toBe(false);
    await frames(3);
    load();
    await expect.poll(() => [isShown(), view.position, view.isMoving]).toEqual([true, 2, false]);
    await frames(3);
    expect([handle.current, view.position, onPageChange.mock.lastCall]).toEqual([view, 2, [2]]);
    expect(document.elementFromPoint(10, 25)).toBe(parent.querySelector('p'));
  });

  describe.for(hiders)('under %s', ([, hider]) => {
    test('keeps its page, its locks and its state, and goes on working', async () => {
      const props = { step: (index) => index === 2 && h(Counter), maxPageIndex: 3 };
      const { parent, handle, onPageChange, show, isShown } = setUp(props, hider());
      show();
      const view = handle.current;
      await view.goTo(2, { animated: false });
      await expect.poll(() => parent.querySelector('button')).toBeTruthy();
      const button = parent.querySelector('button');
      button.click();
      for (const isHidden of [true, false, true, false]) {
        show({}, isHidden);
        await expect.poll(isShown).toBe(!isHidden);
        await frames(3);
      }
      expect([handle.current, view.position, onPageChange.mock.calls]).toEqual([view, 2, [[2]]]);
      expect([document.elementFromPoint(8, 10), button.textContent]).toEqual([button, '1']);
      view.scrollView.focus();
      await press('End');
      await expect.poll(() => [view.position, onPageChange.mock.lastCall]).toEqual([3, [3]]);
    });

    test('takes a page that was given while it was hidden', async () => {
      const { handle, onPageChange, show } = setUp({ page: 1 }, hider());
      show();
      show({ page: 3 }, true);
      await frames(3);
      show({ page: 3 });
      await expect.poll(() => handle.current?.position).toBe(3);
      expect(onPageChange).not.toHaveBeenCalled();
    });

    test.for([false, true])('is destroyed on unmounting (hidden: %s)', async (isHidden) => {
      const { root, handle, show } = setUp({}, hider());
      show();
      const view = handle.current;
      show({}, isHidden);
      await frames();
      expect(view.isDestroyed).toBe(false);
      root.unmount();
      await expect.poll(() => view.isDestroyed).toBe(true);
    });
  });
});

describe.for(hiders)('under %s', ([, hider]) => {
  test('an item that is hidden by itself leaves the stage, and comes back', async () => {
    const { parent, render } = reactRoot();
    const wrap = hider();
    const ref = { current: null };
    const item = h(PVTourItem, { name: 'logo' }, h('p', null, 'Logo'));
    for (const isHidden of [false, true, false]) {
      render(PVTour, { ref, style: size, transitions: [{}, {}], defaultPage: 1 }, h(...wrap(item, isHidden)));
      await expect
        .poll(() => [parent.querySelector('p').offsetWidth > 0, ref.current.page])
        .toEqual([!isHidden, 1]);
    }
  });

  test('the hook keeps its view while only the host is hidden, and drops it with the host', async () => {
    const { render } = reactRoot();
    const wrap = hider();
    const delegate = { numberOfPages: () => 3, itemsOnPage: () => [], viewForItem() {}, actionsOfItem() {} };
    let latest;
    function Owner({ isHidden, isGone }) {
      latest = usePVView({ delegate });
      return h(...wrap(!isGone && h('div', { ref: latest.ref, style: size }), isHidden));
    }
    render(Owner);
    const { view } = latest;
    await view.goTo(2);
    for (const isHidden of [true, false]) {
      render(Owner, { isHidden });
      await frames(3);
    }
    expect([latest.view, latest.page, view.position, view.isDestroyed]).toEqual([view, 2, 2, false]);
    render(Owner, { isGone: true });
    await expect.poll(() => [latest.view, view.isDestroyed]).toEqual([null, true]);
  });
});
