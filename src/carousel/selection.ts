import type { LongPager } from '../pager/long-pager.js';
import type { Deck } from './deck.js';

/** Reports the card that is clicked, and brings it to the front. The listeners end with the scroller. */
export function listenToSelection(pager: LongPager, deck: Deck): void {
  const { element } = pager.scroller;
  const seatAt = (event: Event) =>
    [...deck.seats].find(([, { cell }]) => event.composedPath().includes(cell));
  const select = (place: number) => pager.publisher.tell('select', pager.indexAt(place));
  pager.publisher.eventTypes.push('select');

  // The card's own listeners come in between, and may move the carousel.
  let click: { place: number | undefined; isAside: boolean; destination: number } | undefined;
  const begin = (event: Event) => {
    const [place] = seatAt(event) ?? [];
    click = { place, isAside: place !== pager.page, destination: pager.destination };
  };
  element.addEventListener('click', begin, { capture: true });
  element.addEventListener('click', (event) => {
    if (click?.place === undefined || event.defaultPrevented) return;
    const { place, isAside, destination } = click;
    // A side card that is a link is only brought to the front.
    if (isAside) event.preventDefault();
    if (isAside && destination === pager.destination) pager.goTo(place);
    select(place);
  });

  element.addEventListener('keydown', ({ key, target }) => {
    if (key === 'Enter' && target === element && pager.numberOfPages) select(pager.page);
  });

  // A click can focus a side card, and so can Tab if its content came late.
  element.addEventListener('focusin', (event) => {
    const [place, seat] = seatAt(event) ?? [];
    if (!seat || place === pager.page) return;
    element.focus({ preventScroll: true });
    seat.card.setAside(true);
  });
}
