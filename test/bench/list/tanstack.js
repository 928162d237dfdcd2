// The library only works out the rows. This is the least DOM code that shows them, and it reuses its elements too.
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import { div } from '../page.js';
import { createRow, fillRow, heightOf } from './scene.js';

globalThis.process ??= { env: { NODE_ENV: 'production' } };

export function setUp({ host, data, isMeasured }) {
  const scroller = div('height:100%;overflow:auto;contain:strict', host);
  const track = div('position:relative', scroller);
  const rows = new Map();
  const pool = [];

  function render() {
    const items = virtualizer.getVirtualItems();
    const keys = new Set(items.map(({ key }) => key));
    const fresh = [];
    track.style.height = `${virtualizer.getTotalSize()}px`;
    for (const [key, row] of rows) {
      if (keys.has(key)) continue;
      rows.delete(key);
      row.remove();
      pool.push(row);
    }
    for (const { key, index, start } of items) {
      let row = rows.get(key);
      if (!row) {
        row = pool.pop() ?? createRow();
        fillRow(row, data[index]);
        Object.assign(row.style, {
          position: 'absolute',
          width: '100%',
          height: `${heightOf(data[index])}px`,
        });
        row.dataset.index = index;
        rows.set(key, track.appendChild(row));
        fresh.push(row);
      }
      row.style.transform = `translateY(${start}px)`;
    }
    if (isMeasured) for (const row of fresh) virtualizer.measureElement(row);
  }

  const virtualizer = new Virtualizer({
    count: data.length,
    getItemKey: (index) => data[index],
    estimateSize: isMeasured ? () => 50 : (index) => heightOf(data[index]),
    overscan: 0,
    getScrollElement: () => scroller,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: render,
  });
  virtualizer._didMount();
  virtualizer._willUpdate();
  render();
  return scroller;
}
