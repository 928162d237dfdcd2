/** A string literal that is safe in a module and inside a <script> element, whatever the text. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replaceAll("'", "\\'")
    .replace(
      /[<\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return `'${escaped}'`;
}

export const indent = (lines: readonly string[], depth = 1) => lines.map((line) => '  '.repeat(depth) + line);

/** Plain data as source code. An object or array that takes more than `width` has a line for each of its parts. */
export function literal(value: unknown, width = Infinity): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || !value) return String(value);
  const isArray = Array.isArray(value);
  const parts = Object.entries(value).map(
    ([key, part]) => (isArray ? '' : `${key}: `) + literal(part, width),
  );
  const line = isArray ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (line.length <= width) return line;
  const lines = indent(parts.flatMap((part) => `${part},`.split('\n')));
  return [line[0], ...lines, line.at(-1)].join('\n');
}
