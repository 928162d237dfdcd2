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
    cell.index = run.indexOf(dataIndex);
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
const travelOf = ({ index, run, dataIndex }: Cell) => index - run.indexOf(dataIndex);

/**
 * The cell that is to stay where it is on screen: the `last` one, so that a grid does not drift, or else the first that
 * shows whole. Items that were moved by themselves are passed over, and after a shuffle or a sort there is none.
 */
export function anchorAmong(
  cells: readonly Cell[],
  viewport: Rect,
  hasNewCount: boolean,
  last?: Cell,
): Cell | undefined {
  const survivors = cells.filter(({ index, slide }) => index >= 0 && !slide);
  const rankOf = (cell: Cell) =>
    cell === last ? 0 : cell.frame.x >= viewport.x && cell.frame.y >= viewport.y ? 1 : 2;
  const [anchor] = survivors
    .filter(({ frame }) => overlaps(frame, viewport))
    .sort(
      (a, b) =>
        Number(rankOf(a) > 1) - Number(rankOf(b) > 1) ||
        Math.abs(travelOf(a)) - Math.abs(travelOf(b)) ||
        rankOf(a) - rankOf(b),
    );
  if (!anchor) return undefined;

  const companions = survivors.filter((cell) => travelOf(cell) === travelOf(anchor));
  const isInOrder = survivors.every(({ index }, rank) => index > (survivors[rank - 1]?.index ?? -1));
  const isWithMost = companions.length * 3 >= survivors.length * 2;
  const isEdited = hasNewCount && (isInOrder || companions.length > 1);
  return isWithMost || isEdited ? anchor : undefined;
}

/** At the very start, what is inserted comes into view instead, as in a browser's own anchoring. */
export function keepStill({ index, frame }: Cell, viewport: Rect): Aim {
  return (section) => {
    const { x, y } = section.frameOf(index);
    return { x: viewport.x && viewport.x + x - frame.x, y: viewport.y && viewport.y + y - frame.y };
  };
}
