import { warnOfLazyJson } from '../warnings/lazyValues.js'

/**
 * The base class of every lazy value. Stores and caches copy plain objects but leave class
 * instances alone, as they do a generator. Its own properties are all functions, so
 * `JSON.stringify` shows nothing of its source.
 */
export class Opaque {
  /** What `console.log` and `String` call it. */
  get [Symbol.toStringTag](): string {
    return 'pipefold lazy iterable'
  }

  /** It only warns. A method cannot stand behind `EXPLAINS`, so the production build cuts it out. */
  toJSON(): this {
    warnOfLazyJson(this)
    return this
  }
}

/** A lazy value with these methods. */
export const opaque = <M extends object>(methods: M): M => Object.assign(new Opaque(), methods)

/**
 * Keeps a value in a closure, since a field would show it to code that walks or copies objects. The
 * closure is made in this function because V8 allocates a closure that is assigned directly to a
 * property in old memory, which is slower to collect.
 */
export const hidden =
  <T>(value: T) =>
  (): T =>
    value
