import { checkIterable } from '../checks/iterables.js'
import { withScope } from '../sequence/scope.js'
import { feed } from '../sequence/sequence.js'
import type { Collector } from '../types.js'
import type { Fold } from './fold.js'

/** Makes a collector from a fold. */
export function folding<T, S, R>(name: string, fold: Fold<T, S, R>): Collector<T, R> {
  const collect = (source: Iterable<T>): R => {
    checkIterable(name, 'source', source)
    return runFold(fold, source)
  }
  carryFold(collect, fold)
  return collect
}

/** The key is a string, not a symbol, so that all builds and releases find each other's folds. */
export function carryFold(collector: object, fold: object): void {
  ;(collector as { $fold?: object }).$fold = fold
}

export const carriedFold = (collector: object): object | undefined =>
  (collector as { $fold?: object | null }).$fold ?? undefined

function runFold<T, S, R>({ init, step, done, finish }: Fold<T, S, R>, source: Iterable<T>): R {
  return withScope((scope) => {
    const state = init(scope)
    if (!done) feed(source, step, state)
    else if (!done(state)) feed(source, (value) => step(value, state) || done(state))
    return finish(state)
  })
}
