import { layerOf, PVPageControl } from 'pvview';
import { PVCarousel, scaleTransform, stackTransform } from 'pvview/carousel';
import { describe, expect, test } from 'vitest';
import { boxOf, canFocus, click, drop, frames, grab, near, nextSettle, press } from '../support/browser.js';
import { carousel, indexAt } from '../support/carousel.js';
import { range } from '../support/random.js';
import { element, mount, reportedErrors } from '../support/tour.js';

const linear = scaleTransform('linear');
const withButton = (index) => [element('', 'button', `${index}`)];

describe('layout', () => {
  test.each([
    ['horizontal', 'ltr', { x: 440, y: 70 }],
    ['horizontal', 'rtl', { x: -160, y: 70 }],
    ['vertical', 'rtl', { x: 140, y: 295 }],
  ])('with no transform, %s cards in %s lie a page apart', (direction, writing, corner) => {
    const { view, cardOf, indexes } = carousel({ direction, css: `direction:${writing}` });
    view.seek(2.25);
    expect(indexes()).toEqual([1, 2, 3]);
    expect(boxOf(cardOf(3), view)).toEqual(near({ ...corner, width: 120, height: 160 }));
  });

  test('a transform gets each card, its progress, index and size, and may write the whole transform or use the layer', () => {
    const calls = new Map();
    const transform = (card, progress, index, { width, height, isMirrored }) => {
      calls.set(index, [progress, width, height, isMirrored]);
      if (index % 2) card.style.transform = `translateX(${progress * 10}px)`;
      else layerOf(card).translationY = progress * 10;
    };
    const { view, cardOf } = carousel({ transform, numberOfVisibleItems: 4 });
    calls.clear();
    view.seek(5.25);
    expect(Object.fromEntries(calls)).toEqual(
      Object.fromEntries([3, 4, 5, 6].map((index) => [index, [index - 5.25, 120, 160, false]])),
    );
    expect(boxOf(cardOf(5), view)).toEqual(near({ x: 137.5, y: 70 }));
    expect(boxOf(cardOf(6), view)).toEqual(near({ x: 140, y: 77.5 }));
  });

  test('the nearest card is in front, unless zPosition or the transform says otherwise', () => {
    const inFront = (options) => {
      const { view, host } = carousel({ transform: () => {}, ...options });
      view.seek(5.6);
      const index = indexAt(200, 150);
      host.remove();
      return index;
    };
    expect(inFront()).toBe(6);
    expect(inFront({ zPosition: (progress) => progress })).toBe(9);
    expect(inFront({ transform: (card, _, index) => Object.assign(card.style, { zIndex: -index }) })).toBe(3);
  });

  test('page padding insets the cards, and follows a resize', async () => {
    const pagePadding = { left: 20, right: '10%', top: '10%' };
    const { view, host, cardOf } = carousel({ pagePadding, cardCss: 'width:100%;height:100%', page: 3 });
    expect(boxOf(cardOf(3), view)).toEqual(near({ x: 20, y: 30, width: 340, height: 270 }));
    host.style.width = '300px';
    await expect.poll(() => boxOf(cardOf(4), view)).toEqual(near({ x: 320, width: 250 }));
    expect(view.position).toBe(3);
  });

  test('a host that is shown late gets its picture then', async () => {
    const { view, host, cardOf } = carousel({ transform: linear, css: 'display:none', page: 4 });
    host.style.display = '';
    await expect.poll(() => boxOf(cardOf(5), view)).toEqual(near({ x: 267.2, width: 72 }));
    expect(view.scrollView.scrollLeft).toBe(1600);
  });
});

describe('reuse', () => {
  test('only the cards near the page exist, in order, and no more are made however far it goes', () => {
    const { view, indexes, made } = carousel({ numberOfPages: 100_000, numberOfVisibleItems: 5 });
    const windows = [0, 3, 2.6, 70_000, 69_999, 99_999].map((position) => {
      view.seek(position);
      return indexes();
    });
    expect(windows).toEqual(
      [0, 1, 1, 69_998, 69_997, 99_995].map((first) => range(5).map((step) => first + step)),
    );
    expect(made).toHaveLength(5);
  });

  test('a card is offered with none of its last styles, and one that stays is never inserted again', () => {
    const offered = [];
    const viewForPage = (_, reusable) => {
      if (reusable) offered.push(reusable.outerHTML);
      return reusable ?? element('', 'a', element('', 'b'));
    };
    const { view, host } = carousel({ viewForPage, transform: stackTransform(), page: 9 });
    const observer = new MutationObserver(() => {});
    observer.observe(host, { childList: true, subtree: true });
    view.seek(10);
    view.seek(9);
    expect(offered).toEqual(['<a><b></b></a>', '<a><b></b></a>']);
    const inserted = observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes]);
    expect(inserted.filter((node) => node.querySelector?.('a'))).toHaveLength(2);
  });

  test('cards from the markup go back as they were, and the host too', () => {
    const cards = range(5).map((index) =>
      element('width:50px;height:50px', 'button', element('', 'b', `${index}`)),
    );
    const store = mount(element('display:none', 'div', ...cards));
    const host = mount(element('height:100px'));
    const before = store.outerHTML + host.outerHTML;
    const options = { transform: linear, numberOfVisibleItems: 3, autoplay: true };
    const view = new PVCarousel(host, { ...options, numberOfPages: 5, viewForPage: (index) => cards[index] });
    view.seek(3.5);
    view.destroy();
    view.destroy();
    expect(store.outerHTML + host.outerHTML).toBe(before);
  });
});

