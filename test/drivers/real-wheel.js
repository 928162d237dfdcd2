import { execFileSync } from 'node:child_process';
import { program } from './programs.js';

/** One notch of a real wheel, at a point on the X display. The protocols' wheel events pass for a trackpad's. */
export function turnWheel(x, y, deltaX, deltaY) {
  const button = (deltaX ? 6 : 4) + (deltaX + deltaY > 0 ? 1 : 0);
  execFileSync(
    program(['xdotool'], ['xdotool']),
    ['mousemove', x - 1, y, 'mousemove', x, y, 'click', button].map(String),
  );
}
