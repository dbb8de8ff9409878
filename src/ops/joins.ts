import { checkNoSecondName } from '../core/arguments/calls.js'
import type { Late, ValueOf } from '../core/arguments/names.js'
import type { Picker } from '../core/arguments/picker.js'
import { lookUp } from '../core/keys/lookups.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Input, Operator } from '../core/types.js'
import { checkJoin, type MatchingName, type OtherKey } from './internal/checkJoin.js'
import { indexRows, type JoinIndex } from './internal/joinIndex.js'

function joiningBy<L, R>(
  name: 'innerJoin' | 'leftJoin' | 'fullJoin',
  other: Iterable<R>,
  key: Picker<L>,
  otherKey: Picker<R>,
): Operator<L, [L | undefined, R | undefined]> {
  const [keyOf, otherKeyOf] = checkJoin(name, other, key, otherKey)
  const keepsLeft = name !== 'innerJoin'
  const keepsRight = name === 'fullJoin'
  return zeroOrMore(name, (emit, emitAll) => {
    let index: JoinIndex<R> | undefined
    const matched = new Set<number>()
    return {
      step(value) {
        const { rows, firstWithKey, nextWithKey } = (index ??= indexRows(name, other, otherKeyOf))
        let position = lookUp(firstWithKey, keyOf(value), name)
        if (position === undefined) return keepsLeft ? emit([value, undefined]) : !rows.length
        for (; position !== undefined; position = nextWithKey[position]) {
          if (keepsRight) matched.add(position)
          if (emit([value, rows[position]])) return true
        }
      },
      end() {
        if (!keepsRight) return
        const { rows } = index ?? indexRows(name, other, otherKeyOf)
        emitAll(rows.filter((_, position) => !matched.has(position)).map((row) => [undefined, row]))
      },
    }
  })
}

/**
 * `[left, right]` for every pair with equal keys, in source order. `null` matches `null`, unlike in
 * SQL, but not `undefined`. The source streams, and `other` is held in a hash index.
 *
 * In a downstream or in `perGroup`, each group reads and indexes `other` anew. Join before you group.
 *
 * @param other The second source.
 * @param key Gives the key of a source element.
 * @param otherKey Gives the key of an element of `other`.
 * @keywords join, merge tables, match rows, join by key, combine two tables, merge
 * @example
 * pipe(['a1', 'b1'], innerJoin(['a7', 'a8'], (id) => id[0], (id) => id[0]), toArray())
 * // => [['a1', 'a7'], ['a1', 'a8']]
 */
export function innerJoin<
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
): Operator<Input<L, W>, [L, R]>
export function innerJoin<L, R>(
  other: Iterable<R>,
  key: Picker<L>,
  otherKey: Picker<R>,
): Operator<L, unknown> {
  checkNoSecondName('innerJoin', arguments, 3)
  return joiningBy('innerJoin', other, key, otherKey)
}

/**
 * Pairs each element with its matches in `other`, or gives `[left, undefined]` if it has none. It
 * holds `other`. See `innerJoin` on null keys, and on joining in a downstream.
 *
 * @param other The second source.
 * @param key Gives the key of a source element.
 * @param otherKey Gives the key of an element of `other`.
 * @keywords lookup, vlookup, join, enrich, merge tables, add columns from another table, left
 *   outer join
 * @example
 * pipe(['a1', 'b1'], leftJoin(['a7'], (id) => id[0], (id) => id[0]), toArray())
 * // => [['a1', 'a7'], ['b1', undefined]]
 */
export function leftJoin<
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
): Operator<Input<L, W>, [L, R | undefined]>
export function leftJoin<L, R>(
  other: Iterable<R>,
  key: Picker<L>,
  otherKey: Picker<R>,
): Operator<L, unknown> {
  checkNoSecondName('leftJoin', arguments, 3)
  return joiningBy('leftJoin', other, key, otherKey)
}

/**
 * Pairs the matching elements of two sources, and keeps the unmatched ones of both. The pairs of
 * `leftJoin` come first, and then `[undefined, right]` for the rest of `other`, in its order. It
 * holds `other`. See `innerJoin` on null keys, and on joining in a downstream.
 *
 * @param other The second source.
 * @param key Gives the key of a source element.
 * @param otherKey Gives the key of an element of `other`.
 * @keywords outer join, reconcile, compare two tables, keep both sides
 * @example
 * pipe([1, 2], fullJoin([2, 3], (n) => n, (n) => n), toArray())
 * // => [[1, undefined], [2, 2], [undefined, 3]]
 */
export function fullJoin<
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
): Operator<Input<L, W>, [L | undefined, R | undefined]> {
  checkNoSecondName('fullJoin', arguments, 3)
  return joiningBy<L, R>('fullJoin', other, key, otherKey)
}
