import { gsap } from 'gsap';
import { ScrollSmoother } from 'gsap/ScrollSmoother';
import { ScrollTrigger } from 'gsap/ScrollTrigger';
import { SplitText } from 'gsap/SplitText';
import { TextPlugin } from 'gsap/TextPlugin';
import Lenis from 'lenis';
import { PVActionTimeline } from 'pvview/gsap';
import { PVScrollAnimator } from 'pvview/scroll';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frames, opacityOf } from '../support/browser.js';
import { collection, names, rows } from '../support/collection.js';
import { blocks, fading, list, nearnessOf, track, windowLength } from '../support/scroll.js';
import { element, mount } from '../support/tour.js';

gsap.registerPlugin(ScrollSmoother, ScrollTrigger, SplitText, TextPlugin);

describe('smooth scrolling', () => {
  function smoothed(content, options) {
    const wrapper = mount(element('', 'div', content));
    // It takes a headless browser, which has no mouse, for a touch screen.
    const smoother = ScrollSmoother.create({ wrapper, content, smooth: 0.5, smoothTouch: 0.5, ...options });
    onTestFinished(() => smoother.kill());
    expect(wrapper.style.position).toBe('fixed');
  }

  test.for(['before', 'after'])(
    'a centred block that is tracked %s ScrollSmoother starts is at rest',
    async (when) => {
      const { wrapper, cells, cell, place } = blocks();
      const trackAll = () => cells.map((each) => track(fading(each), each));
      if (when === 'before') trackAll();
      smoothed(wrapper);
      if (when === 'after') trackAll();
      await place(0);
      await expect.poll(() => nearnessOf(cell)).toBeCloseTo(1, 3);
      await expect
        .poll(() => cells.map(opacityOf))
        .toEqual(cells.map((each) => expect.closeTo(nearnessOf(each), 2)));
      expect(opacityOf(cell)).toBeCloseTo(1, 2);
    },
  );

  test.for(['Lenis', 'ScrollSmoother'])(
    'with update(), each step of %s is painted in its own frame',
    async (name) => {
      const { wrapper, cells, cell } = blocks();
      const [animator] = cells.map((each) => {
        const made = fading(each);
        track(made, each);
        return made;
      });
      const errors = [];
      const onStep = () => {
        animator.update();
        errors.push(Math.max(...cells.map((each) => Math.abs(opacityOf(each) - nearnessOf(each)))));
      };
      const offset = 1550 - windowLength() / 2;
      if (name === 'Lenis') {
        const lenis = new Lenis({ autoRaf: true });
        onTestFinished(() => lenis.destroy());
        lenis.on('scroll', onStep);
        lenis.scrollTo(offset, { duration: 0.6 });
      } else {
        smoothed(wrapper, { onUpdate: onStep });
        await frames();
        scrollTo(0, offset);
      }
      await expect.poll(() => nearnessOf(cell)).toBeCloseTo(1, 3);
      expect(errors.length).toBeGreaterThan(1);
      expect(Math.max(...errors) * windowLength()).toBeLessThan(1);
    },
  );
});

test.for([
  ['both states', (cell, action) => [new PVScrollAnimator().startEndState(cell, action)]],
  [
    'two animators',
    (cell, action) => ['startState', 'endState'].map((side) => new PVScrollAnimator()[side](cell, action)),
  ],
])('a timeline in %s completes only in the centre', async ([, animatorsOf]) => {
  const { cell, place } = list();
  const onComplete = vi.fn();
  const build = (timeline, target) =>
    timeline.from(target, { opacity: 0, ease: 'none' }).eventCallback('onComplete', onComplete);
  for (const animator of animatorsOf(cell, new PVActionTimeline({ build }))) track(animator, cell);
  for (const [distance, count] of [
    [0.75, 0],
    [0.5, 0],
    [0.25, 0],
    [0, 1],
    [-0.25, 1],
    [-0.5, 1],
  ]) {
    await place(distance);
    expect([onComplete.mock.calls.length, opacityOf(cell)]).toEqual([count, 1 - Math.abs(distance)]);
  }
});

