import { checkPickingCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, Name, Needs, Numeric } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { isCounted } from './internal/numbers/counted.js'
import { countsAsZero, roundingOf, sumOf } from './internal/numbers/sum.js'
import { addNumber, addTotal, emptyTotal, ratioOf, type Total } from './internal/numbers/total.js'

interface Weighted {
  products: Total
  weights: Total
  /** The sum of `roundingOf` the weights. */
  rounding: number
}

/**
 * The mean of `f` of each element, weighted by `weight`. It skips an element when either is `null`
 * or `undefined`. A weight of 0 adds nothing, even with `NaN`, and a total weight of 0 gives
 * `undefined`, as does one that is too near 0 to tell from rounding.
 *
 * @param f Gives an element's number.
 * @param weight Gives its weight.
 * @keywords weighted average, weighted mean, average price, vwap
 * @example
 * const lots = [{ price: 10, units: 3 }, { price: 20, units: 1 }]
 * pipe(lots, weightedAveraging('price', 'units')) // => 12.5
 */
export function weightedAveraging<
  T,
  N extends AnyNameOf<T, Numeric> = never,
  N2 extends AnyNameOf<T, Numeric> = never,
  Z extends number = 0,
>(
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
  weight: ((value: T) => Numeric) | Late<Name<T, N2, Numeric>, Z>,
): Collector<T & Needs<T, N | N2, Numeric>, number | undefined>
export function weightedAveraging<T>(
  f: Picker<T>,
  weight: Picker<T>,
): Collector<T, number | undefined> {
  checkPickingCall('weightedAveraging', arguments, 2)
  const numberOf = pickerOf('weightedAveraging', 'f', f, checkFunction)
  const weightOf = pickerOf('weightedAveraging', 'weight', weight, checkFunction)
  return folding<T, Weighted, number | undefined>('weightedAveraging', {
    init: () => ({ products: emptyTotal(), weights: emptyTotal(), rounding: 0 }),
    step(element, state) {
      const value = numberOf(element)
      const share = weightOf(element)
      const hasValue = isCounted('weightedAveraging', value)
      if (!isCounted('weightedAveraging', share) || !hasValue || share === 0) return
      addNumber(state.products, value, share)
      addNumber(state.weights, share)
      state.rounding += roundingOf(share)
    },
    combine(into, from) {
      addTotal(into.products, from.products)
      addTotal(into.weights, from.weights)
      into.rounding += from.rounding
    },
    finish: ({ products, weights, rounding }) =>
      countsAsZero(sumOf(weights), rounding) ? undefined : ratioOf(products, weights),
  })
}
