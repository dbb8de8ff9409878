import { checkPickingCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, Name, Needs, Numeric } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import {
  addSpread,
  addToSpread,
  emptySpread,
  type Spread,
  type Summary,
  summaryOf,
} from './internal/numbers/spread.js'

/**
 * The count, sum, minimum, maximum and mean of the numbers. `null` and `undefined` do not count,
 * and one `NaN` makes all but the count `NaN`.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @keywords summary, statistics, stats, describe, summary statistics, min max mean
 * @example
 * pipe([1, null, 3], summarizing()) // => { count: 2, sum: 4, min: 1, max: 3, mean: 2 }
 */
export function summarizing<T extends number | null | undefined>(): Collector<T, Summary>
export function summarizing<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
): Collector<T & Needs<T, N, Numeric>, Summary>
export function summarizing<T>(f?: Picker<T>): Collector<T, Summary> {
  checkPickingCall('summarizing', arguments, 1)
  const numberOf = pickerOf('summarizing', 'f', f, checkOptionalFunction)
  return folding<T, Spread, Summary>('summarizing', {
    init: emptySpread,
    step: (element, spread) =>
      addToSpread('summarizing', spread, numberOf ? numberOf(element) : element),
    combine: addSpread,
    finish: summaryOf,
  })
}
