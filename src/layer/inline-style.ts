import type { PVTarget } from './types.js';

export type Styles = Readonly<Record<string, string | undefined>>;

type Declaration = [name: string, value: string, priority: string];

/** Overrides an element's inline styles, skips writes that change nothing, and puts the originals back. */
export class InlineStyle {
  readonly #element: PVTarget;
  readonly #overrides = new Map<string, { value: string; originals: Declaration[] }>();
  #original = { attribute: null as string | null, cssText: '' };

  constructor(element: PVTarget) {
    this.#element = element;
  }

  /** An undefined `value` ends the override. */
  set(name: string, value: string | undefined): void {
    const override = this.#overrides.get(name);
    if (override?.value === value) return;

    const element = this.#element;
    const { style } = element;
    if (value === undefined) {
      style.removeProperty(name);
      for (const original of override?.originals ?? []) style.setProperty(...original);
      this.#overrides.delete(name);
      if (this.#overrides.size === 0) this.#restoreAttribute();
      return;
    }

    if (override) {
      override.value = value;
    } else {
      if (this.#overrides.size === 0) {
        this.#original = { attribute: element.getAttribute('style'), cssText: style.cssText };
      }
      this.#overrides.set(name, { value, originals: declarationsOf(element, name) });
    }
    style.setProperty(name, value);
  }

  /** Writing through the CSSOM leaves an empty, reordered or reformatted attribute behind. */
  #restoreAttribute(): void {
    const element = this.#element;
    const { attribute, cssText } = this.#original;
    if (sorted(element.style.cssText) !== sorted(cssText)) return;
    element.style.cssText = cssText;
    if (element.getAttribute('style') === attribute) return;
    if (attribute === null) element.removeAttribute('style');
    else element.setAttribute('style', attribute);
  }
}

const sorted = (cssText: string) => `${cssText.split(/; ?/).sort()}`;

const longhands = new Map<string, string[]>();

/** The inline declarations that setting `name` would overwrite: its own, or those of its longhands. */
function declarationsOf({ style, ownerDocument }: PVTarget, name: string): Declaration[] {
  if (!longhands.has(name)) {
    const probe = ownerDocument.createElement('div').style;
    probe.setProperty(name, 'initial');
    longhands.set(name, Array.from(probe));
  }
  return ((style.getPropertyValue(name) ? [name] : longhands.get(name)) ?? [])
    .map((each): Declaration => [each, style.getPropertyValue(each), style.getPropertyPriority(each)])
    .filter(([, value]) => value);
}
