import { indent, literal, quote } from '../common/literal.js';
import { hostStyle, viewForPageLines } from './cards.js';
import { carouselOptionsOf, type Design, overridesOf } from './design.js';

function fieldLines(options: object): string[] {
  return indent(
    Object.entries(options).flatMap(([key, value]) => `${key}: ${literal(value, 56)},`.split('\n')),
  );
}

/** The design as a module that needs nothing but pvview. It is both JavaScript and strict TypeScript. */
export function programOf(design: Design): string {
  const maker = `${design.kind.name}Transform`;
  const call = `const transform = ${maker}(${quote(design.preset)}`;
  const overrides = fieldLines(overridesOf(design));
  return [
    `import { PVCarousel, ${maker} } from 'pvview/carousel';`,
    '',
    ...(overrides.length > 0 ? [`${call}, {`, ...overrides, '});'] : [`${call});`]),
    '',
    "const host = document.createElement('div');",
    `host.style.cssText = ${quote(`height: 26rem; ${hostStyle}`)};`,
    'document.body.append(host);',
    '',
    'export const carousel = new PVCarousel(host, {',
    ...fieldLines(carouselOptionsOf(design)),
    '  transform,',
    '  viewForPage,',
    '});',
    '',
    ...viewForPageLines,
    '',
  ].join('\n');
}
