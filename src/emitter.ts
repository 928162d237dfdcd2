import { checkChoice, checkFunction } from './checks.js';
import { Faults } from './faults.js';

type Listener = (value: number) => void;

/** Events that carry one number. A listener that throws does not stop the others. */
export class Emitter<Type extends string> {
  readonly #owner: string;
  readonly #types: readonly Type[];
  readonly #subscriptions = new Set<{ type: Type; listener: Listener }>();
  #queue: [Type, number][] = [];
  readonly #faults = new Faults();

  constructor(owner: string, types: readonly Type[]) {
    this.#owner = owner;
    this.#types = types;
  }

  on(type: Type, listener: Listener): () => void {
    checkChoice(`${this.#owner}: event type`, type, this.#types);
    checkFunction(`${this.#owner}: listener`, listener);
    const subscription = { type, listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  /** Drops the events of a type that are waiting their turn. */
  cancel(type: Type): void {
    this.#queue = this.#queue.filter(([each], index) => index === 0 || each !== type);
  }

  /** Events that listeners cause wait their turn, so that every listener sees the same order. */
  emit(events: [Type, number][]): void {
    const isEmitting = this.#queue.length > 0;
    this.#queue.push(...events);
    if (isEmitting) return;

    for (let event = this.#queue[0]; event; this.#queue.shift(), event = this.#queue[0]) {
      const [type, value] = event;
      for (const subscription of [...this.#subscriptions]) {
        if (subscription.type === type && this.#subscriptions.has(subscription)) {
          this.#faults.guard(subscription, () => subscription.listener(value));
        }
      }
    }
  }

  clear(): void {
    this.#subscriptions.clear();
  }
}
