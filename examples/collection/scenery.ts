// Path data for the layers of a picture, which is 160 units wide and 100 high.

import type { Subject } from './photos.js';
import type { Random } from './random.js';

/** Draws the top edge of a layer at about the height `y`. `depth` is 0 for the furthest layer, and 2 for the nearest. */
type Outline = (y: number, depth: number, random: Random) => string;

/** Joins a piece for each `step` across the picture, from a random start outside it. */
function across(step: number, random: Random, piece: (x: number, rank: number) => string): string {
  const start = -step * (1 + random());
  return Array.from({ length: Math.ceil(160 / step) + 4 }, (_, rank) =>
    piece(start + rank * step, rank),
  ).join('');
}

const outlines: Record<Subject, Outline> = {
  Peaks: (y, depth, random) =>
    across(15, random, (x, rank) => {
      const top = y + (rank % 2 ? 3 : depth * 5 - 17) + random() * 9;
      return `L${x},${top}l${3 + random() * 3},${rank % 2 ? -1 : 6}`;
    }),

  Coast: (y, depth, random) => {
    if (depth > 0) return across(depth * 11, random, (x) => `Q${x - depth * 5},${y + depth * 3} ${x},${y}`);
    const boat = `H${58 + random() * 30}l-3,-3h8v-17l-8,15h7.4v2h1.2v-19l10,17h-9.4v2h11l-3,3`;
    return `V${y + 9}${boat}`;
  },

  Forest: (y, depth, random) =>
    across(6 + depth * 3, random, (x) => {
      const size = (1.2 + depth * 0.55) * (0.7 + random() * 0.6);
      const [out, back, tier] = [size * 1.3, size * 0.5, size * 2.6];
      const up = `l${out},${-tier}h${-back}`.repeat(2);
      const down = `h${-back}l${out},${tier}`.repeat(2);
      return `L${x},${y + 5 + Math.sin(x / 25 + depth * 2) * 4}${up}l${size},${-tier} ${size},${tier}${down}`;
    }),

  Dunes: (y, _, random) =>
    across(55, random, (x, rank) => {
      const top = y + (rank % 2 ? 1 : -1) * (3 + random() * 5);
      return `S${x - 22},${top} ${x},${top}`;
    }),

  City: (y, depth, random) =>
    across(7 + depth * 3, random, (x) => {
      const mast = random() < 0.2 ? 'h3v-5h0.6v5' : '';
      return `H${x}V${y + 6 - random() * (28 - depth * 7)}${mast}`;
    }),
};

/** It reaches past the bottom of the picture, so that it can move without showing an edge. */
export const layerOf = (subject: Subject, depth: number, random: Random) =>
  `M-120,140${outlines[subject](48 + depth * 13, depth, random)}H280V140z`;
