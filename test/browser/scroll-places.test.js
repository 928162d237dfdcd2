import { layerOf } from 'pvview';
import { PVActionTween } from 'pvview/gsap';
import { PVScrollAnimator } from 'pvview/scroll';
import { describe, expect, test, vi } from 'vitest';
import { cellsMoved } from '../../src/collection/cells-moved.js';
import { frames, near, opacityOf } from '../support/browser.js';
import { range, seeded } from '../support/random.js';
import { blocks, fading, inPage, list, nearnessOf, track, windowLength } from '../support/scroll.js';
import { element, mount, square } from '../support/tour.js';

describe('the default scroller', () => {
  const pokes = {
    'an absolute child': ({ wrapper }) =>
      wrapper.append(element('position:absolute;bottom:-2px;width:9px;height:9px')),
    'a large absolute child': ({ wrapper }) =>
      wrapper.append(element('position:absolute;top:100%;width:9px;height:900px')),
    'a relative child': ({ cells }) => Object.assign(cells[29].style, { position: 'relative', top: '2px' }),
    'a transform': ({ cells }) => Object.assign(cells[29].style, { transform: 'translateY(2px)' }),
    'a negative margin': ({ cells }) => Object.assign(cells[29].style, { marginBottom: '-2px' }),
    'the content of a child': ({ cells }) => cells[29].append(element('height:102px')),
    'an effect': ({ cells }) =>
      track(new PVScrollAnimator().startState(cells[29], { translationY: 80 }), cells[29]),
  };

  test.for(
    ['overflow-x:hidden', 'overflow:auto'].flatMap((css) => Object.keys(pokes).map((poke) => [css, poke])),
  )('is not a wrapper with %s, out of which %s pokes', async ([css, poke]) => {
    const made = blocks(`position:relative;${css}`);
    pokes[poke](made);
    await expect.poll(() => made.wrapper.scrollHeight).toBeGreaterThan(made.wrapper.clientHeight);
    track(fading(made.cell), made.cell);
    for (const distance of [0.5, 0, -0.25]) {
      await made.place(distance);
      expect(opacityOf(made.cell)).toBeCloseTo(1 - Math.abs(distance), 2);
    }
  });

  test('is not a wrapper that is shorter than the window', async () => {
    const { cell, place } = blocks();
    const inner = element('height:100px');
    cell.append(element('overflow-x:hidden', 'div', element('display:contents', 'div', inner)));
    inner.append(element('height:102px;transform:translateY(2px);margin-bottom:-2px'));
    track(fading(inner), inner);
    await place(0.5);
    expect(opacityOf(inner)).toBeCloseTo(0.5, 2);
  });

  test.for([
    ['blocks', '', (cell) => [cell, element('height:320px')]],
    ['padding', 'padding-bottom:320px;box-sizing:border-box', (cell) => [cell]],
    ['text', 'white-space:pre', (cell) => [cell, 'line\n'.repeat(50)]],
    [
      'absolute rows',
      'position:relative',
      (cell) => [
        Object.assign(cell, { style: 'position:absolute;width:9px;height:100px' }),
        element('position:absolute;top:900px;width:9px;height:9px'),
      ],
    ],
    [
      'the content of a child as high as itself',
      '',
      (cell) => [element('height:100%', 'div', cell, element('height:900px'))],
    ],
  ])('is a list with overflow-x:hidden that %s overfill', async ([, css, contentWith]) => {
    const cell = element('height:100px');
    const scroller = mount(element(`height:400px;overflow:hidden auto;${css}`, 'div', ...contentWith(cell)));
    track(fading(cell), cell);
    scroller.scrollTop = 10;
    await frames();
    expect(opacityOf(cell)).toBeCloseTo(1 - 160 / 400, 3);
  });

  test('is a list that scrolls from its end', async () => {
    const { scroller, cells } = list({ css: 'flex-direction:column-reverse;overflow-x:hidden' });
    track(fading(cells[5]), cells[5]);
    scroller.scrollTop = -250;
    await expect.poll(() => opacityOf(cells[5])).toBe(0.75);
  });

  test('becomes a list once that overflows, and the page again when the list stops scrolling', async () => {
    const { scroller, cells } = list({ count: 2, css: 'overflow-x:hidden' });
    track(fading(cells[0]), cells[0]);
    await frames();
    scroller.append(element('flex:none;height:900px'));
    await expect.poll(() => opacityOf(cells[0])).toBe(1 - 150 / 400);
    scroller.style.overflow = 'visible';
    await expect.poll(() => opacityOf(cells[0])).toBeCloseTo(nearnessOf(cells[0]), 3);
  });

  test.for([0, 3])(
    'changes when the cell moves to another, after %d frames out of the document',
    async (wait) => {
      const [first, second] = [list(), list()];
      track(fading(first.cell), first.cell);
      await first.place(0);
      first.cell.remove();
      await frames(wait);
      second.cell.before(first.cell);
      await second.place(0.25);
      await expect.poll(() => opacityOf(first.cell)).toBe(0.75);
    },
  );
});

