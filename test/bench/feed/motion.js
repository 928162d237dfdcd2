import { animate, scroll } from 'motion';

export function setUp({ scroller, cells }) {
  for (const { cell, picture } of cells) {
    const animation = animate(
      picture,
      { opacity: [0, 1, 0], transform: ['scale(0.5)', 'scale(1)', 'scale(0.5)'] },
      { ease: 'linear' },
    );
    scroll(animation, { container: scroller, target: cell, offset: ['0.5 1.5', '0.5 -0.5'] });
  }
}