describe('selection', () => {
  test('a click on a side card brings it to the front, and one beside its shape does nothing', async () => {
    const { view, events } = carousel({ transform: linear, page: 5, fill: withButton });
    await click(300, 90);
    await click(200, 150);
    expect(events.select).toEqual([5]);
    const settled = nextSettle(view);
    await click(300, 150);
    expect(await settled).toBe(6);
    expect(events.select).toEqual([5, 6]);
  });

  test('a drag turns the page and is not a click', async () => {
    const { view, events } = carousel({ transform: linear, page: 5 });
    const settled = nextSettle(view);
    await grab([320, 150], [60, 150]);
    await drop();
    expect(await settled).toBe(6);
    expect(events.select).toEqual([]);
  });

  test('a side card that is a link is not followed, and preventDefault cancels a selection', async () => {
    const viewForPage = (index) =>
      Object.assign(element('width:120px;height:160px', 'a'), { href: `#card${index}` });
    const { view, host, events } = carousel({ transform: linear, viewForPage });
    host
      .querySelector('[href="#card1"]')
      .addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(300, 150);
    expect(events.select).toEqual([]);
    await click(300, 150);
    await expect.poll(() => view.position).toBe(1);
    expect(location.hash).toBe('');
  });

  test.each(['user', 'always'])(
    'a Next button in the card is not undone by it (reduced motion: %s)',
    async (reducedMotion) => {
      const fill = () => [
        Object.assign(element('width:100%;height:100%', 'button'), { onclick: () => view.next() }),
      ];
      const { view, events } = carousel({ fill, reducedMotion });
      await click(200, 150);
      await expect.poll(() => events.settle).toEqual([1]);
      expect([events.pagechange, events.select]).toEqual([[1], [0]]);
    },
  );

  test('Enter selects the current card', async () => {
    const { view, events } = carousel({ page: 2 });
    view.scrollView.focus();
    await press('Enter');
    expect(events.select).toEqual([2]);
  });
});

describe('accessibility', () => {
  test('only the current card is in reach of the focus and of a screen reader, so Tab leaves a loop', async () => {
    const { view, cardOf } = carousel({
      transform: linear,
      loop: true,
      fill: withButton,
      numberOfVisibleItems: 5,
    });
    const after = mount(element('', 'button', 'After'));
    expect(canFocus(cardOf(1).firstChild)).toBe(false);
    const exposed = view.stage.querySelectorAll('[role=group]:not([aria-hidden=true])');
    expect([...exposed].map((cell) => cell.getAttribute('aria-label'))).toEqual(['Page 1 of 20']);
    view.scrollView.focus();
    await press('Tab');
    expect(document.activeElement).toBe(cardOf(0).firstChild);
    await press('Tab');
    expect(document.activeElement).toBe(after);
  });

  test('the focus moves to the carousel when its card goes aside, and keys go on working', async () => {
    const { view, cardOf } = carousel({ fill: withButton });
    cardOf(0).firstChild.focus();
    await press('ArrowRight');
    await expect.poll(() => view.position).toBe(1);
    expect(document.activeElement).toBe(view.scrollView);
    await press('ArrowRight');
    await expect.poll(() => view.scrollView.querySelector('[aria-live]').textContent).toBe('Page 3 of 20');
  });

  test('numberOfActiveItems cards take clicks and the focus where they are, and each is a slide', async () => {
    const { view, cardOf, events } = carousel({
      transform: (card, progress) => Object.assign(card.style, { translate: `${progress * 130}px` }),
      numberOfActiveItems: 3,
      page: 5,
      fill: () => [element('width:100%;height:100%', 'button')],
    });
    const reachable = () => range(9).filter((index) => cardOf(index) && canFocus(cardOf(index).firstChild));
    const exposed = view.stage.querySelectorAll('[aria-roledescription=slide]:not([aria-hidden=true])');
    expect([reachable(), exposed.length]).toEqual([[4, 5, 6], 3]);
    const clicked = [];
    cardOf(6).firstChild.addEventListener('click', (event) => clicked.push(event));
    await click(330, 150);
    await frames(4);
    expect([clicked[0].defaultPrevented, events.select, events.progress]).toEqual([false, [6], []]);

    cardOf(6).firstChild.focus();
    view.seek(6);
    expect(document.activeElement).toBe(cardOf(6).firstChild);
    view.seek(0);
    expect(reachable()).toEqual([0, 1, 2]);
    expect(() => carousel({ numberOfActiveItems: 0 })).toThrow(
      'numberOfActiveItems (0) must be a whole number',
    );
  });

  test('the dots follow it', async () => {
    const { view } = carousel({ numberOfPages: 3, loop: true });
    const dots = mount(element());
    new PVPageControl(dots, view);
    await view.back();
    view.reload({ numberOfPages: 4 });
    const states = [...dots.querySelectorAll('button')].map((dot) => dot.getAttribute('aria-current'));
    expect(states).toEqual([null, null, 'true', null]);
  });
});

