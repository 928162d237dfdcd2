// What carries over from one layout to the next: which cell shows which item, and where the user is.

import type { Cell } from './cell.js';
import { overlaps, type Point, type Rect } from './geometry.js';
import type { Section } from './providers/provider.js';
import type { Run } from './providers/run.js';

/** Where the viewport should be in a section. */
export type Aim = (section: Section) => Point;

/** Gives each cell the index that its item has in the new runs, or -1. */
export function relocate(cells: readonly Cell[], runs: readonly Run[]): void {
  const runAt = new Map(runs.map((run) => [run.path, run]));
  const lost = new Map<Run, Map<unknown, Cell[]>>();
  const taken = new Set<number>();
  const assign = (cell: Cell, run: Run, dataIndex: number) => {
    cell.index = run.start + dataIndex - run.first;
    taken.add(cell.index);
  };

  for (const cell of cells) {
    const run = runAt.get(cell.run.path);
    const { dataIndex, identifier } = cell;
    cell.index = -1;
    if (!run) continue;
    if (!run.isSupplement && dataIndex < run.count && run.identifierOf(dataIndex) === identifier) {
      assign(cell, run, dataIndex);
    } else {
      const wanted = lost.get(run) ?? new Map<unknown, Cell[]>();
      lost.set(run, wanted.set(identifier, [...(wanted.get(identifier) ?? []), cell]));
    }
  }

  for (const [run, wanted] of lost) {
    for (let step = 0; step < run.count && wanted.size > 0; step++) {
      const identifier = run.identifierOf(run.first + step);
      const twins = wanted.get(identifier);
      if (!twins || taken.has(run.start + step)) continue;
      assign(twins.shift() as Cell, run, run.first + step);
      if (twins.length === 0) wanted.delete(identifier);
    }
  }
}

/** How many places a reload has moved a cell's item, until the cell is filled again. */
const travelOf = ({ index, run, dataIndex }: Cell) => Math.abs(index - run.start - dataIndex + run.first);

/**
 * Keeps the first whole item on screen where it is. One that was moved by itself is passed over, and after a shuffle
 * or a sort there is none to follow. At the very start, what is inserted comes into view, as in a browser's anchoring.
 */
export function anchor(cells: readonly Cell[], viewport: Rect): Aim | undefined {
  const seen = cells.filter(({ index, slide, frame }) => index >= 0 && !slide && overlaps(frame, viewport));
  const whole = seen.filter(({ frame }) => frame.x >= viewport.x && frame.y >= viewport.y);
  const candidates = whole.length > 0 ? whole : seen;
  const overtaken = candidates.filter(({ index }, rank) => index > (candidates[rank + 1]?.index ?? Infinity));
  const [first, second = first] = candidates;
  if (!first || !second || overtaken.length > 1) return undefined;

  const { index, frame } = travelOf(second) < travelOf(first) ? second : first;
  return (section) => {
    const { x, y } = section.frameOf(index);
    return { x: viewport.x && viewport.x + x - frame.x, y: viewport.y && viewport.y + y - frame.y };
  };
}
