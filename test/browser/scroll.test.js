import { layerOf, PVActionFade } from 'pvview';
import { inOutCubic, outBack, PVScrollAnimator } from 'pvview/scroll';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frames, isChromium, opacityOf, setReducedMotion } from '../support/browser.js';
import { range, seeded } from '../support/random.js';
import { fading, list, styleOf, track } from '../support/scroll.js';
import { element, mount, reportedErrors, tour } from '../support/tour.js';

describe('progress', () => {
  test.for([
    ['vertical', ''],
    ['horizontal', ''],
    ['horizontal', 'direction:rtl'],
  ])('%s %s: the start state is ahead, the end state behind', async ([direction, css]) => {
    const { cell, place } = list({ direction, css });
    track(
      new PVScrollAnimator({ direction }).startState(cell, { opacity: 0 }).endState(cell, { scale: 3 }),
      cell,
    );
    for (const [distance, opacity, scale] of [
      [1.5, 0, 1],
      [0.25, 0.75, 1],
      [0, 1, 1],
      [-0.5, 1, 2],
      [-2, 1, 3],
      [2, 0, 1],
    ]) {
      await place(distance);
      expect([opacityOf(cell), layerOf(cell).scaleY]).toEqual([opacity, scale]);
    }
  });

  test('it follows the page, and paints before track returns', async () => {
    const cell = element('height:100px');
    mount(element('padding:2000px 0', 'div', cell));
    onTestFinished(() => scrollTo(0, 0));
    const length = document.documentElement.clientHeight;
    scrollTo(0, 2050 - length);
    track(fading(cell), cell);
    expect(opacityOf(cell)).toBeCloseTo(0.5);
    scrollTo(0, 2050 - length / 4);
    await frames();
    expect(opacityOf(cell)).toBeCloseTo(0.75);
  });

  test('a cell in a horizontal strip finds the vertical scroller around that', async () => {
    const { cell, place } = list();
    const inner = element('width:900px;height:100px');
    cell.style.overflowX = 'auto';
    cell.style.scrollbarWidth = 'none';
    cell.append(inner);
    track(fading(inner), inner);
    await place(0.5);
    expect(opacityOf(inner)).toBe(0.5);
  });

  test("a cell's own animated transform does not feed back", async () => {
    const { cell, place } = list();
    const animator = new PVScrollAnimator().startState(cell, { translationY: 300, scale: 4 });
    track(animator, cell);
    await place(0.5);
    cell.className = 'changed';
    await frames(3);
    expect(layerOf(cell).translationY).toBe(150);
  });

  test('after random jumps, every cell shows its distance', async () => {
    const { scroller, cells } = list({ count: 60 });
    for (const cell of cells)
      track(
        new PVScrollAnimator().startState(cell, { translationX: 80 }).endState(cell, { translationX: -80 }),
        cell,
      );
    const random = seeded(6);
    for (const _ of range(12)) {
      const offset = random.integer(0, 5600);
      scroller.scrollTop = offset;
      await frames();
      const expected = range(60).map(
        (index) => 80 * Math.min(Math.max((100 * index + 50 - offset - 200) / 400, -1), 1),
      );
      expect(cells.map((cell) => layerOf(cell).translationX)).toEqual(
        expected.map((value) => expect.closeTo(value)),
      );
    }
  });
});

