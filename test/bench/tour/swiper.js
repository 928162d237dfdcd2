import Swiper from 'swiper';
import styles from 'swiper/css';
import { Parallax } from 'swiper/modules';

const div = (className) => Object.assign(document.createElement('div'), { className });
document.head.append(Object.assign(document.createElement('style'), { textContent: styles }));

export function setUp({ host, items }) {
  const wrapper = div('swiper-wrapper');
  wrapper.append(div('swiper-slide'), div('swiper-slide'));
  // Children of the container follow the progress of the whole swiper.
  for (const { node, x, y, scale, degrees, opacity } of items) {
    for (const [name, value] of Object.entries({ x, y, scale, rotate: -degrees, opacity })) {
      node.setAttribute(`data-swiper-parallax-${name}`, value);
    }
  }
  host.className = 'swiper';
  host.style.margin = '0';
  host.append(...items.map(({ node }) => node), wrapper);
  const swiper = new Swiper(host, { modules: [Parallax], parallax: true });
  return { show: (progress) => swiper.setProgress(progress, 0) };
}
