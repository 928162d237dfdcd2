import type { PVSnapshotOptions } from 'pvview/carousel';
import type { Fields } from '../editors/editor.js';
import { pattern } from '../editors/pattern.js';
import { nullable, pair } from '../editors/structures.js';
import { number } from '../editors/values.js';
import { limit, shift, signedShare, size } from './ranges.js';

const pieces = (most: number) => number(1 / most, 1, 0.01, { isStrict: true });

export const snapshotFields: Fields<PVSnapshotOptions> = {
  // Each piece holds a copy of the card, so there are 200 at most.
  pieceSizeRatio: pair(pieces(10), pieces(20)),
  piecesScaleRatio: pattern(pair(signedShare)),
  piecesAlphaRatio: pattern(signedShare),
  piecesCornerRadiusRatio: pattern(size),
  piecesTranslationRatio: pattern(pair(shift)),
  minPiecesTranslationRatio: nullable(pattern(pair(limit)), { x: -1, y: -1 }),
  maxPiecesTranslationRatio: nullable(pattern(pair(limit)), { x: 1, y: 1 }),

  containerScaleRatio: signedShare,
  containerTranslationRatio: pair(shift),
  containerMinTranslationRatio: nullable(pair(limit), { x: -2, y: -2 }),
  containerMaxTranslationRatio: nullable(pair(limit), { x: 2, y: 2 }),
};
