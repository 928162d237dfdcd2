import { PVPages } from 'pvview';
import { pageWidth } from './scene.js';

export { default as styles } from 'pvview/pages.css';
export const dialect = 'pvview';

export function setUp(host, page) {
  new PVPages(host, { page });
  return (position) => host.scrollTo(position * pageWidth, 0);
}
