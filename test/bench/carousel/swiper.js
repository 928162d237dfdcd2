import Swiper from 'swiper';
import styles from 'swiper/css/bundle';
import { EffectCards, EffectCoverflow } from 'swiper/modules';
import { div } from '../page.js';
import { cardCss, fillCard } from './scene.js';

document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

export function setUp({ host, effect, count, start }) {
  const container = div(effect === 'cards' ? 'width:240px;top:140px' : 'padding:140px 0', host);
  const wrapper = div('', container);
  container.className = 'swiper';
  wrapper.className = 'swiper-wrapper';
  for (let index = 0; index < count; index++)
    fillCard(div(cardCss, wrapper), index).className = 'swiper-slide';
  const swiper = new Swiper(container, {
    modules: [EffectCoverflow, EffectCards],
    effect,
    initialSlide: start,
    ...(effect === 'coverflow' && { centeredSlides: true, slidesPerView: 'auto' }),
  });
  return (position) => swiper.setProgress(position / (count - 1), 0);
}
