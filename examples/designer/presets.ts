import { create } from '../common/dom.js';
import type { Design } from './design.js';
import { type Kind, kinds } from './kinds.js';

/** A radio button for each preset of each kind. */
export function createPresetPicker(
  parent: HTMLElement,
  opening: Design,
  onPick: (kind: Kind, preset: string) => void,
): void {
  for (const kind of kinds) {
    const choices = kind.presets.map((preset) => {
      const radio = create('input', { type: 'radio', name: 'preset', value: `${kind.name} ${preset}` });
      radio.checked = kind === opening.kind && preset === opening.preset;
      radio.addEventListener('change', () => onPick(kind, preset));
      return create('label', { class: 'choice' }, radio, preset);
    });
    parent.append(create('fieldset', {}, create('legend', { class: 'eyebrow' }, kind.name), ...choices));
  }
}
