// Page turns, in stories whose items stay and stories whose items are swapped. Besides ONLY, a run is narrowed by
// KIND (stay or swap), PART (tasks or blocked) and SCROLL (words from the titles in blocked.js).
import { narrow, print } from '../harness.js';
import { measureBlocked } from './blocked.js';
import { pages } from './scene.js';
import { measureTasks } from './tasks.js';

const contenders = narrow('ONLY', {
  'pvview default': { module: 'pvview' },
  'pvview lookahead 1': { module: 'pvview', options: { lookahead: 1 } },
  // Options reach the page as JSON, which has no Infinity. Any number above the count means the same.
  'pvview whole story': { module: 'pvview', options: { lookahead: pages + 1 } },
  'pvview script': { module: 'pvview', options: { renderer: 'script' } },
  GSAP: { module: 'gsap' },
  ScrollTimeline: { module: 'scroll-timeline' },
});
const kinds = narrow('KIND', { stay: 'items that stay', swap: 'items that are swapped' });
const parts = narrow('PART', { tasks: measureTasks, blocked: measureBlocked });

const targets = {};
for (const [kind, title] of Object.entries(kinds)) {
  targets[title] = [];
  for (const measure of Object.values(parts)) targets[title].push(...(await measure(kind, contenders)));
}
for (const [title, rows] of Object.entries(targets)) print(`Targets, for ${title}`, Object.fromEntries(rows));
