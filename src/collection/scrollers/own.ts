import { appendDiv } from '../../dom/elements.js';
import { fillHost, leaveHost, positionHost, warnIfFlat } from '../../dom/host.js';
import { reinsertionObserver } from '../../dom/reinsertion.js';
import { orWindowSize, resizeObserver } from '../../platform/features.js';
import type { ListScroller, OnChange } from './types.js';

/** A scroller that fills the host. */
export function ownScroller(host: HTMLElement, onChange: OnChange): ListScroller {
  const list = fillHost(host, 'overflow:auto');
  let hasWarned = false;
  const fitHost = () => {
    positionHost(host);
    if (!hasWarned) hasWarned = warnIfFlat(list);
  };
  const sizes = resizeObserver(() => {
    fitHost();
    onChange(true);
  });
  const resets = reinsertionObserver(list, onChange);
  fitHost();
  sizes.observe(host, { box: 'border-box' });
  sizes.observe(list, { box: 'border-box' });
  resets.observe(appendDiv(list, 'position:absolute;top:0;width:1px;height:1px'));

  return {
    isOuter: false,
    element: list,
    target: list,
    list,
    measure() {
      const size = orWindowSize({ width: list.clientWidth, height: list.clientHeight });
      return { offered: size, port: size };
    },
    destroy() {
      sizes.disconnect();
      resets.disconnect();
      list.remove();
      leaveHost(host);
    },
  };
}
