import { layerOf, type PVActionType } from 'pvview';

/**
 * Draws an SVG path from its start to its end, over the rest of the page after `startOffset`.
 * The path needs `pathLength="1"` and `stroke-dasharray: 1 2`, so that nothing has to be measured.
 * Any object with `update` is an action; letter-spacing.ts shows the other way, a subclass.
 */
export function drawPath(startOffset: number): PVActionType {
  return {
    update(progress, target) {
      const drawn = Math.max(0, (progress - startOffset) / (1 - startOffset));
      layerOf(target).setStyle('stroke-dashoffset', `${1 - drawn}`);
    },
  };
}
