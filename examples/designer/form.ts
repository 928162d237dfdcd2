import { create } from '../common/dom.js';
import type { Design } from './design.js';
import { partsOf } from './editors/structures.js';
import { carouselFields } from './fields/carousel.js';

const heading = (title: string) => create('h3', { class: 'eyebrow' }, title);

/** The controls for every option of a design, under their headings. */
export function formOf(design: Design, onEdit: (change: Partial<Design>) => void): HTMLElement[] {
  const { fields, headings } = design.kind;
  const transform = partsOf(fields, {
    path: '',
    value: design.options,
    onChange: (options) => onEdit({ options }),
  });
  const carousel = partsOf(carouselFields, {
    path: '',
    value: design.settings,
    onChange: (settings) => onEdit({ settings }),
  });
  return [
    ...[...transform].flatMap(([key, controls]) =>
      headings[key] ? [heading(headings[key]), controls] : controls,
    ),
    heading('Carousel'),
    ...carousel.values(),
  ];
}
