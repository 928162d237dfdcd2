// @vitest-environment node
import { expect, test } from 'vitest';
import { bundleOf, tourImports } from '../support/bundle.js';

test('a tour with five kinds of action stays under 18 kB, minified and gzipped', async () => {
  expect((await bundleOf(tourImports)).gzipped).toBeLessThan(18_000);
});

test('unused actions and entries are shaken out', async () => {
  const { files } = await bundleOf(['PVView', 'PVActionFade']);
  expect(files).toContain('src/actions/fade.ts');
  const unused =
    /actions\/(move|size|frame|scale|rotate|group)|controls|storyboard|gsap|react|scroll\/|node_modules/;
  expect(files.filter((file) => unused.test(file))).toEqual([]);
});

test('scroll effects bring no pager, and no curve that is not used', async () => {
  const [one, two] = await Promise.all(
    [['inOutCubic'], ['inOutCubic', 'outBounce']].map((curves) =>
      bundleOf(['PVScrollAnimator', ...curves], 'pvview/scroll'),
    ),
  );
  expect(one.files.filter((file) => /pager|view\//.test(file))).toEqual([]);
  expect(two.gzipped - one.gzipped).toBeGreaterThan(50);
});
