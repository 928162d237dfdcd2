import { BasicProvider, ComposedProvider, flowLayout, waterfallLayout } from 'pvview/collection';
import { create, find } from '../common/dom.js';
import { type Album, albums, countOf, type Photo } from './photos.js';
import { shuffled } from './random.js';
import { tilesFor } from './tile.js';

const tiles = tilesFor('vertical');
const waterfall = waterfallLayout({
  columns: ({ width }) => Math.max(Math.floor(width / 190), 2),
  spacing: 12,
}).inset({ top: 4, left: 16, right: 16, bottom: 20 });

/** The photos of one album. */
class AlbumSection extends BasicProvider<Photo> {
  readonly album: Album;
  /** All its photos. `data` has those that pass the filter. */
  order: readonly Photo[];

  constructor(album: Album) {
    super({
      ...tiles,
      data: album.photos,
      // This is how a tile follows its photo to a new place.
      identifier: (photo) => photo.id,
      size: ({ aspectRatio }) => ({ aspectRatio }),
      layout: waterfall,
    });
    this.album = album;
    this.order = album.photos;
  }
}

const sections = albums.map((album) => new AlbumSection(album));

/** A waterfall for each album, under a header that sticks until the next one pushes it out. */
export const library = new ComposedProvider({
  sections,
  layout: flowLayout().preload({ top: 400, bottom: 400 }),
  header: {
    size: { height: 52 },
    createView: () => create('div', { class: 'header' }, create('h2'), create('p')),
    updateView(header, { album, data }) {
      find('h2', header).textContent = album.place;
      find('p', header).textContent = `${album.month} · ${countOf(data.length)}`;
    },
  },
});

/** Shows the photos that pass, in the albums that have any, and returns their number. */
export function showPhotos(passes: (photo: Photo) => boolean): number {
  for (const section of sections) section.data = section.order.filter(passes);
  library.sections = sections.filter(({ data }) => data.length > 0);
  return sections.reduce((sum, { data }) => sum + data.length, 0);
}

/** Gives each album a new order, for the next `showPhotos`. */
export function shufflePhotos(): void {
  for (const section of sections) section.order = shuffled(section.order);
}
