// The scene that both contenders draw, as the HTML that a server would send: pages of 800 x 600, whose elements each
// shift, scale, turn and fade. On each page, a black stripe stands still on screen.

export const pageWidth = 800;
export const stripe = { left: 380, width: 40 };

export const effectOf = (index) => ({
  speed: 0.2 + (index % 7) / 10,
  opacity: 0.2 + (index % 5) / 10,
  scale: 0.5 + (index % 7) / 8,
  degrees: 20 + ((index * 11) % 160),
});

const dialects = {
  pvview: {
    host: (pages) => `<div id="host" class="pv-pages">${pages}</div>`,
    element: (css, { speed, opacity, scale, degrees }) =>
      `<div class="pv-parallax" style="${css};--pv-speed:${speed};--pv-opacity:${opacity};--pv-scale:${scale};--pv-rotate:${degrees}deg"></div>`,
  },
  swiper: {
    host: (pages) => `<div id="host" class="swiper"><div class="swiper-wrapper">${pages}</div></div>`,
    element: (css, { speed, opacity, scale, degrees }) => {
      const values = { x: (1 - speed) * pageWidth, opacity, scale, rotate: degrees };
      const attributes = Object.entries(values).map(
        ([name, value]) => `data-swiper-parallax-${name}="${value}"`,
      );
      return `<div style="${css}" ${attributes.join(' ')}></div>`;
    },
  },
};

export function sceneHtml(dialect, pages, perPage) {
  const { host, element } = dialects[dialect];
  const elements = Array.from({ length: perPage - 1 }, (_, index) => {
    const place = `left:${(index * 37) % 760}px;top:${100 + ((index * 53) % 460)}px;width:32px;height:32px`;
    return element(`position:absolute;${place};background:hsl(${index * 7} 70% 55%)`, effectOf(index));
  });
  const stripeCss = `position:absolute;left:${stripe.left}px;top:0;width:${stripe.width}px;height:40px;background:#000`;
  elements.push(element(stripeCss, { speed: 0, opacity: 1, scale: 1, degrees: 0 }));
  const sections = Array.from(
    { length: pages },
    (_, index) =>
      `<section class="swiper-slide" style="overflow:hidden;background:${index % 2 ? '#ddd' : '#fff'}">${elements.join('')}</section>`,
  );
  return `<style>body{margin:0}#host{width:${pageWidth}px;height:600px;margin:0}</style>${host(sections.join(''))}`;
}
