import 'pvview/pages.css';
import { fadeIn, fadeOut } from 'pvview';
import { PVCarouselView, PVPagesView, PVTour, PVTourItem, usePVView } from 'pvview/react';
import { createElement as h, lazy, StrictMode, useImperativeHandle } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';
import { range } from './random.js';
import { element, mount } from './tour.js';

/** Fails any test of the file in which React or pvview complains, unless it takes the warnings. */
export function expectQuietConsole() {
  beforeEach(() => {
    vi.spyOn(console, 'error');
    vi.spyOn(console, 'warn').mockImplementation(() => {});
  });
  afterEach(() => expect([...console.error.mock.calls, ...console.warn.mock.calls]).toEqual([]));
}

export const takeWarnings = () => console.warn.mock.calls.splice(0).map(([message]) => message);

/** A root in StrictMode, whose `render` commits before it returns. */
export function reactRoot() {
  const parent = mount(element());
  const root = createRoot(parent);
  onTestFinished(() => root.unmount());
  return { parent, root, render: (...what) => flushSync(() => root.render(h(StrictMode, null, h(...what)))) };
}

/** An element on the page, with the server's HTML of `app` in it. */
export function served(app) {
  const complain = console.error;
  // React 18 says this only because a browser stands in for the server. test/unit/node.test.js has a real one.
  console.error = (...words) =>
    /useLayoutEffect does nothing on the server/.test(words[0]) || complain(...words);
  const html = renderToString(app);
  console.error = complain;
  return mount(element('', 'div', ...new DOMParser().parseFromString(html, 'text/html').body.childNodes));
}

/** A component that suspends until `load` is called. */
export function lateComponent(Component) {
  let load;
  const loading = new Promise((resolve) => {
    load = () => resolve({ default: Component });
  });
  return [lazy(() => loading), load];
}

export const size = { width: 400, height: 300 };
const steps = range(5);
const transitions = range(4).map((index) => ({
  [`step${index}`]: fadeOut(),
  [`step${index + 1}`]: fadeIn(),
}));
const nothing = () => null;

function Tour({ handle, step = nothing, ...props }) {
  const items = steps.map((index) =>
    h(PVTourItem, { key: index, name: `step${index}`, style: { inset: 0 } }, step(index)),
  );
  return h(PVTour, { ref: handle, style: size, transitions, ...props }, items);
}

function Carousel({ handle, step = nothing, ...props }) {
  const renderPage = (index) => h('div', { style: size }, step(index));
  return h(PVCarouselView, { ref: handle, style: size, numberOfPages: 5, renderPage, ...props });
}

function Pages({ handle, step = nothing, ...props }) {
  const sections = steps.map((index) => h('section', { key: index }, step(index)));
  return h(PVPagesView, { ref: handle, style: size, ...props }, sections);
}

const emptyPages = { numberOfPages: () => 5, itemsOnPage: () => [], viewForItem() {}, actionsOfItem() {} };

function Hooked({ handle, step = nothing, ...props }) {
  const { ref, view } = usePVView({ delegate: emptyPages, ...props });
  useImperativeHandle(handle, () => view, [view]);
  return h('div', { ref, style: size }, ...steps.map(step));
}

/** Each has five pages in 400 x 300, gives its view to `handle`, and renders `step(index)` on each page. */
export const components = [
  ['PVTour', Tour],
  ['PVCarouselView', Carousel],
  ['PVPagesView', Pages],
];
export const bindings = [...components, ['usePVView', Hooked]];
