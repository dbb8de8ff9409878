import { checkPickingCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, Name, Needs } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { fail } from '../core/checks/fail.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'

/**
 * Sums bigints exactly. It skips `null` and `undefined`, and throws on anything else, numbers too.
 *
 * @param f Gives an element's bigint. Without it, the elements are the bigints.
 * @keywords sum bigints, exact large sum, big integer total
 * @example
 * pipe([2n ** 64n, 1n], summingBigInt()) // => 18446744073709551617n
 */
export function summingBigInt<T extends bigint | null | undefined>(): Collector<T, bigint>
export function summingBigInt<
  T,
  N extends AnyNameOf<T, bigint | null | undefined> = never,
  Z extends number = 0,
>(
  f: ((value: T) => bigint | null | undefined) | Late<Name<T, N, bigint | null | undefined>, Z>,
): Collector<T & Needs<T, N, bigint | null | undefined>, bigint>
export function summingBigInt<T>(f?: Picker<T>): Collector<T, bigint> {
  checkPickingCall('summingBigInt', arguments, 1)
  const numberOf = pickerOf('summingBigInt', 'f', f, checkOptionalFunction)
  return folding<T, { sum: bigint }, bigint>('summingBigInt', {
    init: () => ({ sum: 0n }),
    step(element, state) {
      const value = numberOf ? numberOf(element) : element
      if (typeof value === 'bigint') state.sum += value
      else if (value != null)
        fail('summingBigInt', 'value', 'value must be a bigint, null or undefined', value)
    },
    combine: (into, from) => void (into.sum += from.sum),
    finish: ({ sum }) => sum,
  })
}
