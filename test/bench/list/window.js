// The same list, scrolled by the window, which is as large as the other's host.
import { setUp as setUpList } from './pvview.js';

export function setUp(scene) {
  scene.host.style.cssText = '';
  return setUpList({ ...scene, scroller: window });
}
