import {
  BasicProvider,
  EmptyStateProvider,
  PVCollectionView,
  rowLayout,
  SimpleViewProvider,
} from 'pvview/collection';
import { create } from '../common/dom.js';
import { favourites } from './favourites.js';
import { createNotice } from './notice.js';
import { tilesFor } from './tile.js';

const row = new BasicProvider({
  ...tilesFor('horizontal'),
  data: favourites.photos,
  identifier: (photo) => photo.id,
  // The height is left out, so it is that of the strip.
  size: { width: 162 },
  layout: rowLayout({ spacing: 12 }).inset({ left: 16, right: 16, bottom: 6 }),
});

favourites.addEventListener('change', () => {
  row.data = favourites.photos;
});

const host = create('div', { id: 'strip' });

/** A collection of its own, which scrolls sideways. */
export const strip = new PVCollectionView(host, {
  label: 'Favourites',
  provider: new EmptyStateProvider({
    content: row,
    createView: () => createNotice('No favourites', 'Tap a photo to keep it here.'),
  }),
});

/** The strip under its heading, as a section of another collection. */
export const shelf = new SimpleViewProvider({
  views: [create('div', { class: 'shelf' }, create('h2', { class: 'eyebrow' }, 'Favourites'), host)],
  size: { height: 172 },
});
