import { writeAttribute } from '../dom/attributes.js';
import { InlineStyle } from '../dom/inline-style.js';

/** The attributes and styles that are written to the user's markup, so that each can be taken back. */
export class Changes {
  /** For each element, by name, how to take a change back. */
  readonly #undos = new Map<HTMLElement, Map<string, () => void>>();

  /** An undefined `value` gives the element back its own. */
  attribute(element: HTMLElement, name: string, value: string | undefined): void {
    const present = element.getAttribute(name);
    if (this.#note(element, name, value, () => writeAttribute(element, name, present)) && value !== present)
      element.setAttribute(name, value);
  }

  /** The same, unless the element has this attribute of its own. */
  defaultAttribute(element: HTMLElement, name: string, value: string | undefined): void {
    if (!element.hasAttribute(name) || this.#undos.get(element)?.has(name))
      this.attribute(element, name, value);
  }

  style(element: HTMLElement, name: string, value: string | undefined): void {
    const style = InlineStyle.of(element);
    if (this.#note(element, name, value, () => style.set(name))) style.set(name, value);
  }

  /** Takes back all changes to these elements, or to all. */
  undo(elements = [...this.#undos.keys()]): void {
    for (const element of elements) {
      for (const undo of this.#undos.get(element)?.values() ?? []) undo();
      this.#undos.delete(element);
    }
  }

  /** Keeps the first `undo` for a name, or with no value runs it. */
  #note(element: HTMLElement, name: string, value: string | undefined, undo: () => void): value is string {
    const undos = this.#undos.get(element) ?? new Map<string, () => void>();
    this.#undos.set(element, undos);
    if (value === undefined) {
      undos.get(name)?.();
      undos.delete(name);
    } else if (!undos.has(name)) {
      undos.set(name, undo);
    }
    return value !== undefined;
  }
}
