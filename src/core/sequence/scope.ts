export interface Closable {
  return(): unknown
}

/** Holds what a run has opened beside its source, and must close when it ends. */
export interface Scope {
  add(closable: Closable): void
  delete(closable: Closable): void
}

/** Closes all, even if one throws. The first error is thrown at the end. */
export function closeAll(closables: Iterable<Closable | undefined>): void {
  const errors: unknown[] = []
  for (const closable of closables) {
    try {
      closable?.return()
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length) throw errors[0]
}

/** Closes, and throws `error`. As in `for…of`, a run's own error outranks one from closing. */
export function closeAndThrow(closable: Closable, error: unknown): never {
  try {
    closable.return()
  } catch {
    // Dropped in favour of `error`.
  }
  throw error
}

export class RunScope implements Scope, Closable {
  /** Most runs open nothing, so this is made on first need. */
  private members: Set<Closable> | undefined = undefined

  add(closable: Closable): void {
    ;(this.members ??= new Set()).add(closable)
  }

  delete(closable: Closable): void {
    this.members?.delete(closable)
  }

  return(): void {
    const { members } = this
    this.members = undefined
    if (members) closeAll(members)
  }
}

/** Runs `body` with a scope that is closed however it ends. */
export function withScope<R>(body: (scope: Scope) => R): R {
  const scope = new RunScope()
  let result: R
  try {
    result = body(scope)
  } catch (error) {
    closeAndThrow(scope, error)
  }
  scope.return()
  return result
}
