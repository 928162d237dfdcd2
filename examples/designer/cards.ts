import { indent, literal } from '../common/literal.js';

const places = ['Forest', 'Lagoon', 'Glacier', 'Fjord', 'Heath', 'Canyon', 'Dunes', 'Meadow'];

// A sun over three hills, in the card's own hue.
const style = [
  'box-sizing: border-box; height: 60%; max-width: 60%; aspect-ratio: 5 / 7;',
  'display: grid; place-items: end center; padding: 4cqmin 0; border-radius: 4cqmin;',
  'color: #fff; font: 700 6cqmin system-ui, sans-serif; user-select: none;',
  'background:',
  '  radial-gradient(110% 34% at 25% 104%, oklch(0.3 0.08 var(--hue)) 99%, #0000),',
  '  radial-gradient(95% 42% at 95% 100%, oklch(0.45 0.13 var(--hue)) 99%, #0000),',
  '  radial-gradient(80% 50% at 10% 100%, oklch(0.6 0.15 var(--hue)) 99%, #0000),',
  '  radial-gradient(14% 10% at 66% 32%, #fff7e0 97%, #fff5, #fff0 190%),',
  '  linear-gradient(oklch(0.66 0.17 calc(var(--hue) - 20)), oklch(0.92 0.1 80) 70%);',
];

export const numberOfPages = places.length;
export const hostStyle = 'container-type: size; background: linear-gradient(#f4f2ff, #d9dcf5)';

export function viewForPage(index: number): HTMLElement {
  const card = document.createElement('div');
  card.textContent = places[index] ?? '';
  card.style.cssText = style.join('');
  card.style.setProperty('--hue', `${170 + index * 42}`);
  return card;
}

/** `viewForPage`, as the copied program has it. */
export const viewForPageLines = [
  'function viewForPage(index = 0) {',
  `  const places = ${literal(places)};`,
  "  const card = document.createElement('div');",
  "  card.textContent = places[index] ?? '';",
  '  card.style.cssText = `',
  ...indent(style, 2),
  '  `;',
  "  card.style.setProperty('--hue', String(170 + index * 42));",
  '  return card;',
  '}',
];
