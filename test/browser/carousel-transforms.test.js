import { scaleTransform, snapshotTransform, stackTransform } from 'pvview/carousel';
import { describe, expect, test } from 'vitest';
import { boxOf, click, expectRestOn, frames, near, opacityOf } from '../support/browser.js';
import { carousel, indexAt } from '../support/carousel.js';
import * as formulas from '../support/carousel-formulas.js';
import { range } from '../support/random.js';
import { element, mount } from '../support/tour.js';

const positions = [10, 10.25, 10.5, 9.875];
const directions = ['ltr', 'rtl'];
const piecesOf = (card) => [...(card.nextElementSibling?.children ?? [])];
const withDefaults = (presets, defaults) => [...Object.entries(presets), [undefined, defaults]];

/** A box that is measured from the centre of the host, as it should show. */
const onStage = ({ x, y, width, height }, direction) =>
  near({ x: 200 + (direction === 'rtl' ? -x - width : x), y: 150 + y, width, height });

function forEachCard(transform, visit) {
  for (const direction of directions) {
    const { view, cards } = carousel({ transform, css: `direction:${direction}` });
    for (const position of positions) {
      view.seek(position);
      expect(cards()).toHaveLength(Math.min(transform.numberOfVisibleItems, 20));
      for (const card of cards()) visit({ view, card, direction, p: card.dataset.index - position });
    }
  }
}

describe('cards are where the formulas put them, and mirrored in right-to-left', () => {
  test.each(withDefaults(formulas.scalePresets, formulas.scaleDefaults))('scale: %s', (name, preset) => {
    forEachCard(scaleTransform(name), ({ view, card, direction, p }) => {
      expect(boxOf(card, view)).toEqual(onStage(formulas.scaleBox(preset, p, 120, 160), direction));
    });
  });

  test.each(withDefaults(formulas.stackPresets, {}))('stack: %s', (name, preset) => {
    forEachCard(stackTransform(name), ({ view, card, direction, p }) => {
      const { box, opacity, theta } = formulas.stackLook(preset, p, 120, 160);
      const { a, b } = new DOMMatrix(getComputedStyle(card).transform);
      expect(boxOf(card, view)).toEqual(onStage(box, direction));
      expect(opacityOf(card)).toBeCloseTo(opacity, 3);
      expect(b / Math.hypot(a, b)).toBeCloseTo(Math.sin(direction === 'rtl' ? -theta : theta), 3);
    });
  });

  test.each(withDefaults(formulas.snapshotPresets, formulas.snapshotDefaults))(
    'snapshot: %s',
    (name, preset) => {
      forEachCard(snapshotTransform(name), ({ view, card, direction, p }) => {
        const looks = formulas.pieceLooks(preset, p, 120, 160);
        const isSeen = ({ box, opacity }) => box.width * box.height * opacity > 1e-6;
        const pieces = piecesOf(card);
        expect(opacityOf(card)).toBe(p === 0 ? 1 : 0);
        expect(pieces).toHaveLength(p !== 0 && looks.some(isSeen) ? looks.length : 0);
        for (const [index, piece] of pieces.entries()) {
          const { box, opacity, radius } = looks[index];
          if (box.width * box.height > 0) expect(boxOf(piece, view)).toEqual(onStage(box, direction));
          expect(opacityOf(piece)).toBeCloseTo(opacity, 3);
          expect(Number.parseFloat(getComputedStyle(piece).borderTopLeftRadius)).toBeCloseTo(radius, 1);
        }
      });
    },
  );
});

test.each([
  ...Object.keys(formulas.scalePresets).map((name) => [`scale: ${name}`, scaleTransform(name)]),
  ...Object.keys(formulas.stackPresets).map((name) => [`stack: ${name}`, stackTransform(name)]),
])('%s shows the same cards with more of them than it asks for', (_, transform) => {
  const [own, many] = [undefined, 41].map((numberOfVisibleItems) => {
    const { view, host } = carousel({ transform, numberOfVisibleItems, numberOfPages: 100 });
    const seen = [50, 50.49, 50.51].flatMap((position) => {
      view.seek(position);
      return range(200).map((step) => indexAt(3 + (step % 40) * 10, 31 + Math.floor(step / 40) * 60));
    });
    host.remove();
    return seen;
  });
  expect(own).toEqual(many);
  expect(new Set(own).size).toBeGreaterThan(2);
});