describe('pinned cells', () => {
  test('a cell that a sticky parent holds in the centre is at rest, also when text changes', async () => {
    const { scroller, cells } = list();
    const cell = element('height:100px');
    cells[10].replaceWith(
      element('flex:none;height:1100px', 'div', element('position:sticky;top:150px', 'div', cell)),
    );
    track(fading(cell), cell);
    // It is pinned from an offset of 850 to one of 1,850.
    for (const [offset, opacity] of [
      [650, 0.5],
      [900, 1],
      [1800, 1],
      [1950, 0.75],
      [2600, 0],
      [1300, 1],
    ]) {
      scroller.scrollTop = offset;
      await frames();
      expect(opacityOf(cell)).toBe(opacity);
      cells[0].textContent = offset;
      await frames(3);
      expect(opacityOf(cell)).toBe(opacity);
    }
  });

  test.for(['position:fixed;top:100px', 'position:sticky;top:100px'])(
    'a cell with %s stands still',
    async (css) => {
      const { cells, place } = blocks();
      const [cell] = cells;
      cell.style.cssText += `width:100px;${css}`;
      await place(1);
      track(fading(cell), cell);
      for (const distance of [0, -1, 1]) {
        await place(distance);
        expect(opacityOf(cell)).toBeCloseTo(0.5 + 150 / windowLength(), 2);
      }
    },
  );

  test('a fixed cell in a list goes by where it is over the list', async () => {
    const { cell, place } = list();
    // The list's centre is 279 px down the window.
    cell.style.cssText += 'position:fixed;top:329px';
    track(fading(cell), cell);
    for (const distance of [0, 2]) {
      await place(distance);
      expect(opacityOf(cell)).toBe(0.75);
    }
  });

  test('a cell follows an element between it and its scroller that scrolls', async () => {
    const { cell, place } = list();
    const inner = element('height:100px');
    cell.style.overflow = 'hidden';
    cell.append(element('height:1000px'), inner);
    track(fading(inner), inner);
    await place(0);
    cell.scrollTop = 900;
    await expect.poll(() => opacityOf(inner)).toBe(0.75);
  });
});

