import { checkCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkFunction } from '../core/checks/functions.js'
import { isCallOfCallback } from '../core/checks/kinds.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrMore, zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator, Output } from '../core/types.js'

/**
 * The optional last argument. As a tuple, it keeps an `undefined` that the fallback's own type has.
 * The primitives are listed so that a fallback such as `'low'` keeps its literal type.
 */
type Fallback = [fallback?: string | number | boolean | NonNullable<unknown> | null | undefined]

/** In `keys.map(lagOf)`, the third argument is the array of keys, and no fallback. */
const fallbackOf = (args: IArguments): unknown => (isCallOfCallback(args) ? undefined : args[2])

/**
 * For each element, `f` of the one `n` places before it. Where there is no such element, it gives
 * `fallback`, or `undefined`. It is a column for `derive`. It goes by position, so add a row for a
 * missing month first, with `timeSeries`. It holds `n` values.
 *
 * @param f Gives the value to take from the earlier element.
 * @param n How many places to look back. It defaults to 1.
 * @param fallback What the first `n` elements get. It does not replace a missing value from `f`.
 * @keywords previous row, previous value, shift
 * @example
 * pipe([{ n: 5 }, { n: 7 }], lagOf('n'), toArray()) // => [undefined, 5]
 * pipe([{ n: 5 }, { n: 7 }], lagOf('n', 1, 0), toArray()) // => [0, 5]
 */
export function lagOf<
  T,
  V,
  _ = unknown,
  F extends Fallback = [],
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  f: ((value: T) => V) | Late<Name<T, N>, Z>,
  n?: number,
  ...fallback: F
): Operator<T, Output<ValueOf<T, N, V> | F[0], _>>
export function lagOf<T>(f: Picker<T>, n = 1): Operator<T, unknown> {
  checkCall('lagOf', arguments, 3)
  const valueOf = pickerOf('lagOf', 'f', f, checkFunction)
  checkCount('lagOf', 'n', n)
  const fallback = fallbackOf(arguments)
  return zeroOrOne('lagOf', (next) => {
    // A ring of n + 1 slots, in which the oldest value comes right after the newest.
    const ring: unknown[] = []
    let at = 0
    return (value, state) => {
      ring[at] = valueOf(value)
      at = at < n ? at + 1 : 0
      return next(at < ring.length ? ring[at] : fallback, state)
    }
  })
}

/**
 * For each element, `f` of the one `n` places after it. Where there is no such element, it gives
 * `fallback`, or `undefined`. It is a column for `derive`, and runs `n` elements behind the source.
 *
 * @param f Gives the value to take from the later element.
 * @param n How many places to look ahead. It defaults to 1.
 * @param fallback What the last `n` elements get. It does not replace a missing value from `f`.
 * @keywords next row, next value, following row, shift back
 * @example
 * pipe([{ n: 5 }, { n: 7 }], leadOf('n'), toArray()) // => [7, undefined]
 */
export function leadOf<
  T,
  V,
  _ = unknown,
  F extends Fallback = [],
  N extends NameOf<T> = never,
  Z extends number = 0,
>(
  f: ((value: T) => V) | Late<Name<T, N>, Z>,
  n?: number,
  ...fallback: F
): Operator<T, Output<ValueOf<T, N, V> | F[0], _>>
export function leadOf<T>(f: Picker<T>, n = 1): Operator<T, unknown> {
  checkCall('leadOf', arguments, 3)
  const valueOf = pickerOf('leadOf', 'f', f, checkFunction)
  checkCount('leadOf', 'n', n)
  const fallback = fallbackOf(arguments)
  return zeroOrMore('leadOf', (emit, emitAll) => {
    let skipped = 0
    return {
      step: (value) => (skipped < n ? void skipped++ : emit(valueOf(value))),
      end: () => emitAll(Array(skipped).fill(fallback)),
    }
  })
}
