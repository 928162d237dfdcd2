import {
  layerOf,
  PVActionFade,
  PVActionFrame,
  PVActionMove,
  PVActionRotate,
  PVActionScale,
  PVActionSize,
  PVTimingFunction,
} from 'pvview';
import { describe, expect, test } from 'vitest';
import { LetterSpacing } from '../../examples/onboarding/letter-spacing.ts';
import { boxOf, near, opacityOf } from '../support/browser.js';
import { curves } from '../support/curves.js';
import { range } from '../support/random.js';
import { element, mount, square, svg, tour, translate } from '../support/tour.js';

const point = (x, y) => ({ x, y });
const size = (width, height) => ({ width, height });
const relative = (value) => ({ ...value, isRelative: true });

/** The box of a view that runs `actions`, halfway through the page. */
function halfway(actions, node = square(), options = {}) {
  const { view } = tour({ views: { node }, pages: [{ node: actions }, {}], ...options });
  view.seek(0.5);
  return boxOf(node, view);
}

describe('timing functions', () => {
  test.for([
    ...Object.entries(curves),
    [
      [0, 2, 1, -1],
      [0, 2, 1, -1],
    ],
  ])("%s agrees with the browser's cubic-bezier()", ([curve, points]) => {
    const timing = new PVTimingFunction(curve);
    const effect = new KeyframeEffect(null, null, {
      duration: 1000,
      fill: 'both',
      easing: `cubic-bezier(${points})`,
    });
    const animation = new Animation(effect, document.timeline);
    for (const step of range(201)) {
      animation.currentTime = step * 5;
      expect(Math.abs(timing.evaluate(step / 200) - effect.getComputedTiming().progress)).toBeLessThan(1e-4);
    }
  });
});

