// An animator's `update`, and the animators that use it.
import { ComposedProvider, edgeShrinkAnimator, rowLayout, zoomAnimator } from 'pvview/collection';
import { expect, test, vi } from 'vitest';
import { frames, isChromium, near, press, setReducedMotion } from '../support/browser.js';
import { collection, failOnWindowErrors, inPage, names, rows, supplement } from '../support/collection.js';
import { element, reportedErrors } from '../support/tour.js';

failOnWindowErrors();

function spy() {
  const contexts = new Map();
  const animator = { update: (cell, context) => contexts.set(cell.firstChild.dataset.id, context) };
  const take = () => {
    const taken = Object.fromEntries(contexts);
    contexts.clear();
    return taken;
  };
  return { animator, take };
}
const strip = (options) =>
  rows(names(99), { layout: rowLayout(), size: { width: 300, height: 100 }, ...options });

test('update has every cell in view at first paint, and after a scroll, a reload and a resize', async () => {
  const { animator, take } = spy();
  const { view, host, scroll } = collection(rows(names(99)), { animator });
  expect(Object.keys(take())).toEqual(names(6));
  await scroll(1010);
  expect(take().i21).toEqual({
    index: 21,
    frame: { x: 0, y: 1050, width: 400, height: 50 },
    viewport: { x: 0, y: 1010, width: 400, height: 300 },
  });
  view.provider.data = ['new', ...names(99)];
  view.reloadData();
  expect(take().i21).toMatchObject({ index: 22, frame: { y: 1100 }, viewport: { y: 1060 } });
  host.style.width = '200px';
  await expect.poll(() => take().i21?.viewport.width).toBe(200);
});

test('a stuck header and footer have the frames where they are seen, and an outer viewport starts before the content', async () => {
  const { animator, take } = spy();
  const options = { header: supplement('H'), footer: supplement('F', { isSticky: true }) };
  const provider = new ComposedProvider({ sections: [rows(names(99), { id: 'a' })], ...options });
  const { scroll } = inPage('ancestor', provider, { animator });
  expect(take().Ha).toMatchObject({ frame: { y: 0 }, viewport: { y: -200, height: 300 } });
  await scroll(1200);
  expect(take()).toMatchObject({ Ha: { frame: { y: 1000 } }, Fa: { frame: { y: 1270 } } });
});

test('zoom leaves items within 150 px of the centre whole, and shrinks the others in proportion', async () => {
  const provider = rows(names(999), { size: { width: 100, height: 100 } });
  const { view, boxOf, scroll } = collection(provider, { animator: zoomAnimator() });
  await scroll(1000);
  // The centres are 50 and 180.28 px from the viewport's, whose longer side is 400: 1 - 30.28 / 250.
  expect([boxOf('i45'), boxOf('i40')]).toEqual([near({ width: 100 }), near({ x: 6.06, width: 87.89 })]);
  view.animator = zoomAnimator({ radius: 0 });
  await expect.poll(() => boxOf('i45').width).toBeCloseTo(87.5, 1);
  view.animator = undefined;
  await expect.poll(() => boxOf('i40').width).toBe(100);
});

test.each([
  ['ltr', 1, 16],
  ['rtl', -1, 400 - 16 - 150],
])('edge shrink holds the leading edge at 16 px as it shrinks, in %s', async (direction, sign, x) => {
  const { boxOf, scroll } = collection(strip(), {
    animator: edgeShrinkAnimator(),
    css: `direction:${direction}`,
  });
  // -242 is halfway from 16 to -500.
  await scroll(0, sign * (3000 + 242));
  expect([boxOf('i10'), boxOf('i11')]).toEqual([near({ x, y: 25, width: 150 }), near({ width: 300 })]);
});

test('Tab back to an item that is held at the edge brings it out', async () => {
  const createView = () => Object.assign(element(), { tabIndex: 0 });
  const { viewOf, boxOf, scroll } = collection(strip({ createView }), {
    animator: edgeShrinkAnimator({ inset: 0 }),
  });
  await scroll(0, 3242);
  viewOf('i11').focus();
  await press('Shift', 'Tab');
  await expect.poll(() => boxOf('i10')).toEqual(near({ x: 0, width: 300 }));
});

test('update does not run under reduced motion', async () => {
  const update = vi.fn();
  await collection(rows(names(99)), { animator: { update }, reducedMotion: 'always' }).scroll(100);
  expect(update).not.toHaveBeenCalled();
});

test.runIf(isChromium)('items come to rest when the user turns reduced motion on', async () => {
  const { boxOf } = collection(strip(), { animator: edgeShrinkAnimator() });
  await frames(3);
  expect(boxOf('i0').x).toBeCloseTo(16, 1);
  await setReducedMotion(true);
  await expect.poll(() => boxOf('i0').x).toBe(0);
});

test('an update that throws is reported once, and the items still show', async () => {
  const errors = reportedErrors();
  const update = (_, { index }) => {
    if (index > 20) throw new Error('Broken');
  };
  const { ids, scroll } = collection(rows(names(99)), { animator: { update } });
  await scroll(1000);
  expect([ids(), errors]).toEqual([names(26).slice(20), ['Broken']]);
});

test.each([
  [() => zoomAnimator({ radius: -1 }), 'zoomAnimator: radius (-1) must be 0 or more pixels.'],
  [() => zoomAnimator({ scale: 1 }), 'key ("scale")'],
  [() => edgeShrinkAnimator({ distance: 0 }), 'edgeShrinkAnimator: distance (0) must be more than 0 pixels.'],
])('option %# is refused', (create, message) => expect(create).toThrow(message));
