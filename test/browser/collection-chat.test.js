// A collection with `anchor: 'end'`.
import { ComposedProvider, flowLayout, rowLayout } from 'pvview/collection';
import { describe, expect, test } from 'vitest';
import { frames, press, wheel } from '../support/browser.js';
import { collection, failOnWindowErrors, names, rows, scrolledBy, scrollers } from '../support/collection.js';
import { range } from '../support/random.js';
import { element } from '../support/tour.js';

failOnWindowErrors();

const end = { anchor: 'end' };
const messages = (data, options) =>
  rows(data, { size: 'auto', createView: () => element('height:70px'), ...options });
const bottomOf = ({ y, height }) => y + height;
const show = (provider, data) => {
  provider.data = data;
  provider.reloadData();
};

describe.each(scrollers)('scrolled by %s', (kind) => {
  test('it opens at the end, and stays there as messages come and the last one grows', async () => {
    const provider = messages(names(500));
    const { boxOf, viewOf, height } = scrolledBy(kind, provider, end);
    expect(bottomOf(boxOf('i499'))).toBe(height);
    show(provider, names(530));
    expect(bottomOf(boxOf('i529'))).toBe(height);
    await frames(3);
    viewOf('i529').style.height = '900px';
    await expect.poll(() => boxOf('i529').y).toBe(height - 900);
    await frames(3);
    expect(boxOf('i529').y).toBe(height - 900);
  });

  test('it leaves a reader who has scrolled up, and follows again once they are back', async () => {
    const provider = messages(names(500));
    const { view, boxOf, scroll, height } = scrolledBy(kind, provider, end);
    await scroll(view.scrollView.scrollTop - 30);
    show(provider, names(501));
    await frames();
    expect(bottomOf(boxOf('i499'))).toBe(height + 30);
    await view.scrollToIndex(500, { align: 'end' });
    show(provider, names(502));
    expect(bottomOf(boxOf('i501'))).toBe(height);
  });

  test('it holds a reader at the very start still when older messages come, also beneath a banner', async () => {
    const provider = messages(names(50));
    const sections = [rows(['banner'], { size: { height: 20 } }), provider];
    const { boxOf, scroll, top } = scrolledBy(kind, new ComposedProvider({ sections }), end);
    await scroll(0);
    show(provider, [...names(20, 'old'), ...names(50)]);
    expect(boxOf('i0').y).toBe(top + 20);
    await frames(3);
    expect([boxOf('i0').y, boxOf('old19').y]).toEqual([top + 20, top - 50]);
  });

  test('it ends up at the end of messages that come after it was made', () => {
    const provider = messages([]);
    const { view, boxOf, height, top } = scrolledBy(kind, provider, end);
    show(provider, names(1));
    show(provider, names(100));
    // A page that was short has had its footer in view, which it keeps.
    const { scrollTop, scrollHeight, clientHeight } = view.scrollView;
    expect(bottomOf(boxOf('i99'))).toBeGreaterThanOrEqual(height - (top && 150));
    expect(bottomOf(boxOf('i99'))).toBeLessThanOrEqual(height);
    expect(scrollHeight - scrollTop - clientHeight).toBeLessThanOrEqual(top && 150);
  });

  test('the wheel goes up through pages of older messages, and no message ever moves against it', async () => {
    const provider = messages(names(30));
    const { view, ids, boxOf } = scrolledBy(kind, provider, end);
    let pages = 0;
    view.on('visiblechange', ({ first }) => {
      if (first < 4 && pages < 3) provider.data = [...names(12, `page${pages++}-`), ...provider.data];
    });
    const moves = [];
    let last = new Map();
    const stop = view.on('visiblechange', () => {
      const now = new Map(ids().map((id) => [id, boxOf(id).y]));
      for (const [id, y] of now) if (last.has(id)) moves.push(y - last.get(id));
      last = now;
    });
    while (pages < 3) {
      await wheel(200, 150, 0, -240);
      await frames(3);
    }
    stop();
    expect(moves.length).toBeGreaterThan(20);
    expect(Math.min(...moves)).toBeGreaterThan(-1);
  });

  test('it works on a mapped track', async () => {
    const provider = rows(range(1e6));
    const { boxOf, height } = scrolledBy(kind, provider, end);
    show(provider, range(1e6 + 3));
    await frames();
    expect(Math.abs(bottomOf(boxOf('1000002')) - height)).toBeLessThanOrEqual(1);
  });
});

