import { checkCall } from '../core/checks/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrMore, zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator, Output } from '../core/types.js'

/**
 * For each element, `f` of the one `n` places before it, or `undefined`. It is a column for `derive`.
 * It goes by position, so add a row for a missing month first, with `aggregateFor`. It holds `n`
 * values.
 *
 * @param f Gives the value to take from the earlier element.
 * @param n How many places to look back. It defaults to 1.
 * @keywords previous row, previous value, change from previous, month over month, year over year,
 *   shift, difference from previous, growth, delta, diff, percent change
 * @example
 * pipe([{ n: 5 }, { n: 7 }], lagOf((row) => row.n), toArray()) // => [undefined, 5]
 */
export function lagOf<T, V, _ = unknown>(
  f: (value: T) => V,
  n = 1,
): Operator<T, Output<V, _> | undefined> {
  checkCall('lagOf', arguments, 2)
  checkFunction('lagOf', 'f', f)
  checkCount('lagOf', 'n', n)
  return zeroOrOne('lagOf', (next) => {
    // A ring of n + 1 slots, in which the oldest value comes right after the newest.
    const ring: V[] = []
    let at = 0
    return (value, state) => {
      ring[at] = f(value)
      at = at < n ? at + 1 : 0
      return next(ring[at] as Output<V, _>, state)
    }
  })
}

/**
 * For each element, `f` of the one `n` places after it, or `undefined`. It is a column for `derive`,
 * and runs `n` elements behind the source.
 *
 * @param f Gives the value to take from the later element.
 * @param n How many places to look ahead. It defaults to 1.
 * @keywords next row, next value, following row, shift back
 * @example
 * pipe([{ n: 5 }, { n: 7 }], leadOf((row) => row.n), toArray()) // => [7, undefined]
 */
export function leadOf<T, V, _ = unknown>(
  f: (value: T) => V,
  n = 1,
): Operator<T, Output<V, _> | undefined> {
  checkCall('leadOf', arguments, 2)
  checkFunction('leadOf', 'f', f)
  checkCount('leadOf', 'n', n)
  return zeroOrMore('leadOf', (emit, emitAll) => {
    let skipped = 0
    return {
      step: (value) => (skipped < n ? void skipped++ : emit(f(value) as Output<V, _>)),
      end: () => emitAll(Array.from({ length: skipped })),
    }
  })
}
