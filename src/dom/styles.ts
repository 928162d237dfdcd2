export function isStatic(element: Element): boolean {
  // Simulated DOMs leave initial values empty.
  return element.isConnected && (getComputedStyle(element).position || 'static') === 'static';
}

/** A property's name in CSS, from that or from its camel case. */
export function cssNameOf(key: string): string {
  return key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
}
