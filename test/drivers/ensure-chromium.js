import { chromiumPath } from './programs.js';

/** Installing a browser takes longer than a test may. */
export async function setup() {
  await chromiumPath();
}
