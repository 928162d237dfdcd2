// Runs in the browser: compares a frame with the picture that the scene's formulas give.
import { pageWidth } from '../tour/scene.js';
import { readRuler, rulerHeight } from './ruler.js';
import { poseAt, transformOf } from './scene.js';

/** The side of the squares that are compared, in the frame's pixels. Their means even out the noise of JPEG. */
const patch = 4;

function draw(items, position, { width, height }) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  for (const item of items) {
    const pose = poseAt(item, position);
    const { left, top, side, color } = item.box;
    const center = new DOMMatrix().scale(width / pageWidth).translate(left + side / 2, top + side / 2);
    context.setTransform(center.multiply(new DOMMatrix(transformOf(pose))));
    context.globalAlpha = pose.opacity;
    context.fillStyle = color;
    context.fillRect(-side / 2, -side / 2, side, side);
  }
  return context.getImageData(0, 0, width, height);
}

/** JPEG keeps brightness for each pixel, but colour only for groups of them. */
function brightnessOf({ data, width }, left, top) {
  let sum = 0;
  for (let y = top; y < top + patch; y++) {
    for (let x = left; x < left + patch; x++) {
      const at = 4 * (y * width + x);
      sum += 0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2];
    }
  }
  return sum / patch ** 2;
}

/** The largest error of any patch below the ruler, in levels of brightness out of 255. */
export function errorOfFrame(image, items) {
  const expected = draw(items, readRuler(image), image);
  let error = 0;
  const firstRow = Math.ceil((rulerHeight * image.width) / pageWidth) + patch;
  for (let top = firstRow; top + patch <= image.height; top += patch) {
    for (let left = 0; left + patch <= image.width; left += patch)
      error = Math.max(error, Math.abs(brightnessOf(image, left, top) - brightnessOf(expected, left, top)));
  }
  return error;
}
