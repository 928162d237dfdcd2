import { create } from '../common/dom.js';

/** What stands in for a list that has no photos. */
export const createNotice = (title: string, hint: string, ...actions: HTMLElement[]) =>
  create('div', { class: 'notice' }, create('strong', {}, title), create('p', {}, hint), ...actions);
