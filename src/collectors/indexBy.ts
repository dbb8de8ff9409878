import { checkCall } from '../core/arguments/calls.js'
import { checkSyncFunction, checkOptionalFunction } from '../core/checks/functions.js'
import { folding } from '../core/fold/folding.js'
import { identity } from '../core/fold/identity.js'
import { put } from '../core/keys/collections.js'
import type { Collector, Input } from '../core/types.js'

/**
 * Builds a Map for looking elements up by a key. If a key repeats, the last element wins, and the
 * key keeps its first position. To make a repeated key an error, use `toMap`.
 *
 * @param value Gives what is stored for an element. It defaults to the element.
 * @keywords lookup by id, key by, index, dictionary by key, by id, normalize
 * @example
 * pipe(['ant', 'bee', 'ape'], indexBy((word) => word[0])) // => new Map([['a', 'ape'], ['b', 'bee']])
 */
export function indexBy<T extends W, const K, W = T>(
  key: (element: W) => K,
  value?: undefined,
): Collector<Input<T, W>, Map<K, T>>
export function indexBy<T, const K, V>(
  key: (element: T) => K,
  value: (element: T) => V,
): Collector<T, Map<K, V>>
export function indexBy<T, K>(
  key: (element: T) => K,
  value?: (element: T) => unknown,
): Collector<T, Map<K, unknown>> {
  checkCall('indexBy', arguments, 2)
  checkSyncFunction('indexBy', 'key', key)
  checkOptionalFunction('indexBy', 'value', value)
  return folding<T, Map<K, unknown>, Map<K, unknown>>('indexBy', {
    init: () => new Map(),
    step: (element, index) =>
      void put('indexBy', index, key(element), value ? value(element) : element),
    combine: (into, from) => from.forEach((item, id) => put('indexBy', into, id, item)),
    finish: identity,
  })
}
