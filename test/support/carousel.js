import { PVCarousel } from 'pvview/carousel';
import { onTestFinished } from 'vitest';
import { element, mount } from './tour.js';

/** A carousel of 20 cards, each 120 x 160, in a 400 x 300 host. A card's `data-index` is its page. */
export function carousel({ css = '', cardCss = '', fill, ...options } = {}) {
  const host = mount(element(`width:400px;height:300px;${css}`));
  const made = [];
  const view = new PVCarousel(host, {
    numberOfPages: 20,
    viewForPage(index, reusable) {
      const card = reusable ?? element(`width:120px;height:160px;background:teal;${cardCss}`);
      if (!reusable) made.push(card);
      card.dataset.index = index;
      card.replaceChildren(...(fill?.(index) ?? [`${index}`]));
      return card;
    },
    ...options,
  });
  onTestFinished(() => view.destroy());

  const events = { pagechange: [], progress: [], settle: [], select: [] };
  for (const type in events) view.on(type, (value) => events[type].push(value));
  const cards = () => [...host.querySelectorAll('[role=group] > [data-index]')];
  const indexes = () => cards().map((card) => Number(card.dataset.index));
  const cardOf = (index) => cards().find((card) => card.dataset.index === `${index}`);
  return { view, host, made, events, cards, indexes, cardOf };
}

/** The page of the card that a click at this point would land on. */
export function indexAt(x, y) {
  const card = document.elementFromPoint(x, y).closest('[role=group]')?.firstElementChild;
  return card && Number(card.dataset.index);
}
