/**
 * The base of every lazy value. Like a generator it is no plain object, so stores and caches leave
 * it whole, and it shows nothing of its source.
 */
export class Opaque {
  /** What `console.log` and `String` call it. */
  get [Symbol.toStringTag](): string {
    return 'pipefold lazy iterable'
  }

  toJSON(): object {
    return {}
  }
}

/** A lazy value with these methods. */
export const opaque = <M extends object>(methods: M): M => Object.assign(new Opaque(), methods)
