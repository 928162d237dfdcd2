// Rows of 30 to 70 pixels, each with a line of text, in an 800 x 600 scroller.
import { div } from '../page.js';

export const heightOf = (item) => 30 + (item % 5) * 10;
/** Five rows are 250 pixels. */
export const topOf = (item) => Math.floor(item / 5) * 250 + [0, 30, 70, 120, 180][item % 5];

export const createRow = () => div('padding:4px 12px;box-sizing:border-box;border-bottom:1px solid gray');

export function fillRow(row, item) {
  row.dataset.item = item;
  row.textContent = `Row ${item}`;
}
