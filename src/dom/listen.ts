export type Listen = <Type extends keyof GlobalEventHandlersEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: GlobalEventHandlersEventMap[Type]) => void,
  options?: AddEventListenerOptions,
) => void;

/** An `addEventListener` whose listeners all end with `signal`. */
export function listenUntil(signal: AbortSignal): Listen {
  return (target, type, listener, options) =>
    target.addEventListener(type, listener as EventListener, { ...options, signal });
}
