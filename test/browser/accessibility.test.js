import { PVActionFade, PVActionScale } from 'pvview';
import { describe, expect, test } from 'vitest';
import {
  boxOf,
  canFocus,
  devtools,
  drop,
  expectRestOn,
  frames,
  grab,
  isChromium,
  scrollTo,
  setReducedMotion,
} from '../support/browser.js';
import { element, square, svg, tour, translate } from '../support/tour.js';

const button = () => element('left:0;top:0;width:40px;height:40px', 'button', 'Press me');
const exits = [
  ['transparent', new PVActionFade({ to: 0 })],
  ['off the stage', translate(0, 400)],
  ['scaled to nothing', new PVActionScale({ to: 0 })],
];

test('the view is a labelled carousel that announces a page once it has settled', async () => {
  const strings = {
    roleDescription: 'Karussell',
    announcement: (page, count) => `Seite ${page + 1} von ${count}`,
  };
  const { view, host } = tour({ label: 'Tour', strings });
  const status = host.querySelector(
    '[role=region][aria-label=Tour][aria-roledescription=Karussell] [aria-live=polite]',
  );
  const heard = new Set();
  view.on('progress', (position) => position < 3 && heard.add(status.textContent));
  await view.goTo(3);
  expect([...heard, status.textContent]).toEqual(['', 'Seite 4 von 6']);
});

describe.for(exits)('a view that is %s', ([, exit]) => {
  const leaving = (node) => tour({ views: { node }, pages: [{ under: [], node: [exit] }, {}, {}] });

  test('hands the focus to the region, cannot take it, and can again once it is back', async () => {
    const node = button();
    const { view } = leaving(node);
    node.focus();
    await view.next();
    expect(document.activeElement).toBe(view.scrollView);
    expect([canFocus(node), node.getAttribute('aria-hidden')]).toEqual([false, 'true']);
    await scrollTo(view, 0.5);
    await expect.poll(() => [canFocus(node), node.getAttribute('aria-hidden')]).toEqual([true, null]);
  });

  test('is out of reach as SVG too, and swallows no click', () => {
    const link = svg('a', { href: '#', tabindex: 0 }, svg('rect', { width: 40, height: 40 }));
    const { view, views } = leaving(svg('svg', { width: 40, height: 40 }, link));
    expect(canFocus(link)).toBe(true);
    view.seek(1);
    expect([canFocus(link), document.elementFromPoint(20, 20)]).toEqual([false, views.under]);
  });

  test.runIf(isChromium)('is not read out', async () => {
    const { frameTree } = await devtools('Page.getFrameTree');
    const isRead = async () => {
      const { nodes } = await devtools('Accessibility.getFullAXTree', {
        frameId: frameTree.childFrames[0].frame.id,
      });
      return nodes.some(({ name, ignored }) => !ignored && name?.value === 'Press me');
    };
    const { view } = leaving(button());
    expect(await isRead()).toBe(true);
    view.seek(1);
    expect(await isRead()).toBe(false);
  });
});

test('the focus survives its item being removed, or moved to another container', () => {
  const [kept, late] = [button(), button()];
  const { view } = tour({
    views: { kept, late },
    pages: [{ kept: [], box: [] }, { kept: [], late: [] }, {}],
    containers: (item, page) => (item === 'kept' && page === 1 ? 'box' : null),
  });
  kept.focus();
  view.seek(1);
  expect(document.activeElement).toBe(kept);
  late.focus();
  view.seek(0);
  expect(document.activeElement).toBe(view.scrollView);
});

test('a resize does not take the focus from a view that earlier pages hid', async () => {
  const node = button();
  const { view, host } = tour({
    views: { node },
    pages: [{ box: [], node: [new PVActionFade({ to: 0 })] }, { node: [new PVActionFade({ from: 0 })] }, {}],
    containers: (item) => (item === 'node' ? 'box' : null),
  });
  view.seek(2);
  node.focus();
  host.style.width = '300px';
  await frames();
  expect(document.activeElement).toBe(node);
});

test('what its container clips is out of reach, and what overflows onto the stage is not', () => {
  const [clipped, overflowing] = [button(), button()];
  tour({
    views: { clipped, overflowing, window: square('overflow:hidden'), far: square('left:500px') },
    pages: [{ window: [], far: [], clipped: [translate(40, 0)], overflowing: [translate(-300, 0)] }, {}],
    containers: (item) => ({ clipped: 'window', overflowing: 'far' })[item],
  });
  expect([canFocus(clipped), canFocus(overflowing)]).toEqual([false, true]);
});

describe('under reduced motion', () => {
  test('moves are instant, a drag switches at halfway, and seek is exact', async () => {
    const { view, views } = tour({ reducedMotion: 'always' });
    const left = () => boxOf(views.square, view).x;
    view.next({ duration: 5000 });
    expect([view.position, left()]).toEqual([1, 50]);

    const seen = new Set();
    view.on('progress', (position) => seen.add(`${position >= 1.5} ${left()}`));
    await grab([350, 150], [50, 150]);
    await drop();
    await expectRestOn(view, 2);
    expect([...seen]).toEqual(['false 50', 'true 100']);
    view.seek(2.5);
    expect(left()).toBe(125);
  });

  test.runIf(isChromium)('the setting is followed live', async () => {
    const { view, views } = tour();
    const unmoved = tour({ reducedMotion: 'never' });
    await scrollTo(view, 0.4);
    await setReducedMotion(true);
    await expect.poll(() => boxOf(views.square, view).x).toBe(0);
    await scrollTo(unmoved.view, 0.4);
    expect(boxOf(unmoved.views.square, unmoved.view).x).toBeCloseTo(20, 1);
    await setReducedMotion(false);
    await expect.poll(() => boxOf(views.square, view).x).toBeCloseTo(20, 1);
  });
});
