import { albums, type Photo } from './photos.js';

/** Photos with a heart. It sends `change` when one comes or goes. */
class Favourites extends EventTarget {
  /** The latest is first. */
  photos: readonly Photo[] = albums.slice(1, 17).flatMap(({ photos }) => photos.slice(0, 1));

  has(photo: Photo): boolean {
    return this.photos.includes(photo);
  }

  toggle(photo: Photo): void {
    this.photos = this.has(photo) ? this.photos.filter((each) => each !== photo) : [photo, ...this.photos];
    this.dispatchEvent(new Event('change'));
  }
}

export const favourites = new Favourites();
