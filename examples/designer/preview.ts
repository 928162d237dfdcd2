import { PVCarousel } from 'pvview/carousel';
import { create } from '../common/dom.js';
import { hostStyle, viewForPage } from './cards.js';
import { carouselOptionsOf, type Design, firstPageOf, overridesOf } from './design.js';

/**
 * Returns the function that shows a design in `frame`, at the position of the one before. If the library refuses
 * the design, that function throws, and the one before stays.
 */
export function createPreview(frame: HTMLElement): (design: Design) => PVCarousel {
  let last: { design: Design; host: HTMLElement; carousel: PVCarousel } | undefined;

  return (design) => {
    // A carousel reads its options once, so each design gets a new one.
    const host = frame.appendChild(create('div', { class: 'host' }));
    host.style.cssText = hostStyle;
    let carousel: PVCarousel;
    try {
      const transform = design.kind.make(design.preset, overridesOf(design));
      carousel = new PVCarousel(host, { ...carouselOptionsOf(design), transform, viewForPage });
    } catch (error) {
      host.remove();
      throw error;
    }

    if (last) {
      if (firstPageOf(last.design) === firstPageOf(design)) carousel.seek(last.carousel.position);
      if (last.design.settings.autoplay && design.settings.autoplay)
        carousel.isPlaying = last.carousel.isPlaying;
      last.carousel.destroy();
      last.host.remove();
    }
    last = { design, host, carousel };
    return carousel;
  };
}
