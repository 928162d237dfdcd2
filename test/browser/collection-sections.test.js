import {
  ComposedProvider,
  EmptyStateProvider,
  flowLayout,
  rowLayout,
  SimpleViewProvider,
  SpaceProvider,
  waterfallLayout,
} from 'pvview/collection';
import { expect, test, vi } from 'vitest';
import { click, press } from '../support/browser.js';
import { collection, names, rows, supplement } from '../support/collection.js';
import { range } from '../support/random.js';
import { element } from '../support/tour.js';

const section = (id, count, options) => rows(names(count, id), { id, ...options });
const composed = (sections, options) => new ComposedProvider({ sections, ...options });
const fixed = (id, css) => {
  const view = element(css);
  view.dataset.id = id;
  return view;
};

test('sections nest, each with its own layout, and narrow ones sit side by side', async () => {
  const onTap = vi.fn();
  const narrow = (id) => section(id, 1, { size: { width: 100, height: 40 }, onTap });
  const inner = composed([narrow('a'), narrow('b')], { layout: flowLayout({ spacing: 10 }).inset(5) });
  const last = section('c', 2, { layout: waterfallLayout() });
  const { ids, boxOf, view, viewOf } = collection(composed([inner, new SpaceProvider({ height: 20 }), last]));
  expect(ids()).toEqual(['a0', 'b0', 'c0', 'c1']);
  expect(['b0', 'c1'].map(boxOf)).toEqual([
    { x: 115, y: 5, width: 100, height: 40 },
    { x: 200, y: 70, width: 200, height: 50 },
  ]);
  expect([view.numberOfItems, view.viewForIndex(3)]).toEqual([4, viewOf('c1')]);
  await click(150, 20);
  expect(onTap.mock.calls).toEqual([[viewOf('b0'), 'b0', 0]]);

  inner.sections[1].data = [];
  await expect.poll(ids).toEqual(['a0', 'c0', 'c1']);
});

test('Tab goes on past headers that are out of view, and a preload margin reaches into sections', async () => {
  const createView = () => Object.assign(element(), { tabIndex: 0 });
  const sections = [section('a', 6, { createView }), section('b', 0), section('c', 9, { createView })];
  const { viewOf, view, ids } = collection(composed(sections, { header: supplement('H') }));
  viewOf('a5').focus({ preventScroll: true });
  await press('Tab');
  expect(document.activeElement).toBe(viewOf('c0'));
  document.activeElement.blur();

  view.provider = composed([section('d', 7), section('e', 9)], { layout: flowLayout().preload(100) });
  await view.scrollToIndex(0);
  expect(ids()).toEqual([...names(7, 'd'), 'e0']);
});

test('a row of sections fills by id', () => {
  const sections = [section('a', 1, { size: { width: 100 } }), section('b', 1)];
  const { boxOf } = collection(composed(sections, { layout: rowLayout({ fillIdentifiers: ['b'] }) }));
  expect(boxOf('b0')).toEqual({ x: 100, y: 0, width: 300, height: 50 });
});

test('a header sticks on top with no wait for script, until the next pushes it out', async () => {
  const onTap = vi.fn();
  const sections = [section('a', 10), section('b', 0), section('c', 20)];
  const { view, boxOf, scroll, viewOf, ids } = collection(
    composed(sections, { header: supplement('H', { onTap }) }),
  );
  await scroll(200);
  view.scrollView.scrollTop = 230;
  expect([ids()[0], boxOf('Ha')]).toEqual(['Ha', { x: 0, y: 0, width: 400, height: 30 }]);
  await click(200, 10);
  expect(onTap.mock.calls).toEqual([[viewOf('Ha'), sections[0], 0]]);
  await scroll(510);
  expect(['Ha', 'Hb', 'Hc'].map((id) => boxOf(id).y)).toEqual([-10, 20, 50]);
  await scroll(900);
  expect([ids()[0], boxOf('Hc').y]).toEqual(['Hc', 0]);
});

test('scrollToIndex and Tab leave an item clear of what sticks', async () => {
  const createView = () => Object.assign(element(), { tabIndex: 0 });
  const options = { header: supplement('H'), footer: supplement('F', { isSticky: true }) };
  const { view, boxOf, viewOf } = collection(composed([section('a', 50, { createView })], options));
  await view.scrollToIndex(31, { align: 'end' });
  expect(boxOf('a30').y).toBe(220);
  await view.scrollToIndex(21);
  expect(boxOf('a20').y).toBe(30);
  viewOf('a20').focus();
  await press('Shift', 'Tab');
  await expect.poll(() => boxOf('a19').y).toBeGreaterThanOrEqual(30);
});

