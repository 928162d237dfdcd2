// A collection that the window or an ancestor scrolls.
import { ComposedProvider, PVCollectionView, rowLayout } from 'pvview/collection';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frames, press, wheel } from '../support/browser.js';
import { failOnWindowErrors, inPage, names, rows, supplement } from '../support/collection.js';
import { range } from '../support/random.js';
import { element, mount } from '../support/tour.js';

failOnWindowErrors();

/** The 50 px rows that lie between two offsets of the content. */
const between = (top, bottom) => names(Math.ceil(bottom / 50)).slice(Math.max(Math.floor(top / 50), 0));
const measured = (count) => rows(names(count), { size: 'auto', createView: () => element('height:80px') });
const bottomOf = ({ y, height }) => y + height;

describe.each(['window', 'ancestor'])('scrolled by the %s', (kind) => {
  test("the host takes the content's height, and only the rows in view have views", async () => {
    const { view, host, page, ids, boxOf, scroll, height } = inPage(kind, rows(names(1000)));
    expect([host.offsetHeight, view.scrollView.scrollTop, boxOf('i0').y]).toEqual([50_000, 0, 200]);
    expect(view.scrollView).toBe(kind === 'window' ? document.documentElement : page);
    expect(ids()).toEqual(between(0, height - 200));
    await scroll(10_210);
    expect([ids(), boxOf('i200').y]).toEqual([between(10_010, 10_010 + height), -10]);
    await wheel(200, 150, 0, 120);
    await expect.poll(() => ids()[0]).not.toBe('i200');
    await scroll(1e6);
    expect(bottomOf(boxOf('i999'))).toBe(height - 150);
  });

  test('it follows a page whose layout moves it, or resizes it, with no scroll', async () => {
    const { header, host, ids, boxOf, height } = inPage(kind, rows(names(1000)));
    for (const top of [0, 2000, 100]) {
      await frames();
      header.style.height = `${top}px`;
      await expect.poll(ids).toEqual(top < height ? between(0, height - top) : []);
    }
    host.style.width = '250px';
    await expect.poll(() => boxOf('i0').width).toBe(250);
  });

  test('scrollToIndex goes past the ends of the list, as far as the page lets it', async () => {
    const { view, boxOf, height } = inPage(kind, rows(names(1000)));
    expect(await view.scrollToIndex(500, { align: 'end', animated: true })).toBe(true);
    expect(bottomOf(boxOf('i500'))).toBe(height);
    await view.scrollToIndex(999);
    expect(bottomOf(boxOf('i999'))).toBe(height - 150);
    await view.scrollToIndex(0, { align: 'center' });
    expect(boxOf('i0').y).toBe(Math.min(height / 2 - 25, 200));
  });

  test('rows stay still when others come above, and when more come while the footer is in view', async () => {
    const provider = rows(names(100));
    const { boxOf, scroll, view, height } = inPage(kind, provider);
    await scroll(1e6);
    for (const data of [[...names(9, 'new'), ...names(100)], names(200)]) {
      provider.data = data;
      view.reloadData();
      await frames(3);
      expect(bottomOf(boxOf('i99'))).toBe(height - 150);
    }
  });

  test('a list that the reader has passed, or has not reached, does not pull the page when it grows', async () => {
    const provider = rows(names(10));
    const { view, header, footer, ids, scroll } = inPage(kind, provider);
    for (const each of [header, footer]) each.style.height = '3000px';
    await scroll(100);
    provider.data = names(20);
    view.reloadData();
    expect([view.scrollView.scrollTop, ids()]).toEqual([100, []]);
    await scroll(5000);
    provider.data = names(30);
    await frames(3);
    // A browser with scroll anchoring holds the footer still, and one without it does nothing.
    expect(view.scrollView.scrollTop).toBeOneOf([5500, 5000]);
    expect(ids()).toEqual([]);
  });

  test('a million rows are mapped, small scrolls are exact, and both ends meet the page', async () => {
    const { view, host, boxOf, scroll, height } = inPage(kind, rows(range(1e6)));
    const expectAt = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1);
    expect(host.offsetHeight).toBe(4_000_000);
    await view.scrollToIndex(500_000);
    await scroll(view.scrollView.scrollTop + 30);
    expectAt(boxOf('500001').y, 20);
    await scroll(1e7);
    expectAt(bottomOf(boxOf('999999')), height - 150);
    await scroll(50);
    expect(boxOf('0').y).toBe(150);
  });

  test("with 'auto' sizes, scrolling up moves rows by just the scroll, and End and Home reach the page's ends", async () => {
    const { view, ids, boxOf, scroll, footer, height } = inPage(kind, measured(500));
    await view.scrollToIndex(250);
    for (const _ of range(5)) {
      const [id] = ids();
      const { y } = boxOf(id);
      await scroll(view.scrollView.scrollTop - 130);
      expect(boxOf(id).y).toBeCloseTo(y + 130, 0);
    }
    Object.assign(footer, { tabIndex: 0 }).focus({ preventScroll: true });
    const estimate = view.scrollView.scrollHeight;
    await press('End');
    await expect.poll(() => bottomOf(boxOf('i499'))).toBeCloseTo(height - 150, 0);
    await expect.poll(() => view.scrollView.scrollHeight).not.toBe(estimate);
    await frames();
    await press('Home');
    await expect.poll(() => [boxOf('i0').y, view.scrollView.scrollTop]).toEqual([200, 0]);
  });

  test('a view that grows moves the footer, with no error for an observer of the host', async () => {
    const { host, viewOf } = inPage(kind, measured(1));
    const observer = new ResizeObserver(() => {});
    onTestFinished(() => observer.disconnect());
    observer.observe(host);
    await frames(3);
    viewOf('i0').style.height = '95px';
    await expect.poll(() => host.offsetHeight).toBe(95);
  });

  test('headers stick to the top of the viewport', async () => {
    const sections = [...'ab'].map((id) => rows(names(50, id), { id }));
    const { boxOf, scroll } = inPage(kind, new ComposedProvider({ sections, header: supplement('H') }));
    await scroll(200 + 2510);
    expect([boxOf('Ha').y, boxOf('Hb').y]).toEqual([-10, 20]);
  });

  test('a host that is shown late leaves the page where it is', async () => {
    const { view, host, footer, boxOf, scroll } = inPage(kind, rows(names(100)));
    footer.style.height = '3000px';
    host.hidden = true;
    await frames();
    await scroll(120);
    host.hidden = false;
    await frames(3);
    expect([view.scrollView.scrollTop, boxOf('i0').y]).toEqual([120, 80]);
  });

  test('scroll effects are told when cells move', () => {
    const { view, page } = inPage(kind, rows(names(100)));
    const listener = vi.fn();
    page.addEventListener('pvcellsmoved', listener, { capture: true });
    view.provider.data = names(100).slice(1);
    view.reloadData();
    expect(listener).toHaveBeenCalledOnce();
  });

  test('destroy leaves the host as it was, and stops listening to the scroller', () => {
    const { view, host, page } = inPage(kind, rows(names(100)));
    const timers = vi.spyOn(window, 'setTimeout');
    const turnWheel = () => page.dispatchEvent(new WheelEvent('wheel', { bubbles: true }));
    turnWheel();
    view.destroy();
    turnWheel();
    expect(timers).toHaveBeenCalledOnce();
    expect(host.outerHTML).toBe('<div></div>');
  });
});