describe('built-in actions', () => {
  const toCenter = new PVActionMove({ fromPosition: point(100, 100), toPosition: relative(point(0.75, 1)) });
  const grow = new PVActionSize({ from: size(40, 40), to: size(120, 200) });
  const toCorner = new PVActionMove({ fromOrigin: point(50, 20), toOrigin: point(150, 20) });

  test.for([
    ['left:0;top:0;width:40px;height:40px', 40, 40],
    ['right:7px;bottom:9px;width:30px;height:30px;padding:3px;border:2px solid;margin:11px', 40, 40],
    ['inset:10px 100px', 200, 280],
    ['inset:0;margin:auto;width:50.5px;height:50px', 50.5, 50],
  ])('a position is the centre of a view styled %s', ([css, width, height]) => {
    expect(halfway([toCenter], element(css))).toEqual(
      near({ x: 200 - width / 2, y: 200 - height / 2, width, height }),
    );
  });

  test('an origin is the corner before scaling', () => {
    expect(halfway([toCorner, new PVActionScale({ to: 3 })])).toEqual(near({ x: 80, y: 0, width: 80 }));
  });

  test('a translation adds to where the view is placed', () => {
    expect(halfway([translate(0, 20), toCorner])).toEqual(near({ x: 110, y: 20 }));
  });

  test.for([
    ['left:180px;top:130px;width:40px;height:40px'],
    ['right:180px;bottom:130px;width:40px;height:40px;max-width:40px'],
    ['inset:130px 180px;padding:4px'],
    ['left:50%;top:50%;width:40px;height:40px;transform:translate(-50%,-50%)'],
  ])('a size keeps the centre of a view styled %s', ([css]) => {
    expect(halfway([grow], element(css))).toEqual(near({ x: 160, y: 90, width: 80, height: 120 }));
  });

  test('an origin holds the corner against a size on its page, in either order', () => {
    for (const actions of [
      [toCorner, grow],
      [grow, toCorner],
    ]) {
      expect(halfway(actions)).toEqual(near({ x: 100, y: 20, width: 80, height: 120 }));
    }
  });

  test("a size keeps the centre that an earlier page's origin gave", () => {
    const { view, views } = tour({ pages: [{ a: [toCorner] }, { a: [grow] }, {}] });
    view.seek(1.5);
    expect(boxOf(views.a, view)).toEqual(near({ x: 130, y: -20, width: 80 }));
    expect(layerOf(views.a)).toMatchObject({ centerX: 170, centerY: 40, width: 80, height: 120 });
  });

  test('a frame moves and sizes', () => {
    const action = new PVActionFrame({
      fromFrame: { x: 0, y: 0, width: 100, height: 50 },
      toFrame: relative({ x: 0.5, y: 0.5, width: 0.5, height: 0.5 }),
    });
    expect(halfway([action])).toEqual(near({ x: 100, y: 75, width: 150, height: 100 }));
  });

  test('the order is translate, perspective, rotate Z, Y, X, scale, and the own transform', () => {
    const node = square('transform:skewX(10deg)');
    layerOf(node).perspective = 500;
    const turns = [{ toX: 0.2 }, { toY: 0.6 }, { toZ: 1 }].map((ends) => new PVActionRotate(ends));
    halfway([new PVActionScale({ toX: 3 }), ...turns, translate(0, 20)], node);
    const expected = new DOMMatrix(
      'translateX(10px) perspective(500px) rotateZ(.5rad) rotateY(.3rad) rotateX(.1rad) scaleX(2) skewX(10deg)',
    );
    const actual = new DOMMatrix(getComputedStyle(node).transform);
    expect([...actual.toFloat64Array()]).toEqual(
      [...expected.toFloat64Array()].map((value) => expect.closeTo(value, 4)),
    );
  });

  test('what nothing has set is left to CSS', () => {
    const node = square('left:70px;opacity:0.3');
    expect(halfway([translate(0, 20)], node)).toEqual(near({ x: 80, width: 40 }));
    expect(opacityOf(node)).toBe(0.3);
  });

  test('a static container is positioned only while it is in use', () => {
    const slot = element('margin:20px;width:100px;height:100px');
    const { view, views } = tour({
      views: { card: element('inset:0', 'div', slot) },
      pages: [{ card: [] }, { a: [] }, {}],
      containers: (item) => (item === 'a' ? slot : null),
    });
    view.seek(1);
    expect(boxOf(views.a, view)).toEqual(near({ x: 20, y: 20 }));
    view.seek(0);
    expect(getComputedStyle(slot).position).toBe('static');
  });

  test('a shape in an <svg> moves in user units, and scales about its centre beneath its own transform', () => {
    const shape = svg('rect', { x: 10, y: 10, width: 20, height: 20, transform: 'translate(5 0)' });
    const drawing = svg('svg', { width: 200, height: 200, viewBox: '0 0 100 100' }, shape);
    const { view } = tour({
      views: { drawing, shape },
      pages: [{ drawing: [], shape: [translate(0, 20), new PVActionScale({ to: 3 })] }, {}],
      containers: (item) => (item === 'shape' ? drawing : null),
    });
    view.seek(0.5);
    expect(boxOf(shape, view)).toEqual(near({ x: 30, y: 0, width: 80, height: 80 }));
    expect(() => toCenter.update(0, shape)).toThrow(/centerX .* inside an <svg>/);
    expect(() => grow.update(0, shape)).toThrow(/width .* inside an <svg>/);
  });

  test('actions paint an element that is in no view', () => {
    const node = square('position:absolute');
    mount(element('position:relative;width:400px;height:300px', 'div', node));
    toCenter.update(0.5, node);
    new PVActionFade({ to: 0 }).update(0.75, node);
    expect(node.getBoundingClientRect().toJSON()).toEqual(near({ x: 180, y: 180 }));
    expect(opacityOf(node)).toBe(0.25);
  });

  test('right to left, x is measured from the right and turns change sign', () => {
    const node = square('left:auto');
    const actions = [toCorner, translate(0, 20), new PVActionRotate({ toZ: Math.PI })];
    expect(halfway(actions, node, { css: 'direction:rtl' })).toEqual(near({ x: 250, y: 20 }));
    expect(new DOMMatrix(getComputedStyle(node).transform).b).toBeCloseTo(-1);
    expect(halfway(actions, square(), { css: 'direction:rtl', mirror: false })).toEqual(near({ x: 110 }));
    expect(halfway(actions, square(), { css: 'direction:rtl', direction: 'vertical' })).toEqual(
      near({ x: 110 }),
    );
  });
});

describe('custom actions', () => {
  test("the showcase's letter spacing is eased, and undone with its page", () => {
    const spacing = new LetterSpacing(0, 1, { stopOffset: 0.5 });
    const { view, views } = tour({ css: 'font-size:10px', pages: [{ a: [] }, { a: [spacing] }, {}] });
    view.seek(1.25);
    expect(getComputedStyle(views.a).letterSpacing).toBe('5px');
    view.seek(0);
    expect(getComputedStyle(views.a).letterSpacing).toBe('normal');
  });

  test('undoing a shorthand brings back the longhands it covered', () => {
    const node = element('background-color:red');
    layerOf(node).setStyle('background', 'blue');
    layerOf(node).setStyle('background', null);
    expect(node.style.cssText).toBe('background-color: red;');
  });
});
