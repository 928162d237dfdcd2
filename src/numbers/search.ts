/** How many of the numbers below `count` pass a test that the lower ones pass and the higher ones fail. */
export function countWhile(count: number, test: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
