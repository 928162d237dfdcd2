import { length, nearness } from './scene.js';

export function setUp({ scroller, cells }) {
  const draw = () => {
    const offset = scroller.scrollTop;
    for (
      let index = Math.floor(offset / 100);
      index < Math.min((offset + length) / 100, cells.length);
      index++
    ) {
      const t = nearness(index, offset);
      cells[index].picture.style.opacity = t;
      cells[index].picture.style.transform = `scale(${0.5 + t / 2})`;
    }
  };
  scroller.addEventListener('scroll', draw);
  draw();
}
