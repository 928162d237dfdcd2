import { find } from '../common/dom.js';

export const hikes = [
  ['Heron Pass', '8.4 km, 620 m up'],
  ['The Long Saddle', '12.1 km, 940 m up'],
  ['Ember Ridge', '6.7 km, 480 m up'],
  ['Three Tarns', '14.3 km, 710 m up'],
  ['Cloudberry Fell', '9.8 km, 830 m up'],
  ['Last Light Point', '5.2 km, 390 m up'],
] as const;

export const walks = [
  ['Mill Pond', '25 minutes'],
  ['Larch Loop', '40 minutes'],
  ['Old Quarry', '35 minutes'],
  ['Fox Steps', '20 minutes'],
  ['Beacon Hill', '55 minutes'],
  ['Reed Path', '30 minutes'],
] as const;

/** A copy of the card in index.html, in colours of its own, with the parts that move. */
export function createCard([title, facts]: readonly [string, string], index: number) {
  const template = find<HTMLTemplateElement>('#card');
  const card = document.importNode(find('.card', template.content), true);
  const part = (selector: string) => find(selector, card);
  card.style.setProperty('--hue', `${(250 + index * 67) % 360}`);
  card.style.setProperty('--sun', `${15 + ((index * 23) % 55)}%`);
  part('h2').textContent = title;
  part('p').textContent = facts;
  return {
    card,
    sun: part('.sun'),
    far: part('.far'),
    middle: part('.middle'),
    near: part('.near'),
    words: part('.words'),
  };
}
