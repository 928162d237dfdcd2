import type { Painter } from './painter.js';

const pending: Painter[] = [];
let depth = 0;

/** Holds back the style writes of `work`, so that each layer it changes is written once, at the end. */
export function batch(work: () => void): void {
  depth++;
  try {
    work();
  } finally {
    if (--depth === 0) flush();
  }
}

export function schedule(painter: Painter): void {
  if (!painter.isPending) pending.push(painter);
  painter.isPending = true;
  if (depth === 0) flush();
}

/** Writes the changed layers now. */
export function flush(): void {
  // Concealing a view can move the focus, and a listener of that can change a layer, which the batch then writes.
  if (pending.length === 0) return;
  batch(() => {
    for (const painter of pending) painter.requestStacking();
    layOut();
    for (const painter of pending.splice(0)) painter.finish();
  });
}

/** Brings sizes up to date and takes the measurements that are missing. Most frames have neither to do. */
export function layOut(): void {
  // Baring a view may resize what is nested in it, so only siblings are measured together.
  const siblings = new Map<Node | null, Painter[]>();
  for (const painter of pending) {
    painter.writeLayout();
    if (!painter.needsMeasuring) continue;
    const parent = painter.element.parentNode;
    if (!siblings.get(parent)?.push(painter)) siblings.set(parent, [painter]);
  }

  const outermostFirst = [...siblings].sort(([a], [b]) => depthOf(a) - depthOf(b));
  for (const [, group] of outermostFirst) {
    for (const painter of group) painter.bare();
    for (const painter of group) painter.measure();
    for (const painter of group) painter.writeLayout();
  }
}

function depthOf(node: Node | null): number {
  return node ? 1 + depthOf(node.parentNode) : 0;
}
