import { edgeShrinkAnimator, PVCollectionView, zoomAnimator } from 'pvview/collection';
import { find } from '../common/dom.js';
import { palettes } from './palettes.js';
import { middleIndex, swatches } from './swatches.js';

new PVCollectionView(find('#palettes'), {
  label: 'Palettes',
  provider: palettes,
  animator: edgeShrinkAnimator(),
});

const field = new PVCollectionView(find('#swatches'), {
  label: 'Swatches',
  provider: swatches,
  animator: zoomAnimator({ radius: 40 }),
});
field.scrollToIndex(middleIndex, { align: 'center' });
