import type { LottiePlayer } from 'lottie-web';
import player from 'lottie-web/build/player/lottie_light.js';
import type { PVPages } from 'pvview';

// The package's types declare a default export, but its CommonJS file exports the player itself.
const lottie = player as unknown as LottiePlayer;

/**
 * Plays the animation at `path` with the swipe: its first half as `pageIndex` arrives, and its second as it leaves.
 * An image in `container` stands in for it until it has loaded.
 */
export function scrubLottie(pages: PVPages, pageIndex: number, container: HTMLElement, path: string): void {
  const poster = container.querySelector('img');
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const animation = lottie.loadAnimation({ container, path, renderer: 'svg', autoplay: false, loop: false });

  const show = (position: number) => {
    const distance = reducedMotion.matches ? 0 : Math.max(-1, Math.min(position - pageIndex, 1));
    animation.goToAndStop(((distance + 1) / 2) * (animation.totalFrames - 1), true);
  };

  animation.addEventListener('DOMLoaded', () => {
    pages.on('progress', show);
    show(pages.position);
    poster?.remove();
  });
}
