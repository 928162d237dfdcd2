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

/** Starts a smooth scroll, blocks the main thread, and gives the times between which it did. */
export async function scrollWhileBlocked(scroller, left, milliseconds) {
  scroller.scrollTo({ left, behavior: 'smooth' });
  for (let count = 0; count < 3; count++) await frame();
  const from = Date.now();
  while (Date.now() < from + milliseconds);
  return [from, Date.now()];
}
