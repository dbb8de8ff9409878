import type { Fold } from '../../../core/fold/fold.js'

/** A container of the user's, while it is being filled. */
export interface Target<T, C> {
  add: (value: T) => unknown
  container: C
}

interface Filling<T, C> {
  target: Target<T, C> | undefined
  /**
   * The elements of a shard. A shard has no target, because the user's container may not survive
   * `structuredClone`.
   */
  pending: T[]
}

/** Adds each element, in order, to the target that `open` gives. */
export function filling<T, C>(open: () => Target<T, C>): Fold<T, Filling<T, C>, C> {
  const step = (value: T, { target, pending }: Filling<T, C>): undefined =>
    void (target ? target.add(value) : pending.push(value))
  return {
    init: (scope) => ({ target: scope && open(), pending: [] }),
    step,
    combine: (into, from) => from.pending.forEach((value) => step(value, into)),
    finish({ target = open(), pending }) {
      for (const value of pending) target.add(value)
      return target.container
    },
  }
}
