// @vitest-environment node
import { expect, test } from 'vitest';

test('importing with no DOM adds no global and does not throw', async () => {
  const globals = Object.keys(globalThis);
  const { PVTimingFunction } = await import('pvview');
  expect(new PVTimingFunction('linear').evaluate(0.3)).toBe(0.3);
  expect(Object.keys(globalThis)).toEqual(globals);
});
