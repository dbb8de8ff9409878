import { checkPickingCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, Name, Needs, Numeric } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { addTotal, addValue, emptyTotal, meanOf } from './internal/numbers/total.js'

/**
 * The mean of the elements, or of `f` of each, or `undefined` if there is no number. As in SQL,
 * `null` and `undefined` do not count.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @keywords average, mean, avg, arithmetic mean
 * @example
 * pipe([1, null, 2], averaging()) // => 1.5
 */
export function averaging<T extends number | null | undefined>(): Collector<T, number | undefined>
export function averaging<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
): Collector<T & Needs<T, N, Numeric>, number | undefined>
export function averaging<T>(f?: Picker<T>): Collector<T, number | undefined> {
  checkPickingCall('averaging', arguments, 1)
  const numberOf = pickerOf('averaging', 'f', f, checkOptionalFunction)
  return folding('averaging', {
    init: emptyTotal,
    step: (value: T, total) =>
      void addValue('averaging', total, numberOf ? numberOf(value) : value),
    combine: addTotal,
    finish: meanOf,
  })
}
