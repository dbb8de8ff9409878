/** The iterators that a run has opened beside its source, and must close when it ends. */
export type Scope = Set<{ return(value?: undefined): unknown }>

/**
 * Reads `source` by hand. Being a generator, it opens the source at the first read, closes it at
 * most once and never after its end, and stays done.
 */
export function* reader<T>(source: Iterable<T>): Generator<T, undefined> {
  for (const value of source) yield value
}

/** A reader that `scope` closes. */
export function scopedReader<T>(source: Iterable<T>, scope: Scope): Generator<T, undefined> {
  const iterator = reader(source)
  scope.add(iterator)
  return iterator
}

/** Closes everything in `scope`. As in `for…of`, a run's own error outranks one from closing. */
export function release(scope: Scope, failed?: boolean): void {
  const errors: unknown[] = []
  for (const iterator of scope) {
    scope.delete(iterator)
    try {
      iterator.return()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length && !failed) throw errors[0]
}

/** Runs `body` with a scope that is released however it ends. */
export function scoped<R>(body: (scope: Scope) => R): R {
  const scope: Scope = new Set()
  try {
    return body(scope)
  } catch (error) {
    release(scope, true)
    throw error
  } finally {
    if (scope.size) release(scope)
  }
}
