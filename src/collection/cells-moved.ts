/** The event by which a collection tells scroll effects that its cells are in new places. */
export const cellsMoved = 'pvcellsmoved';
