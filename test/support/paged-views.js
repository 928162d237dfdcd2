import { fadeOut } from 'pvview';
import { carousel } from './carousel.js';
import { pages, section } from './pages.js';
import { range } from './random.js';
import { element, tour } from './tour.js';

/** Each kind of paged view, with six pages in a 400 x 300 host. `content` fills the first page, and leaves with it. */
export const pagedViews = [
  [
    'a tour',
    ({ content, ...options } = {}) =>
      tour({
        ...(content && {
          views: { step: element('inset:0', 'div', content) },
          pages: [{ step: [fadeOut()] }, {}, {}, {}, {}, {}],
        }),
        ...options,
      }),
  ],
  [
    'a carousel',
    ({ content, ...options } = {}) => {
      const cardOf = (index) =>
        element('position:relative;width:100%;height:100%', 'div', (index === 0 && content) || '');
      return carousel({ numberOfPages: 6, ...(content && { viewForPage: cardOf }), ...options });
    },
  ],
  [
    'pages in markup',
    ({ content, ...options } = {}) =>
      pages({ children: range(6).map((index) => section((index === 0 && content) || '')), ...options }),
  ],
];
