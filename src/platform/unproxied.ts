/**
 * The base of every class whose instances users hold. A proxy cannot reach private fields, and Vue wraps an object in
 * one only if `Object.prototype.toString` calls it an Object, an Array or a collection: see `targetTypeMap` in
 * `@vue/reactivity`. A tag of our own has it leave ours alone, as it does a `Date` or an element.
 */
export abstract class Unproxied {
  /** @internal */
  get [Symbol.toStringTag](): string {
    return 'pvview';
  }
}
