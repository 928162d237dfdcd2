import { create, find } from '../common/dom.js';
import type { Message } from './history.js';

export const createBubble = () => create('div', { class: 'message' }, create('b'), create('p'));

export function fillBubble(bubble: HTMLElement, { author, text }: Message): void {
  bubble.dataset.author = author;
  write(find('b', bubble), author);
  write(find('p', bubble), text);
}

/** Every reload fills the views again, and to replace text that has not changed would end a selection in it. */
function write(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
