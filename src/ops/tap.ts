import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Input, Operator } from '../core/types.js'

/**
 * Calls `f(value, index)` on each element as it passes.
 *
 * @param f Gets each element and its index. What it returns is ignored.
 * @keywords log, debug, peek, side effect, inspect, print
 * @example
 * const seen: number[] = []
 * pipe([1, 2, 3], tap((n) => seen.push(n)), first())
 * seen // => [1]
 */
export function tap<T extends W, W = T>(
  f: (value: W, index: number) => unknown,
): Operator<Input<T, W>, T> {
  checkCall('tap', arguments, 1)
  checkFunction('tap', 'f', f)
  return zeroOrOne('tap', (next) => {
    let index = 0
    return (value, state) => {
      f(value, index++)
      return next(value, state)
    }
  })
}
