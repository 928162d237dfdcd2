// A newcomer's mistakes that only layout shows, and the legitimate uses that look like them.
import { gsap } from 'gsap';
import { PVPageButtons, PVPageControl, PVView, storyboard } from 'pvview';
import { PVCarousel } from 'pvview/carousel';
import { BasicProvider, PVCollectionView } from 'pvview/collection';
import { PVActionTimeline } from 'pvview/gsap';
import { PVScrollAnimator } from 'pvview/scroll';
import { expect, onTestFinished, test } from 'vitest';
import { frames } from '../support/browser.js';
import { attach, markup, pages, parallax, section } from '../support/pages.js';
import { range } from '../support/random.js';
import { element, mount, square, svg, tour } from '../support/tour.js';
import { listenForMessages } from '../support/warnings.js';

const host = () => mount(element('width:400px;height:300px'));
const hidden = (css) => Object.assign(square(css), { hidden: true });
const withEffect = (...children) => pages({ children: [section(...children), section()] });
const withTimeline = (build) => tour({ pages: [{ square: [new PVActionTimeline({ build })] }, {}] });
const fading = (target = host()) => new PVScrollAnimator().startState(target, { opacity: 0 });

function kept(view) {
  onTestFinished(() => view.destroy());
  return view;
}

function tracked(animator, cell = host()) {
  onTestFinished(animator.track(cell));
}

const cards = (css) => kept(new PVCarousel(host(), { numberOfPages: 3, viewForPage: () => element(css) }));

function withControls(wrap) {
  const [dots, next] = [element(), element('', 'button')];
  const { view } = pages({ children: [section(), wrap(element('', 'nav', dots, next))] });
  kept(new PVPageControl(dots, view));
  kept(new PVPageButtons(view, { next }));
}

function scrolledList(source) {
  const provider = new BasicProvider({ data: range(200), size: { height: 50 }, ...source });
  return kept(new PVCollectionView(host(), { provider })).scrollToIndex(100);
}

// These come first: most warnings are given only once, so after the mistakes they could not fail.
test.for([
  ['a hidden view that is not loaded yet', () => tour({ load: false, css: 'display:none' })],
  ['one hidden item among others', () => tour({ pages: [{ a: [], b: [] }], views: { a: hidden() } })],
  ['a hidden item that CSS shows', () => tour({ views: { square: hidden('display:grid') } })],
  ['one page that has sections', () => pages({ children: [section(section(), section())] })],
  ['an explicit horizontal direction', () => pages({ direction: 'horizontal' })],
  [
    'effects in any unit, around plain elements',
    () => {
      const effect = parallax('--pv-speed:calc(-1 / 3);--pv-rotate:.25turn;--pv-opacity:50%;--pv-scale:2');
      effect.append(element());
      withEffect(effect);
    },
  ],
  ['controls in a page', () => withControls(section)],
  ['a card with a size', () => cards('background:teal;width:50%;height:50%')],
  ['a card that waits for its content', () => cards('')],
  ['an animator that is attached', () => tracked(new PVScrollAnimator().attach(fading()))],
  ['an animator that has been stopped', () => fading().track(host())()],
  ['an animator for a cell that is not in the document yet', () => fading(square())],
  ['y on an SVG shape', () => tracked(new PVScrollAnimator().startState(svg('rect', {}), { y: 9 }))],
  ['a build that only sets', () => withTimeline((_, target) => gsap.set(target, { color: 'red' }))],
  [
    'a build that fills its timeline',
    () => withTimeline((timeline, target) => timeline.to(target, { x: 9 })),
  ],
  ['placeholders that show no item', () => scrolledList({ createView: () => element() })],
  ['views that are updated', () => scrolledList({ createView: (_item) => element(), updateView() {} })],
])('%s gets no message', async ([, use]) => {
  const messages = listenForMessages();
  await use();
  await frames();
  expect(messages()).toEqual([]);
});

test.for([
  ['a view that is never loaded', () => tour({ load: false }), 'reload() has not been called'],
  [
    'a view on pages that is never loaded',
    () => new PVView(pages().view, { delegate: storyboard({ views: {}, transitions: [] }) }),
    'reload() has not been called',
  ],
  ['items that are all hidden', () => tour({ views: { square: hidden() } }), '"square" and every other item'],
  ['a view on the element of pages', () => tour({ host: markup().host }), 'Pass new PVPages(host)'],
  [
    'a wrapper around the pages',
    () => pages({ children: [element('', 'form', section(), section())] }),
    '<form> is the only page',
  ],
  ['an unknown direction', () => pages({ direction: 'column' }), 'data-direction ("column") must be'],
  [
    'an inline speed with no class',
    () => withEffect(parallax(), element('--pv-speed:2', 'h1')),
    '--pv-speed ("2") on <h1> does nothing. Give that element class="pv-parallax"',
  ],
  [
    'a speed in a stylesheet with no class',
    () => {
      mount(element('', 'style', 'h2 { --pv-speed: 2 }'));
      attach(markup({ children: [section(element('', 'h2'))] }).host);
    },
    'on <h2> does nothing',
  ],
  [
    'an angle with no unit',
    () => withEffect(parallax('--pv-rotate:60')),
    '("60") on <div> must be a value such as 20deg',
  ],
  [
    'a speed with a unit',
    () => withEffect(parallax('--pv-speed:20px')),
    '("20px") on <div> must be a value such as 0.5',
  ],
  ['controls among the pages', () => withControls((nav) => nav), '<nav> is a page'],
  ['a card with no size', () => cards('background:teal'), 'the card for page 0 has no size'],
  ['animators that are never tracked', () => range(3).map(() => fading()), 'track() has not been called'],
  ['y for a move', () => tracked(new PVScrollAnimator().startState(host(), { y: 40 })), 'Write translationY'],
  [
    'a build that uses gsap.to',
    () => withTimeline((_, target) => gsap.to(target, { x: 9 })),
    'Write timeline.to',
  ],
  [
    'views that are filled only when made',
    () => scrolledList({ createView: (item) => element('', 'p', `${item}`) }),
    'Fill it in updateView',
  ],
])('%s gets one message', async ([, mistake, text]) => {
  const messages = listenForMessages();
  await mistake();
  await frames();
  messages();
  expect(messages()).toEqual([expect.stringContaining(text)]);
});

test('a view that is never loaded gets its warning once it is shown', async () => {
  const messages = listenForMessages();
  const { host } = tour({ load: false, css: 'display:none' });
  await frames();
  expect(messages()).toEqual([]);
  host.style.display = '';
  await frames();
  expect(messages()).toEqual([expect.stringContaining('reload() has not been called')]);
});
