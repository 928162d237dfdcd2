import type { PVViewSource } from 'pvview/collection';
import { PVScrollAnimator } from 'pvview/scroll';
import { find } from '../common/dom.js';
import { favourites } from './favourites.js';
import type { Photo } from './photos.js';
import { seeded } from './random.js';
import { layerOf } from './scenery.js';

type Direction = 'vertical' | 'horizontal';

const template = find('.tile', find<HTMLTemplateElement>('#tile').content);
const layers = ['.far', '.middle', '.near'];
/** In pixels. The further away a part of the picture is, the more it lags behind its tile. */
const lags = { '.sun': 48, '.far': 32, '.middle': 14 };
const stops = new WeakMap<HTMLElement, () => void>();

function createTile(direction: Direction): HTMLElement {
  const tile = document.importNode(template, true);
  const parallax = new PVScrollAnimator({ direction });
  const translation = direction === 'vertical' ? 'translationY' : 'translationX';
  for (const [selector, lag] of Object.entries(lags)) {
    const part = find(selector, tile);
    parallax.startState(part, { [translation]: -lag }).endState(part, { [translation]: lag });
  }
  // The effect belongs to the tile, and follows it from one photo to the next.
  stops.set(tile, parallax.track(tile));
  return tile;
}

/** A tile is reused, so this overwrites all that the last photo left. */
function showPhoto(tile: HTMLElement, photo: Photo): void {
  const random = seeded(photo.id);
  tile.dataset.light = photo.light;
  tile.style.setProperty('--tint', `${random() * 50 - 25}`);
  tile.style.setProperty('--sun', `${12 + random() * 46}%`);
  for (const [depth, layer] of layers.entries())
    find(`${layer} path`, tile).setAttribute('d', layerOf(photo.subject, depth, random));
  find('.title', tile).textContent = photo.title;
  find('.detail', tile).textContent = `${photo.place} at ${photo.light}`;
  tile.setAttribute('aria-pressed', `${favourites.has(photo)}`);
}

/** Providers reuse each other's tiles only if they have the same functions, so call this once for a collection. */
export const tilesFor = (direction: Direction) =>
  ({
    createView: () => createTile(direction),
    updateView: showPhoto,
    destroyView: (tile) => stops.get(tile)?.(),
    // A tile is a button, so Enter and Space tap it too.
    onTap: (_, photo) => favourites.toggle(photo),
  }) satisfies PVViewSource<Photo>;
