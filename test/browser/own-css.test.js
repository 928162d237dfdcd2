import { layerOf, PVActionFrame, PVActionMove } from 'pvview';
import { expect, test } from 'vitest';
import { boxOf, frames, near, scrollTo } from '../support/browser.js';
import { element, mount, square, svg, tour, translate } from '../support/tour.js';

const frame = { x: 100, y: 100, width: 60, height: 60 };
const framed = new PVActionFrame({ fromFrame: frame, toFrame: frame });

test.for(['auto', 'script'])(
  'with renderer %s, a CSS transition neither trails nor builds up',
  async (renderer) => {
    const views = { a: square('transition:transform 9s'), b: square('transition:all 9s') };
    const { view, host } = tour({ renderer, views, pages: [{ a: [translate(0, 100)], b: [framed] }, {}] });
    await scrollTo(view, 0.5);
    expect(boxOf(views.a, view).x).toBeCloseTo(50, 1);
    view.seek(1);
    for (const width of ['380px', '360px']) {
      host.style.width = width;
      await frames();
      expect([boxOf(views.a, view), boxOf(views.b, view)]).toEqual([near({ x: 100 }), near(frame)]);
    }
  },
);

test.for([
  ['rotate:90deg', 40],
  ['rotate:y 60deg', 20],
  ['scale:0.5', 20],
])('%s stays beneath the layer', ([css, width]) => {
  const [a, point] = [square(css), { x: 200, y: 100 }];
  const { view } = tour({
    views: { a },
    pages: [{ a: [new PVActionMove({ fromPosition: point, toPosition: point })] }, {}],
  });
  expect(boxOf(a, view)).toEqual(near({ x: 200 - width / 2, width }));
  view.destroy();
  expect(a.outerHTML).toBe(square(css).outerHTML);
});

test('shorthands with variables survive', () => {
  const css = 'margin:var(--gap,4px);background:var(--tint,red)';
  const a = element(css);
  const tint = { update: (_, target) => layerOf(target).setStyle('background-color', 'blue') };
  tour({ views: { a }, pages: [{ a: [framed, tint] }, {}] }).view.destroy();
  expect(a.outerHTML).toBe(element(css).outerHTML);
});

test('an element can be a view of one stage and the host of another', () => {
  const a = mount(element('width:100px;height:100px'));
  const before = a.outerHTML;
  const inner = tour({ host: a }).view;
  const outer = tour({ views: { a }, pages: [{ a: [] }, {}] }).view;
  inner.destroy();
  expect(a.style.position).toBe('absolute');
  outer.destroy();
  expect(a.outerHTML).toBe(before);
});

test('relative values in a nested <svg> are fractions of its own view box', () => {
  const inner = svg('svg', { viewBox: '0 0 10 10' });
  const shape = svg('rect', {});
  const move = new PVActionMove({ fromTranslation: { x: 0.5, y: 0, isRelative: true } });
  tour({
    views: { art: svg('svg', { viewBox: '0 0 400 400' }, inner), shape },
    pages: [{ art: [], shape: [move] }, {}],
    containers: (item) => (item === 'shape' ? inner : null),
  });
  expect(layerOf(shape).translationX).toBe(5);
});
