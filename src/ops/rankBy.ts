import { checkNoSurplus } from '../core/arguments/calls.js'
import type { NameOf } from '../core/arguments/names.js'
import { warnOfUnknownOptions } from '../core/warnings/ignoredOptions.js'
import { checkChoice, checkRecord } from '../core/checks/values.js'
import { EXPLAINS } from '../core/checks/wording.js'
import type { Operator, Orderable, Output } from '../core/types.js'
import { sortedPositions } from '../order/internal/sort.js'
import {
  type AnySortKeyOrName,
  bySortKey,
  type ComparedName,
  type GivenSortKey,
} from '../order/internal/sortKey.js'
import { buffering } from './internal/buffering.js'
import { map } from './map.js'

/** The options of `rankBy` and `rankOf`. */
export interface RankOptions {
  /**
   * What equals get. `'min'`, the default, gives 1, 1, 3, as SQL's `RANK` does. `'dense'` gives 1, 1, 2,
   * as `DENSE_RANK` does, and `'ordinal'` gives 1, 2, 3, as `ROW_NUMBER` does.
   */
  ties?: 'min' | 'dense' | 'ordinal' | undefined
}

/** The operator that gives `outputOf` each element and its rank. */
function ranked<T, B>(
  name: string,
  sortKey: GivenSortKey<T>,
  options: RankOptions,
  outputOf: (value: T, rank: number) => B,
): Operator<T, B> {
  const ranking = bySortKey(name, sortKey)
  checkRecord(name, 'options', options)
  if (EXPLAINS) warnOfUnknownOptions(name, options, ['ties'])
  const { ties = 'min' } = options
  checkChoice(name, 'ties', ties, ['min', 'dense', 'ordinal'])
  const { key, compare } = ranking
  return buffering(name, (values) => {
    const keys = values.map((value) => key(value))
    const ranks = new Uint32Array(values.length)
    let rank = 0
    sortedPositions(values.length, [keys], [ranking]).forEach((position, place, positions) => {
      const isTie =
        ties !== 'ordinal' && place > 0 && !compare(keys[positions[place - 1]], keys[position])
      if (!isTie) rank = ties === 'dense' ? rank + 1 : place + 1
      ranks[position] = rank
    })
    return map((value: T, position) => outputOf(value, ranks[position]))(values)
  })
}

/**
 * `[value, rank]` in source order, counted from 1. `sortKey` is as in `sortBy`, so missing values tie
 * for last. Equals share their lowest rank unless `ties` says otherwise. It holds all elements.
 *
 * @param sortKey A property name, a key function, `[key, 'asc' | 'desc']` or `[key, order]`.
 * @param options `ties` is `'min'` (1, 1, 3), `'dense'` (1, 1, 2) or `'ordinal'` (1, 2, 3).
 * @keywords rank with row, ranking, leaderboard, standings
 * @example
 * pipe([9, 7, 9], rankBy([(n) => n, 'desc']), toArray()) // => [[9, 1], [7, 3], [9, 1]]
 * pipe([9, 7, 9], rankBy((n) => n, { ties: 'dense' }), values(), toArray()) // => [2, 1, 2]
 */
export function rankBy<T, K, _ = unknown, N extends ComparedName<T, K> = never>(
  sortKey: AnySortKeyOrName<Output<T, _>, K, N, NameOf<T, Orderable>>,
  options?: RankOptions,
): Operator<T, [T, number]>
export function rankBy<T, K, N extends ComparedName<T, K> = never>(
  sortKey: AnySortKeyOrName<T, K, N, NameOf<T, Orderable>>,
  options?: RankOptions,
): Operator<T, [T, number]>
export function rankBy<T>(
  sortKey: GivenSortKey<T>,
  options: RankOptions = {},
): Operator<T, [T, number]> {
  checkNoSurplus('rankBy', arguments, 2)
  return ranked('rankBy', sortKey, options, (value, rank): [T, number] => [value, rank])
}

/**
 * Each element's rank, as in `rankBy` but without the element. It is a column for `derive`. It holds
 * all elements.
 *
 * @param sortKey A property name, a key function, `[key, 'asc' | 'desc']` or `[key, order]`.
 * @param options `ties` is `'min'` (1, 1, 3), `'dense'` (1, 1, 2) or `'ordinal'` (1, 2, 3).
 * @keywords rank, ranking, leaderboard, position, place, dense rank, row number
 * @example
 * pipe([9, 7, 9], rankOf([(n) => n, 'desc']), toArray()) // => [1, 3, 1]
 */
export function rankOf<T, K, _ = unknown, N extends ComparedName<T, K> = never>(
  sortKey: AnySortKeyOrName<Output<T, _>, K, N, NameOf<T, Orderable>>,
  options?: RankOptions,
): Operator<T, number>
export function rankOf<T, K, N extends ComparedName<T, K> = never>(
  sortKey: AnySortKeyOrName<T, K, N, NameOf<T, Orderable>>,
  options?: RankOptions,
): Operator<T, number>
export function rankOf<T>(
  sortKey: GivenSortKey<T>,
  options: RankOptions = {},
): Operator<T, number> {
  checkNoSurplus('rankOf', arguments, 2)
  return ranked('rankOf', sortKey, options, (_, rank) => rank)
}