test('a footer can stick and a header need not, and a nested header leaves with its group', async () => {
  const options = {
    header: supplement('H', { isSticky: false }),
    footer: supplement('F', { isSticky: true }),
  };
  const first = collection(composed([section('a', 10), section('b', 10)], options));
  await first.scroll(100);
  expect([first.viewOf('Ha'), first.boxOf('Fa').y]).toEqual([undefined, 270]);
  await first.scroll(400);
  expect([first.boxOf('Fa').y, first.boxOf('Fb').y]).toEqual([130, 270]);

  const second = collection(
    composed([composed([section('a', 10)], { header: supplement('H') }), section('b', 20)]),
  );
  await second.scroll(520);
  expect(second.boxOf('Ha').y).toBe(-20);
});

test('headers stick sideways in a right-to-left row, and among a million items', async () => {
  const sections = [...'ab'].map((id) => section(id, 20, { layout: rowLayout(), size: { width: 50 } }));
  const options = { layout: rowLayout(), header: supplement('H', { size: { width: 30 } }) };
  const row = collection(composed(sections, options), { css: 'direction:rtl' });
  await row.scroll(0, -500);
  expect(row.boxOf('Ha')).toEqual({ x: 370, y: 0, width: 30, height: 300 });

  const long = collection(
    composed(
      [...'ab'].map((id) => rows(range(500_000), { id })),
      { header: supplement('H') },
    ),
  );
  await long.view.scrollToIndex(250_000);
  expect(long.boxOf('Ha').y).toBeCloseTo(0, 0);
  await long.view.scrollToIndex(500_001, { align: 'center' });
  expect(long.boxOf('Hb').y).toBeCloseTo(135, 0);
});

test('sections keep their views and their place when one is inserted above, or is replaced', async () => {
  const unnamed = () => rows(names(20));
  const provider = composed([unnamed(), unnamed()]);
  const { view, views, scroll } = collection(provider);
  await scroll(1200);
  const picture = () => views().map((each) => [each, each.dataset.id, each.getBoundingClientRect().y]);
  const before = picture();
  for (const change of [(sections) => [unnamed(), ...sections], (sections) => sections.map(unnamed)]) {
    provider.sections = change(provider.sections);
    view.reloadData();
    expect(picture().every((facts, rank) => facts.every((fact, at) => fact === before[rank][at]))).toBe(true);
    expect(view.scrollView.scrollTop).toBe(2200);
  }
});

test('fixed views and measured headers take their own heights, and a fixed view comes back as it was', async () => {
  const banner = fixed('banner', 'height:70px');
  const html = banner.outerHTML;
  const header = supplement('H', { size: undefined, createView: () => element('height:24px') });
  const sections = [new SimpleViewProvider({ views: [banner] }), composed([section('a', 99)], { header })];
  const { boxOf, scroll, viewOf, view } = collection(composed(sections));
  expect(['banner', 'Ha', 'a0'].map((id) => boxOf(id).y)).toEqual([0, 70, 94]);
  await scroll(2000);
  expect(banner.isConnected).toBe(false);
  await scroll(0);
  expect([viewOf('banner'), boxOf('banner').width]).toEqual([banner, 400]);
  view.destroy();
  expect([banner.outerHTML, banner.parentNode]).toEqual([html, null]);
});

test('the empty state counts items, not sections or headers, and makes its view once', async () => {
  const inner = section('a', 0);
  const createView = vi.fn(() => fixed('empty'));
  const content = composed([inner], { header: supplement('H') });
  const { ids, boxOf } = collection(new EmptyStateProvider({ content, createView }));
  expect([ids(), boxOf('empty')]).toEqual([['empty'], { x: 0, y: 0, width: 400, height: 300 }]);
  inner.data = ['x'];
  await expect.poll(ids).toEqual(['Ha', 'x']);
  inner.data = [];
  await expect.poll(ids).toEqual(['empty']);
  expect(createView).toHaveBeenCalledOnce();
});

test('a cycle, a section that is no provider, and too many items in all are refused', () => {
  const provider = composed([]);
  provider.sections = [composed([provider])];
  expect(() => collection(provider)).toThrow('providers that do not contain this one');
  expect(() => composed([[]])).toThrow('ComposedProvider: sections[0] ([]) must be a provider');
  const big = rows(new Array(3e6));
  expect(() => collection(composed([big, big]))).toThrow('number of items (6000000)');
});
