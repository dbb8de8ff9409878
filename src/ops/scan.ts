import { checkCall, checkSeed } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * The accumulator after each `f(accumulator, value, index)`. The seed is not emitted. Every run
 * starts from the same seed, so `f` must not mutate it.
 *
 * @param f Called as `f(accumulator, value, index)`, and gives the next accumulator.
 * @param seed The first accumulator.
 * @keywords accumulate, intermediate results, prefix sums, running state
 * @example
 * pipe([1, 2, 3], scan((sum, n) => sum + n, 0), toArray()) // => [1, 3, 6]
 */
export function scan<T, R>(
  f: (accumulator: R, value: T, index: number) => R,
  seed: R,
): Operator<T, R> {
  checkCall('scan', arguments, 2)
  checkFunction('scan', 'f', f)
  checkSeed('scan', arguments.length)
  return zeroOrOne('scan', (next) => {
    let accumulator = seed
    let index = 0
    return (value, state) => next((accumulator = f(accumulator, value, index++)), state)
  })
}
