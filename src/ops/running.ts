import { checkCall } from '../core/checks/calls.js'
import { foldOf, stepUnlessDone } from '../core/fold/downstream.js'
import type { Downstream } from '../core/fold/fold.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Collector, Operator } from '../core/types.js'

/** Gives the result so far for each element, from a copy of the state, since `finish` may use it up. */
function runningFold<T, R>(
  fold: Downstream<T, R>,
  combine: (into: object, from: object) => void,
): (value: T) => R {
  const { init, finish } = fold
  const step = stepUnlessDone(fold)
  const state = init()
  return (value) => {
    step(value, state)
    const copy = init()
    combine(copy, state)
    return finish(copy)
  }
}

function rerunning<T, R>(collector: Collector<T, R>): (value: T) => R {
  const values: T[] = []
  return (value) => {
    values.push(value)
    return collector(values.slice())
  }
}

/**
 * For each element, the collector's result so far. A later element never changes an earlier result.
 * With `combine` it holds one state. A collector without one is run anew over all elements each time,
 * so for a left fold use `scan`.
 *
 * @example
 * pipe([1, 2, 3], running(summing()), toArray()) // => [1, 3, 6]
 */
export function running<T, R>(collector: Collector<T, R>): Operator<T, R> {
  checkCall('running', arguments, 1)
  const fold = foldOf('running', collector)
  return zeroOrOne('running', (next) => {
    const resultWith = fold.combine ? runningFold(fold, fold.combine) : rerunning(collector)
    return (value, state) => next(resultWith(value), state)
  })
}
