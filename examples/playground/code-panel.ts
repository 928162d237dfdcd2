import { find } from '../common/dom.js';
import { createProgramPanel } from '../common/program-panel.js';
import type { Scene, Selection } from './model.js';
import { programOf } from './program.js';

/** The scene's code and its Copy button. Returns the function that redraws it, turned to the selected action. */
export function createCodePanel(scene: Scene): (selection: Selection) => void {
  const scroller = find('#code');
  const show = createProgramPanel();

  return ({ cue }) => {
    const { text, linesOf } = programOf(scene);
    const marked = show(text).slice(...(linesOf.get(cue) ?? [0, 0]));
    for (const line of marked) line.classList.add('marked');
    scroller.scrollTop = (marked[0]?.offsetTop ?? 0) - 24;
  };
}