describe('states', () => {
  test.for([
    [{ opacity: { value: 0, range: [0.5, 1] } }, 'opacity', '0.4'],
    [{ opacity: { value: 0, range: [0.8, 0.8] } }, 'opacity', '0'],
    [{ opacity: { value: 0, range: [0.75, 0.75] } }, 'opacity', '0.8'],
    [{ opacity: { value: 0, easing: inOutCubic } }, 'opacity', '0.75'],
    [{ backgroundColor: 'black' }, 'background-color', 'rgb(150, 75, 0)'],
    [{ borderRadius: 40 }, 'border-top-left-radius', '16px'],
    [{ borderRadius: { value: '0px', easing: () => 1.5 } }, 'border-top-left-radius', '12px'],
    [{ boxShadow: '0 0 20px black' }, 'box-shadow', 'rgba(0, 0, 0, 0.25) 0px 0px 5px 0px'],
    [{ width: 20 }, 'width', '80px'],
    [{ '--gap': '0px' }, '--gap', '15px'],
    [new PVActionFade({ from: 0.2, to: 0.6 }), 'opacity', '0.5'],
  ])(
    '%#: $1 is $2 at three quarters of the way, and restored on stopping',
    async ([state, name, expected]) => {
      const { cell, place } = list();
      cell.style.cssText += 'opacity:0.8;background-color:rgb(200,100,0);border-radius:8px;--gap:20px';
      const before = cell.outerHTML;
      const stop = track(new PVScrollAnimator().startEndState([cell], state), cell);
      for (const distance of [0.25, -0.25]) {
        await place(distance);
        expect(styleOf(cell, name)).toBe(expected);
      }
      stop();
      expect([cell.outerHTML, cell.getAnimations()]).toEqual([before, []]);
    },
  );

  test.for([-1.5, -0.25, 0, 0.125, 0.6, 1.75, 2.5])(
    'without linear(), CSS is blended at %d',
    async (eased) => {
      // An older browser throws for an easing that it cannot parse.
      for (const [prototype, name] of [
        [Element.prototype, 'animate'],
        [AnimationEffect.prototype, 'updateTiming'],
      ]) {
        const original = prototype[name];
        vi.spyOn(prototype, name).mockImplementation(function (...values) {
          if (values.at(-1).easing?.startsWith('linear(')) throw new TypeError('Invalid easing');
          return original.apply(this, values);
        });
      }
      const { cell, place } = list();
      cell.style.textIndent = '1000px';
      track(new PVScrollAnimator().startState(cell, { textIndent: { value: 0, easing: () => eased } }), cell);
      await place(0.5);
      expect(Number.parseFloat(styleOf(cell, 'text-indent'))).toBeCloseTo(1000 * eased, 1);
    },
  );

  test('a curve overshoots', async () => {
    const { cell, place } = list();
    track(new PVScrollAnimator().startState(cell, { scale: { value: 0, easing: outBack } }), cell);
    await place(0.5);
    expect(layerOf(cell).scaleX).toBeCloseTo(1.0877, 3);
  });

  test.for(['refresh', 'a resize'])('%s takes the resting value again', async (how) => {
    const { scroller, cell, place } = list();
    const animator = fading(cell);
    track(animator, cell);
    await place(0.5);
    cell.className = 'dim';
    mount(element('', 'style', '.dim { opacity: 0.5 }'));
    if (how === 'refresh') animator.refresh();
    else scroller.style.width = '300px';
    await expect.poll(() => opacityOf(cell)).toBe(0.25);
  });

  test('attached animators get the same progress, to any depth, also when attached late', async () => {
    const { cell, cells, place } = list();
    const [child, grandchild] = [fading(cells[0]), fading(cells[29], { direction: 'horizontal' })];
    const stop = track(new PVScrollAnimator().attach(child).attach(child), cell);
    await place(0.75);
    child.attach(grandchild);
    expect([opacityOf(cells[0]), opacityOf(cells[29])]).toEqual([0.25, 0.25]);
    stop();
    expect(opacityOf(cells[29])).toBe(1);
  });

  test('an action that throws is reported once, and the other targets go on', async () => {
    const errors = reportedErrors();
    const { cell, cells, place } = list();
    track(
      new PVScrollAnimator()
        .startState(cells[0], { update: () => JSON.parse('') })
        .startState(cell, { opacity: 0 }),
      cell,
    );
    for (const distance of [0.75, 0.5]) await place(distance);
    expect([errors.length, opacityOf(cell)]).toEqual([1, 0.5]);
  });

  test.for([
    [(animator) => animator.attach(new PVScrollAnimator().attach(animator)), 'that would be a cycle'],
    [
      (animator) => animator.startState(element(), { opacity: { value: 0, range: [0.5, 2] } }),
      'opacity range ([0.5,2]) must be [start, stop]',
    ],
    [
      (animator) => animator.startState(element(), { opactiy: 0 }),
      'property ("opactiy") must be a layer property or a CSS property.',
    ],
    [
      (animator) => animator.endState(element(), { color: 'blurple' }),
      'color ("blurple") must be a value that CSS allows for it.',
    ],
    [
      (animator) => animator.endState(element(), { scale: Number.NaN }),
      'scale (NaN) must be a finite number.',
    ],
    [() => new PVScrollAnimator({ measure: 'edge' }), 'measure ("edge") must be one of ["center","edges"].'],
    [() => new PVScrollAnimator({ once: 'yes' }), 'once ("yes") must be one of [true,false].'],
    [(animator) => animator.startState(null, {}), 'target (null)'],
    [(animator) => animator.track(element(), { scroller: '#feed' }), 'scroller ("#feed")'],
  ])('%#: refuses with "$1"', ([attempt, message]) => {
    expect(() => attempt(new PVScrollAnimator())).toThrow(message);
  });
});

