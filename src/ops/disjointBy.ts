import { checkPickingCall } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { checkInner } from '../core/checks/iterables.js'
import { addNew } from '../core/keys/collections.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { InnerIterable, Input, Operator } from '../core/types.js'

/**
 * Keeps an element if none of its keys belongs to an element already kept. It holds the keys of
 * those kept. A string from `keysOf` is a `TypeError`.
 *
 * @keywords non overlapping, share nothing, no common keys
 * @example
 * pipe([[1, 2], [2, 3], [3, 4]], disjointBy((pair) => pair), toArray()) // => [[1, 2], [3, 4]]
 */
export function disjointBy<T extends W, W = T, Z extends number = 0>(
  keysOf: ((value: W) => InnerIterable<unknown>) | Late<NameOf<T, InnerIterable<unknown>>, Z>,
): Operator<Input<T, W>, T> {
  checkPickingCall('disjointBy', arguments, 1)
  const pickKeys = pickerOf<(value: T) => InnerIterable<unknown>>(
    'disjointBy',
    'keysOf',
    keysOf,
    checkSyncFunction,
  )
  return zeroOrOne('disjointBy', (next) => {
    const taken = new Set<unknown>()
    return (value, state) => {
      const keys = pickKeys(value)
      checkInner('disjointBy', keys)
      const own: unknown[] = []
      for (const key of keys) {
        if (taken.has(key)) return
        own.push(key)
      }
      for (const key of own) addNew('disjointBy', taken, key)
      return next(value, state)
    }
  })
}
