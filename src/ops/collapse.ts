import { checkCall } from '../core/arguments/calls.js'
import { checkFunction, checkPredicate } from '../core/checks/functions.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Input, Operator } from '../core/types.js'

/**
 * Merges each value into the accumulated one while `canMerge(accumulated, value)` holds, and emits
 * the accumulated one when it does not. It holds that one value.
 *
 * @keywords merge adjacent, merge intervals, merge overlapping ranges, coalesce neighbours
 * @example
 * pipe([1, 2, 9, 1], collapse((sum, n) => sum + n < 10, (sum, n) => sum + n), toArray())
 * // => [3, 9, 1]
 */
export function collapse<T extends W, W = T>(
  canMerge: (accumulated: W, value: W) => unknown,
  merge: (accumulated: T, value: T) => T,
): Operator<Input<T, W>, T> {
  checkCall('collapse', arguments, 2)
  checkPredicate('collapse', 'canMerge', canMerge)
  checkFunction('collapse', 'merge', merge)
  return zeroOrMore('collapse', (emit) => {
    let started = false
    let accumulated: T
    return {
      step(value) {
        if (started && canMerge(accumulated, value))
          return void (accumulated = merge(accumulated, value))
        const stop = started && emit(accumulated)
        started = true
        accumulated = value
        return stop
      },
      end: () => started && emit(accumulated),
    }
  })
}
