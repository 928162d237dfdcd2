/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one text into the other. */
function editsBetween(a: string, b: string, limit: number): number {
  if (limit < 0 || !a || !b) return Math.max(a.length, b.length);
  if (a[0] === b[0]) return editsBetween(a.slice(1), b.slice(1), limit);
  const after = (skippedInA: number, skippedInB: number) =>
    1 + editsBetween(a.slice(skippedInA), b.slice(skippedInB), limit - 1);
  const isSwapped = a[0] === b[1] && a[1] === b[0];
  return Math.min(after(1, 0), after(0, 1), after(1, 1), isSwapped ? after(2, 2) : Infinity);
}

/** A name without the mark of a series, as in `step2`, `cardB` and `card-b`. */
const stemOf = (name: string) => name.replace(/[-_]?\d+|[-_].$|([a-z])[A-Z]$/g, '$1');

/** Whether two different names are so alike that one is probably a slip for the other. */
export function areMisspellings(a: string, b: string): boolean {
  const [plainA = '', plainB = ''] = [a, b].map((name) => name.toLowerCase().replace(/[-_\s]/g, ''));
  if (plainA === plainB) return true;
  if (stemOf(a) === stemOf(b)) return false;
  const length = Math.max(plainA.length, plainB.length);
  const limit = length < 4 ? 0 : length < 9 ? 1 : 2;
  return editsBetween(plainA, plainB, limit) <= limit;
}
