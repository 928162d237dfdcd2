import type { Span } from './model.js';

/** What is held: one end of a span, or all of it. */
export type Grip = 'start' | 'stop' | 'whole';

const shortest = 0.05;
const round = (offset: number) => Math.round(offset * 100) / 100;

export function offsetOf(span: Span, grip: Grip): number {
  return grip === 'stop' ? span.stopOffset : span.startOffset;
}

/** The offsets between which a grip keeps 0 <= start < stop <= 1. */
export function limitsOf({ startOffset, stopOffset }: Span, grip: Grip): [min: number, max: number] {
  if (grip === 'start') return [0, round(stopOffset - shortest)];
  if (grip === 'stop') return [round(startOffset + shortest), 1];
  return [0, round(1 - stopOffset + startOffset)];
}

/** The span with a grip as near to `offset` as it may go, in hundredths. */
export function moved(span: Span, grip: Grip, offset: number): Span {
  const [min, max] = limitsOf(span, grip);
  const change = Math.min(Math.max(round(offset), min), max) - offsetOf(span, grip);
  return {
    startOffset: round(span.startOffset + (grip === 'stop' ? 0 : change)),
    stopOffset: round(span.stopOffset + (grip === 'start' ? 0 : change)),
  };
}
