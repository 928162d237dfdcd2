// Warnings are for mistakes that a program survives. Each names the place in the user's code, and the remedy.

const given = new Set<string>();

/** For a mistake that a loop, a delegate or a component's renders would repeat. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(message);
}
