import type { PVView } from 'pvview';
import { create, find } from '../common/dom.js';

const millisecondsPerPage = 1600;

/** The scrubber, the playhead and the Play button. */
export function connectTransport(view: PVView<string>): void {
  const lastPage = view.numberOfPages - 1;
  const scrubber = find<HTMLInputElement>('#position');
  const play = find('#play');
  let isPlaying = false;

  scrubber.max = `${lastPage}`;
  scrubber.addEventListener('input', () => view.seek(scrubber.valueAsNumber));
  for (let page = 0; page <= lastPage; page++) find('#pages').append(create('span', {}, `page ${page}`));

  play.addEventListener('click', async () => {
    if (isPlaying) return view.seek(view.position);
    if (view.position === lastPage) view.seek(0);
    isPlaying = true;
    play.textContent = 'Pause';
    // Linear, so that the only easing on show is that of the actions.
    const duration = (lastPage - view.position) * millisecondsPerPage;
    await view.goTo(lastPage, { duration, timingFunction: 'linear' });
    isPlaying = false;
    play.textContent = 'Play';
  });

  function showPosition(position: number): void {
    scrubber.valueAsNumber = position;
    find('#readout').textContent = position.toFixed(2);
    find('#playhead').style.translate = `${(position / lastPage) * 100}%`;
  }
  view.on('progress', showPosition);
  showPosition(view.position);
}
