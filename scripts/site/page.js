// One page of the manual, from its Markdown.
import { readFileSync } from 'node:fs';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

/** Where a file of the repository, or a link to one, is on the site. */
export const htmlPathOf = (path) =>
  path
    .replace(/README\.md/, 'index.md')
    .replace(/\.md(?=#|$)/, '.html')
    .replace(/LICENSE$/, 'LICENSE.txt');

const marked = new Marked(gfmHeadingId(), {
  walkTokens(token) {
    if (token.type === 'link' && !URL.canParse(token.href)) token.href = htmlPathOf(token.href);
  },
});

/** The rows of the README's table of pages, each of which starts with a link. */
function menuOf(root, current) {
  const rows = readFileSync('README.md', 'utf8').matchAll(/^\| \[(.+?)\]\(([\w/]+\.md)\) \|/gm);
  const pages = [['Overview', 'README.md'], ...Array.from(rows, ([, title, path]) => [title, path])];
  const link = ([title, path]) =>
    `<a href="${root}${htmlPathOf(path)}"${path === current ? ' aria-current="page"' : ''}>${title}</a>`;
  return pages.map(link).join('');
}

export function renderPage(path, markdown) {
  const root = '../'.repeat(path.split('/').length - 1) || './';
  const body = marked
    .parse(markdown)
    // A wide table or line of code scrolls by itself, which a keyboard must be able to do too.
    .replaceAll('<table>', '<table tabindex="0">')
    .replaceAll('<pre>', '<pre class="code panel" tabindex="0">')
    .replaceAll('<th></th>', '<td></td>');
  const title = body.match(/<h1.*?>(.*)<\/h1>/)[1].replace(/<.*?>/g, '');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title === 'pvview' ? title : `${title} · pvview`}</title>
<link rel="icon" href="${root}examples/common/icon.svg">
<link rel="stylesheet" href="${root}manual.css">
<script defer src="${root}manual.js"></script>
<nav aria-label="Manual"><a class="button primary" href="${root}examples/">Try the examples</a>${menuOf(root, path)}</nav>
<main>${body}</main>
</html>
`;
}