test('the shadow shrinks with distance, and the blur grows', () => {
  const { view, cardOf } = carousel({ transform: scaleTransform('blur'), page: 5 });
  const styleOf = (index) => getComputedStyle(cardOf(index));
  expect(styleOf(5).boxShadow).toMatch(/0\.1\) 0px 6px 13px/);
  expect(styleOf(6).boxShadow).toMatch(/ 0px 2px 2px/);
  expect([styleOf(5).filter, styleOf(6).filter]).toEqual(['none', expect.stringContaining('blur(6px)')]);
  view.seek(5.5);
  expect(styleOf(5).boxShadow).toMatch(/ 0px 3px 6.5px/);
  expect(styleOf(5).filter).toContain('blur(3px)');
});

test('a colour or a length that CSS does not know is refused', () => {
  expect(() => stackTransform({ shadowColor: 'nope' })).toThrow(
    'options.shadowColor ("nope") must be a CSS colour',
  );
  expect(() => carousel({ pagePadding: { left: 'wide' } })).toThrow('pagePadding.left ("wide")');
});

test('with no shadow of the transform, a card keeps its own', () => {
  const { cardOf } = carousel({
    transform: scaleTransform('cylinder'),
    cardCss: 'box-shadow:1px 2px 3px red',
  });
  expect(getComputedStyle(cardOf(0)).boxShadow).toContain('1px 2px 3px');
});

test('a card that turns its back shows only if it is double-sided', () => {
  const sides = [false, true].map((isDoubleSided) => {
    const rotation3d = { angle: Math.PI, m34: 0, isDoubleSided };
    const { host } = carousel({ transform: scaleTransform({ rotation3d, translationRatio: { y: 0 } }) });
    const seen = indexAt(330, 130);
    host.remove();
    return seen;
  });
  expect(sides).toEqual([undefined, 1]);
});

test('the card being thrown stays on top of the pile, and takes no clicks once it has faded', () => {
  const { view } = carousel({ transform: stackTransform({ popOffsetRatio: { x: 0, y: 0 } }) });
  view.seek(3.6);
  expect(indexAt(200, 150)).toBe(3);
  view.seek(4);
  expect(indexAt(200, 150)).toBe(4);
});

test('a negative angle and speeds of zero leave the pile without a jump', () => {
  const options = { stackRotateAngle: -0.3, topStackAlphaSpeedFactor: 0, bottomStackAlphaSpeedFactor: 0 };
  const { view, cardOf } = carousel({ transform: stackTransform(options), numberOfVisibleItems: 9, page: 4 });
  expect([3, 4, 5, 6, 7].map((index) => opacityOf(cardOf(index)))).toEqual([0, 1, 1, 1, 0]);
  view.seek(3.9999);
  expect(boxOf(cardOf(4), view)).toEqual(near({ x: 140, width: 120 }));
});

test('a card that changes size is transformed by its new size', async () => {
  const { view, cardOf } = carousel({ transform: scaleTransform('linear') });
  cardOf(1).style.width = '200px';
  const box = formulas.scaleBox(formulas.scalePresets.linear, 1, 200, 160);
  await expect.poll(() => boxOf(cardOf(1), view)).toEqual(onStage(box));
});

test('a built-in transform can be called from another, or on any element', () => {
  const inner = scaleTransform('linear');
  const { view, cardOf } = carousel({ transform: (card, progress) => inner(card, -progress) });
  const box = formulas.scaleBox(formulas.scalePresets.linear, -1, 120, 160);
  expect(boxOf(cardOf(1), view)).toEqual(onStage(box));
  const alone = mount(element('width:120px;height:160px'));
  inner(alone, -1);
  expect(alone.getBoundingClientRect().x).toBeCloseTo(60 + box.x, 1);
});

