import { checkPickingCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, Name, Needs, Numeric } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { addSum, addTerm, emptySum, sumOf } from './internal/numbers/sum.js'

/**
 * Sums the elements, or `f` of each, with compensation for rounding. It skips `null` and
 * `undefined`, propagates `NaN`, and throws on anything else. An empty sum is 0.
 *
 * A decimal such as 19.99 is rounded before it gets here, so 19.99, 5.01 and -25 sum to -1.8e-15. Sum
 * money in whole cents.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @keywords sum, total, add up, grand total, add, subtotal
 * @example
 * pipe(repeat(0.1, 10), summing()) // => 1
 * pipe([{ n: 2 }, { n: null }], summing('n')) // => 2
 */
export function summing<T extends number | null | undefined>(): Collector<T, number>
export function summing<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
): Collector<T & Needs<T, N, Numeric>, number>
export function summing<T>(f?: Picker<T>): Collector<T, number> {
  checkPickingCall('summing', arguments, 1)
  const numberOf = pickerOf('summing', 'f', f, checkOptionalFunction)
  return folding('summing', {
    init: emptySum,
    step: (value: T, total) => addTerm('summing', total, numberOf ? numberOf(value) : value),
    combine: addSum,
    finish: sumOf,
  })
}
