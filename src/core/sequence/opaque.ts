/**
 * The base of every lazy value. Like a generator it is no plain object, so stores and caches leave
 * it whole. Its own properties are all functions, so it shows nothing of its source.
 */
export class Opaque {
  /** What `console.log` and `String` call it. */
  get [Symbol.toStringTag](): string {
    return 'pipefold lazy iterable'
  }
}

/** A lazy value with these methods. */
export const opaque = <M extends object>(methods: M): M => Object.assign(new Opaque(), methods)

/**
 * Keeps a value in a closure, since a field would show it to whatever walks or copies an object. The
 * closure is made here because V8 puts one that is written straight into a property in old memory.
 */
export const hidden =
  <T>(value: T) =>
  (): T =>
    value
