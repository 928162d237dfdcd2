import { BasicProvider, PVCollectionView } from 'pvview/collection';
import { afterEach, expect, onTestFinished } from 'vitest';
import { range } from './random.js';
import { element, mount } from './tour.js';

export const names = (count, prefix = 'i') => range(count).map((index) => `${prefix}${index}`);

const createView = () => element();
const updateView = (view, item) => {
  view.dataset.id = item;
};

/** A provider of rows, 50 pixels high, whose views have their item as `data-id`. */
export const rows = (data, options) =>
  new BasicProvider({
    data,
    identifier: (item) => item,
    size: { height: 50 },
    createView,
    updateView,
    ...options,
  });

export const supplement = (prefix, options) => ({
  createView,
  updateView: (view, section) => updateView(view, prefix + section.id),
  size: { height: 30 },
  ...options,
});

/** A collection in a 400 x 300 host, with no scrollbars unless `hasScrollbars`. */
export function collection(provider, { css = '', hasScrollbars = false, ...options } = {}) {
  if (!hasScrollbars) mount(element('', 'style', '[role=list] { scrollbar-width: none }'));
  const host = mount(element(`width:400px;height:300px;${css}`));
  const view = new PVCollectionView(host, { provider, ...options });
  onTestFinished(() => view.destroy());

  return probe(view, host, () => host.getBoundingClientRect());
}

/**
 * A collection between a 200 px header and a 150 px footer, which the `'window'` scrolls, or an `'ancestor'` of
 * 400 x 300 inside its border. Boxes are from the corner of that viewport, whose height is `height`.
 */
export function inPage(kind, provider, { css = '', ...options } = {}) {
  const [header, host, footer] = ['height:200px', '', 'height:150px'].map((each) => element(each));
  const isWindow = kind === 'window';
  const box = 'width:400px;height:300px;margin:20px;border:5px solid;overflow:auto;scrollbar-width:none';
  const page = mount(element(`${isWindow ? '' : box};${css}`, 'div', header, host, footer));
  scrollTo(0, 0);
  const view = new PVCollectionView(host, { provider, scroller: isWindow ? window : page, ...options });
  onTestFinished(() => view.destroy());
  const corner = () => (isWindow ? { x: 0, y: 0 } : { x: page.offsetLeft + 5, y: page.offsetTop + 5 });
  return { ...probe(view, host, corner), page, header, footer, height: isWindow ? innerHeight : 300 };
}

/** A collection with any of the three kinds of scroller. `top` is where its content starts in that. */
export const scrolledBy = (kind, provider, options) =>
  kind === 'itself'
    ? { ...collection(provider, options), height: 300, top: 0 }
    : { ...inPage(kind, provider, options), top: 200 };
export const scrollers = ['itself', 'window', 'ancestor'];

/** The loop errors of a ResizeObserver go to the window. */
export function failOnWindowErrors() {
  const errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  afterEach(() => expect(errors.splice(0)).toEqual([]));
}

function probe(view, host, cornerOf) {
  const views = () => [...host.querySelectorAll('[data-id]')];
  const viewOf = (id) => views().find((each) => each.dataset.id === id);
  const boxOf = (id) => {
    const { x, y, width, height } = viewOf(id)?.getBoundingClientRect() ?? {};
    const corner = cornerOf();
    return { x: x - corner.x, y: y - corner.y, width, height };
  };
  /** Sets the offset as the user would, and waits for the frame that shows it. */
  const scroll = async (top, left = 0) => {
    view.scrollView.scrollTo(left, top);
    for (const _ of range(2)) await new Promise(requestAnimationFrame);
  };
  return { view, host, views, viewOf, boxOf, scroll, ids: () => views().map(({ dataset }) => dataset.id) };
}
