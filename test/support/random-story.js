import {
  layerOf,
  PVActionFade,
  PVActionFrame,
  PVActionGroup,
  PVActionMove,
  PVActionRotate,
  PVActionScale,
  PVActionSize,
} from 'pvview';
import { boxOf, opacityOf } from './browser.js';
import { range, seeded } from './random.js';
import { element } from './tour.js';

const names = ['a', 'b', 'c', 'd', 'e', 'f'];
const anchorings = [
  'left:10px;top:20px;width:90px;height:70px',
  'right:5%;bottom:10%;width:45%;height:40%',
  'inset:15% 20%',
  'left:50%;top:50%;width:60px;height:60px;transform:translate(-50%,-50%)',
  'left:30px;top:30px;width:80px;height:50px;padding:5px;border:2px solid;margin:4px',
];
const timings = [
  'linear',
  'linear',
  'easeInOut',
  'easeOutBack',
  'easeInOutBack',
  'easeInOutExpo',
  (t) => t * t,
  (t) => t + Math.sin(t * Math.PI * 4) / 5,
];

/** `builtIns` weights the transforms and fades against the actions that need script. */
function randomActions(random, builtIns = 0) {
  const { between, chance, pick } = random;
  const parameters = () => {
    const startOffset = pick([0, 0, between(0, 0.6)]);
    return {
      startOffset,
      stopOffset: pick([1, between(startOffset + 0.15, 1)]),
      timingFunction: pick(timings),
    };
  };
  const frame = () =>
    chance(0.6)
      ? {
          x: between(-0.2, 1),
          y: between(-0.2, 1),
          width: between(0.2, 0.9),
          height: between(0.2, 0.9),
          isRelative: true,
        }
      : { x: between(-50, 250), y: between(-50, 200), width: between(30, 200), height: between(30, 200) };
  const pair = (suffix, value) => ({
    [`from${suffix}`]: value(),
    [`to${suffix}`]: value(),
    parameters: parameters(),
  });

  const transforms = [
    () => new PVActionMove(pair(pick(['Position', 'Origin', 'Translation']), frame)),
    () => new PVActionScale(pair(pick(['', 'X', 'Y']), () => between(0.4, 1.5))),
    () => new PVActionRotate(pair(pick(['X', 'Y', 'Z']), () => between(-4, 4))),
    () => new PVActionFade(pair('', () => pick([0, 1, between(0, 1)]))),
  ];
  const custom = () => {
    const [zPosition, threshold] = [between(-2, 2), between(0, 1)];
    return {
      update(progress, target) {
        const layer = layerOf(target);
        layer.translationY += 20 * progress * layer.opacity;
        if (progress > threshold) layer.zPosition = zPosition;
      },
    };
  };
  const kinds = [
    ...transforms,
    ...transforms,
    () => new PVActionGroup({ actions: range(2).map(() => pick(transforms)()), parameters: parameters() }),
    pick([() => new PVActionSize(pair('', frame)), () => new PVActionFrame(pair('Frame', frame))]),
    custom,
    ...range(builtIns * 3).flatMap(() => transforms),
  ];
  return range(random.integer(0, 3)).map(() => pick(kinds)());
}

/** Options for `tour`. One seed always gives the same story, with views of its own. */
export function randomStory(seed) {
  const random = seeded(seed);
  const views = Object.fromEntries(
    names.map((name) => [
      name,
      element(random.pick(anchorings), 'div', element('position:absolute;inset:10%')),
    ]),
  );
  const containers = [];
  const pages = range(random.integer(3, 5)).map((page) => {
    const items = random.shuffled(names.filter(() => random.chance(0.65)));
    // Only an earlier name holds a later one, so nothing contains itself.
    const holderOf = (item) => views[random.pick(items.filter((other) => other < item))];
    containers[page] = Object.fromEntries(
      items.map((item) => [item, random.pick([null, holderOf(item), holderOf(item)?.firstChild])]),
    );
    return Object.fromEntries(items.map((item) => [item, randomActions(random)]));
  });
  return {
    views,
    pages,
    containers: (item, page) => containers[page][item],
    ignoreLastPage: random.chance(0.7),
  };
}

