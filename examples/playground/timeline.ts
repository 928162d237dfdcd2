import { create } from '../common/dom.js';
import { type Scene, type Selection, transitionsOf } from './model.js';
import { makeSlider } from './slider.js';
import { limitsOf, moved, offsetOf } from './span.js';

interface Listeners {
  onSelect(selection: Selection): void;
  onEdit(): void;
}

const gripNames = { start: 'start offset', whole: 'both offsets', stop: 'stop offset' };

function addBar(lanes: HTMLElement, selection: Selection, { onSelect, onEdit }: Listeners) {
  const { item, cue } = selection;
  const bar = lanes.appendChild(create('div', { class: 'bar' }));
  bar.addEventListener('focusin', () => onSelect(selection));

  const grips = (['start', 'whole', 'stop'] as const).map((grip) => {
    const label = `${item.name} ${cue.effect.name} on page ${cue.page}, ${gripNames[grip]}`;
    const element = bar.appendChild(create('div', { class: grip, 'aria-label': label }));
    if (grip === 'whole') element.textContent = cue.effect.name.replace('PVAction', '');
    makeSlider(element, {
      value: () => offsetOf(cue, grip),
      length: () => lanes.clientWidth,
      onChange(offset) {
        const span = moved(cue, grip, offset);
        if (offsetOf(span, grip) === offsetOf(cue, grip)) return;
        Object.assign(cue, span);
        onEdit();
      },
    });
    return { grip, element };
  });

  return (selected: Selection) => {
    bar.classList.toggle('selected', selected.cue === cue);
    bar.style.marginInline = `${cue.startOffset * 100}% ${(1 - cue.stopOffset) * 100}%`;
    for (const { grip, element } of grips) {
      const [min, max] = limitsOf(cue, grip);
      element.ariaValueMin = `${min}`;
      element.ariaValueMax = `${max}`;
      element.ariaValueNow = `${offsetOf(cue, grip)}`;
      if (grip === 'whole') element.ariaValueText = `${cue.startOffset} to ${cue.stopOffset}`;
    }
  };
}

/** A row for each item, with a bar for each of its actions. Returns the function that redraws the bars. */
export function createTimeline(rows: HTMLElement, scene: Scene, listeners: Listeners) {
  const redraws = scene.items.flatMap((item) => {
    const track = create('div', { class: 'track' });
    rows.append(create('div', { class: 'row' }, create('span', {}, item.name), track));
    return transitionsOf(scene).flatMap((_, page) => {
      const lanes = track.appendChild(create('div', { class: 'lanes' }));
      return item.cues
        .filter((cue) => cue.page === page)
        .map((cue) => addBar(lanes, { item, cue }, listeners));
    });
  });
  return (selected: Selection) => {
    for (const redraw of redraws) redraw(selected);
  };
}
