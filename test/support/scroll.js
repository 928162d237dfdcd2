import { PVScrollAnimator } from 'pvview/scroll';
import { onTestFinished } from 'vitest';
import { frames } from './browser.js';
import { range } from './random.js';
import { element, mount } from './tour.js';

/** A scroller 400 px long, away from the screen's corner, with cells of 100 px. Cell i's centre is at 100 i + 50. */
export function list({ count = 30, direction = 'vertical', css = '' } = {}) {
  const cells = range(count).map(() => element('flex:none;width:100px;height:100px'));
  const flow = direction === 'vertical' ? 'column' : 'row';
  const scroller = mount(
    element(
      `display:flex;flex-direction:${flow};width:400px;height:400px;margin:70px;border:9px solid;overflow:auto;scrollbar-width:none;overflow-anchor:none;${css}`,
      'div',
      ...cells,
    ),
  );
  /** Scrolls until cell 10 is `distance` lengths of the scroller from its centre. */
  const place = (distance) => {
    const offset = 850 - 400 * distance;
    if (direction === 'vertical') scroller.scrollTop = offset;
    else scroller.scrollLeft = css.includes('rtl') ? -offset : offset;
    return frames();
  };
  return { scroller, cells, cell: cells[10], place };
}

export function track(animator, cell, options) {
  const stop = animator.track(cell, options);
  onTestFinished(stop);
  return stop;
}

export const fading = (cell, options) => new PVScrollAnimator(options).startEndState(cell, { opacity: 0 });
export const styleOf = (node, name) => getComputedStyle(node).getPropertyValue(name);

export const windowLength = () => document.documentElement.clientHeight;

/** Puts content in the page, which is scrolled back to its top after the test. */
export function inPage(content) {
  onTestFinished(() => scrollTo(0, 0));
  return mount(content);
}

/** Thirty blocks of 100 px in a wrapper at the top of the page. Block i's centre is at 100 i + 50. */
export function blocks(css = '') {
  const cells = range(30).map(() => element('height:100px'));
  const wrapper = inPage(element(css, 'div', ...cells));
  /** Scrolls the page until block 15 is `distance` lengths of the window from its centre. */
  const place = (distance) => {
    scrollTo(0, 1550 - windowLength() * (0.5 + distance));
    return frames();
  };
  return { wrapper, cells, cell: cells[15], place };
}

/** The progress that the box on screen of a cell with no transform calls for, in the window. */
export function nearnessOf(cell) {
  const { top, height } = cell.getBoundingClientRect();
  return Math.max(1 - Math.abs((top + height / 2) / windowLength() - 0.5), 0);
}
