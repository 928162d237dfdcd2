/** Sets an attribute, or with null removes it. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Returns the function that puts the attribute back as it was. */
export function overrideAttribute(element: Element, name: string, value: string): () => void {
  const original = element.getAttribute(name);
  element.setAttribute(name, value);
  return () => writeAttribute(element, name, original);
}
