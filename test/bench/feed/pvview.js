import { PVScrollAnimator } from 'pvview/scroll';

export function setUp({ scroller, cells }) {
  for (const { cell, picture } of cells) {
    new PVScrollAnimator().startEndState(picture, { opacity: 0, scale: 0.5 }).track(cell, { scroller });
  }
}
