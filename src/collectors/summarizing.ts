import { checkCall } from '../core/checks/calls.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { sumOf } from './internal/numbers/sum.js'
import { addTotal, addValue, emptyTotal, meanOf, type Total } from './internal/numbers/total.js'

/** What `summarizing` gives. The last three are `undefined` when `count` is 0. */
export interface Summary {
  count: number
  sum: number
  min: number | undefined
  max: number | undefined
  mean: number | undefined
}

interface Spread {
  total: Total
  min: number
  max: number
}

function widen(spread: Spread, min: number, max: number): undefined {
  spread.min = Math.min(spread.min, min)
  spread.max = Math.max(spread.max, max)
}

/**
 * The count, sum, minimum, maximum and mean of the numbers. `null` and `undefined` do not count,
 * and one `NaN` makes all but the count `NaN`.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @example
 * pipe([1, null, 3], summarizing()) // => { count: 2, sum: 4, min: 1, max: 3, mean: 2 }
 */
export function summarizing<T extends number | null | undefined>(): Collector<T, Summary>
export function summarizing<T>(f: (value: T) => number | null | undefined): Collector<T, Summary>
export function summarizing<T>(f?: (value: T) => unknown): Collector<T, Summary> {
  checkCall('summarizing', arguments, 1)
  checkOptionalFunction('summarizing', 'f', f)
  return folding<T, Spread, Summary>('summarizing', {
    init: () => ({ total: emptyTotal(), min: Infinity, max: -Infinity }),
    step(element, spread) {
      const value = f ? f(element) : element
      if (addValue('summarizing', spread.total, value)) widen(spread, value, value)
    },
    combine(into, from) {
      addTotal(into.total, from.total)
      widen(into, from.min, from.max)
    },
    finish: ({ total, min, max }) => ({
      count: total.count,
      sum: sumOf(total),
      min: total.count ? min : undefined,
      max: total.count ? max : undefined,
      mean: meanOf(total),
    }),
  })
}
