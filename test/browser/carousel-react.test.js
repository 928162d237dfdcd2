import { scaleTransform, snapshotTransform, stackTransform } from 'pvview/carousel';
import { PVCarouselView } from 'pvview/react';
import { createElement as h, StrictMode, useLayoutEffect, useRef, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { boxOf, canFocus, click, frames, near } from '../support/browser.js';
import { served } from '../support/react.js';
import { element, mount } from '../support/tour.js';

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

function Counter({ name }) {
  const [count, setCount] = useState(0);
  const ref = useRef();
  useLayoutEffect(() => void Object.assign(ref.current.dataset, { width: ref.current.offsetWidth }), []);
  const style = { display: 'block', width: 120, height: 160 };
  return h(
    'button',
    { ref, name, style, type: 'button', onClick: () => setCount(count + 1) },
    `${name}${count}`,
  );
}

function App({ items = [...'abcdefgh'], view, ...props }) {
  return h(
    StrictMode,
    null,
    h(PVCarouselView, {
      ref: view,
      style: { width: 400, height: 300 },
      numberOfPages: items.length,
      numberOfVisibleItems: 3,
      transform: scaleTransform('linear'),
      renderPage: (index) => h(Counter, { name: items[index].toLowerCase() }),
      keyForPage: (index) => items[index].toLowerCase(),
      ...props,
    }),
  );
}

async function start(Component, props) {
  const parent = mount(element());
  const root = createRoot(parent);
  const view = { current: null };
  onTestFinished(() => root.unmount());
  const render = (next) => root.render(h(Component, { ...next, view }));
  render(props);
  await expect.poll(() => view.current?.stage.textContent).toBeTruthy();
  const shown = () => view.current?.stage.textContent;
  return { view, render, shown, button: (name) => parent.querySelector(`[name=${name}]`) };
}

test('the page is bound both ways, and a click on a side card selects it', async () => {
  const selected = [];
  const state = {};
  function Controlled(props) {
    [state.page, state.setPage] = useState(2);
    return h(App, {
      ...props,
      page: state.page,
      onPageChange: state.setPage,
      onSelect: (index) => selected.push(index),
    });
  }
  const { view, shown, button } = await start(Controlled);
  const first = view.current;
  expect([shown(), button('d').dataset.width, canFocus(button('d'))]).toEqual(['b0c0d0', '120', false]);
  await expect.poll(() => boxOf(button('d'), first)).toEqual(near({ x: 267.2, width: 72 }));

  await click(300, 150);
  await expect.poll(() => [state.page, first.position, selected]).toEqual([3, 3, [3]]);
  state.setPage(7);
  await expect.poll(() => [first.position, shown()]).toEqual([7, 'f0g0h0']);
  expect(view.current).toBe(first);
});

test('a card has its content before the frame that shows it, and never the state of another page', async () => {
  const { view, shown } = await start(App);
  await click(200, 150);
  await expect.poll(shown).toBe('a1b0c0');
  view.current.seek(5);
  await new Promise(requestAnimationFrame);
  expect(shown()).toBe('e0f0g0');
});

test('the current card keeps its place and its state when cards come and go around it', async () => {
  const { view, render, shown } = await start(App, { defaultPage: 2 });
  await click(200, 150);
  render({ items: [...'xyabcd'] });
  await expect.poll(() => [view.current.position, shown()]).toEqual([4, 'b0c1d0']);
  render({ items: [...'z'] });
  await expect.poll(() => [view.current.position, shown()]).toEqual([0, 'z0']);
  render({ items: [...'zpq'] });
  await expect.poll(shown).toBe('z0p0q0');
});

test('a side card keeps its state when the current one is removed', async () => {
  const { view, render, shown } = await start(App, { defaultPage: 2 });
  await click(200, 150);
  await view.current.goTo(1);
  render({ items: [...'acdef'] });
  await expect.poll(shown).toBe('a0c1d0');
});

test('a page that comes with new cards is obeyed, and so is one that waits for them', async () => {
  const onPageChange = vi.fn();
  const { view, render } = await start(App, { page: 2, onPageChange });
  render({ items: [...'xabcdef'], page: 0, onPageChange });
  await expect.poll(() => [view.current.numberOfPages, view.current.position]).toEqual([7, 0]);
  expect(onPageChange).not.toHaveBeenCalled();

  render({ items: [], page: 3 });
  await expect.poll(() => view.current.numberOfPages).toBe(0);
  render({ page: 3 });
  await expect.poll(() => view.current.position).toBe(3);
});

test('a new transform of your own repaints, and a new carousel stays paused and focused', async () => {
  const fading = (opacity) => (card) => Object.assign(card.style, { opacity });
  const { view, render, button } = await start(App, { transform: fading(1), autoplay: true });
  const first = view.current;
  first.isPlaying = false;
  first.scrollView.focus();
  render({ transform: fading(0.5), autoplay: true });
  await expect.poll(() => button('a').closest('[role=group] > *').style.opacity).toBe('0.5');
  render({ autoplay: true });
  await expect.poll(() => view.current && view.current !== first).toBe(true);
  expect([view.current.isPlaying, document.activeElement]).toEqual([false, view.current.scrollView]);
});

test('another transform or a loop takes effect on the same page', async () => {
  const { view, render, shown, button } = await start(App, { defaultPage: 5 });
  await view.current.goTo(7);
  render({ transform: stackTransform(), loop: true });
  await expect.poll(shown).toBe('g0h0a0');
  await expect.poll(() => boxOf(button('a'), view.current)).toEqual(near({ x: 149, width: 102 }));
});

test("a change of only a pattern's function takes effect", async () => {
  const folding = (operator) =>
    snapshotTransform({ piecesAlphaRatio: { type: 'aggregated', patterns: [0.2, 0.4], operator } });
  const { view, render } = await start(App, { transform: folding(Math.min) });
  const first = view.current;
  render({ transform: folding(Math.max) });
  await expect.poll(() => view.current && view.current !== first).toBe(true);
});

test('it renders on the server, and hydrates', async () => {
  const parent = served(h(App));
  const root = hydrateRoot(parent, h(App));
  await expect.poll(() => parent.textContent).toBe('a0b0c0');
  root.unmount();
  await frames();
  expect(parent.childNodes).toHaveLength(0);
});
