export interface Closable {
  return(value?: undefined): unknown
}

/**
 * The iterators that a run has opened besides its source, which must be closed when it ends. A Set
 * is a valid scope.
 */
export interface Scope {
  add(closable: Closable): void
  delete(closable: Closable): void
}

/**
 * Closes every iterator, even if one throws, and then throws the first error. `errors` starts with
 * the run's own errors, which win over those from closing, as in `for…of`.
 */
export function closeAll(closables: Iterable<Closable | undefined>, errors: unknown[]): void {
  for (const closable of closables) {
    try {
      closable?.return()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length) throw errors[0]
}

/** Runs `body` with a scope that is closed however it ends. */
export function withScope<R>(body: (scope: Scope) => R): R {
  const scope = new Set<Closable>()
  let result!: R
  try {
    result = body(scope)
  } catch (error) {
    closeAll(scope, [error])
  }
  if (scope.size) closeAll(scope, [])
  return result
}
