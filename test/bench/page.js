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
