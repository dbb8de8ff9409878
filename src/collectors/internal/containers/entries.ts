import { type Picker, pickerOf } from '../../../core/arguments/picker.js'
import { message } from '../../../core/checks/fail.js'
import { checkSyncFunction, checkOptionalFunction } from '../../../core/checks/functions.js'
import { checkPair } from '../../../core/checks/iterables.js'
import { identity } from '../../../core/fold/identity.js'
import { put } from '../../../core/keys/collections.js'
import { showKey } from '../../../core/equality/equality.js'

export type Merge<K, V> = (old: V, next: V, key: K) => V

/** Stores one entry. A key that is already there is merged, or is an error. `merge` gets `givenKey`. */
export function insert<K, V>(
  name: string,
  map: Map<K, V>,
  key: K,
  value: V,
  merge: Merge<K, V> | undefined,
  givenKey: K = key,
): undefined {
  if (!map.has(key)) put(name, map, key, value)
  else if (merge) map.set(key, merge(map.get(key)!, value, givenKey))
  else rejectRepeat(name, key)
}

export function rejectRepeat(name: string, key: unknown): never {
  throw RangeError(
    message(
      name,
      'repeated key',
      `repeated key ${showKey(key)} (give a merge function to allow it)`,
    ),
  )
}

/** The `key` and `value` functions of `toMap` or `toObject`. With neither, elements are pairs. */
export function accessors(
  name: string,
  key: Picker<never> | undefined,
  value: Picker<never> | undefined,
): [(element: never) => unknown, (element: never) => unknown] {
  if (key === undefined && value === undefined) {
    const pairKey = (pair: unknown[]): unknown => {
      checkPair(name, pair)
      return pair[0]
    }
    return [pairKey, (pair: unknown[]) => pair[1]]
  }
  return [
    pickerOf(name, 'key', key!, checkSyncFunction),
    pickerOf(name, 'value', value, checkOptionalFunction) ?? identity,
  ]
}
