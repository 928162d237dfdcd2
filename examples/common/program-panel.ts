import { find } from './dom.js';
import { showCode } from './show-code.js';

/** The page's `#program`, with its Copy button. Returns the function that shows a text there, and gives its lines. */
export function createProgramPanel(): (text: string) => HTMLElement[] {
  const pre = find('#code pre');
  const status = find('#copied');

  find('#copy').addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(pre.textContent);
      status.textContent = 'Copied';
    } catch {
      getSelection()?.selectAllChildren(pre);
      status.textContent = 'Selected: copy it from here';
    }
  });

  return (text) => {
    status.textContent = '';
    return showCode(pre, text);
  };
}