describe('changes with no scroll', () => {
  const picture = "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='10' height='200'/>";

  test.for([
    [
      'an image loads above it',
      ({ cells }) =>
        Object.assign(cells[0], { style: 'flex:none;display:flex' }).append(
          Object.assign(new Image(), { src: picture }),
        ),
      0.75,
    ],
    ['a cell above it grows', ({ cells }) => cells[0].style.setProperty('height', '300px'), 0.5],
    ['a cell above it is removed', ({ cells }) => cells[0].remove(), 0.75],
    ['it is moved in the list', ({ cells, cell }) => cells[12].after(cell), 0.5],
    [
      'it is recycled by a transform',
      ({ cell }) => cell.style.setProperty('transform', 'translateY(300px)'),
      0.25,
    ],
  ])('a centred cell follows when %s', async ([, change, opacity]) => {
    const made = list();
    track(fading(made.cell), made.cell);
    await made.place(0);
    change(made);
    await expect.poll(() => opacityOf(made.cell)).toBe(opacity);
  });

  test('a cell can be tracked before it is added', async () => {
    const { cells } = list();
    const late = element('flex:none;height:100px');
    track(fading(late), late);
    await frames();
    cells[2].after(late);
    await expect.poll(() => opacityOf(late)).toBe(0.625);
  });

  test.runIf(isChromium)('under reduced motion, elements stay at rest', async () => {
    const { cell, place } = list();
    track(fading(cell), cell);
    await place(0.5);
    await setReducedMotion(true);
    await expect.poll(() => opacityOf(cell)).toBe(1);
    await setReducedMotion(false);
    await expect.poll(() => opacityOf(cell)).toBe(0.5);
  });
});

test('a scroller has one listener, far cells get no work, and nothing runs at rest', async () => {
  const { scroller, cells, place } = list({ count: 100 });
  const listen = vi.spyOn(scroller, 'addEventListener');
  const updated = new Set();
  for (const cell of cells)
    track(
      new PVScrollAnimator().startEndState(cell, { update: () => updated.add(cells.indexOf(cell)) }),
      cell,
    );
  expect(listen.mock.calls.filter(([type]) => type === 'scroll')).toHaveLength(1);
  await place(0);
  updated.clear();
  await place(0.125);
  expect([...updated]).toEqual([6, 7, 8, 9, 10, 11, 12, 13]);

  const wait = requestAnimationFrame.bind(window);
  const request = vi.spyOn(window, 'requestAnimationFrame');
  for (const _ of range(10)) await new Promise(wait);
  expect(request).not.toHaveBeenCalled();
});

describe("the page's own styles", () => {
  test.for([
    ['a wrapper that hides its width', '#wrapper { overflow-x: hidden }'],
    ['a positioned body with a margin', 'body { position: relative; margin: 60px !important }'],
    [
      'a body that scrolls',
      'html { height: 100%; overflow: hidden } body { height: 100%; overflow: auto; margin-top: 30px !important }',
    ],
  ])('with %s, a cell in the centre is at rest', async ([, css]) => {
    const cell = element('height:100px');
    mount(element('', 'style', css));
    mount(Object.assign(element('padding:2000px 0', 'div', cell), { id: 'wrapper' }));
    onTestFinished(() => scrollTo(0, 0));
    track(fading(cell), cell);
    cell.scrollIntoView({ block: 'center' });
    await expect.poll(() => opacityOf(cell)).toBeCloseTo(1, 2);
  });

  test('a transition is not taken for the resting value', async () => {
    const { cell, place } = list();
    const animator = fading(cell);
    track(animator, cell);
    await place(0.5);
    opacityOf(cell);
    cell.style.transition = 'opacity 0.1s';
    animator.refresh();
    await place(0);
    await expect.poll(() => opacityOf(cell)).toBe(1);
  });

  test('a cell is followed when `translate` moves it, also from a slot', async () => {
    const { scroller, cells, cell, place } = list();
    const host = mount(element('', 'div', ...cells));
    scroller.append(element('', 'slot'));
    host.attachShadow({ mode: 'open' }).append(scroller);
    track(fading(cell), cell);
    await place(0);
    cell.style.translate = '0 200%';
    await expect.poll(() => opacityOf(cell)).toBe(0.5);
  });
});

test('two animators can share an element', async () => {
  const { cell, place } = list();
  const before = cell.outerHTML;
  await place(0.5);
  const stops = ['startState', 'endState'].map((side) =>
    track(new PVScrollAnimator()[side](cell, { opacity: 0 }), cell),
  );
  for (const distance of [0.25, 0, -0.75, 0.5]) {
    await place(distance);
    expect(opacityOf(cell)).toBe(1 - Math.abs(distance));
  }
  for (const stop of stops) stop();
  expect(cell.outerHTML).toBe(before);
});

test('a CSS transform does not feed back, and a bare number takes the resting unit', async () => {
  const { scroller, cell, place } = list();
  cell.style.setProperty('--gap', '10px');
  track(new PVScrollAnimator().startState(cell, { transform: 'translateY(200px)', '--gap': 0 }), cell);
  await place(0.5);
  scroller.append(element());
  await frames(3);
  expect([new DOMMatrix(styleOf(cell, 'transform')).f, styleOf(cell, '--gap')]).toEqual([100, '5px']);
});

test("a cell in the middle of a vertical tour's stage is at rest", async () => {
  const cell = element('position:absolute;top:100px;width:100px;height:100px');
  const views = { step: element('inset:0', 'div', cell) };
  tour({ direction: 'vertical', views, pages: [{ step: [] }, {}] });
  track(fading(cell), cell);
  await frames();
  expect(opacityOf(cell)).toBeCloseTo(1, 2);
});
