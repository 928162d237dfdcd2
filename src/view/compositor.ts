// Compiles a page's actions into Web Animations on the scroller's timeline. Keyframes are samples of what the
// actions themselves give, so the compositor draws the picture that script would.

import type { PVAction, PVActionType } from '../actions/action.js';
import type { Scroller } from '../pager/scroller.js';
import { Curves } from '../timing/curves.js';
import type { Page, Part } from './page.js';

/** An action names its own class to be compiled. A subclass does not match, and its `step` could do anything. */
function isCompilable(action: PVActionType): action is PVAction {
  const { compilableClass, actions = [] } = action as { compilableClass?: unknown; actions?: PVAction[] };
  return compilableClass === (action.constructor ?? null) && actions.every(isCompilable);
}

/** Firefox can have scroll timelines without the ranges that confine an animation to its page. */
export const canCompile = (): boolean =>
  'ScrollTimeline' in globalThis && 'rangeStart' in Animation.prototype;

/** `position` is where the page begins. */
export function compilePage(page: Page, position: number, scroller: Scroller): void {
  const { element, isVertical, pageLength, start, tolerance } = scroller;
  if (!pageLength) return;
  const curves = new Curves(tolerance / pageLength);
  const options: KeyframeAnimationOptions = {
    timeline: new ScrollTimeline({ source: element, axis: isVertical ? 'y' : 'x' }),
    rangeStart: `${(position - start) * pageLength}px`,
    rangeEnd: `${(position - start + 1) * pageLength}px`,
    fill: 'both',
  };

  const compile = (part: Part, actions: readonly PVAction[]) => {
    const { painter } = part.layer;
    const { offsets, easing } = curves.plan(actions.map(({ parameters }) => parameters));
    const samples = offsets.map((offset) => painter.motionOf(page.preview(part, offset)));
    const keyframes: PropertyIndexedKeyframes = {};
    for (const property of ['transform', 'opacity'] as const) {
      const values = samples.map((sample) => sample[property] as string);
      if (values.some((value) => value !== values[0])) keyframes[property] = values;
    }
    if (!keyframes.transform && !keyframes.opacity) return;
    painter.handOver(part.view.animate({ ...keyframes, offset: offsets }, { ...options, easing }));
  };

  for (const part of page.parts) {
    try {
      if (!part.layer.isDisturbed && part.actions.every(isCompilable)) compile(part, part.actions);
    } catch {
      // A timing function has failed. The item stays with script, which reports that when it gets there.
    }
  }
}
