import { slideIn, slideOut } from 'pvview';
import { PVTour, PVTourItem } from 'pvview/react';
import { Fragment, createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { expectQuietConsole, reactRoot, size, takeWarnings } from '../support/react.js';

expectQuietConsole();

const items = (...names) => names.map((name) => h(PVTourItem, { key: `${name}`, name }));
const step = (...names) => Object.fromEntries(names.map((name) => [name, slideOut()]));

/** What a tour warns of over two renders and a move. */
async function warningsOf(props, children, Around = Fragment) {
  const { render } = reactRoot();
  const ref = { current: null };
  const show = () => render(Around, null, h(PVTour, { ref, style: size, ...props }, children));
  show();
  const onMounting = takeWarnings();
  show();
  await ref.current.next({ animated: false });
  expect(takeWarnings()).toEqual([]);
  return onMounting;
}

test.for([
  ['helo', 'hello'],
  ['Hello', 'hello'],
  ['hlelo', 'hello'],
  ['sign-up', 'signUp'],
  ['ilustraton', 'illustration'],
])('an item named %s, where the transitions say %s, is pointed out once', async ([name, used]) => {
  const transitions = [step('other'), step(used), step(used)];
  expect(await warningsOf({ transitions }, items(name, 'other'))).toEqual([
    `PVTour: transitions[1].${used} names no item. If it means <PVTourItem name="${name}">, spell the two alike.`,
  ]);
});

test.for([
  [
    'a slip in one transition',
    { transitions: [step('hello'), step('helo')] },
    ['hello'],
    /transitions\[1\]\.helo/,
  ],
  [
    'a slip in a container',
    { containers: { stamp: 'crad' } },
    ['stamp', 'card'],
    /containers\.stamp \("crad"\)/,
  ],
  ['a slip in what is contained', { containers: { stmp: 'card' } }, ['stamp', 'card'], /containers\.stmp/],
  [
    'a ref for a container',
    { containers: { stamp: { current: null } } },
    ['stamp'],
    /containers\.stamp.*name/,
  ],
  ['an action with no name', { transitions: [{}, slideIn()] }, ['logo'], /transitions\[1\].*logo: slideIn/],
  ['a list with no names', { transitions: [[slideIn()]] }, ['logo'], /transitions\[0\].*logo: slideIn/],
  ['an item with no name', {}, [undefined], /<PVTourItem> has no name/],
])('%s is pointed out once', async ([, props, names, message]) => {
  const warnings = await warningsOf({ transitions: [{}], ...props }, items(...names));
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test.for([
  ['sky', 'offer'],
  ['step1', 'step2'],
  ['cardA', 'cardB'],
  ['card-a', 'card-b'],
  ['bg', 'fg'],
])('a backdrop %s beside %s, which mounts on a condition, is no mistake', async ([backdrop, absent]) => {
  expect(await warningsOf({ transitions: [step(absent)] }, items(backdrop))).toEqual([]);
});

test('an item that has been mounted may leave, whatever its name is like', () => {
  const { render } = reactRoot();
  for (const names of [['tip', 'tips'], ['tip']])
    render(PVTour, { style: size, transitions: [step('tips')] }, items(...names));
  expect(takeWarnings()).toEqual([]);
});

test.for([
  [undefined, /^PVTour: transitions \(undefined\) must be an array/],
  [step('logo'), /^PVTour: transitions \(\{logo\}\) must be an array/],
  [[{}, null], /^PVTour: transitions\[1\] \(null\) must be an object/],
])('transitions of %o are refused by name', ([transitions, message]) => {
  expect(() => renderToString(h(PVTour, { transitions }))).toThrow(message);
});

const submit = (name, attributes) => h(PVTourItem, { name }, h('button', { type: 'submit', ...attributes }));

test('a form between a tour and its items is pointed out once', async () => {
  expect(await warningsOf({ transitions: [{}] }, h('form', null, submit('last'), submit('other')))).toEqual([
    expect.stringMatching(/<PVTourItem name="last">.*Put the <form> around the <PVTour>, or inside the item/),
  ]);
});

test.for([
  ['around the tour', submit('last'), 'form'],
  ['inside the item', h(PVTourItem, { name: 'last' }, h('form', null, h('input')))],
  ['that its fields name', h('form', { id: 'own' }, submit('last', { form: 'own' }))],
])('a form %s is no mistake', async ([, children, around]) => {
  expect(await warningsOf({ transitions: [{}] }, children, around)).toEqual([]);
});
