import { checkCall, checkNoArgument } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { checkPair } from '../core/checks/iterables.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

function overPairs<K, V, B>(
  name: string,
  f: (key: K, value: V) => B,
): Operator<readonly [K, V], B> {
  return zeroOrOne(name, (next) => (pair, state) => {
    checkPair(name, pair)
    return next(f(pair[0], pair[1]), state)
  })
}

/**
 * The keys of `[key, value]` pairs, such as those of a Map.
 *
 * @keywords map keys, first of pair, labels
 * @example
 * pipe(new Map([['a', 1]]), keys(), toArray()) // => ['a']
 */
export function keys<K, V>(_addParentheses?: never): Operator<readonly [K, V], K> {
  checkNoArgument('keys', _addParentheses)
  return overPairs('keys', (key) => key)
}

/**
 * The values of `[key, value]` pairs, such as those of a Map.
 *
 * @keywords map values, second of pair
 * @example
 * pipe([1, 2, 3], groupBy((n) => n % 2), values(), toArray()) // => [[1, 3], [2]]
 */
export function values<K, V>(_addParentheses?: never): Operator<readonly [K, V], V> {
  checkNoArgument('values', _addParentheses)
  return overPairs('values', (_, value) => value)
}

/**
 * Replaces the key of each pair with `f(key, value)`.
 *
 * @param f Gets a key and its value, and gives the new key.
 * @keywords rename keys, change keys, transform keys
 * @example
 * pipe(new Map([['a', 1]]), mapKeys((key) => key.toUpperCase()), toMap()) // => new Map([['A', 1]])
 */
export function mapKeys<K, V, const L>(
  f: (key: K, value: V) => L,
): Operator<readonly [K, V], [L, V]> {
  checkCall('mapKeys', arguments, 1)
  checkFunction('mapKeys', 'f', f)
  return overPairs('mapKeys', (key, value) => [f(key, value), value])
}

/**
 * Replaces the value of each pair with `f(value, key)`.
 *
 * @param f Gets a value and its key, and gives the new value.
 * @keywords change values, transform values, for each value
 * @example
 * pipe(new Map([['a', 1]]), mapValues((n, key) => key + n), toMap()) // => new Map([['a', 'a1']])
 */
export function mapValues<K, V, U>(f: (value: V, key: K) => U): Operator<readonly [K, V], [K, U]> {
  checkCall('mapValues', arguments, 1)
  checkFunction('mapValues', 'f', f)
  return overPairs('mapValues', (key, value) => [key, f(value, key)])
}
