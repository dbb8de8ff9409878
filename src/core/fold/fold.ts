import type { Scope } from '../sequence/scope.js'
import { identity } from './identity.js'

/** A collector taken apart, so that others can run it an element at a time. */
export interface Fold<T, S, R> {
  /**
   * A fresh state, always an object. `scope` is the run's. A fold with `combine` may get none: the
   * state is then a shard, and must be plain data that `structuredClone` keeps.
   */
  init: (scope?: Scope) => S
  /** Never called on a state that is done. It must return nothing: a result would mean stop. */
  step: (value: T, state: S) => undefined
  /** Left out by a fold that always needs the whole input. */
  done?: ((state: S) => boolean) | undefined
  /** Called once, and may use the state up. */
  finish: (state: S) => R
  /** Changes only `into`, keeps no mutable part of `from`, and takes `from` as the later input. */
  combine?: ((into: S, from: S) => void) | undefined
  /**
   * A state that `finish` may use up in place of this one, for the result so far. It is for a fold
   * that has no `combine` to make a copy with, or whose whole state would be slow to copy.
   */
  snapshot?: ((state: S, snapshots: Snapshots) => S) | undefined
  /**
   * Set if `combine` is right only under an assumption about a user's callback: that a `merge` is
   * associative, or that a predicate ignores its index. `rolling` then recomputes each window.
   */
  regroups?: boolean | undefined
}

/** What `running` passes to a fold's `snapshot`. It is passed in so that other bundles omit its code. */
export interface Snapshots {
  /** The snapshot of a fold that is nested in this one. */
  of<S>(fold: Fold<never, S, unknown>, state: S): S
}

export const canSnapshot = ({ snapshot, combine }: Downstream<never, unknown>): boolean =>
  !!(snapshot ?? combine)

/** Another collector's fold. Its state is nobody else's business, hence `object`. */
export type Downstream<T, R> = Fold<T, object, R>

/** A fold that opens iterators. It cannot be a shard, so its `init` always gets a scope. */
export const scopedFold = <T, S, R>(
  parts: Omit<Fold<T, S, R>, 'init' | 'combine'> & { init: (scope: Scope) => S },
): Fold<T, S, R> => parts as Fold<T, S, R>

/** Gathers the elements in an array. */
export const gathering = <T>(): Fold<T, T[], T[]> => ({
  init: () => [],
  step: (value, values) => void values.push(value),
  finish: identity,
  combine(into, from) {
    for (const value of from) into.push(value)
  },
})

/** The same fold, with `f` applied to its result. */
export const andThen = <T, S, R, U>(fold: Fold<T, S, R>, f: (result: R) => U): Fold<T, S, U> => ({
  ...fold,
  finish: (state) => f(fold.finish(state)),
})

/** The same fold, with `f` applied to each element first. */
export function mappingInto<A, B, S, R>(f: (value: A) => B, fold: Fold<B, S, R>): Fold<A, S, R> {
  const { step } = fold
  return { ...fold, step: (value, state) => step(f(value), state) }
}
