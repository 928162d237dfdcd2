import { PVActionFade, PVActionMove, PVActionRotate, PVActionScale, PVView } from 'pvview';
import { pages } from './scene.js';

const radians = ({ degrees }) => (degrees * Math.PI) / 180;
const point = ({ x, y }) => ({ x, y });

export function setUp({ host, items, spins }, options) {
  const cast = items.map((item, index) => ({ ...item, identifier: `${index}` }));
  const view = new PVView(host, {
    ...options,
    delegate: {
      numberOfPages: () => pages,
      itemsOnPage: (page) => cast.filter(({ firstTurn, lastTurn }) => firstTurn <= page && page <= lastTurn),
      viewForItem: ({ node }) => node,
      // The actions are new objects on each call, as those of most delegates are.
      actionsOfItem({ poses }, page) {
        const [from, to] = poses.slice(page);
        const actions = [
          new PVActionMove({ fromTranslation: point(from), toTranslation: point(to) }),
          new PVActionFade({ from: from.opacity, to: to.opacity }),
        ];
        if (!spins) return actions;
        return [
          ...actions,
          new PVActionScale({ from: from.scale, to: to.scale }),
          new PVActionRotate({ fromZ: radians(from), toZ: radians(to) }),
        ];
      },
    },
  });
  view.reload();
  return view.scrollView;
}
