import { PVActionMove, PVView } from 'pvview';
import { onTestFinished, vi } from 'vitest';

export function element(css = '', tag = 'div', ...children) {
  const node = document.createElement(tag);
  if (css) node.style.cssText = css;
  node.append(...children);
  return node;
}

export function svg(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const square = (css = '') => element(`left:0;top:0;width:40px;height:40px;background:teal;${css}`);

/** Adds a node to the page for the length of the test. */
export function mount(node, parent = document.body) {
  document.body.style.margin = '0';
  parent?.append(node);
  onTestFinished(() => node.remove());
  return node;
}

export const translate = (from, to, parameters) =>
  new PVActionMove({ fromTranslation: { x: from, y: 0 }, toTranslation: { x: to, y: 0 }, parameters });

/**
 * A loaded view in a 400 x 300 host. `pages` holds each page's actions by item. By default there are six pages,
 * and a square that is always 50 x position pixels from the left.
 */
export function tour({
  pages,
  count,
  views = {},
  containers,
  direction,
  delegate,
  css = '',
  host,
  parent,
  load = true,
  ...options
} = {}) {
  pages ??= Array.from({ length: count ?? 6 }, (_, page) => ({
    square: [translate(50 * page, 50 * page + 50)],
  }));
  host ??= mount(element(`width:400px;height:300px;${css}`), parent);
  const viewOf = (item) => {
    views[item] ??= square();
    return views[item];
  };
  const view = new PVView(host, {
    ...options,
    delegate: {
      numberOfPages: () => count ?? pages.length,
      direction: () => direction ?? 'horizontal',
      itemsOnPage: (page) => Object.keys(pages[page] ?? {}),
      viewForItem: viewOf,
      containerViewForItem: (item, page) => {
        const container = containers?.(item, page);
        return typeof container === 'string' ? viewOf(container) : container;
      },
      actionsOfItem: (item, page) => pages[page][item],
      ...delegate,
    },
  });
  onTestFinished(() => view.destroy());
  if (load) view.reload();

  const events = { pagechange: [], progress: [], settle: [] };
  for (const type in events) view.on(type, (value) => events[type].push(value));
  return { view, host, views, events };
}

/** Collects the messages of what goes to `reportError`. */
export function reportedErrors() {
  const messages = [];
  vi.stubGlobal('reportError', (error) => messages.push(error.message));
  onTestFinished(() => vi.unstubAllGlobals());
  return messages;
}

export const scrollingItem = () =>
  element('width:200px;height:200px;overflow:auto', 'div', element('height:2000px'));
