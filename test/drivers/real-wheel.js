import { execFileSync } from 'node:child_process';
import { program } from './programs.js';

const xdotool = (...words) => execFileSync(program(['xdotool'], ['xdotool']), words.map(String));

/** Moves the real pointer to a point on the X display, in two steps so that it moves even if it is there. */
export function movePointer(x, y) {
  xdotool('mousemove', x - 1, y, 'mousemove', x, y);
}

/** One notch of a real wheel, at a point on the X display. The protocols' wheel events pass for a trackpad's. */
export function turnWheel(x, y, deltaX, deltaY) {
  movePointer(x, y);
  xdotool('click', (deltaX ? 6 : 4) + (deltaX + deltaY > 0 ? 1 : 0));
}
