import { find } from '../common/dom.js';
import { createCurvePicker } from './curves.js';
import type { Selection } from './model.js';
import { moved, offsetOf } from './span.js';

/** The fields and curves of the selected action. Returns the function that redraws them. */
export function createInspector(selected: () => Selection, onEdit: () => void): () => void {
  const text = find<HTMLInputElement>('#text');
  text.addEventListener('input', () => {
    selected().item.text = text.value;
    onEdit();
  });

  const offsets = (['start', 'stop'] as const).map((grip) => {
    const input = find<HTMLInputElement>(`#${grip}`);
    input.addEventListener('change', () => {
      const { cue } = selected();
      if (Number.isFinite(input.valueAsNumber)) Object.assign(cue, moved(cue, grip, input.valueAsNumber));
      onEdit();
    });
    return { grip, input };
  });

  const checkCurve = createCurvePicker(find('#curves'), (name) => {
    selected().cue.timingFunction = name;
    onEdit();
  });

  return () => {
    const { item, cue } = selected();
    find('#selection').textContent = `${item.name}: ${cue.effect.name}, page ${cue.page} to ${cue.page + 1}`;
    for (const { grip, input } of offsets) input.value = `${offsetOf(cue, grip)}`;
    text.disabled = item.text === undefined;
    text.placeholder = text.disabled ? 'Captions only' : '';
    text.value = item.text ?? '';
    checkCurve(cue.timingFunction);
  };
}
