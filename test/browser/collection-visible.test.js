// The `visiblechange` event.
import { ComposedProvider, flowLayout } from 'pvview/collection';
import { expect, test, vi } from 'vitest';
import { frames } from '../support/browser.js';
import { collection, failOnWindowErrors, inPage, names, rows, supplement } from '../support/collection.js';
import { element, reportedErrors } from '../support/tour.js';

failOnWindowErrors();

function heard(list) {
  const ranges = [];
  const stop = list.view.on('visiblechange', ({ first, last }) => ranges.push(`${first} to ${last}`));
  return { ...list, stop, take: () => ranges.splice(0) };
}

test('it comes after construction, on each change and after each reload, until unsubscribed', async () => {
  const { view, host, scroll, take, stop } = heard(collection(rows(names(99))));
  await Promise.resolve();
  expect(take()).toEqual(['0 to 5']);
  for (const top of [10, 20, 1000]) await scroll(top);
  expect(take()).toEqual(['0 to 6', '20 to 25']);
  view.reloadData();
  await frames();
  host.style.height = '100px';
  await frames(3);
  expect(take()).toEqual(['20 to 25', '20 to 21']);
  stop();
  await scroll(0);
  expect(take()).toEqual([]);
});

test('it leaves out items that are preloaded, focused or stuck', async () => {
  const createView = () => Object.assign(element(), { tabIndex: 0 });
  const sections = [rows(names(99), { id: 'a', createView })];
  const layout = flowLayout().preload(200);
  const { viewOf, scroll, take } = heard(
    collection(new ComposedProvider({ sections, layout, header: supplement('H') })),
  );
  viewOf('i1').focus();
  await scroll(1030);
  expect(take().at(-1)).toBe('21 to 26');
});

test('it is an empty range for no items, and for a list that the page has yet to reach', async () => {
  const empty = heard(collection(rows([])));
  const { header, take, scroll } = heard(inPage('ancestor', rows(names(99))));
  await frames();
  header.style.height = '1000px';
  await scroll(10);
  await scroll(760);
  expect([empty.take(), take()]).toEqual([['0 to -1'], ['0 to 1', '0 to -1', '0 to 1']]);
});

test('a listener can load pages until the viewport is full, and more as the end nears', async () => {
  const provider = rows([]);
  const { view, scroll } = collection(provider);
  view.on('visiblechange', ({ last }) => {
    if (last >= provider.data.length - 2) provider.data = names(provider.data.length + 3);
  });
  await expect.poll(() => view.numberOfItems).toBe(9);
  await scroll(150);
  await expect.poll(() => view.numberOfItems).toBe(12);
});

test('a listener that always reloads lets the page paint, and hears nothing after destroy', async () => {
  const { view } = collection(rows(names(9)));
  const listener = vi.fn(() => listener.mock.calls.length < 100 && view.reloadData());
  view.on('visiblechange', listener);
  await frames(3);
  expect(listener.mock.calls.length).toBeLessThan(6);
  view.destroy();
  listener.mockClear();
  await frames();
  expect(listener).not.toHaveBeenCalled();
});

test('a listener that throws is reported once, and the others still hear', async () => {
  const errors = reportedErrors();
  const list = collection(rows(names(99)));
  list.view.on('visiblechange', () => {
    throw new Error('Broken');
  });
  const { take, scroll } = heard(list);
  await scroll(100);
  expect([errors, take()]).toEqual([['Broken'], ['0 to 5', '2 to 7']]);
});

test('an unknown event, and a listener that is no function, are refused', () => {
  const { view } = collection(rows([]));
  expect(() => view.on('scroll', () => {})).toThrow('event type ("scroll") must be one of ["visiblechange"]');
  expect(() => view.on('visiblechange')).toThrow('listener (undefined) must be a function');
});
