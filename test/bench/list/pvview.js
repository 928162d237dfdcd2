import { BasicProvider, PVCollectionView } from 'pvview/collection';
import { createRow, fillRow, heightOf } from './scene.js';

export function setUp({ host, data, isMeasured, scroller }) {
  const provider = new BasicProvider({
    data,
    identifier: (item) => item,
    createView: createRow,
    updateView(row, item) {
      fillRow(row, item);
      if (isMeasured) row.style.height = `${heightOf(item)}px`;
    },
    size: isMeasured ? 'auto' : (item, _, { width }) => ({ width, height: heightOf(item) }),
  });
  return new PVCollectionView(host, { provider, scroller }).scrollView;
}