test.for([1, 2, 3])(
  'after any story of scrolls and changes, each cell shows where it is (%d)',
  async (seed) => {
    const random = seeded(seed);
    // There are more cells than are sampled after a change.
    const cells = range(240).map(() => element('height:60px'));
    const rows = cells.map((cell) => element('', 'div', cell));
    const sections = range(24).map((index) =>
      element('', 'section', ...rows.slice(10 * index, 10 * index + 10)),
    );
    inPage(element('', 'div', ...sections));
    for (const cell of cells) track(fading(cell), cell);
    const any = (all) => all[random.integer(0, all.length - 1)];
    const changes = [
      () => scrollTo(0, random.integer(0, 14_000)),
      () => scrollBy(0, random.integer(-300, 300)),
      () => any(cells).style.setProperty('height', `${random.integer(10, 900)}px`),
      () => Object.assign(any(rows).style, { position: 'sticky', top: `${random.integer(0, 400)}px` }),
      () => any(sections).style.setProperty('transform', `translateY(${random.integer(-3000, 3000)}px)`),
      () => any(sections).append(any(rows)),
      () => {
        const row = any(rows);
        row.style.translate = '';
        row.style.translate = `0 ${Math.round(200 - row.getBoundingClientRect().top)}px`;
      },
    ];
    for (const _ of range(25)) {
      for (const _ of range(2)) any(changes)();
      await frames(3);
      expect(cells.map(opacityOf)).toEqual(cells.map((cell) => expect.closeTo(nearnessOf(cell), 2)));
    }
  },
);

test('a far cell is followed when an attribute of its parent brings it into view', async () => {
  const { wrapper, cells } = blocks();
  mount(element('', 'style', '[data-open] > :last-child { translate: 0 -2700px }'));
  track(fading(cells[29]), cells[29]);
  await frames(3);
  wrapper.dataset.open = '';
  await expect.poll(() => opacityOf(cells[29])).toBeCloseTo(0.5 + 250 / windowLength(), 2);
});

test.for(['the document', 'a shadow root'])(
  'a collection in %s is heard at once when the page is its scroller',
  async (where) => {
    const cell = element('position:absolute;top:2500px;width:100px;height:100px');
    const rows = element('position:relative;height:3000px', 'div', cell);
    const host = inPage(element());
    (where === 'the document' ? host : host.attachShadow({ mode: 'open' })).append(element('', 'div', rows));
    track(fading(cell), cell);
    await frames(3);
    cell.style.top = `${windowLength() - 50}px`;
    rows.dispatchEvent(new Event(cellsMoved));
    expect(opacityOf(cell)).toBeCloseTo(0.5, 2);
  },
);

test('a change that nothing reports is found when the next cell comes near', async () => {
  const { cells, cell, place } = list();
  const { sheet } = mount(element('', 'style'));
  cells[0].id = 'first';
  cells[29].id = 'last';
  for (const each of cells) track(fading(each), each);
  await place(0.5);
  await frames();
  // The content stays as long as it was.
  sheet.insertRule('#first { margin-bottom: 100px }');
  sheet.insertRule('#last { height: 0 !important }');
  await place(0);
  expect(opacityOf(cell)).toBe(0.75);
});

test('a scroll reads only the cells that are near, also among sticky ones', async () => {
  const { cells, place } = list({ count: 200 });
  const inners = cells.map((cell) => cell.appendChild(element('position:sticky;top:0;height:50px')));
  for (const inner of inners) track(fading(inner), inner);
  await place(0);
  await frames();
  const reads = inners.map((inner) => vi.spyOn(inner, 'offsetTop', 'get'));
  await place(0.125);
  const read = range(200).filter((index) => reads[index].mock.calls.length > 0);
  // Their centres, at 100 i + 25, are within 400 px of the middle before the step (1,050) or after it (1,000).
  expect(read).toEqual([6, 7, 8, 9, 10, 11, 12, 13, 14]);
});

