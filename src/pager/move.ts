import { check, checkChoice, checkOptions } from '../checks.js';
import { type PVTimingFunctionType, toTimingFunction } from '../timing/timing-function.js';
import type { PVMoveOptions } from './types.js';

/** How a move is made: at once, by the browser's smooth scroll, or frame by frame. */
export type Pace = 'instant' | 'smooth' | Timed;

export interface Timed {
  readonly duration: number;
  readonly timing: PVTimingFunctionType;
}

/** A move to a page that is under way. */
export interface Move {
  readonly target: number;
  readonly pace: Pace;
  /** Settles the caller's promise. */
  readonly end: (hasArrived: boolean) => void;
  frame?: number;
  /** Whether the smooth scroll has been started again, and has not moved since. */
  isStalled?: boolean;
}

export function paceOf(owner: string, options: PVMoveOptions): Pace {
  checkOptions(`${owner}: options`, options, ['animated', 'duration', 'timingFunction']);
  const { animated = true, duration = 400, timingFunction = 'easeInOut' } = options;
  checkChoice(`${owner}: animated`, animated, [true, false]);
  check(Number.isFinite(duration) && duration >= 0, `${owner}: duration`, duration, '0 or more milliseconds');
  const timing = toTimingFunction(`${owner}: timingFunction`, timingFunction);

  if (!animated || duration === 0) return 'instant';
  return (options.duration ?? options.timingFunction) === undefined ? 'smooth' : { duration, timing };
}
