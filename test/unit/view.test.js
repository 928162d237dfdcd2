import { layerOf, PVActionFade, PVActionGroup, PVPageControl, PVView } from 'pvview';
import { describe, expect, test, vi } from 'vitest';
import { element, mount, tour } from '../support/tour.js';

class Recorder {
  log = [];
  numberOfPages = () => 4;
  itemsOnPage(page, view) {
    this.log.push(`items ${page} on ${view.currentPageIndex}`);
    return [{ identifier: 'a' }];
  }
  viewForItem({ identifier }) {
    this.log.push(`view ${identifier}`);
    return element();
  }
  containerViewForItem(_item, page) {
    this.log.push(`container ${page}`);
  }
  actionsOfItem(_item, page) {
    this.log.push(`actions ${page}`);
    return [{ update: (progress) => this.log.push(`run ${page} at ${progress}`) }];
  }
  willBeginTransition(page) {
    this.log.push(`will ${page}`);
  }
  didEndTransition(previous, view) {
    this.log.push(`did ${previous} to ${view.currentPageIndex}`);
  }
  didUpdate(progress, page) {
    this.log.push(`updated ${page} at ${progress}`);
  }
  take() {
    return this.log.splice(0).join(', ');
  }
}

function recorded(options) {
  const delegate = new Recorder();
  const view = new PVView(mount(element()), { delegate, ...options });
  view.reload();
  return { view, delegate, first: delegate.take() };
}

describe('transitions', () => {
  test('a class delegate hears of each step in order', () => {
    const { view, delegate, first } = recorded();
    expect(first).toBe(
      'will 0, items 0 on null, view a, container 0, actions 0, did null to 0, run 0 at 0, updated 0 at 0',
    );
    view.seek(1.25);
    expect(delegate.take()).toBe(
      'run 0 at 1, will 1, items 1 on 0, container 1, actions 1, did 0 to 1, run 1 at 0.25, updated 1 at 0.25',
    );
    view.seek(0.5);
    expect(delegate.take()).toBe(
      'run 1 at 0, will 0, items 0 on 1, container 0, actions 0, did 1 to 0, run 0 at 0.5, updated 0 at 0.5',
    );
  });

  test('a jump enters every page it crosses, and reports one page change', async () => {
    const entered = [];
    const { view, events } = tour({ delegate: { willBeginTransition: (page) => entered.push(page) } });
    expect(await view.goTo(3)).toBe(true);
    expect(entered).toEqual([0, 1, 2, 3]);
    expect(events).toEqual({ pagechange: [3], progress: [3], settle: [3] });
  });

  test('the last page is only entered with ignoreLastPage off', () => {
    const { view, delegate } = recorded();
    view.seek(3);
    expect([view.page, view.currentPageIndex, delegate.log.at(-1)]).toEqual([3, 2, 'updated 2 at 1']);
    view.ignoreLastPage = false;
    expect([view.page, view.currentPageIndex, delegate.log.at(-1)]).toEqual([3, 3, 'updated 3 at 0']);
  });

  test('a single page is entered, and no pages are fine', async () => {
    expect(tour({ count: 1 }).view.currentPageIndex).toBe(0);
    const { view } = tour({ count: 0 });
    view.seek(1);
    expect([await view.next(), view.currentPageIndex, view.position]).toEqual([false, null, 0]);
  });

  test('without runActionsAfterTransition, a move leaves the actions for the next frame', async () => {
    const { view, delegate, first } = recorded({ runActionsAfterTransition: false });
    expect(first).toMatch(/updated 0 at 0$/);
    view.goTo(1);
    expect(delegate.take()).toMatch(/did 0 to 1$/);
    await expect.poll(() => delegate.log).toEqual(['run 1 at 0', 'updated 1 at 0']);
    view.seek(2.5);
    expect(delegate.take()).toMatch(/updated 2 at 0.5$/);
  });

  test('moves are clamped, and count from the page', async () => {
    const { view } = tour();
    expect([await view.goTo(99), view.page, await view.back(), view.page]).toEqual([true, 5, true, 4]);
    view.seek(1.6);
    await view.next();
    expect(view.position).toBe(3);
  });

  test('a listener that unsubscribes hears no more', () => {
    const { view } = tour();
    const listener = vi.fn();
    const stop = view.on('progress', listener);
    view.seek(0.5);
    stop();
    view.seek(1);
    expect(listener.mock.calls).toEqual([[0.5]]);
  });

  test('two views can answer each other', async () => {
    const [a, b] = [tour().view, tour().view];
    a.on('settle', (page) => b.goTo(page));
    b.on('settle', (page) => a.goTo(page));
    await a.goTo(2);
    expect(b.page).toBe(2);
  });
});

