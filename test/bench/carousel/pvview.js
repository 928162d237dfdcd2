import { PVCarousel, scaleTransform, stackTransform } from 'pvview/carousel';
import { div } from '../page.js';
import { cardCss, fillCard } from './scene.js';

export function setUp({ host, effect, count, start }) {
  const { scrollView } = new PVCarousel(host, {
    numberOfPages: count,
    page: start,
    viewForPage: (index, reusable) => fillCard(reusable ?? div(cardCss), index),
    transform: effect === 'coverflow' ? scaleTransform('coverFlow') : stackTransform('rotary'),
  });
  // The offset is set as a finger would set it, and the carousel follows by its scroll events.
  for (const marker of scrollView.children) marker.style.scrollSnapAlign = 'none';
  const offset = scrollView.scrollLeft;
  return (position) => {
    scrollView.scrollLeft = offset + (position - start) * 800;
  };
}
