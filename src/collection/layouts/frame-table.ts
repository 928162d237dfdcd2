import { overlaps, type Rect } from '../geometry.js';
import { PVLayout } from './layout.js';
import type { PVLayoutContext, PVPlacement, PVSpot } from './types.js';

const fanOut = 32;

/** Rectangles in 32 bytes each. */
export class FrameTable {
  readonly count: number;
  readonly #numbers: Float64Array;

  constructor(count: number) {
    this.count = count;
    this.#numbers = new Float64Array(4 * count);
  }

  get(index: number): Rect {
    const at = (field: number) => this.#numbers[4 * index + field] as number;
    return { x: at(0), y: at(1), width: at(2), height: at(3) };
  }

  set(index: number, x: number, y: number, width: number, height: number): void {
    const numbers = this.#numbers;
    numbers[4 * index] = x;
    numbers[4 * index + 1] = y;
    numbers[4 * index + 2] = width;
    numbers[4 * index + 3] = height;
  }

  /** The boxes around each `fanOut` of these rectangles. */
  bounds(): FrameTable {
    const bounds = new FrameTable(Math.ceil(this.count / fanOut));
    for (let group = 0; group < bounds.count; group++) {
      let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
      for (let index = group * fanOut; index < Math.min((group + 1) * fanOut, this.count); index++) {
        const { x, y, width, height } = this.get(index);
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + width);
        bottom = Math.max(bottom, y + height);
      }
      bounds.set(group, left, top, right - left, bottom - top);
    }
    return bounds;
  }
}

/** A layout that works out every frame. A tree of boxes around neighbours finds those in view, in any order. */
export function tableLayout(
  fill: (frames: FrameTable, context: PVLayoutContext) => void,
  isHorizontal = false,
): PVLayout {
  const place = (context: PVLayoutContext): PVPlacement => {
    const frames = new FrameTable(context.count);
    fill(frames, context);
    const levels = [frames];
    let root = frames;
    while (root.count > 1) {
      root = root.bounds();
      levels.push(root);
    }

    const search = (depth: number, index: number, viewport: Rect, spots: PVSpot[]): PVSpot[] => {
      const level = levels[depth] as FrameTable;
      const frame = level.get(index);
      if (index >= level.count || !overlaps(frame, viewport)) return spots;
      if (depth === 0) spots.push({ index, frame });
      else
        for (let child = 0; child < fanOut; child++)
          search(depth - 1, index * fanOut + child, viewport, spots);
      return spots;
    };

    const { x, y, width, height } = root.count ? root.get(0) : { x: 0, y: 0, width: 0, height: 0 };
    return {
      size: { width: Math.max(x + width, 0), height: Math.max(y + height, 0) },
      frameOf: (index) => frames.get(index),
      spotsIn: (viewport) => search(levels.length - 1, 0, viewport, []),
      update: () => place(context),
    };
  };
  return new PVLayout(place, isHorizontal);
}