describe("an effect never counts as a cell's place", () => {
  const byHand = (t, target) => target.style.setProperty('transform', `translateY(${100 - 100 * t}px)`);
  const effects = [
    ['yPercent', () => new PVActionTween({ from: { yPercent: 100 } })],
    ['yPercent and x', () => new PVActionTween({ from: { yPercent: 100, x: 20 } })],
    ['a tween of top', () => new PVActionTween({ from: { top: 100 }, to: { top: 0 } })],
    ['an action that writes a transform', () => ({ update: byHand })],
    ['translate', () => ({ translate: '0 100%' })],
    ['top', () => ({ top: 100 })],
    ['marginTop', () => ({ marginTop: 100 })],
    ['a custom property', () => ({ '--y': '100px' }), '--y:0px;transform:translateY(var(--y))'],
    ['a transform beside a layer property', () => ({ transform: 'translateY(60px)', translationY: 40 })],
  ];

  test.for(effects.flatMap(([name, ...rest]) => ['cell', 'parent'].map((on) => [name, on, ...rest])))(
    '%s on the %s',
    async ([, on, stateOf, css = '']) => {
      const { scroller, cells, cell: target, place } = list();
      target.style.cssText += `position:relative;top:0;${css}`;
      const cell = on === 'cell' ? target : target.appendChild(element('height:100px'));
      track(new PVScrollAnimator().startState(target, stateOf()), cell);
      for (const distance of [0.75, 0.5, 0.25, 0.5, 0]) {
        await place(distance);
        cells[0].textContent = distance;
        await frames();
        const top = target.getBoundingClientRect().top - scroller.getBoundingClientRect().top - 9;
        expect(top).toBeCloseTo(150 + 400 * distance + 100 * distance, 0);
      }
    },
  );

  test.for([300, '300px'])('a height of %o', async (height) => {
    const { cell, place } = list();
    track(new PVScrollAnimator().startState(cell, { height }), cell);
    for (const distance of [0.75, 0.5, 0.25, 0.5]) {
      await place(distance);
      expect(cell.offsetHeight).toBe(100 + 200 * distance);
    }
  });

  test("the app's own transform still counts beside a state of CSS", async () => {
    const { cell, place } = list();
    track(new PVScrollAnimator().startState(cell, { opacity: 0, borderRadius: 9, '--gap': 1 }), cell);
    await place(0.25);
    cell.style.transform = 'translateY(100px)';
    await expect.poll(() => opacityOf(cell)).toBe(0.5);
  });
});

test.for([
  [{ centerY: 220, transform: 'scale(0.5)' }, '', { x: 5, y: 105, width: 30, height: 30 }],
  [{ transform: 'scale(0.5)', translationX: 200 }, '', { x: 105, y: 5, width: 30, height: 30 }],
  [{ transform: 'translateX(40px)', scale: 3 }, '', { x: 20, y: -20, width: 80, height: 80 }],
  [
    { transform: 'scale(1)', translationY: 200 },
    'transform:scale(2)',
    { x: -10, y: 90, width: 60, height: 60 },
  ],
  [{ transform: 'scale(0.5)', translationY: 200 }, 'scale:2', { x: -10, y: 90, width: 60, height: 60 }],
  [{ rotate: '180deg', translationY: 200 }, 'width:80px', { x: 20, y: 80, width: 40, height: 80 }],
  [{ translate: '40px 0', translationY: 200 }, '', { x: 20, y: 100, width: 40, height: 40 }],
])('%j with "%s" composes, halfway and however it was reached', async ([state, css, expected]) => {
  const { cell, place } = list();
  const box = square(`position:absolute;${css}`);
  mount(element('position:fixed;top:0;left:0', 'div', box));
  const before = box.outerHTML;
  const animator = new PVScrollAnimator().startEndState(box, state);
  const stop = track(animator, cell);
  for (const [from, to] of [
    [2, 0.5],
    [0, 0.5],
    [0.25, -0.5],
  ]) {
    await place(from);
    await place(to);
    expect(box.getBoundingClientRect().toJSON()).toEqual(near(expected));
    animator.refresh();
    expect(box.getBoundingClientRect().toJSON()).toEqual(near(expected));
  }
  stop();
  expect([box.outerHTML, box.getAnimations(), layerOf(box).translationY]).toEqual([before, [], 0]);
});

test('a perspective fades away towards rest, where there is none', async () => {
  const { cell, place } = list();
  track(new PVScrollAnimator().startState(cell, { perspective: 500, rotationY: 1 }), cell);
  const distances = [];
  for (const distance of [1, 0.5, 0.1, 0]) {
    await place(distance);
    distances.push(layerOf(cell).perspective);
  }
  expect(distances).toEqual([500, 1000, 5000, 0].map((each) => expect.closeTo(each)));
});
