import { BasicProvider, customLayout } from 'pvview/collection';
import { create } from '../common/dom.js';

const side = 61;
const diameter = 84;
const pitch = 90;

export const middleIndex = (side * side - 1) / 2;

/** A honeycomb. Its data is no array: each swatch is worked out when it comes into view. */
export const swatches = new BasicProvider({
  data: {
    length: side * side,
    at: (index: number) => ({
      hue: ((index % side) * 18 + Math.floor(index / side) * 6) % 360,
      lightness: Math.round(64 + 14 * Math.sin(Math.floor(index / side) / 1.6)),
    }),
  },
  createView: () => create('div', { class: 'swatch', role: 'img' }),
  updateView(swatch, { hue, lightness }) {
    swatch.style.backgroundColor = `hsl(${hue} 85% ${lightness}%)`;
    swatch.setAttribute('aria-label', `Hue ${hue}°, lightness ${lightness}%`);
  },
  layout: customLayout((index) => {
    const row = Math.floor(index / side);
    const column = (index % side) + (row % 2) / 2;
    return { x: column * pitch, y: row * pitch * Math.sin(Math.PI / 3), width: diameter, height: diameter };
  }).inset(16),
});
