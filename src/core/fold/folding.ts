import { checkIterable } from '../checks/iterables.js'
import { withScope } from '../sequence/scope.js'
import { feed } from '../sequence/sequence.js'
import type { Collector } from '../types.js'
import type { Fold } from './fold.js'

/** Makes a collector from a fold. */
export function folding<T, S, R>(name: string, fold: Fold<T, S, R>): Collector<T, R> {
  const collect = (source: Iterable<T>): R => {
    checkIterable(name, 'source', source)
    const { init, step, done, finish } = fold
    return withScope((scope) => {
      const state = init(scope)
      if (!done?.(state))
        feed(source, done ? (value) => step(value, state) || done(state) : step, state)
      return finish(state)
    })
  }
  collect.$fold = fold
  return collect
}

/**
 * The fold that a collector carries, if any. `$fold` is a string and not a symbol, so that
 * different builds and releases find each other's folds.
 */
export const carriedFold = (collector: object): object | undefined =>
  (collector as { $fold?: object | null }).$fold ?? undefined
