import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, Name, NameOf, ValueOf } from '../core/arguments/names.js'
import type { Picker } from '../core/arguments/picker.js'
import type { Downstream, Fold } from '../core/fold/fold.js'
import type { Collector, Comparable, Orderable, Output } from '../core/types.js'
import type { Direction } from '../order/internal/natural.js'
import { boundWith } from './internal/ranking/bound.js'
import { branching, stepAll } from './internal/folds/branches.js'
import { overKeys } from './internal/folds/overKeys.js'

interface Bound {
  key: unknown
}

function boundFold(name: string, direction: Direction): Fold<unknown, Bound, unknown> {
  const step = (key: unknown, bound: Bound): undefined => {
    bound.key = boundWith(name, direction, bound.key, key)
  }
  return {
    init: () => ({ key: undefined }),
    step,
    combine: (into, from) => step(from.key, into),
    finish: ({ key }) => key,
  }
}

/**
 * The least key itself, whereas `minBy` gives the element that has it. It skips missing values, and
 * gives `undefined` if all are missing.
 *
 * @keywords minimum, minimum value, lowest value, earliest date, smallest value
 * @example
 * pipe([{ n: 3 }, { n: null }, { n: 1 }], minOf('n')) // => 1
 */
export function minOf<T extends Orderable = Comparable, _ = unknown>(): Collector<
  T,
  Output<NonNullable<T>, _> | undefined
>
export function minOf<
  T,
  K extends Orderable,
  N extends NameOf<T, Orderable> = never,
  Z extends number = 0,
>(
  key: ((value: T) => K) | Late<Name<T, N, Orderable>, Z>,
): Collector<T, NonNullable<ValueOf<T, N, K>> | undefined>
export function minOf<T>(key?: Picker<T>): Collector<T, unknown> {
  checkPickingCall('minOf', arguments, 1)
  return overKeys('minOf', key, boundFold('minOf', 1))
}

/**
 * The greatest key itself, as `minOf` gives the least.
 *
 * @keywords maximum, maximum value, highest value, latest date, largest value, peak
 * @example
 * pipe(['ox', 'wasp'], maxOf('length')) // => 4
 */
export function maxOf<T extends Orderable = Comparable, _ = unknown>(): Collector<
  T,
  Output<NonNullable<T>, _> | undefined
>
export function maxOf<
  T,
  K extends Orderable,
  N extends NameOf<T, Orderable> = never,
  Z extends number = 0,
>(
  key: ((value: T) => K) | Late<Name<T, N, Orderable>, Z>,
): Collector<T, NonNullable<ValueOf<T, N, K>> | undefined>
export function maxOf<T>(key?: Picker<T>): Collector<T, unknown> {
  checkPickingCall('maxOf', arguments, 1)
  return overKeys('maxOf', key, boundFold('maxOf', -1))
}

/**
 * `[min, max]` of the keys, for example as the domain of a chart's scale. It skips missing values,
 * and gives `undefined` if all are missing.
 *
 * @keywords min and max, range of values, domain, bounds, axis range
 * @example
 * pipe([3, NaN, 1, 2], extent()) // => [1, 3]
 */
export function extent<T extends Orderable = Comparable, _ = unknown>(): Collector<
  T,
  [Output<NonNullable<T>, _>, Output<NonNullable<T>, _>] | undefined
>
export function extent<
  T,
  K extends Orderable,
  N extends NameOf<T, Orderable> = never,
  Z extends number = 0,
>(
  key: ((value: T) => K) | Late<Name<T, N, Orderable>, Z>,
): Collector<T, [NonNullable<ValueOf<T, N, K>>, NonNullable<ValueOf<T, N, K>>] | undefined>
export function extent<T>(key?: Picker<T>): Collector<T, unknown> {
  checkPickingCall('extent', arguments, 1)
  const ends = [boundFold('extent', 1), boundFold('extent', -1)] as Downstream<unknown, unknown>[]
  const both = branching(ends, stepAll(ends), (pair) => (pair[0] === undefined ? undefined : pair))
  return overKeys('extent', key, both)
}
