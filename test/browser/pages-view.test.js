// A PVView on a PVPages.
import { fadeOut, PVActionMove, PVView } from 'pvview';
import { PVActionTween } from 'pvview/gsap';
import { expect, test } from 'vitest';
import { expectRestOn, frames, opacityOf } from '../support/browser.js';
import { pages, section } from '../support/pages.js';
import { range } from '../support/random.js';
import { element, reportedErrors, tour, translate } from '../support/tour.js';

const left = (node) => node.getBoundingClientRect().x;

function withHeading(options) {
  const heading = element('margin:0;width:100px;height:40px', 'h1');
  const below = element('height:10px');
  const made = pages({ children: [section(heading, below), ...range(5).map(() => section())], ...options });
  return { ...made, heading, below };
}

test.for(['auto', 'script'])(
  'the stage is a backdrop that follows the pages, also past a lock (%s)',
  async (renderer) => {
    const shared = pages({ page: 1 });
    const { view, views } = tour({ host: shared.view, renderer });
    shared.view.minPageIndex = 1;
    const errors = [];
    shared.view.goTo(4);
    while (view.isMoving) {
      await frames(1);
      errors.push(Math.abs(left(views.square) - 50 * view.position));
    }
    expect([Math.max(...errors) < 0.5, view.page, view.currentPageIndex]).toEqual([true, 4, 4]);
    expect(document.elementFromPoint(210, 20)).toBe(shared.sections[4]);
  },
);

test('an item in a page stays in the flow, and takes built-in, custom and GSAP actions', () => {
  const { view: host, heading, below, sections } = withHeading();
  const across = new PVActionMove({ toTranslation: { x: 1, y: 0, isRelative: true } });
  const tween = new PVActionTween({ from: { color: 'rgb(0, 0, 0)' }, to: { color: 'rgb(200, 0, 0)' } });
  const custom = { update: (progress, target) => Object.assign(target, { title: progress }) };
  const { view } = tour({
    host,
    count: 6,
    views: { heading },
    pages: [{ heading: [across, fadeOut(), tween, custom] }],
  });
  view.seek(0.5);
  expect([left(heading), opacityOf(heading), getComputedStyle(heading).color, heading.title]).toEqual([
    0,
    0.5,
    'rgb(100, 0, 0)',
    '0.5',
  ]);
  expect([[...sections[0].childNodes], below.offsetTop]).toEqual([[heading, below], 40]);
});

test('an action that would place it is reported, unless it has a container, which it then leaves again', () => {
  const errors = reportedErrors();
  const { view: host, heading, sections } = withHeading();
  const place = new PVActionMove({ fromOrigin: { x: 7, y: 0 }, toOrigin: { x: 7, y: 0 } });
  const { view } = tour({
    host,
    count: 6,
    views: { heading },
    pages: [{ heading: [place] }, { heading: [place] }],
    containers: (_, page) => (page === 1 ? host.stage : null),
  });
  expect(errors).toEqual([expect.stringContaining('left unset for a view in the flow of a page')]);
  view.seek(1);
  expect([heading.parentNode, left(heading)]).toEqual([view.stage, 7]);
  view.seek(0);
  expect([heading.parentNode, getComputedStyle(heading).position]).toEqual([sections[0], 'static']);
});

test('reload keeps the position and any move, unless it is given a page', async () => {
  const shared = pages();
  const { view, views } = tour({ host: shared.view });
  const move = view.goTo(3);
  await frames(3);
  view.reload();
  expect([await move, left(views.square)]).toEqual([true, 150]);
  view.reload({ page: 1 });
  await expectRestOn(shared.view, 1);
});

test('a count that differs makes reload throw, and one that comes to differ is reported once', async () => {
  const errors = reportedErrors();
  const shared = pages({ page: 2 });
  expect(() => tour({ host: shared.view, count: 4 })).toThrow(
    'numberOfPages (4) must be 6, the number of pages in the markup',
  );
  const { view, views } = tour({ host: shared.view });
  for (const _ of range(2)) {
    shared.host.prepend(section());
    await frames(3);
  }
  expect([errors, left(views.square)]).toEqual([[expect.stringContaining('(6) must be 7')], 200]);

  shared.host.append(section());
  view.delegate.numberOfPages = () => 9;
  view.reload();
  await frames(3);
  expect(errors).toHaveLength(1);
});

test('destroying the view leaves the pages working, and destroying the pages ends the view', async () => {
  const { view: shared, host, heading } = withHeading();
  const before = host.outerHTML;
  const options = {
    host: shared,
    count: 6,
    views: { heading },
    pages: [{ heading: [translate(5, 9)], box: [] }],
  };
  const { view, events } = tour(options);
  view.destroy();
  expect([host.outerHTML, await view.next(), await shared.next(), events.settle]).toEqual([
    before,
    false,
    true,
    [],
  ]);

  const second = tour(options).view;
  shared.destroy();
  expect([second.isDestroyed, heading.style.transform, host.children.length]).toEqual([true, '', 6]);
  expect(() => tour(options)).toThrow('a PVPages that is still in use');
});

test("the pager's options belong to the PVPages", () => {
  expect(() => new PVView(pages().view, { delegate: {}, wheel: 'any' })).toThrow('options key ("wheel")');
});
