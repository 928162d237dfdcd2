import { type PVItem, PVPageControl, type PVView } from 'pvview';
import { find } from '../common/dom.js';

// Slower than a swipe, so that a click shows the whole scene.
const stroll = { duration: 1600, timingFunction: 'linear' } as const;

/** Back, Next and the dots. */
export function connectControls<Item extends PVItem>(view: PVView<Item>): void {
  function updateButtons(): void {
    find('#back').ariaDisabled = `${view.page === 0}`;
    find('#next').ariaDisabled = `${view.page === view.numberOfPages - 1}`;
  }

  new PVPageControl(find('#dots'), view);
  find('#back').addEventListener('click', () => view.back(stroll));
  find('#next').addEventListener('click', () => view.next(stroll));
  view.on('pagechange', updateButtons);
  updateButtons();
}