describe('reload', () => {
  function listCarousel(items, options) {
    const made = carousel({
      numberOfPages: items.length,
      fill: (index) => [items[index]],
      transform: linear,
      numberOfVisibleItems: 3,
      ...options,
    });
    const picture = () => made.cards().map((card) => [card.textContent, boxOf(card, made.view)]);
    return { ...made, picture };
  }

  test.each([false, true])(
    'cards added and removed on both sides leave the picture as it is (loop: %s)',
    (loop) => {
      const items = [...'abcdefg'];
      const { view, picture, events } = listCarousel(items, { loop });
      view.seek(3.25);
      const before = picture();
      items.push('h');
      view.reload({ numberOfPages: 8 });
      expect([view.position, picture()]).toEqual([3.25, before]);
      items.unshift('y', 'z');
      view.reload({ numberOfPages: 10, page: 5 });
      expect([view.position, picture()]).toEqual([5.25, before]);
      items.splice(0, 4);
      view.reload({ numberOfPages: 6, page: 1 });
      expect([view.position, picture()]).toEqual([1.25, before]);
      expect(events.pagechange).toEqual([3, 5, 1]);
    },
  );

  test('a move and a drag carry on through it, and the new first card can be reached', async () => {
    const items = [...'abcd'];
    const { view, cardOf } = listCarousel(items);
    const move = view.goTo(2);
    items.unshift('z');
    view.reload({ numberOfPages: 5, page: view.page + 1 });
    expect([await move, view.page, cardOf(3).textContent]).toEqual([true, 3, 'c']);

    await grab([100, 150], [200, 150]);
    items.unshift('y');
    view.reload({ numberOfPages: 6, page: 4 });
    expect(view.position).toBeCloseTo(3.75, 1);
    await drop();
    expect([await view.goTo(0), view.scrollView.scrollLeft, cardOf(0).textContent]).toEqual([true, 0, 'y']);
  });

  test('removing the current card leaves the last one in front, and removing all leaves nothing', async () => {
    const { view, indexes } = carousel({ page: 19 });
    view.seek(18.75);
    view.reload({ numberOfPages: 1 });
    expect([view.position, indexes()]).toEqual([0, [0]]);
    view.reload({ numberOfPages: 0 });
    expect([view.page, indexes(), await view.next()]).toEqual([0, [], false]);
    view.reload({ numberOfPages: 5, page: 4 });
    await frames();
    expect([view.position, indexes(), view.scrollView.scrollLeft]).toEqual([4, [2, 3, 4], 1600]);
  });

  test('cards of your own follow their pages, and keep the focus', () => {
    const cards = range(4).map((index) => element('width:50px', 'button', `${index}`));
    const { view, host } = carousel({ numberOfPages: 4, viewForPage: (index) => cards[index], page: 1 });
    cards[1].focus();
    cards.unshift(element('', 'button', 'new'));
    view.reload({ numberOfPages: 5, page: 2 });
    expect([view.stage.textContent, document.activeElement]).toEqual(['012', cards[2]]);
    view.reload({ page: 1 });
    expect([...host.querySelectorAll('button')]).toEqual(cards.slice(0, 3));
  });

  test('a card that fails makes it throw and keep its pages, and on the way is reported once', () => {
    const errors = reportedErrors();
    const viewForPage = (index) => (index < 3 ? element('width:9px;height:9px', 'p', `${index}`) : null);
    const { view } = carousel({ viewForPage, numberOfPages: 3, page: 2 });
    expect(() => view.reload({ numberOfPages: 4 })).toThrow(
      'PVCarousel: viewForPage(3) (null) must be an HTML',
    );
    expect([view.numberOfPages, view.page, view.stage.textContent]).toEqual([3, 2, '012']);
    view.reload({ numberOfPages: 9, page: 0 });
    for (const position of [2, 3, 4, 1]) view.seek(position);
    expect([errors.length, view.stage.textContent]).toEqual([1, '012']);
  });

  test('viewForPage may ask for more pages', async () => {
    const fill = (index) => {
      if (index === 3 && made.view.numberOfPages === 4) made.view.reload({ numberOfPages: 8 });
      return [`${index}`];
    };
    const made = carousel({ numberOfPages: 4, fill });
    await made.view.goTo(3);
    expect([made.view.numberOfPages, made.indexes()]).toEqual([8, [2, 3, 4]]);
  });
});
