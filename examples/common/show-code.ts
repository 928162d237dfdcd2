import { create } from './dom.js';

// Enough of TypeScript, CSS and HTML to colour the examples. A wrong guess costs a colour, never a character.
const patterns = {
  comment: /\/\/.*|\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->/,
  string: /(?<!\w)'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`/,
  keyword:
    /(?<=<\/|\s<)\w+|\b(?:import|export|const|let|function|return|new|if|else|await|async|interface)(?= )|\bfrom(?= ')/,
  number: /(?<![\w#-])-?\d+(?:\.\d+)?/,
};
const kinds = Object.keys(patterns);
const token = new RegExp(
  Object.values(patterns)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'g',
);

/** Shows `text` in `pre`, coloured, and returns an element for each line. */
export function showCode(pre: HTMLElement, text: string): HTMLElement[] {
  const lines: HTMLElement[][] = [[]];
  const write = (run: string, kind = '') => {
    for (const piece of run.split(/(?<=\n)/).filter(Boolean)) {
      const span = create('span', { class: kind });
      span.textContent = piece;
      lines.at(-1)?.push(span);
      if (piece.endsWith('\n')) lines.push([]);
    }
  };

  let end = 0;
  for (const match of text.matchAll(token)) {
    write(text.slice(end, match.index));
    write(match[0], kinds[match.slice(1).findIndex(Boolean)]);
    end = match.index + match[0].length;
  }
  write(text.slice(end));

  const elements = lines.map((spans) => create('span', { class: 'line' }, ...spans));
  pre.replaceChildren(create('code', {}, ...elements));
  return elements;
}
