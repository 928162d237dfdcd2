import * as core from 'pvview';
import * as carousel from 'pvview/carousel';
import * as collection from 'pvview/collection';
import * as gsap from 'pvview/gsap';
import * as react from 'pvview/react';
import * as scroll from 'pvview/scroll';
import { expect, test } from 'vitest';
import { createApp, reactive, readonly, ref } from 'vue';

const { fadeOut, layerOf, PVAction, PVView, slideIn, storyboard } = core;
const div = () => document.body.appendChild(document.createElement('div'));

const holders = {
  ref: (value) => ref(value).value,
  reactive: (value) => reactive({ value }).value,
  readonly: (value) => readonly({ value }).value,
  data: (value) => createApp({ data: () => ({ value }), render: () => null }).mount(div()).value,
};

const classes = Object.entries({ ...core, ...carousel, ...collection, ...gsap, ...react, ...scroll }).filter(
  ([, value]) =>
    /^class\b/.test(Function.prototype.toString.call(typeof value === 'function' ? value : Object)),
);

function cardMetrics() {
  let metrics;
  const transform = (_element, _progress, _index, given) => (metrics = given);
  new carousel.PVCarousel(div(), { numberOfPages: 1, viewForPage: div, transform });
  return metrics;
}

test.for(Object.keys(holders))('%s holds an instance of every class as it is', (name) => {
  const instances = [
    ...classes.map(([name, { prototype }]) => [name, Object.create(prototype)]),
    ['a layer', layerOf(div())],
    ['a layout', collection.flowLayout()],
    ["a card's metrics", cardMetrics()],
  ];
  expect(instances.map(([name]) => name)).toEqual(
    expect.arrayContaining(['PVView', 'PVActionTween', 'BasicProvider']),
  );
  expect(instances.filter(([, each]) => holders[name](each) !== each).map(([name]) => name)).toEqual([]);
});

test.for(Object.keys(holders))(
  'a tour runs with its options, delegate and storyboard in %s',
  async (name) => {
    class Spin extends PVAction {
      #turns = 2;
      step(progress, target) {
        layerOf(target).rotationZ = progress * this.#turns;
      }
    }
    const hold = holders[name];
    const [a, b] = [div(), div()];
    const tween = new gsap.PVActionTween(
      hold({ to: { x: 40 }, parameters: { timingFunction: gsap.gsapTiming('none') } }),
    );
    const board = hold({
      views: { a, b },
      transitions: [{ a: [fadeOut(), new Spin()], b: [slideIn(), tween] }],
    });
    const view = hold(new PVView(div(), hold({ delegate: storyboard(board), strings: {} })));
    view.reload();
    expect(await view.next(hold({ duration: 100 }))).toBe(true);
    expect([layerOf(a).opacity, layerOf(a).rotationZ, layerOf(b).translationX]).toEqual([0, 2, 40]);
  },
);

test.for(Object.keys(holders))('a carousel and scroll effects take their options from %s', async (name) => {
  const hold = holders[name];
  const transform = carousel.scaleTransform(hold({ minScale: 0.5 }));
  const view = hold(new carousel.PVCarousel(div(), hold({ numberOfPages: 3, viewForPage: div, transform })));
  expect([await view.next(), view.page]).toEqual([true, 1]);

  const [parent, child] = hold([new scroll.PVScrollAnimator(), new scroll.PVScrollAnimator()]);
  expect(
    parent.startState(hold([div()]), hold({ opacity: { value: 0, range: [0, 0.5] } })).attach(child),
  ).toBe(parent);
});

test('a collection shows reactive data, and keeps the view of an item that moves', () => {
  const state = reactive({
    data: [{ text: 'a' }, { text: 'b' }],
    layout: collection.flowLayout().inset(4),
    animator: collection.fadeAnimator(),
    size: { height: 10 },
    identifier: (item) => item,
    createView: () => document.createElement('p'),
    updateView: (view, { text }) => view.replaceChildren(text),
  });
  const provider = ref(new collection.BasicProvider(state));
  const view = ref(new collection.PVCollectionView(div(), { provider: provider.value }));
  const first = view.value.viewForIndex(0);
  state.data.unshift({ text: 'c' });
  view.value.reloadData();
  expect(view.value.scrollView.textContent).toBe('cab');
  expect(view.value.viewForIndex(1)).toBe(first);
});