describe('snapshots', () => {
  const transform = snapshotTransform('tiles');

  test('pieces repeat no id, join no form, are out of reach, and keep the styles that ids brought', () => {
    mount(element('', 'style', '#title0 { color: rgb(1, 2, 3) } #title0 b { padding-left: 7px }'));
    const fill = (index) => [
      Object.assign(element('', 'h2', element('', 'b', 'Title')), { id: `title${index}` }),
      Object.assign(element('', 'input'), { type: 'radio', name: `choice${index}`, checked: true }),
    ];
    const { view, host, cardOf } = carousel({ transform, fill });
    view.seek(0.25);
    const [piece] = piecesOf(cardOf(0));
    expect(host.querySelectorAll('#title0, [name=choice0]')).toHaveLength(2);
    expect(cardOf(0).querySelector('input').checked).toBe(true);
    expect(piece.closest('[aria-hidden=true]').contains(cardOf(0))).toBe(false);
    piece.querySelector('input').focus();
    expect(document.activeElement).toBe(document.body);
    expect(getComputedStyle(piece.querySelector('b'))).toMatchObject({
      color: 'rgb(1, 2, 3)',
      paddingLeft: '7px',
    });
    expect(opacityOf(piece.firstChild)).toBe(1);
  });

  test('just off rest, the pieces make up the card', () => {
    const { view, cardOf } = carousel({
      transform: snapshotTransform('grid'),
      cardCss: 'width:50%;margin:9px',
    });
    const box = boxOf(cardOf(0), view);
    view.seek(1e-6);
    for (const piece of piecesOf(cardOf(0))) expect(boxOf(piece.firstChild, view)).toEqual(near(box));
  });

  test('pieces show canvases and scroll offsets, load no frame, and follow changes to the card', async () => {
    const fill = () => {
      const canvas = element('', 'canvas');
      canvas.getContext('2d').fillRect(0, 0, 5, 5);
      const frame = Object.assign(element('', 'iframe'), { srcdoc: 'Hello' });
      return [canvas, element('height:40px;overflow:auto', 'section', element('height:400px')), frame];
    };
    const { view, cardOf } = carousel({ transform, fill });
    cardOf(0).querySelector('section').scrollTop = 30;
    view.seek(0.25);
    const [piece] = piecesOf(cardOf(0));
    expect(piece.querySelector('canvas').getContext('2d').getImageData(1, 1, 1, 1).data[3]).toBe(255);
    expect(piece.querySelector('section').scrollTop).toBe(30);
    expect(piece.querySelector('iframe').srcdoc).toBe('');

    view.seek(0.75);
    await frames();
    expect(piecesOf(cardOf(0))[0]).toBe(piece);
    cardOf(0).append('Late');
    await expect.poll(() => piecesOf(cardOf(0))[0].textContent).toBe('Late');
  });

  test('a ratio that does not divide the card crops the last pieces, and one above 1 leaves it whole', () => {
    const { view, cardOf } = carousel({
      transform: snapshotTransform({ pieceSizeRatio: { width: 0.4, height: 3 } }),
    });
    view.seek(0.5);
    const sizes = piecesOf(cardOf(0)).map((piece) => `${piece.offsetWidth}x${piece.offsetHeight}`);
    expect(sizes).toEqual(['48x160', '48x160', '24x160']);
  });

  test('a click on a piece selects its card, and a reused card has no pieces of the page before', async () => {
    const { view, events, cardOf, host } = carousel({ transform });
    const { x, y, width, height } = boxOf(piecesOf(cardOf(1))[4], view);
    await click(Math.round(x + width / 2), Math.round(y + height / 2));
    await expectRestOn(view, 1);
    expect(events.select).toEqual([1]);
    view.seek(15);
    expect(piecesOf(cardOf(16)).map((piece) => piece.textContent)).toEqual(Array(10).fill('16'));
    view.destroy();
    expect(host.childNodes).toHaveLength(0);
  });
});
