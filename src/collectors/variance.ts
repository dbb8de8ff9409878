import { checkCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, NameOf, Needs, Numeric } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkChoice, checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import { andThen, type Fold } from '../core/fold/fold.js'
import { folding } from '../core/fold/folding.js'
import type { Collector } from '../core/types.js'
import { isCounted } from './internal/numbers/counted.js'

/**
 * The state of Welford's method. Numbers are taken relative to the first one, `origin`, so that a
 * large mean loses no precision.
 */
interface Moments {
  count: number
  origin: number
  mean: number
  squares: number
}

/** The options of `variance` and `standardDeviation`. */
export interface VarianceOptions {
  /** Divides by n, not by n - 1. */
  population?: boolean | undefined
}

/** Adds a batch of numbers, as Chan's formula does. One number is a batch whose `mean` and `squares` are 0. */
function absorb(into: Moments, count: number, origin: number, mean: number, squares: number): void {
  if (!count) return
  if (!into.count) into.origin = origin
  const total = into.count + count
  const gap = origin - into.origin + (mean - into.mean)
  const spread = into.count ? (gap * gap * into.count * count) / total : 0
  into.mean += into.count ? (gap * count) / total : gap
  // The result should be NaN only if a number is not finite, which shows in `squares`. A NaN in
  // `spread` is an overflow.
  into.squares += squares + (Number.isNaN(spread) ? Infinity : spread)
  into.count = total
}

function varianceFold<T>(
  name: string,
  f: Picker<T> | undefined,
  options: VarianceOptions,
): Fold<T, Moments, number | undefined> {
  const numberOf = pickerOf(name, 'f', f, checkOptionalFunction)
  checkRecord(name, 'options', options)
  if (EXPLAINS) warnOfUnknownOptions(name, options, ['population'])
  const { population = false } = options
  checkChoice(name, 'population', population, [true, false])
  const lost = population ? 0 : 1
  return {
    init: () => ({ count: 0, origin: 0, mean: 0, squares: 0 }),
    step(element, moments) {
      const value = numberOf ? numberOf(element) : element
      if (isCounted(name, value)) absorb(moments, 1, value, 0, Number.isFinite(value) ? 0 : NaN)
    },
    combine: (into, { count, origin, mean, squares }) => absorb(into, count, origin, mean, squares),
    finish: ({ count, squares }) => (count > lost ? squares / (count - lost) : undefined),
  }
}

/**
 * The variance of a sample, or with `population: true` of a whole population. A sample of one
 * number gives `undefined`. It skips `null` and `undefined`, and is `NaN` if a number is not
 * finite. It stays accurate when the mean is large, and holds no elements.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @param options `population: true` divides by n, and not by n - 1.
 * @keywords spread, dispersion, var
 * @example
 * pipe([4, 7, 13, 16], variance()) // => 30
 * pipe([4, 7, 13, 16], variance(undefined, { population: true })) // => 22.5
 */
export function variance<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<`${N}` | NameOf<T, Numeric>, Z>,
  options?: VarianceOptions,
): Collector<T & Needs<T, N, Numeric>, number | undefined>
export function variance<T extends number | null | undefined>(
  f?: undefined,
  options?: VarianceOptions,
): Collector<T, number | undefined>
export function variance<T>(
  f?: Picker<T>,
  options: VarianceOptions = {},
): Collector<T, number | undefined> {
  checkCall('variance', arguments, 2)
  return folding('variance', varianceFold('variance', f, options))
}

/**
 * The square root of the `variance`, so it is `Infinity` where that overflows, beyond about 1e154.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @param options `population: true` divides by n, and not by n - 1.
 * @keywords std dev, stdev, stddev, std, sd, sigma, volatility, spread
 * @example
 * pipe([1, 3, 5], standardDeviation()) // => 2
 */
export function standardDeviation<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<`${N}` | NameOf<T, Numeric>, Z>,
  options?: VarianceOptions,
): Collector<T & Needs<T, N, Numeric>, number | undefined>
export function standardDeviation<T extends number | null | undefined>(
  f?: undefined,
  options?: VarianceOptions,
): Collector<T, number | undefined>
export function standardDeviation<T>(
  f?: Picker<T>,
  options: VarianceOptions = {},
): Collector<T, number | undefined> {
  checkCall('standardDeviation', arguments, 2)
  const fold = varianceFold('standardDeviation', f, options)
  return folding(
    'standardDeviation',
    andThen(fold, (result) => result && Math.sqrt(result)),
  )
}
