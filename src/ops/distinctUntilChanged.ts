import { checkCall } from '../core/arguments/calls.js'
import { checkPredicate } from '../core/checks/functions.js'
import { keysMatch } from '../core/keys/lookups.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Input, Operator } from '../core/types.js'

/**
 * Drops an element that equals the last one kept, by `equals(lastKept, value)` or else by key
 * equality. It holds that one element.
 *
 * @keywords remove consecutive duplicates, only changes, skip repeats, dedupe adjacent
 * @example
 * pipe([1, 1, 2, 1], distinctUntilChanged(), toArray()) // => [1, 2, 1]
 */
export function distinctUntilChanged<T extends W, W = T>(
  equals?: (lastKept: W, value: W) => unknown,
): Operator<Input<T, W>, T> {
  checkCall('distinctUntilChanged', arguments, 1)
  if (equals !== undefined) checkPredicate('distinctUntilChanged', 'equals', equals)
  const same = equals ?? ((a, b) => keysMatch('distinctUntilChanged', a, b))
  return zeroOrOne('distinctUntilChanged', (next) => {
    let started = false
    let lastKept: T
    return (value, state) => {
      if (started && same(lastKept, value)) return
      started = true
      return next((lastKept = value), state)
    }
  })
}
