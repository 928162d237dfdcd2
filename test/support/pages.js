import { PVPages } from 'pvview';
import 'pvview/pages.css';
import { onTestFinished } from 'vitest';
import { range } from './random.js';
import { element, mount } from './tour.js';

export function withClass(className, node) {
  node.className = className;
  return node;
}

/** A 40 px square, 100 px from the top left corner of its page. */
export const parallax = (css = '') =>
  withClass(
    'pv-parallax',
    element(`position:absolute;left:100px;top:100px;width:40px;height:40px;background:teal;${css}`),
  );

export const section = (...children) => element('', 'section', ...children);

/** The markup of a tour in a 400 x 300 host, with no script. */
export function markup({ count = 6, children, direction, dir, css = '', parent } = {}) {
  const sections = children ?? range(count).map((index) => section(`${index}`));
  const host = withClass('pv-pages', element(`width:400px;height:300px;${css}`, 'div', ...sections));
  if (direction) host.dataset.direction = direction;
  if (dir) host.dir = dir;
  return { host: mount(host, parent), sections };
}

export function attach(host, options) {
  const view = new PVPages(host, options);
  onTestFinished(() => view.destroy());
  const events = { pagechange: [], progress: [], settle: [] };
  for (const type in events) view.on(type, (value) => events[type].push(value));
  return { view, events };
}

/** The same markup, with its `PVPages`. */
export function pages({ count, children, direction, dir, css, parent, ...options } = {}) {
  const made = markup({ count, children, direction, dir, css, parent });
  return { ...made, ...attach(made.host, options) };
}

/** The children of the host that fill it, and can be seen. */
export function pagesInView(host) {
  const corner = host.getBoundingClientRect();
  return [...host.querySelectorAll(':scope > section')].filter((page) => {
    const { x, y, width } = page.getBoundingClientRect();
    const isThere = Math.abs(x - corner.x) + Math.abs(y - corner.y) < 1;
    return width > 0 && isThere && getComputedStyle(page).visibility === 'visible';
  });
}
