import { BasicProvider, PVCollectionView } from 'pvview/collection';
import { onTestFinished } from 'vitest';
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

  const views = () => [...host.querySelectorAll('[data-id]')];
  const viewOf = (id) => views().find((each) => each.dataset.id === id);
  const boxOf = (id) => {
    const { x, y, width, height } = viewOf(id)?.getBoundingClientRect() ?? {};
    const corner = host.getBoundingClientRect();
    return { x: x - corner.x, y: y - corner.y, width, height };
  };
  /** Sets the offset as the user would, and waits for the frame that shows it. */
  const scroll = async (top, left = 0) => {
    view.scrollView.scrollTo(left, top);
    for (const _ of range(2)) await new Promise(requestAnimationFrame);
  };
  return { view, host, views, viewOf, boxOf, scroll, ids: () => views().map(({ dataset }) => dataset.id) };
}