describe('reload and destroy', () => {
  test('reload drops the cache, and opens on a page', () => {
    const { view } = recorded();
    const first = view.viewForItem('a');
    view.reload({ page: 2 });
    expect(view.viewForItem('a')).not.toBe(first);
    expect([first.isConnected, first.hasAttribute('style'), view.position]).toEqual([false, false, 2]);
    expect([
      view.actionsOnCurrentPage('a').length,
      view.actionsOnCurrentPage('b'),
      view.viewForItem('b'),
    ]).toEqual([1, [], undefined]);
  });

  test('values set in viewForItem are the baseline, until destroy', () => {
    const node = element();
    const { view } = tour({
      pages: [{ a: [] }, { a: [new PVActionFade({ to: 0 })] }, {}],
      delegate: { viewForItem: () => Object.assign(layerOf(node), { opacity: 0.4 }) && node },
    });
    view.seek(2);
    view.seek(0);
    expect(node.style.opacity).toBe('0.4');
    view.destroy();
    expect(node.outerHTML).toBe('<div></div>');
  });

  test('what an action does to another element is undone too', () => {
    const other = element();
    const { view } = tour({
      pages: [{}, { a: [{ update: () => layerOf(other).setStyle('backgroundColor', 'red') }] }, {}],
    });
    view.seek(1);
    expect(other.style.backgroundColor).toBe('red');
    view.seek(0);
    expect(other.outerHTML).toBe('<div></div>');
  });

  test('restore is called when a page is undone, and on reload and destroy, in groups too', () => {
    const child = Object.assign(new PVActionFade(), { restore: vi.fn() });
    const { view, views } = tour({ pages: [{}, { a: [new PVActionGroup({ actions: [child] })] }, {}, {}] });
    const counts = [
      () => view.seek(3),
      () => view.seek(1),
      () => view.seek(0),
      () => view.seek(1),
      () => view.reload({ page: 1 }),
      () => view.destroy(),
    ].map((step) => {
      step();
      return child.restore.mock.calls.length;
    });
    expect(counts).toEqual([0, 0, 1, 1, 2, 3]);
    expect(child.restore).toHaveBeenLastCalledWith(views.a);
  });

  test("restoring a later page keeps an earlier page's side effect", () => {
    const say = (text) => ({
      update: (_, node) => node.replaceChildren(text),
      restore: (node) => node.replaceChildren(),
    });
    const { view, views } = tour({ pages: [{ a: [say('first')] }, {}, { a: [say('third')] }, {}] });
    view.seek(3);
    view.seek(1.5);
    expect(views.a.textContent).toBe('first');
  });

  test('destroy can be repeated, and later calls do nothing', async () => {
    const { view, host } = tour();
    view.destroy();
    view.destroy();
    view.reload();
    view.seek(1);
    expect([await view.goTo(1), host.childNodes.length, view.currentPageIndex]).toEqual([false, 0, null]);
  });
});

describe('PVPageControl', () => {
  function controlled(options) {
    const { view } = tour({ count: 3, load: false });
    const parent = mount(element());
    const control = new PVPageControl(parent, view, options);
    view.reload();
    const states = (name) => Array.from(parent.querySelectorAll('button'), (dot) => dot.getAttribute(name));
    return { view, control, parent, states };
  }

  test('its buttons turn pages, and follow the view', () => {
    const { view, parent, states } = controlled();
    expect(states('aria-label')).toEqual(['Page 1 of 3', 'Page 2 of 3', 'Page 3 of 3']);
    parent.querySelectorAll('button')[2].click();
    expect([view.page, states('aria-current')]).toEqual([2, [null, null, 'true']]);
    view.delegate.numberOfPages = () => 2;
    view.reload();
    expect(states('aria-current')).toEqual(['true', null]);
  });

  test('dots past maxPageIndex are disabled', () => {
    const { view, parent, states } = controlled();
    view.maxPageIndex = 1;
    parent.querySelectorAll('button')[2].click();
    expect([view.page, states('aria-disabled')]).toEqual([0, [null, null, 'true']]);
  });

  test('its strings can be translated, and it leaves nothing behind', () => {
    const { control, parent, states } = controlled({
      label: 'Seiten',
      pageLabel: (page) => `Seite ${page + 1}`,
    });
    expect([parent.firstChild.getAttribute('aria-label'), states('aria-label')[1]]).toEqual([
      'Seiten',
      'Seite 2',
    ]);
    control.destroy();
    expect(parent.outerHTML).toBe('<div></div>');
  });
});
