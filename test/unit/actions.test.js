import {
  layerOf,
  PVAction,
  PVActionFade,
  PVActionFrame,
  PVActionGroup,
  PVActionMove,
  PVActionRotate,
  PVActionScale,
  PVActionSize,
  PVParameters,
  PVTimingFunction,
  reversedActions,
} from 'pvview';
import { describe, expect, test } from 'vitest';
import { curves } from '../support/curves.js';
import { element, tour } from '../support/tour.js';

function layerAt(progress, action) {
  const node = element();
  action.update(progress, node);
  return layerOf(node);
}

const frame = (value) => ({ x: value, y: value, width: value, height: value });

describe('parameters', () => {
  test('all 29 named curves are exact at both ends', () => {
    const ends = Object.keys(curves).map((name) => [0, 1].map((t) => new PVTimingFunction(name).evaluate(t)));
    expect(ends).toEqual(Array(29).fill([0, 1]));
  });

  test('an action holds its ends outside its offsets', () => {
    const fade = new PVActionFade({
      from: 0,
      parameters: new PVParameters({ startOffset: 0.25, stopOffset: 0.75 }),
    });
    expect([0, 0.25, 0.5, 0.75, 1].map((progress) => layerAt(progress, fade).opacity)).toEqual([
      0, 0, 0.5, 1, 1,
    ]);
  });

  test.for([
    [(t) => 4 * t],
    [
      {
        factor: 4,
        evaluate(t) {
          return this.factor * t;
        },
      },
    ],
  ])('a custom timing function may overshoot (%#)', ([timingFunction]) => {
    expect(layerAt(0.5, new PVActionScale({ from: 0, parameters: { timingFunction } })).scaleX).toBe(2);
  });
});

describe.for([
  [
    'position',
    (parameters) => new PVActionMove({ fromPosition: frame(2), toPosition: frame(4), parameters }),
    'centerX',
    frame(8),
  ],
  [
    'translation',
    (parameters) => new PVActionMove({ fromTranslation: frame(2), toTranslation: frame(4), parameters }),
    'translationY',
    frame(8),
  ],
  [
    'size',
    (parameters) => new PVActionSize({ from: frame(2), to: frame(4), parameters }),
    'height',
    frame(8),
  ],
  [
    'frame',
    (parameters) => new PVActionFrame({ fromFrame: frame(2), toFrame: frame(4), parameters }),
    'width',
    frame(8),
  ],
  ['scale', (parameters) => new PVActionScale({ fromY: 2, toY: 4, parameters }), 'scaleY', 8],
  ['rotation', (parameters) => new PVActionRotate({ fromX: 2, toX: 4, parameters }), 'rotationX', 8],
  ['fade', (parameters) => new PVActionFade({ from: 2, to: 4, parameters }), 'opacity', 8],
])('a %s action', ([, create, property, further]) => {
  const action = create({ stopOffset: 0.5 });
  const valuesOf = (each) => [0, 0.5, 1].map((progress) => layerAt(progress, each)[property]);

  test('reverses, copies and continues, with default parameters unless given others', () => {
    expect(valuesOf(action.reverse())).toEqual([4, 3, 2]);
    expect(valuesOf(action.copy())).toEqual([2, 3, 4]);
    expect(valuesOf(action.continueTo(further, { startOffset: 0.5 }))).toEqual([4, 4, 8]);
    expect(valuesOf(action)).toEqual([2, 4, 4]);
    expect(action.reverse()).toBeInstanceOf(action.constructor);
  });
});

test('an action keeps its own copy of a point', () => {
  const point = { x: 10, y: 0 };
  const move = new PVActionMove({ toTranslation: point });
  point.x = 99;
  expect(layerAt(1, move).translationX).toBe(10);
});

test("a group's parameters replace its children's, also once reversed", () => {
  const actions = [
    new PVActionFade({ to: 0, parameters: { startOffset: 0.9 } }),
    new PVActionScale({ to: 5 }),
  ];
  const group = new PVActionGroup({ actions, parameters: { stopOffset: 0.5 } });
  expect(layerAt(0.125, group)).toMatchObject({ opacity: 0.75, scaleX: 2, scaleY: 2 });
  expect(layerAt(0.25, group.reverse())).toMatchObject({ opacity: 0.25, scaleX: 4 });
  expect(layerAt(0.25, group.copy())).toMatchObject({ opacity: 0.75 });
});

test('reversedActions keeps the order', () => {
  const reversed = reversedActions([new PVActionFade({ to: 0 }), new PVActionScale({ to: 2 })], {
    stopOffset: 0.5,
  });
  expect(reversed).toMatchObject([
    { from: 0, to: 1 },
    { from: 2, to: 1, parameters: { stopOffset: 0.5 } },
  ]);
});

test('a subclass is stepped with eased progress', () => {
  const steps = [];
  class Probe extends PVAction {
    step = (progress) => steps.push(progress);
  }
  new Probe({ startOffset: 0.5, timingFunction: (t) => t * t }).update(0.75, element());
  expect(steps).toEqual([0.25]);
});

test('a fade in and a fade out share a page', () => {
  const fadeIn = new PVActionFade({ from: 0, parameters: { startOffset: 0.125, stopOffset: 0.375 } });
  const { view, views } = tour({ pages: [{ a: [fadeIn, fadeIn.reverse({ startOffset: 0.75 })] }, {}] });
  const opacities = [0, 0.25, 0.5, 0.875, 1].map((position) => {
    view.seek(position);
    return views.a.style.opacity;
  });
  expect(opacities).toEqual(['0', '0.5', '1', '0.5', '0']);
});

test('a new layer reads as the identity', () => {
  expect(layerOf(element())).toMatchObject({
    translationX: 0,
    scaleY: 1,
    rotationZ: 0,
    opacity: 1,
    zPosition: 0,
    centerX: null,
    height: null,
  });
});