test.each([
  ['ltr', 1, 16],
  ['rtl', -1, 284],
])('an ancestor scrolls a row sideways in %s, which comes later', async (direction, sign, firstX) => {
  const provider = rows([], { layout: rowLayout(), size: { width: 100, height: 60 } });
  const css = `direction:${direction};width:368px;padding-inline:16px`;
  const { view, ids, boxOf, scroll } = inPage('ancestor', provider, { css });
  provider.data = names(99);
  view.reloadData();
  expect([ids(), boxOf('i0').x]).toEqual([names(4), firstX]);
  await scroll(0, sign * 1000);
  expect([ids(), boxOf('i10').x]).toEqual([names(14).slice(9), firstX]);
  await view.scrollToIndex(50);
  expect(boxOf('i50').x).toBe(sign > 0 ? 0 : 300);
});

test('two lists share the window, and the second stays still when the first grows above it', async () => {
  const first = inPage('window', rows(names(100, 'a')));
  const second = inPage('window', rows(names(100, 'b')));
  await second.view.scrollToIndex(50);
  await frames();
  expect([first.ids(), second.boxOf('b50').y]).toEqual([[], 0]);
  first.view.provider.data = names(110, 'a');
  // Without scroll anchoring the page moves by the ten rows, and the second list follows it.
  const expected = CSS.supports('overflow-anchor: auto') ? 'b50' : 'b40';
  await frames(4);
  await expect.poll(() => second.ids()[0]).toBe(expected);
});

test('an ancestor that is scaled, as a dialog is while it opens, shows the same rows', async () => {
  const { ids, scroll } = inPage('ancestor', rows(names(1000)), { css: 'scale:0.5' });
  await scroll(10_210);
  expect(ids()).toEqual(between(10_010, 10_310));
});

test('an ancestor that grows with its content gets a warning, and not a view for every row', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { ids } = inPage('ancestor', rows(names(10_000)), { css: 'height:auto' });
  expect(ids().length).toBeLessThanOrEqual(200);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Give it a height')]]);
});

test.each([
  [(host) => host, '<div>'],
  [() => element('', 'main'), '<main>'],
  [() => 'window', '"window"'],
  [() => null, 'null'],
])('scroller %# is refused, and leaves the host as it was', (scrollerFor, name) => {
  const host = mount(element());
  expect(() => new PVCollectionView(host, { provider: rows([]), scroller: scrollerFor(host) })).toThrow(
    `scroller (${name}) must be the host's window, or one of its ancestors.`,
  );
  expect(host.outerHTML).toBe('<div></div>');
});

test.for([
  ['nothing', '', ''],
  ['the root', 'hidden auto', ''],
  ['the body', '', 'hidden auto'],
])('the body stands for the window when %s has an overflow', async ([, ...overflows]) => {
  const setOverflows = (values) => {
    for (const [index, { style }] of [document.documentElement, document.body].entries())
      style.overflow = values[index];
  };
  setOverflows(overflows);
  onTestFinished(() => setOverflows(['', '']));
  const { view, ids, scroll, height } = inPage('window', rows(names(1000)), { scroller: document.body });
  expect(view.scrollView).toBe(document.documentElement);
  await scroll(10_200);
  expect(ids()).toEqual(between(10_000, 10_000 + height));
});