const ownStyles = [
  '',
  '',
  'opacity:0.6',
  'opacity:0.3;transform:rotate(10deg)',
  'rotate:20deg',
  'transition:all 9s',
];

/**
 * Like `randomStory`, but mostly of what the compositor can draw: views keep their containers, and have CSS of their
 * own. The delegate makes new actions each time it is asked.
 */
export function randomCompilable(seed) {
  const random = seeded(seed);
  const cssOf = () => `${random.pick(anchorings)};${random.pick(ownStyles)}`;
  const views = Object.fromEntries(names.map((name) => [name, element(cssOf())]));
  const holders = { e: 'a', f: random.pick(['b', undefined]) };
  const pages = range(random.integer(4, 6)).map((page) =>
    Object.fromEntries(
      random
        .shuffled(names.filter((name) => (page === 0 && name < 'c') || random.chance(page ? 0.6 : 0.2)))
        .map((name) => [name, random.integer(0, 1e6)]),
    ),
  );
  return {
    views,
    pages,
    containers: (item) => holders[item],
    delegate: { actionsOfItem: (item, page) => randomActions(seeded(pages[page][item]), 3) },
    ignoreLastPage: random.chance(0.7),
  };
}

/**
 * Like `randomStory`, but about who holds whom: any view may hold any other, whether or not the holder has a part on
 * that page, and there are few actions, whose measurements would bring styles up to date between moves.
 */
export function randomNesting(seed) {
  const random = seeded(seed);
  const views = Object.fromEntries(
    names.map((name) => [name, element(random.pick(anchorings), 'div', element())]),
  );
  const holders = {};
  const isWithin = (name, outer) => name === outer || (name && isWithin(holders[name], outer));
  const containers = [];
  const pages = range(random.integer(4, 6)).map((page) => {
    const items = random.shuffled(names.filter(() => random.chance(0.4)));
    containers[page] = {};
    for (const item of items) {
      const candidates = Object.keys(holders).filter((name) => !isWithin(name, item));
      holders[item] = random.pick([undefined, random.pick(candidates)]);
      const holder = views[holders[item]];
      containers[page][item] = random.pick([holder, holder?.firstChild]);
    }
    return Object.fromEntries(items.map((item) => [item, random.chance(0.1) ? randomActions(random) : []]));
  });
  return { views, pages, containers: (item, page) => containers[page][item] };
}

/** What shows: for each view on the stage, its box, opacity, container and place in the stacking order. */
export function pictureOf({ view, views }) {
  const shown = Object.entries(views).filter(([, node]) => view.stage.contains(node));
  const zIndexOf = (node) => Number(getComputedStyle(node).zIndex);
  return Object.fromEntries(
    shown.map(([name, node]) => [
      name,
      {
        ...boxOf(node, view),
        opacity: opacityOf(node),
        holders: shown.filter(([, other]) => other.contains(node)).length,
        below: shown.filter(([, other]) => zIndexOf(other) < zIndexOf(node)).length,
      },
    ]),
  );
}

/** The ways in which two pictures differ by more than 0.5 px or 0.01 of opacity. */
export function differences(actual, expected) {
  return Object.keys({ ...actual, ...expected }).flatMap((name) => {
    if (!actual[name] || !expected[name]) return `${name} shows in only one`;
    return Object.keys(expected[name])
      .filter(
        (key) => !(Math.abs(actual[name][key] - expected[name][key]) <= (key === 'opacity' ? 0.01 : 0.5)),
      )
      .map((key) => `${name}.${key} is ${actual[name][key]}, not ${expected[name][key]}`);
  });
}

/** Like `pictureOf`, for views that can be seen. A view that waits for its page is mounted, but is none of them. */
export function visiblePictureOf({ view, views }) {
  const isSeen = (node) => node === view.stage || (opacityOf(node) > 0.02 && isSeen(node.parentNode));
  const seen = Object.entries(views).filter(([, node]) => view.stage.contains(node) && isSeen(node));
  return pictureOf({ view, views: Object.fromEntries(seen) });
}
