import { fadeIn } from 'pvview';
import { PVTour, PVTourItem } from 'pvview/react';
import { Fragment, createElement as h, useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { drop, frames, grab, press } from '../support/browser.js';
import { components, expectQuietConsole, reactRoot, served, size } from '../support/react.js';
import { element, mount } from '../support/tour.js';

expectQuietConsole();

const field = (index) => h('input', { name: `field${index}`, autoFocus: true });
const focusedName = () => document.activeElement.name;
const prevent = (event) => event.preventDefault();

function SelfFocusing({ index }) {
  const ref = useRef();
  useEffect(() => ref.current.focus(), []);
  return h('input', { name: `field${index}`, ref });
}

describe.for(components)('%s', ([, Component]) => {
  function setUp(props, wrap = (child) => child) {
    const handle = { current: null };
    const onPageChange = vi.fn();
    reactRoot().render(Fragment, null, wrap(h(Component, { handle, onPageChange, ...props })));
    return { view: handle.current, onPageChange };
  }

  test.for([
    ['autoFocus on the first step', 0, (index) => index === 0 && field(index)],
    ['autoFocus on every step', 0, field],
    ['autoFocus on every step, and a later start', 2, field],
    ['an effect that focuses', 0, (index) => index === 0 && h(SelfFocusing, { index })],
  ])('with %s, the field that shows has the focus', async ([, defaultPage, step]) => {
    const { view, onPageChange } = setUp({ step, defaultPage });
    await frames(4);
    expect([focusedName(), view.position, onPageChange.mock.calls]).toEqual([
      `field${defaultPage}`,
      defaultPage,
      [],
    ]);
  });

  test('autoFocus on a later step takes neither the focus nor the page', async () => {
    const outside = mount(element('', 'input'));
    outside.focus();
    const { view } = setUp({ step: (index) => index === 1 && field(index) });
    await frames(4);
    expect([document.activeElement, view.position]).toEqual([outside, 0]);
  });

  const surface = (handlers) => (index) =>
    index === 0 && h('div', { id: 'surface', tabIndex: 0, style: size, ...handlers });
  const places = [
    ['a root', undefined],
    ['a portal', (child) => createPortal(child, mount(element()))],
  ];

  test.for(places)('preventDefault in onKeyDown keeps that key from it, in %s', async ([, wrap]) => {
    const onKeyDown = (event) => event.key === 'End' && event.preventDefault();
    const { view } = setUp({ step: surface({ onKeyDown }) }, wrap);
    document.getElementById('surface').focus();
    await press('End');
    expect([view.isMoving, view.position]).toEqual([false, 0]);
    await press('ArrowRight');
    await expect.poll(() => [view.isMoving, view.position]).toEqual([false, 1]);
  });

  test('a key still turns it when a listener stops that short of the root', async () => {
    const { view } = setUp({}, (child) => h('div', { id: 'stop' }, h('div', null, child)));
    document.getElementById('stop').addEventListener('keydown', (event) => event.stopPropagation());
    view.scrollView.focus();
    await press('End');
    await expect.poll(() => view.position).toBe(4);
  });

  test('inside another, it alone takes a key', async () => {
    const inner = { current: null };
    const { view } = setUp({ step: (index) => index === 0 && h(Component, { handle: inner }) });
    await expect.poll(() => inner.current).toBeTruthy();
    inner.current.scrollView.focus();
    await press('ArrowRight');
    await expect.poll(() => [inner.current.position, view.position]).toEqual([1, 0]);
  });

  test.for([
    [prevent, 0],
    [undefined, 0.6],
  ])('with onPointerDown %o, a drag takes it to %d', async ([onPointerDown, position]) => {
    const { view } = setUp({ step: surface({ onPointerDown }) });
    await grab([330, 150], [90, 150]);
    const dragged = view.position;
    await drop();
    expect(dragged).toBeCloseTo(position);
  });
});

const tourOf = (props, ...items) => [
  PVTour,
  { style: size, transitions: [{ late: fadeIn() }], ...props },
  ...items,
];

test('an item that mounts during a move gets its autoFocus on arrival', async () => {
  const { render } = reactRoot();
  const ref = { current: null };
  render(...tourOf({ ref }));
  ref.current.next();
  render(...tourOf({ ref }, h(PVTourItem, { name: 'late' }, field(1))));
  await expect.poll(() => [ref.current.position, focusedName()]).toEqual([1, 'field1']);
});

test('a field that asks for the focus after the tour keeps it', async () => {
  const tour = h(...tourOf({}, h(PVTourItem, { name: 'first' }, field(0))));
  reactRoot().render(Fragment, null, tour, field(9));
  await frames();
  expect(focusedName()).toBe('field9');
});

test("autoFocus in the server's HTML of a tour works on hydration", async () => {
  const app = h(
    ...tourOf({}, h(PVTourItem, { name: 'late' }, field(1)), h(PVTourItem, { name: 'first' }, field(0))),
  );
  const parent = served(app);
  const root = hydrateRoot(parent, app);
  onTestFinished(() => root.unmount());
  await expect.poll(focusedName).toBe('field0');
});
