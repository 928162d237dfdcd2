import { check, checkFunction } from '../../diagnostics/checks.js';
import type { Rect, Size } from '../geometry.js';
import { tableLayout } from './frame-table.js';
import type { PVLayout } from './layout.js';

/** Frames of your own. The provider's sizes count only if you ask `sizeOf` for them. */
export function customLayout(
  frameOf: (index: number, container: Size, sizeOf: (available?: Size) => Size) => Rect,
): PVLayout {
  checkFunction('customLayout: frameOf', frameOf);

  return tableLayout((frames, { count, container, sizeOf, identifierOf }) => {
    for (let index = 0; index < count; index++) {
      const frame: Partial<Rect> | undefined = frameOf(index, container, (available = container) =>
        sizeOf(index, available),
      );
      const { x = Number.NaN, y = Number.NaN, width = Number.NaN, height = Number.NaN } = frame ?? {};
      if (!(Number.isFinite(x + y + width + height) && width >= 0 && height >= 0)) {
        const name = `customLayout: frame of item ${index}, "${identifierOf(index)}"`;
        check(
          false,
          name,
          [x, y, width, height],
          '{x,y,width,height}: finite numbers, with no negative size',
        );
      }
      frames.set(index, x, y, width, height);
    }
  });
}
