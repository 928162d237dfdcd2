import { mediaQuery } from '../platform/features.js';
import type { Listen } from './listen.js';

export const reducedMotionChoices = ['user', 'always', 'never'] as const;
export type ReducedMotion = (typeof reducedMotionChoices)[number];

/** Returns the function that tells whether motion is reduced now. `onChange` is called when that changes. */
export function watchReducedMotion(
  choice: ReducedMotion,
  listen: Listen,
  onChange: () => void,
): () => boolean {
  if (choice !== 'user') return () => choice === 'always';
  const setting = mediaQuery('(prefers-reduced-motion: reduce)');
  listen(setting, 'change', onChange);
  return () => setting.matches;
}
