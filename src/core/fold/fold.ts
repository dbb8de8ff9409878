import type { Scope } from '../sequence/scope.js'
import { identity } from './identity.js'

/** A collector taken apart, so that others can run it an element at a time. */
export interface Fold<T, S, R> {
  /**
   * Makes a new state, which is always an object. `scope` belongs to the run. A fold that has
   * `combine` may be given no scope: its state is then a shard, and must be plain data that
   * survives `structuredClone`.
   */
  init: (scope?: Scope) => S
  /**
   * Takes one element. It is never called on a state that is done. It must return nothing, because
   * it is used as a sink, where a truthy result means stop.
   */
  step: (value: T, state: S) => undefined
  /** Whether the result is settled. A fold that always needs the whole input has no `done`. */
  done?: ((state: S) => boolean) | undefined
  /** Gives the result. It is called once, and may change the state or hand out parts of it. */
  finish: (state: S) => R
  /**
   * Adds `from`, the state of later input, to `into`. It changes only `into`, and keeps no mutable
   * part of `from`.
   */
  combine?: ((into: S, from: S) => void) | undefined
  /**
   * Gives a state on which `finish` can be called while the original goes on taking elements.
   * `running` uses it for the result so far. Without it, `running` copies the state with `combine`,
   * so a fold needs it only if it has no `combine` or if that copy would be slow.
   */
  snapshot?: ((state: S, snapshots: Snapshots) => S) | undefined
  /**
   * Set if `combine` is right only under an assumption about a user's callback: that a `merge` is
   * associative, or that a predicate ignores its index. `rolling` then recomputes each window.
   */
  regroups?: boolean | undefined
  /** Set by compiled code, which lays its state out in its own way. */
  isCompiled?: true
  /** The folds whose states are inside this one's. `combining` looks among them for compiled ones. */
  nested?: readonly Layout[]
}

/** The members of a fold that say how its state is laid out. */
export type Layout = Pick<Fold<never, unknown, unknown>, 'isCompiled' | 'nested'>

/** What `running` passes to a fold's `snapshot`. It is passed in so that other bundles omit its code. */
export interface Snapshots {
  /** The snapshot of a fold that is nested in this one. */
  of<S>(fold: Fold<never, S, unknown>, state: S): S
}

export const canSnapshot = ({ snapshot, combine }: Downstream<never, unknown>): boolean =>
  !!(snapshot ?? combine)

/**
 * The fold of another collector. Its state is private to that collector, so it is typed as
 * `object`.
 */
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
