import { PVActionFade, PVActionMove, PVActionRotate, PVActionScale, PVView } from 'pvview';

export function setUp({ host, items }, { renderer, pages = 2, timingFunction }) {
  const parameters = timingFunction && { timingFunction };
  const cast = items.map((item, index) => ({ ...item, identifier: `${index}` }));
  const view = new PVView(host, {
    renderer,
    delegate: {
      numberOfPages: () => pages,
      itemsOnPage: () => cast,
      viewForItem: ({ node }) => node,
      actionsOfItem: ({ x, y, scale, degrees, opacity }) => [
        new PVActionMove({ toTranslation: { x, y }, parameters }),
        new PVActionScale({ to: scale, parameters }),
        new PVActionRotate({ toZ: (degrees * Math.PI) / 180, parameters }),
        new PVActionFade({ to: opacity, parameters }),
      ],
    },
  });
  view.reload({ page: pages - 2 });
  return { scroller: view.scrollView };
}
