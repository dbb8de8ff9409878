import { checkNoSecondName } from '../core/arguments/calls.js'
import type { Late, ValueOf } from '../core/arguments/names.js'
import type { Picker } from '../core/arguments/picker.js'
import { hasKey } from '../core/keys/lookups.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Input, Operator } from '../core/types.js'
import { checkJoin, type MatchingName, type OtherKey } from './internal/checkJoin.js'
import { keySet } from './internal/keySet.js'

function byMatch<L, R>(
  name: string,
  other: Iterable<R>,
  key: Picker<L>,
  otherKey: Picker<R>,
  wanted: boolean,
): Operator<L, L> {
  const [keyOf, otherKeyOf] = checkJoin(name, other, key, otherKey)
  return zeroOrOne(name, (next) => {
    let keys: Set<unknown> | undefined
    return (value, state) => {
      keys ??= keySet(name, other, otherKeyOf)
      return hasKey(keys, keyOf(value), name) === wanted ? next(value, state) : wanted && !keys.size
    }
  })
}

/**
 * The source elements that have a match in `other`, repeats included. It holds the keys of `other`.
 * See `innerJoin` on null keys, and on joining in a downstream.
 *
 * @param other The second source.
 * @param key Gives the key of a source element.
 * @param otherKey Gives the key of an element of `other`.
 * @keywords has match, filter by another list, where in, exists, is in
 * @example
 * pipe(['a1', 'b1', 'a2'], semiJoin(['a'], (id) => id[0], (letter) => letter), toArray())
 * // => ['a1', 'a2']
 */
export function semiJoin<
  L extends W,
  R,
  const K,
  W = L,
  N extends MatchingName<W, K> = never,
  Z extends number = 0,
>(
  other: Iterable<R>,
  key: ((value: W) => K) | Late<`${N}` | MatchingName<W, K>, Z>,
  otherKey: ((value: R) => OtherKey<K>) | Late<MatchingName<R, ValueOf<W, N, K>>, Z>,
): Operator<Input<L, W>, L> {
  checkNoSecondName('semiJoin', arguments, 3)
  return byMatch<L, R>('semiJoin', other, key, otherKey, true)
}

/**
 * The source elements that have no match in `other`, repeats included. It holds the keys of
 * `other`.
 * See `innerJoin` on null keys, and on joining in a downstream.
 *
 * @param other The second source.
 * @param key Gives the key of a source element.
 * @param otherKey Gives the key of an element of `other`.
 * @keywords no match, missing from, unmatched, not in other table, orphans
 * @example
 * pipe(['a1', 'b1', 'b2'], antiJoin(['a'], (id) => id[0], (letter) => letter), toArray())
 * // => ['b1', 'b2']
 */
export function antiJoin<
  L extends W,
  R,
  const K,
  W = L,
  N extends MatchingName<W, K> = never,
  Z extends number = 0,
>(
  other: Iterable<R>,
  key: ((value: W) => K) | Late<`${N}` | MatchingName<W, K>, Z>,
  otherKey: ((value: R) => OtherKey<K>) | Late<MatchingName<R, ValueOf<W, N, K>>, Z>,
): Operator<Input<L, W>, L> {
  checkNoSecondName('antiJoin', arguments, 3)
  return byMatch<L, R>('antiJoin', other, key, otherKey, false)
}
