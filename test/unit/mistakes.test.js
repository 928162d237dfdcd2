// A newcomer's mistakes that need no layout. A warning is given once for its text, so each case has its own place.
import { fadeOut, layerOf, PVActionFade, PVActionRotate, PVPages, PVView, slideIn, storyboard } from 'pvview';
import { PVCarousel, scaleTransform, snapshotTransform, stackTransform } from 'pvview/carousel';
import { BasicProvider } from 'pvview/collection';
import { PVActionTween } from 'pvview/gsap';
import { PVScrollAnimator } from 'pvview/scroll';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { element, mount, tour } from '../support/tour.js';
import { listenForMessages } from '../support/warnings.js';

const one = (text) => [expect.stringContaining(text)];

function carousel(options) {
  const made = new PVCarousel(mount(element()), {
    numberOfPages: 3,
    viewForPage: () => element(),
    ...options,
  });
  onTestFinished(() => made.destroy());
}

describe('reload', () => {
  test('that is never called gets one warning', () => {
    const messages = listenForMessages();
    tour({ load: false });
    messages();
    expect(messages()).toEqual(one('PVView: reload() has not been called'));
  });

  test.for([
    ['is called a little later', (view) => view.reload()],
    ['is forestalled by destroy', (view) => view.destroy()],
  ])('that %s leaves no timer, and no warning', ([, call]) => {
    const messages = listenForMessages();
    const { view } = tour({ load: false });
    vi.advanceTimersByTime(500);
    call(view);
    expect([vi.getTimerCount(), messages()]).toEqual([0, []]);
  });

  test.for([
    ['the delegate has no pages', { delegate: { numberOfPages: () => 0 } }],
    ['the delegate has no data', { delegate: { numberOfPages: () => JSON.parse('null').length } }],
    ['the host is not in the document', { parent: null }],
  ])('may wait while %s', ([, options]) => {
    const messages = listenForMessages();
    tour({ load: false, ...options });
    expect(messages()).toEqual([]);
  });
});

describe('in a storyboard', () => {
  test.for([
    ['uncalled', 0, slideIn, ' (a function)', 'Call it, as in slideIn()'],
    ['later', 2, slideIn, ' (a function)', 'Call it'],
    ['listed', 1, [fadeOut(), slideIn], '[1] (a function)', 'Call it'],
    ['unconstructed', 0, PVActionFade, ' (a function)', 'Construct it'],
    ['conditional', 1, false, ' (false)', 'condition ? [action] : []'],
    ['missing', 0, [undefined], '[0] (undefined)', 'condition ? [action] : []'],
    ['nested', 0, [[fadeOut()]], '[0] ([', 'Spread it'],
    ['styles', 0, { opacity: 0 }, ' ({opacity})', 'PVActionTween'],
    ['named', 0, 'slideIn', ' ("slideIn")', 'such as slideIn()'],
  ])('%s: one warning at once, however often it is made or played', ([name, page, entry, value, remedy]) => {
    const messages = listenForMessages();
    const views = { [name]: element(), other: element() };
    const transitions = [{}, {}, {}].with(page, { [name]: entry, other: fadeOut() });
    storyboard({ views, transitions });
    expect(messages()).toEqual(one(`transitions[${page}].${name}${value}`));

    const view = new PVView(mount(element()), { delegate: storyboard({ views, transitions }) });
    onTestFinished(() => view.destroy());
    view.reload();
    view.seek(3);
    expect(messages()).toEqual(one(remedy));
    expect(layerOf(views.other).opacity).toBe(0);
  });

  test('no action, and an action of your own, are no mistakes', () => {
    const messages = listenForMessages();
    const transitions = [undefined, null, [], { update() {} }].map((logo) => ({ logo }));
    storyboard({ views: { logo: element() }, transitions });
    expect(messages()).toEqual([]);
  });
});

test.for([
  [() => new PVPages('#tour'), 'host ("#tour") must be an HTML or SVG element. Pass the element itself'],
  [() => new PVPages(document.getElementById('tuor')), 'Check its id or selector'],
  [
    () => new PVView(element(), { delegate: { views: {}, transitions: [] } }),
    'pass this object to storyboard()',
  ],
  [() => slideIn(element('', 'h1')), 'slideIn: options (<h1>) must be an object of options, not an element.'],
  [() => new PVScrollAnimator(element()), 'options (<div>) must be an object of options'],
  [() => new PVScrollAnimator().startState('.card', { opacity: 0 }), 'target (".card") must be'],
  [() => carousel({ transform: 'coverFlow' }), "write scaleTransform('coverFlow')"],
  [() => carousel({ viewForPage: async () => element() }), 'viewForPage(0) (a Promise) must be'],
  [() => new BasicProvider({ data: Promise.resolve([]), createView: element }), 'data (a Promise) must be'],
])('%#: the error says $1', ([attempt, message]) => {
  expect(attempt).toThrow(message);
});

test.for([
  ['a turn in degrees', () => new PVActionRotate({ toZ: 90 }).reverse(), 'write 90 * Math.PI / 180'],
  ['autoplay in seconds', () => carousel({ autoplay: 3 }), 'For seconds, write 3000'],
  ['scaleTransform uncalled', () => carousel({ transform: scaleTransform }), 'as in scaleTransform()'],
  ['stackTransform uncalled', () => carousel({ transform: stackTransform }), 'as in stackTransform()'],
  [
    'snapshotTransform uncalled',
    () => carousel({ transform: snapshotTransform }),
    'as in snapshotTransform()',
  ],
])('%s gets one message', ([, attempt, remedy]) => {
  const messages = listenForMessages();
  attempt();
  expect(messages()).toEqual(one(remedy));
});

test('many turns in radians, and a brisk autoplay, are no mistakes', () => {
  const messages = listenForMessages();
  new PVActionRotate({ fromZ: 15, toZ: 20 * Math.PI });
  carousel({ autoplay: 500 });
  expect(messages()).toEqual([]);
});

test('with no layout, nothing is said of markup, cards or targets', () => {
  const messages = listenForMessages();
  const pages = new PVPages(mount(element('', 'div', element('--pv-speed:2'))));
  onTestFinished(() => pages.destroy());
  carousel({ viewForPage: () => element('background:teal') });
  new PVScrollAnimator().startState(mount(element()), { opacity: 0 });
  expect(messages()).toEqual([]);
});

test('a second copy of GSAP gets one warning', async () => {
  const messages = listenForMessages();
  const tween = () => new PVActionTween({ to: { x: 1 } });
  tween();
  expect(messages()).toEqual([]);
  await import('gsap/dist/gsap.js');
  tween();
  tween();
  expect(messages()).toEqual(one('GSAP is loaded more than once'));
});

test("the script tag's global says where the other entries are, and lists only its own", async () => {
  const messages = listenForMessages();
  await import('../../src/global.ts');
  const { pvview } = globalThis;
  expect([{ ...pvview }, messages()]).toEqual([{ ...(await import('pvview')) }, []]);
  expect([pvview.PVCarousel, messages()]).toEqual([undefined, one("from the module 'pvview/carousel'")]);
});
