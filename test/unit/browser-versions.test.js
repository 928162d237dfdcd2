// @vitest-environment node
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { bundleOf } from '../support/bundle.js';

const compatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The newest features in use, by their key in the data, each with what gives it away in minified code. */
const signs = {
  'api.Element.animate.options_composite_parameter': /composite:/,
  'api.EventTarget.addEventListener.options_parameter.options_signal_parameter': /signal:/,
  'api.HTMLElement.inert': /\binert\b/,
  'css.at-rules.layer': /@layer/,
  'css.at-rules.property': /@property/,
  'css.properties.overflow.clip': /\bclip\b/,
  'css.properties.scroll-snap-stop': /scroll-snap-stop/,
  'css.properties.translate': /\btranslate:/,
  'css.selectors.dir': /:dir\(/,
  'css.selectors.has': /:has\(/,
  'css.selectors.modal': /:modal/,
  'css.selectors.nesting': /^\s+& /m,
  'css.selectors.nth-child.of_syntax': /:nth-child\([^)]* of /,
  'css.types.color.color-mix': /color-mix\(/,
  'css.types.easing-function.linear-function': /["`]linear\(/,
  'css.types.length.container_query_length_units': /\dcq[wh]/,
  'javascript.builtins.Array.findLast': /\.findLast/,
  'javascript.builtins.Array.toSorted': /\.to(Sorted|Reversed|Spliced)\(/,
  'javascript.builtins.Object.groupBy': /\.groupBy\(/,
  'javascript.builtins.Promise.withResolvers': /\.withResolvers\(/,
  'api.AbortSignal.any_static': /AbortSignal\.any/,
  // The build's target, ES2022, lets any entry have these.
  'javascript.classes.static.initialization_blocks': /^/,
};

/** The pagers reach `linear()` only with scroll timelines, which every browser gained later. */
const withTimelines = ['css.types.easing-function.linear-function'];
const stylesheet = readFileSync('src/pages.css', 'utf8');
const codeOf = async (names, entry) => (await bundleOf(names, entry)).code;

async function exportsOf(entry, isWanted = () => true) {
  const module = await import(entry);
  return codeOf(Object.keys(module).filter(isWanted), entry);
}

/** The first version from which a browser has a feature in full, with no prefix or flag. */
function firstVersion(key, browser) {
  const { support } = key.split('.').reduce((node, name) => node[name], compatData).__compat;
  const isFull = (each) =>
    !(
      each.prefix ||
      each.alternative_name ||
      each.flags ||
      each.partial_implementation ||
      each.version_removed
    );
  return Number([support[browser]].flat().find(isFull).version_added);
}

function documented(row) {
  const lines = readFileSync('docs/browsers.md', 'utf8').split('\n');
  const cells = lines.find((line) => line.startsWith(`| ${row} |`)).split('|');
  return cells.slice(2, 5).map(Number);
}

const isAnimator = (name) => /^(simple|fade|scale)Animator$/.test(name);

test.for([
  ['`pvview`', () => exportsOf('pvview'), withTimelines],
  [
    '`pages.css`, with or without `PVPages`',
    async () => stylesheet + (await codeOf(['PVPages'])),
    withTimelines,
  ],
  ['`pvview/gsap`', async () => (await exportsOf('pvview/gsap')) + (await codeOf(['PVView'])), withTimelines],
  ['`pvview/scroll`', () => exportsOf('pvview/scroll')],
  ['`pvview/carousel`', () => exportsOf('pvview/carousel')],
  ['`pvview/collection`', () => exportsOf('pvview/collection', (name) => !isAnimator(name))],
  ['Its simple, fade and scale animators', () => exportsOf('pvview/collection')],
])(
  'the documented versions for %s are the first with all that it uses',
  async ([row, build, optional = []]) => {
    const code = await build();
    const needed = Object.keys(signs).filter((key) => signs[key].test(code) && !optional.includes(key));
    const floor = (browser) => Math.max(...needed.map((key) => firstVersion(key, browser)));
    const [chrome, firefox, safari] = documented(row);
    expect({ chrome, edge: chrome, firefox, safari, safari_ios: safari }).toEqual(
      Object.fromEntries(
        ['chrome', 'edge', 'firefox', 'safari', 'safari_ios'].map((each) => [each, floor(each)]),
      ),
    );
  },
);

test("the README's versions are those of the table", () => {
  const readme = readFileSync('README.md', 'utf8').replace(/\s+/g, ' ');
  for (const row of ['`pvview`', '`pages.css`, with or without `PVPages`']) {
    const [chrome, firefox, safari] = documented(row);
    expect(readme).toContain(`Chrome ${chrome}, Firefox ${firefox} or Safari ${safari}`);
  }
});
