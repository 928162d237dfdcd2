import type { PVAction, PVActionType } from './action.js';

function startOf(action: PVActionType): number {
  return (action as Partial<PVAction>).parameters?.startOffset ?? 0;
}

/**
 * The order in which an item's actions run at `progress`. Those that have not started come first, the latest to
 * start first, so that their opening values never hide an action that is running or is next.
 */
export function inRunningOrder(actions: readonly PVActionType[], progress: number): readonly PVActionType[] {
  const isWaiting = (action: PVActionType) => startOf(action) > progress;
  if (!actions.some(isWaiting)) return actions;
  return [
    ...actions.filter(isWaiting).sort((a, b) => startOf(b) - startOf(a)),
    ...actions.filter((action) => !isWaiting(action)),
  ];
}
