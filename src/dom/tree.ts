/** The focused element, as seen from the document or shadow root that `node` is in. */
export function focusedNear(node: Node): HTMLElement | null {
  return ((node.getRootNode() as Partial<Document>).activeElement ?? null) as HTMLElement | null;
}

/** The parent that an element is rendered in, through slots and shadow roots. */
export function parentOf(element: Element): HTMLElement | undefined {
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent as HTMLElement | undefined;
}
