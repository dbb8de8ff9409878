import { checkNoSecondName, checkPickingCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, Name, Needs, Numeric } from '../core/arguments/names.js'
import type { Picker } from '../core/arguments/picker.js'
import { andThen } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { checkFraction, fractionsOf, quantileFold } from './internal/numbers/quantiles.js'

/**
 * The middle number, or the mean of the middle two, or `undefined` if there is none. It skips `null`
 * and `undefined`, propagates `NaN`, and holds all the numbers.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @keywords middle value, typical value, 50th percentile, p50
 * @example
 * pipe([4, 1, null, 3, 2], median()) // => 2.5
 */
export function median<T extends number | null | undefined>(): Collector<T, number | undefined>
export function median<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
): Collector<T & Needs<T, N, Numeric>, number | undefined>
export function median<T>(f?: Picker<T>): Collector<T, number | undefined> {
  checkPickingCall('median', arguments, 1)
  return folding(
    'median',
    andThen(quantileFold('median', [0.5], f), ([result]) => result),
  )
}

/**
 * The percentile at `p`, from 0 to 1, so 0.5 gives the `median`. It is exact, and interpolates as
 * d3, NumPy and SQL's `PERCENTILE_CONT` do (R's type 7).
 *
 * @param p From 0 to 1. The median is 0.5.
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @keywords percentile, p95, p99, 95th percentile
 * @example
 * pipe([4, 1, 3, 2], quantile(0.25)) // => 1.75
 */
export function quantile<T extends number | null | undefined>(
  p: number,
): Collector<T, number | undefined>
export function quantile<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  p: number,
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
): Collector<T & Needs<T, N, Numeric>, number | undefined>
export function quantile<T>(p: number, f?: Picker<T>): Collector<T, number | undefined> {
  checkPickingCall('quantile', arguments, 2)
  checkFraction('quantile', p)
  return folding(
    'quantile',
    andThen(quantileFold('quantile', [p], f), ([result]) => result),
  )
}

/**
 * The `quantile` for each of `ps`, in their order, from one buffer. Without numbers, each is
 * `undefined`.
 *
 * @param ps A list of numbers from 0 to 1.
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @keywords quartiles, percentiles, box plot, deciles, interquartile range, iqr
 * @example
 * pipe([4, 1, 3, 2], quantiles([0.25, 0.5, 0.75])) // => [1.75, 2.5, 3.25]
 */
export function quantiles<T extends number | null | undefined, const P extends readonly number[]>(
  ps: P,
): Collector<T, { -readonly [I in keyof P]: number | undefined }>
export function quantiles<
  T,
  const P extends readonly number[],
  N extends AnyNameOf<T, Numeric> = never,
  Z extends number = 0,
>(
  ps: P,
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
): Collector<T & Needs<T, N, Numeric>, { -readonly [I in keyof P]: number | undefined }>
export function quantiles<T>(
  ps: readonly number[],
  f?: Picker<T>,
): Collector<T, (number | undefined)[]> {
  checkNoSecondName('quantiles', arguments, 2)
  return folding('quantiles', quantileFold('quantiles', fractionsOf('quantiles', ps), f))
}
