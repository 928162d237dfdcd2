import { BasicProvider, rowLayout } from 'pvview/collection';
import { create, find } from '../common/dom.js';

const names = [
  'Ember',
  'Apricot',
  'Barley',
  'Lime',
  'Fern',
  'Mint',
  'Lagoon',
  'Harbour',
  'Iris',
  'Violet',
  'Orchid',
  'Rose',
];

/** A row of cards, once round the colour wheel. */
export const palettes = new BasicProvider({
  data: names,
  createView: () => create('div', { class: 'palette' }, create('strong'), create('span')),
  updateView(card, name, index) {
    const hue = index * 30;
    card.style.setProperty('--hue', `${hue}`);
    find('strong', card).textContent = name;
    find('span', card).textContent = `Hue ${hue}°`;
  },
  size: { width: 260 },
  layout: rowLayout({ spacing: 14 }).inset({ left: 16, right: 16, bottom: 8 }),
});