test('it stays at the end through resizes, and while it is hidden', async () => {
  const provider = rows(names(99), { size: { aspectRatio: 8 } });
  const { host, boxOf } = collection(provider, { ...end, css: 'display:none' });
  for (const [css, height] of [
    ['width:400px;height:300px', 300],
    ['width:400px;height:200px', 200],
    ['width:640px;height:400px', 400],
  ]) {
    host.style.cssText = `position:relative;${css}`;
    await expect.poll(() => bottomOf(boxOf('i98'))).toBe(height);
  }
  host.hidden = true;
  await frames();
  show(provider, names(120));
  host.hidden = false;
  await expect.poll(() => bottomOf(boxOf('i119'))).toBe(400);
});

test('it stays at the end of an ancestor that is hidden meanwhile', async () => {
  const provider = rows(names(99));
  const { page, boxOf } = scrolledBy('ancestor', provider, end);
  page.hidden = true;
  await frames();
  show(provider, names(120));
  page.hidden = false;
  await expect.poll(() => bottomOf(boxOf('i119'))).toBe(300);
});

test('a wheel that has yet to move it is not stopped by a write, though an earlier scroll ends', () => {
  const provider = messages(names(200));
  const { scrollView } = collection(provider, end).view;
  const { scrollTop } = scrollView;
  for (const type of ['wheel', 'scrollend']) scrollView.dispatchEvent(new Event(type));
  show(provider, names(201));
  expect(scrollView.scrollTop).toBe(scrollTop);
});

test('the wheel gets away from an end that grows on every frame', async () => {
  const provider = messages(names(200));
  const { view, ids } = collection(provider, end);
  let isStreaming = true;
  const stream = async () => {
    for (; isStreaming; await frames(1)) provider.data = names(provider.data.length + 1);
  };
  const streamed = stream();
  await wheel(200, 150, 0, -120);
  await expect.poll(() => view.numberOfItems - ids().at(-1).slice(1)).toBeGreaterThan(20);
  isStreaming = false;
  await streamed;
});

test("scrollToIndex to the last message's end goes past the inset, so that it follows again", async () => {
  const provider = messages(names(99), { layout: flowLayout().inset(16) });
  const { view, boxOf, scroll } = collection(provider, end);
  await scroll(0);
  await view.scrollToIndex(98, { align: 'end' });
  show(provider, names(100));
  expect(bottomOf(boxOf('i99'))).toBe(284);
});

test('Home reaches the first of unmeasured messages', async () => {
  const { view, boxOf } = collection(messages(names(60)), end);
  view.scrollView.focus();
  await press('Home');
  await expect.poll(() => [boxOf('i0').y, view.scrollView.scrollTop]).toEqual([0, 0]);
});

test("a few messages lie at the start, or with alignContent: 'end' at the end", () => {
  expect(collection(messages(names(2)), end).boxOf('i0').y).toBe(0);
  const layout = flowLayout({ alignContent: 'end' });
  expect(collection(messages(names(2), { layout }), end).boxOf('i0').y).toBe(160);
});

test.each([
  ['ltr', 300],
  ['rtl', 0],
])('a row in %s has its end at the side', (direction, x) => {
  const provider = rows(names(99), { layout: rowLayout(), size: { width: 100 } });
  const { boxOf } = collection(provider, { ...end, css: `direction:${direction}` });
  expect(boxOf('i98').x).toBe(x);
  show(provider, names(105));
  expect(boxOf('i104').x).toBe(x);
});

test('a log with long lines opens at the bottom, and at the start of its lines', () => {
  const { boxOf } = collection(rows(names(99), { size: { width: 900, height: 50 } }), end);
  expect(boxOf('i98')).toMatchObject({ x: 0, y: 250 });
});

test('any other anchor is refused', () => {
  expect(() => collection(rows([]), { anchor: 'bottom' })).toThrow(
    'anchor ("bottom") must be one of ["start","end"]',
  );
});
