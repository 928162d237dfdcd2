// Runs in the browser: bars that scroll natively, so that a frame's own pixels tell the position it was drawn at.
import { darkColumns, div } from '../page.js';
import { pageWidth } from '../tour/scene.js';
import { eachPage, pages } from './scene.js';

const barHeight = 12;
export const rulerHeight = pages * barHeight;

/** Each page has a black bar as wide as itself, in a row of its own. */
export function addRuler(scroller) {
  const size = `width:${pages * pageWidth}px;height:${rulerHeight}px`;
  const ruler = div(`position:absolute;left:0;top:0;${size};background:#fff`, scroller);
  eachPage((page) =>
    div(
      `margin-left:${page * pageWidth}px;width:${pageWidth}px;height:${barHeight}px;background:#000`,
      ruler,
    ),
  );
}

/** The position, in pages: the mean of the pages' indexes, weighted by how much of each bar shows. */
export function readRuler(image) {
  const scale = image.width / pageWidth;
  const widths = eachPage((page) => darkColumns(image, Math.floor((page + 0.5) * barHeight * scale)).length);
  const total = widths.reduce((sum, width) => sum + width);
  if (Math.abs(total - image.width) > 2)
    throw new Error(`The ruler cannot be read from bars of ${widths} px.`);
  return widths.reduce((sum, width, page) => sum + width * page, 0) / total;
}