describe('a row whose text a timeline has rewritten', () => {
  const spelling = (options, pick = (target) => target) =>
    new PVActionTimeline({
      build(timeline, target) {
        const { chars } = new SplitText(pick(target), { type: 'chars', charsClass: 'char', ...options });
        timeline.from(chars, { opacity: 0, ease: 'none' });
      },
    });
  const charsOf = (row) => [...row.querySelectorAll('.char')];

  test('shows its own item in a collection, after recycling and after a resize', async () => {
    const action = spelling();
    const createView = () => {
      const row = element();
      track(new PVScrollAnimator().startEndState(row, action), row);
      return row;
    };
    const updateView = (row, item) => {
      row.dataset.id = item;
      row.textContent = item;
    };
    const { host, scroll, views, ids } = collection(rows(names(99, 'row '), { createView, updateView }));
    const shown = () =>
      views().map((row) => [row.textContent, row.getAttribute('aria-label'), charsOf(row).length]);
    const expected = () => ids().map((id) => [id, id, id.length - 1]);
    await frames(3);
    await scroll(1000);
    expect(ids()).toContain('row 20');
    expect(shown()).toEqual(expected());
    host.style.width = '300px';
    await frames(3);
    expect(shown()).toEqual(expected());
  });

  test.for([
    ['all of it', 'row 5', (row) => row.replaceChildren('row 20'), 'row 20'],
    ['an empty row', '', (row) => row.append('row 20'), 'row 20'],
    ['a part of it', 'row <b>5</b>', (row) => row.querySelector('b').replaceChildren('20'), 'row <b>20</b>'],
    [
      'a text node',
      'row 5',
      (row) => Object.assign(charsOf(row).at(-1).firstChild, { data: '20' }),
      'row 20',
    ],
    [
      'the element that is split',
      '<p>row 5</p>',
      (row) => row.replaceChildren(element('', 'p', 'row 20')),
      '<p>row 20</p>',
    ],
  ])(
    'is split again when the app changes %s, and gives the new text back',
    async ([, html, change, newHtml]) => {
      const { cell, place } = list();
      cell.innerHTML = html;
      vi.spyOn(console, 'warn').mockImplementation(() => {});
      const action = spelling({ type: 'words,chars', mask: 'words' }, (row) => row.querySelector('p') ?? row);
      const stop = track(new PVScrollAnimator().startState(cell, action), cell);
      await place(0.25);
      change(cell);
      await expect.poll(() => charsOf(cell).map(opacityOf)).toEqual([0.75, 0.75, 0.75, 0.75, 0.75]);
      stop();
      expect(cell.innerHTML).toBe(newHtml);
    },
  );

  test.for([
    ['SplitText', () => [spelling()]],
    ['two SplitTexts', () => [spelling(), spelling()]],
    [
      'TextPlugin',
      () => [new PVActionTimeline({ build: (timeline, row) => timeline.from(row, { text: '' }) })],
    ],
  ])('with %s, keeps the text and label that the app writes just before it stops', async ([, actionsOf]) => {
    const { cell, place } = list();
    cell.textContent = 'row 5';
    const animator = new PVScrollAnimator();
    for (const action of actionsOf()) animator.startState(cell, action);
    const stop = track(animator, cell);
    await place(0.5);
    cell.textContent = 'row 20';
    cell.setAttribute('aria-label', 'twenty');
    stop();
    await frames();
    expect([cell.innerHTML, cell.getAttribute('aria-label')]).toEqual(['row 20', 'twenty']);
  });

  test('is not built again for its own writes, or for text that it has left alone', async () => {
    const { cell, place } = list();
    const [title, counter, clock] = ['title', '0', 'noon'].map((text) => element('', 'div', text));
    cell.append(title, counter, clock);
    const build = vi.fn((timeline) => {
      timeline.from(new SplitText(title, { type: 'chars' }).chars, { opacity: 0 });
      timeline.eventCallback('onUpdate', () => counter.replaceChildren(timeline.progress()));
    });
    track(new PVScrollAnimator().startState(cell, new PVActionTimeline({ build })), cell);
    for (const distance of [0.5, 0.25]) {
      clock.textContent = distance;
      await place(distance);
    }
    expect([build.mock.calls.length, counter.textContent]).toEqual([1, '0.75']);
  });
});
