// Runs in the browser: what every scene needs.

export const frame = () => new Promise(requestAnimationFrame);

/** Resolves in the task after the next paint. */
export async function afterPaint() {
  await frame();
  await new Promise((resolve) => setTimeout(resolve));
}

export function div(css, parent) {
  const node = document.createElement('div');
  node.style.cssText = css;
  parent?.append(node);
  return node;
}

/** Blocks the main thread, and gives the times between which it did. */
export function block(milliseconds) {
  const from = Date.now();
  while (Date.now() < from + milliseconds);
  return [from, Date.now()];
}

/** Starts a smooth scroll, and blocks the main thread once it is under way. */
export async function scrollWhileBlocked(scroller, left, milliseconds) {
  scroller.scrollTo({ left, behavior: 'smooth' });
  for (let count = 0; count < 3; count++) await frame();
  return block(milliseconds);
}

/** The pixels of a frame from `framesWhileBlocked`, as `ImageData`. */
export async function pixelsOf(data) {
  const image = await createImageBitmap(await (await fetch(`data:image/jpeg;base64,${data}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** The columns in which row `y` of an image is dark. */
export const darkColumns = ({ data, width }, y) =>
  Array.from({ length: width }, (_, x) => x).filter((x) => data[4 * (y * width + x)] < 110);

/** How far apart, in pixels, two CSS transforms put the corner of an item. */
export function distanceBetween(...transforms) {
  const [a, b] = transforms.map((css) => new DOMMatrix(css).transformPoint({ x: 16, y: 16 }));
  return Math.hypot(a.x - b.x, a.y - b.y);
}
