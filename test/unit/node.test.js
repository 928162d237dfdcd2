// @vitest-environment node
import { expect, test } from 'vitest';

test('importing with no DOM adds no global and does not throw', async () => {
  const globals = Object.keys(globalThis);
  const { PVTimingFunction } = await import('pvview');
  expect(new PVTimingFunction('linear').evaluate(0.3)).toBe(0.3);
  expect(Object.keys(globalThis)).toEqual(globals);
});

test('a React tour renders on the server, with its items', async () => {
  const [{ createElement }, { renderToString }, { PVTour, PVTourItem }] = await Promise.all([
    import('react'),
    import('react-dom/server'),
    import('pvview/react'),
  ]);
  const tour = createElement(
    PVTour,
    { transitions: [{ title: [] }] },
    createElement(PVTourItem, { name: 'title' }, 'Welcome'),
  );
  expect(renderToString(tour)).toContain('Welcome');
});
