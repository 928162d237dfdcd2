import type { PVCarousel } from 'pvview/carousel';
import { find } from '../common/dom.js';

/** The position slider and its readout. Returns the function that hands them a new carousel. */
export function createScrubber(): (carousel: PVCarousel, isLooping: boolean) => void {
  const slider = find<HTMLInputElement>('#position');
  const readout = find('#readout');
  let current: PVCarousel | undefined;
  slider.addEventListener('input', () => current?.seek(slider.valueAsNumber));

  function show(position: number): void {
    slider.valueAsNumber = position;
    readout.textContent = position.toFixed(2);
  }

  return (carousel, isLooping) => {
    current = carousel;
    // A loop goes on from the last page, until just before the first.
    slider.max = `${carousel.numberOfPages - (isLooping ? 0.01 : 1)}`;
    carousel.on('progress', show);
    show(carousel.position);
  };
}
