import { checkCall } from '../core/arguments/calls.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Collector, Operator, Output } from '../core/types.js'
import { resultsSoFar } from './internal/resultsSoFar.js'

/**
 * For each element, the collector's result so far. A later element never changes an earlier result.
 * It holds one state, and counts, sums, statistics, searches and `reduce` cost at most O(log n) an
 * element, also inside `teeing`, `partitioningBy`, the adapters and a `flow`.
 *
 * With some collectors each element takes longer than the one before, so the total time grows with
 * the square of the length. A collector that builds an array, Map, Set, object, table or tree has to
 * copy it for each element, even if `collectingAndThen` then makes a number of it.
 *
 * Other collectors cannot be copied, and start again from the first element each time. They are
 * `fold`, `forEach`, `sequenceEqual`, `groupingWith`, `mergingAll`, a function or `collector` of yours
 * without `combine`, and a `flow` with an operator such as `flatMap` or `sortBy`.
 *
 * @keywords running total, cumulative sum, cumulative, running balance, so far, year to date,
 *   accumulate, fill down, forward fill
 * @example
 * pipe([1, 2, 3], running(summing()), toArray()) // => [1, 3, 6]
 */
export function running<T, R>(collector: Collector<T, R>): Operator<T, R> {
  checkCall('running', arguments, 1)
  const start = resultsSoFar('running', collector)
  return zeroOrOne('running', (next) => {
    const resultWith = start()
    return (value, state) => next(resultWith(value), state)
  })
}

/**
 * Gives each element beside a collector's result so far, as `[value, result]`. See `running`.
 *
 * @keywords running total with row, cumulative pairs, balance beside row
 * @example
 * pipe([5, -2], withRunning(summing()), toArray()) // => [[5, 5], [-2, 3]]
 */
export function withRunning<T, R, _ = unknown>(
  collector: Collector<Output<T, _>, R>,
): Operator<T, [T, R]>
export function withRunning<T, R>(collector: Collector<T, R>): Operator<T, [T, R]>
export function withRunning<T, R>(collector: Collector<T, R>): Operator<T, [T, R]> {
  checkCall('withRunning', arguments, 1)
  const start = resultsSoFar('withRunning', collector)
  return zeroOrOne('withRunning', (next) => {
    const resultWith = start()
    return (value, state) => next([value, resultWith(value)], state)
  })
}
