import { tableLayout } from './frame-table.js';
import type { PVLayout } from './layout.js';

/** Every item at the origin, with later ones on top. */
export function overlayLayout(): PVLayout {
  return tableLayout((frames, { count, container, sizeOf }) => {
    for (let index = 0; index < count; index++) {
      const { width, height } = sizeOf(index, container);
      frames.set(index, 0, 0, width, height);
    }
  });
}
