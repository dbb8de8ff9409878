import { feed } from '../sequence/feed.js'
import { type Scope, scoped } from '../sequence/scope.js'
import { tagged } from '../sequence/tagged.js'
import type { Collector } from '../types.js'

/** A collector taken apart, so that others can run it an element at a time. */
export interface Fold<T, S, R> {
  /**
   * A fresh state, always an object. `scope` is the run's. Only a fold with `combine` may get
   * none: the state is then a shard, and must be plain data that `structuredClone` keeps.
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
}

/** A fold that never stops early and whose state is its result. */
type Accumulator<T, S> = Pick<Fold<T, S, S>, 'init' | 'step' | 'combine'>

/** Makes a collector from a fold. */
export function folding<T, S, R>(name: string, fold: Fold<T, S, R>): Collector<T, R> {
  const { init, step, done, finish } = fold
  return tagged(name, fold, (source) =>
    scoped((scope) => {
      const state = init(scope)
      if (!done) feed(source, step, state)
      else if (!done(state)) feed(source, (value) => step(value, state) || done(state))
      return finish(state)
    }),
  )
}

/** Like `folding`, and keeps scopes and stop signals out of the smallest bundles. */
export function accumulating<T, S>(name: string, fold: Accumulator<T, S>): Collector<T, S> {
  return tagged(name, fold, (source) => {
    const state = fold.init()
    feed(source, fold.step, state)
    return state
  })
}

/** Gathers the elements in an array. */
export const gathering = <T>(): Accumulator<T, T[]> => ({
  init: () => [],
  step: (value, values) => void values.push(value),
  combine(into, from) {
    for (const value of from) into.push(value)
  },
})
