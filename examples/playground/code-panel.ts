import { find } from '../common/dom.js';
import { showCode } from '../common/show-code.js';
import type { Scene, Selection } from './model.js';
import { programOf } from './program.js';

/** The scene's code and its Copy button. Returns the function that redraws it, turned to the selected action. */
export function createCodePanel(scene: Scene): (selection: Selection) => void {
  const scroller = find('#code');
  const pre = find('pre', scroller);
  const status = find('#copied');

  find('#copy').addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(programOf(scene).text);
      status.textContent = 'Copied';
    } catch {
      getSelection()?.selectAllChildren(pre);
      status.textContent = 'Selected: copy it from here';
    }
  });

  return ({ cue }) => {
    const { text, linesOf } = programOf(scene);
    const marked = showCode(pre, text).slice(...(linesOf.get(cue) ?? [0, 0]));
    for (const line of marked) line.classList.add('marked');
    scroller.scrollTop = (marked[0]?.offsetTop ?? 0) - 24;
    status.textContent = '';
  };
}
