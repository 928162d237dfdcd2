import Swiper from 'swiper';
import { Parallax } from 'swiper/modules';

export { default as styles } from 'swiper/css';
export const dialect = 'swiper';

export function setUp(host, page) {
  const swiper = new Swiper(host, { modules: [Parallax], parallax: true, initialSlide: page });
  return (position) => swiper.setProgress(position / (swiper.slides.length - 1), 0);
}
