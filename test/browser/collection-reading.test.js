// What the user is reading, touching or has selected outlasts changes to the list.
import {
  ComposedProvider,
  flowLayout,
  rowLayout,
  SimpleViewProvider,
  waterfallLayout,
} from 'pvview/collection';
import { describe, expect, onTestFinished, test } from 'vitest';
import { click, frames, grab, perform } from '../support/browser.js';
import {
  collection,
  failOnWindowErrors,
  names,
  rows,
  scrolledBy,
  scrollers,
  supplement,
} from '../support/collection.js';
import { range } from '../support/random.js';
import { element, mount } from '../support/tour.js';

failOnWindowErrors();

describe('a row that starts 20 px outside the viewport', () => {
  /** Each view is 100 px long: a part of 10, a button of 40, and a part of 50. */
  const parts = (length = 'height') => ({
    createView: () =>
      element(
        `display:flex;flex-direction:${length === 'height' ? 'column' : 'row'}`,
        'div',
        ...[10, 40, 50].map((size) => element(`flex:none;${length}:${size}px`)),
      ),
    size: { [length]: 'auto' },
  });
  const grow = (view, part, length = 'height') => {
    const { style } = view.children[part];
    style[length] = `${Number.parseFloat(style[length]) + 400}px`;
  };
  async function cutAt(list, index) {
    await list.view.scrollToIndex(index);
    await list.scroll(list.view.scrollView.scrollTop + 20);
    await frames();
    return list;
  }

  test.each(scrollers)('grows away from its clicked button, scrolled by %s', async (kind) => {
    const { viewOf, boxOf } = await cutAt(scrolledBy(kind, rows(names(99), parts())), 30);
    const button = viewOf('i30').children[1];
    button.onclick = () => grow(viewOf('i30'), 2);
    const { x, y } = button.getBoundingClientRect();
    await click(x + 50, y + 25);
    await expect.poll(() => boxOf('i30').height).toBe(500);
    await frames();
    expect([boxOf('i30').y, button.getBoundingClientRect().y]).toEqual([-20, y]);
  });

  test.each([
    ['a list', () => rows(names(99), parts()), 30, 'i30'],
    [
      'a waterfall',
      () => rows(names(99), { ...parts(), layout: waterfallLayout({ columns: 1 }) }),
      30,
      'i30',
    ],
    ['a mapped track', () => rows(range(1e6), parts()), 600_000, '600000'],
    [
      'sections',
      () =>
        new ComposedProvider({ sections: [...'ab'].map((id) => rows(names(30, id), { id, ...parts() })) }),
      40,
      'b10',
    ],
  ])(
    'in %s, grows down if that is below what shows, and up if it is above',
    async (_, provider, index, id) => {
      const { viewOf, boxOf } = await cutAt(collection(provider()), index);
      for (const [part, y] of [
        [2, -20],
        [0, -420],
      ]) {
        grow(viewOf(id), part);
        await frames(3);
        expect(Math.abs(boxOf(id).y - y)).toBeLessThan(0.6);
      }
    },
  );

  test.each(['ltr', 'rtl'])('does the same sideways, in %s', async (direction) => {
    const provider = rows(names(99), { ...parts('width'), layout: rowLayout() });
    const { view, viewOf, scroll } = collection(provider, { css: `direction:${direction}` });
    await view.scrollToIndex(30);
    await scroll(0, view.scrollView.scrollLeft + (direction === 'rtl' ? -20 : 20));
    const button = viewOf('i30').children[1];
    for (const part of [2, 0]) {
      grow(viewOf('i30'), part, 'width');
      await frames(3);
      expect(button.getBoundingClientRect().x).toBe(direction === 'rtl' ? 370 : -10);
    }
  });

  test('keeps its text still when an image above that loads in the middle of a scroll', async () => {
    const createView = () => element('line-height:90px', 'div', element('height:10px'), 'Text');
    const { view, viewOf, boxOf, scroll } = await cutAt(
      collection(rows(names(99), { createView, size: 'auto' })),
      30,
    );
    viewOf('i30').firstChild.style.height = '410px';
    await scroll(view.scrollView.scrollTop + 5);
    expect([boxOf('i30').y, boxOf('i31').y]).toEqual([-425, 75]);
  });

  test.each([
    ['by a reload', (data) => data, 500],
    [
      'by new rows after it',
      (data) => data.flatMap((item) => (item === 'i30' ? [item, 'a', 'b'] : item)),
      100,
    ],
  ])('stays when a tap opens it %s', async (_, change, height) => {
    let open;
    const provider = rows(names(99), {
      size: (item) => ({ height: item === open ? height : 100 }),
      onTap(_view, item) {
        open = item;
        provider.data = change(provider.data);
      },
    });
    const { boxOf, ids } = await cutAt(collection(provider), 30);
    await click(200, 10);
    await expect.poll(ids).not.toContain('i32');
    expect(boxOf('i30')).toMatchObject({ y: -20, height });
  });

  test('gives way to a row further down that the user clicks, or types in', async () => {
    const { viewOf, boxOf } = await cutAt(collection(rows(names(99), parts())), 30);
    const field = viewOf('i32').children[1].appendChild(element('', 'input'));
    field.focus();
    grow(viewOf('i31'), 2);
    await frames(3);
    expect(boxOf('i32').y).toBe(180);
    field.blur();
    viewOf('i32').onclick = () => Object.assign(viewOf('i31').children[2].style, { height: '50px' });
    await click(300, 250);
    await expect.poll(() => boxOf('i31').y).toBe(80);
    expect(boxOf('i32').y).toBe(180);
  });
});

