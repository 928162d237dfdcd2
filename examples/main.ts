import { catalog, type Example } from './catalog.js';
import { create, drawing, find } from './common/dom.js';

function card({ name, title, summary, icon }: Example): HTMLElement {
  const source = { class: 'button', href: `./source/?example=${name}`, 'aria-label': `Source of ${title}` };
  return create(
    'li',
    { class: 'panel' },
    drawing('0 0 48 48', icon),
    create('h2', {}, create('a', { href: `./${name}/` }, title)),
    create('p', {}, summary),
    create('a', source, 'Source'),
  );
}

find('#examples').append(...catalog.map(card));
