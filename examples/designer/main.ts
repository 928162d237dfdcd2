import { find } from '../common/dom.js';
import { createProgramPanel } from '../common/program-panel.js';
import { type Design, designOf } from './design.js';
import { formOf } from './form.js';
import { kinds } from './kinds.js';
import { createPresetPicker } from './presets.js';
import { createPreview } from './preview.js';
import { programOf } from './program.js';
import { createScrubber } from './scrubber.js';

const showPreview = createPreview(find('#preview'));
const showProgram = createProgramPanel();
const scrub = createScrubber();

/** What the form holds, and the last of those that the library took. */
let design = designOf(kinds[0], 'rotary');
let shown = design;

function edit(change: Partial<Design>): void {
  design = { ...design, ...change };
  try {
    scrub(showPreview(design), design.settings.loop);
    showProgram(programOf(design));
    shown = design;
    find('#error').textContent = '';
  } catch (error) {
    find('#error').textContent = error instanceof Error ? error.message : `${error}`;
  }
}

function start(next: Design): void {
  find('#subject').textContent = `${next.kind.name}Transform: ${next.preset}`;
  find('#form').replaceChildren(...formOf(next, edit));
  edit(next);
}

createPresetPicker(find('#presets'), design, (kind, preset) => start(designOf(kind, preset, shown.settings)));
find('#reset').addEventListener('click', () => start(designOf(design.kind, design.preset)));
start(design);
