// Cards of 240 x 320, each with a picture and a caption, in an 800 x 600 host.
import { div } from '../page.js';

export const cardCss = 'width:240px;height:320px;border-radius:16px;color:white';

export function fillCard(card, index) {
  card.dataset.index = index;
  card.style.background = `linear-gradient(hsl(${index * 37} 70% 55%),hsl(${index * 37 + 60} 70% 35%))`;
  card.replaceChildren(
    Object.assign(div('padding:20px;font:24px sans-serif'), { textContent: `Card ${index}` }),
  );
  return card;
}
