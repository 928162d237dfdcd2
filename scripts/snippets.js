import { readdirSync, readFileSync } from 'node:fs';

/** The fenced code blocks of the README and the docs. */
export function readSnippets() {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  return pages.flatMap((page) => {
    const text = readFileSync(page, 'utf8');
    return Array.from(text.matchAll(/^```(\w+)\r?\n(.*?)^```/gms), ({ 1: language, 2: code, index }) => ({
      page,
      line: text.slice(0, index).split('\n').length,
      language,
      code,
    }));
  });
}