describe('selected text', () => {
  const createView = () => element('font:20px/50px monospace');
  const updateView = (view, item) => {
    view.dataset.id = item;
    if (view.textContent !== `${item}`) view.textContent = item;
  };
  const texts = (data, options) => rows(data, { createView, updateView, ...options });
  const selected = () => `${getSelection()}`.trim().split(/\s+/);
  function select(from, to) {
    onTestFinished(() => getSelection().removeAllRanges());
    getSelection().setBaseAndExtent(from.firstChild, 0, to.firstChild, to.textContent.length);
  }

  test('that the mouse has dragged over outlasts scrolling away and back, and is let go once cleared', async () => {
    const { ids, scroll } = collection(texts(names(999)));
    await grab([1, 75], [200, 175]);
    await perform(['up']);
    for (const top of [5000, 0, 5000]) {
      await scroll(top);
      expect(selected()).toEqual(['i1', 'i2', 'i3']);
    }
    getSelection().removeAllRanges();
    await expect.poll(ids).toEqual(names(106).slice(100));
  });

  test.each(scrollers)('outlasts a jump on a mapped track and an insertion, scrolled by %s', async (kind) => {
    const rowsOf = texts(range(1e6), { id: 'a' });
    const { view, viewOf } = scrolledBy(
      kind,
      new ComposedProvider({ sections: [rowsOf], header: supplement('H') }),
    );
    await view.scrollToIndex(11);
    select(viewOf('11'), viewOf('13'));
    await view.scrollToIndex(900_000);
    rowsOf.data = ['new', ...rowsOf.data];
    view.reloadData();
    await view.scrollToIndex(0);
    expect(selected()).toEqual(['11', '12', '13']);
  });

  test('that is extended past rows with no views takes them in, up to 200, and keeps its ends beyond that', async () => {
    const { view, viewOf, ids } = collection(texts(names(999)));
    select(viewOf('i0'), viewOf('i1'));
    await view.scrollToIndex(199);
    select(viewOf('i0'), viewOf('i199'));
    await expect.poll(selected).toEqual(names(200));
    await view.scrollToIndex(500);
    select(viewOf('i0'), viewOf('i500'));
    await view.scrollToIndex(900);
    expect(selected()).toEqual([...names(200), 'i500']);
    expect(ids()).toHaveLength(207);
  });

  test('of the whole page holds no rows', async () => {
    const { ids, scroll } = collection(texts(names(999)));
    mount(element('', 'p', 'After'));
    document.body.prepend(mount(element('', 'p', 'Before')));
    onTestFinished(() => getSelection().removeAllRanges());
    getSelection().selectAllChildren(document.body);
    await scroll(5000);
    expect(ids()).toEqual(names(106).slice(100));
  });
});

describe("an 'auto' view that is hidden from the start", () => {
  const hiding = (isHidden, hide, options) =>
    rows(names(99), {
      size: 'auto',
      updateView(view, item) {
        view.dataset.id = item;
        view.style.cssText = '';
        view.replaceChildren(element('height:40px;width:40px', 'div', 'Text'));
        if (isHidden(item)) hide(view);
      },
      ...options,
    });
  const undisplay = ({ style }) => Object.assign(style, { display: 'none' });

  test.each([
    ['itself', undisplay],
    ['its content', (view) => undisplay(view.firstChild)],
    ['its height', ({ style }) => Object.assign(style, { height: 0, overflow: 'hidden' })],
  ])('by %s leaves no gap', (_, hide) => {
    const { boxOf, ids } = collection(hiding((item) => item === 'i1', hide));
    expect([boxOf('i2').y, ids().at(-1)]).toEqual([40, 'i8']);
  });

  test.each([
    ['a flow', { layout: flowLayout({ spacing: 10 }) }, 'y'],
    ['a waterfall', { layout: waterfallLayout({ columns: 1, spacing: 10 }) }, 'y'],
    ['a row', { layout: rowLayout({ spacing: 10 }), size: { width: 'auto' } }, 'x'],
    ['a line of chips', { layout: flowLayout({ spacing: 10 }), size: { width: 'auto', height: 40 } }, 'x'],
    ['a sideways flow', { layout: flowLayout({ spacing: 10 }).transposed(), size: { width: 'auto' } }, 'x'],
  ])('takes no spacing in %s, and takes its place once shown', async (_, options, axis) => {
    const provider = hiding((item) => ['i0', 'i2', 'i4'].includes(item), undisplay, options);
    provider.data = names(5);
    const { boxOf, viewOf } = collection(provider);
    const starts = (ids) => ids.map((id) => Math.round(boxOf(id)[axis]));
    expect(starts(['i1', 'i3'])).toEqual([0, 50]);
    await frames();
    for (const id of ['i0', 'i2', 'i4']) viewOf(id).style.display = '';
    await expect.poll(() => starts(names(5))).toEqual([0, 50, 100, 150, 200]);
  });

  test("leaves no gap as one of the user's own elements", () => {
    const views = [element('display:none'), element('height:40px')];
    collection(new SimpleViewProvider({ views }));
    expect(views[1].getBoundingClientRect().y).toBeCloseTo(0, 1);
  });

  test('is not every one given a view, if all are', async () => {
    const provider = hiding(() => true, undisplay);
    provider.data = names(100_000);
    const { ids } = collection(provider);
    await frames(4);
    expect(ids().length).toBeLessThan(520);
  });
});
