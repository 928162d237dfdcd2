import {
  PVActionFade,
  PVActionGroup,
  PVActionMove,
  PVActionScale,
  type PVActionType,
  type PVDirection,
  type PVParametersInit,
} from 'pvview';

/** One item of a page: a view, what it does on the way to the next page, and the item that holds it. */
export interface Cue {
  identifier: string;
  actions: PVActionType[];
  inside?: string;
}

export function cue(identifier: string, ...actions: PVActionType[]): Cue {
  return { identifier, actions };
}

/** Nests cues in the view of another item. */
export function inside(container: string, ...cues: Cue[]): Cue[] {
  return cues.map((nested) => ({ ...nested, inside: container }));
}

/** A point on the paging axis, `distance` containers ahead. Negative is behind. */
export function along(direction: PVDirection, distance: number) {
  return direction === 'horizontal'
    ? { x: distance, y: 0, isRelative: true }
    : { x: 0, y: distance, isRelative: true };
}

/** Fades in while travelling `distance` to the place that CSS gives the view. */
export function enter(direction: PVDirection, distance: number, startOffset = 0, stopOffset = 1) {
  return new PVActionGroup({
    actions: [
      new PVActionMove({ fromTranslation: along(direction, distance) }),
      new PVActionFade({ from: 0 }),
    ],
    parameters: { startOffset, stopOffset, timingFunction: 'easeOutCubic' },
  });
}

/** An entrance from behind, reversed: the view leaves the way the page is going. */
export function exit(direction: PVDirection, distance: number, startOffset = 0, stopOffset = 1) {
  return enter(direction, -distance).reverse({ startOffset, stopOffset, timingFunction: 'easeInQuad' });
}

/** Grows into place, with a small overshoot. */
export function pop(startOffset: number, stopOffset = 1) {
  const parameters: PVParametersInit = { startOffset, stopOffset, timingFunction: 'easeOutBack' };
  return new PVActionGroup({
    actions: [new PVActionScale({ from: 0.4 }), new PVActionFade({ from: 0 })],
    parameters,
  });
}
