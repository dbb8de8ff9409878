import type { Scope } from './scope.js'

/**
 * An iterator that is read by hand. It is a generator, so it opens its source at the first read,
 * closes it at most once, and stays done.
 */
export interface SyncReader<T> extends Iterator<T, undefined> {
  return(): IteratorResult<T, undefined>
}

/** Reads `source` by hand. */
export const reader = <T>(source: Iterable<T>): SyncReader<T> =>
  // A generator's `return` is typed as needing an argument.
  elementsOf(source) as SyncReader<T>

function* elementsOf<T>(source: Iterable<T>): Iterator<T, undefined> {
  for (const value of source) yield value
}

/** A reader that `scope` closes. */
export function scopedReader<T>(source: Iterable<T>, scope: Scope): SyncReader<T> {
  const iterator = reader(source)
  scope.add(iterator)
  return iterator
}
