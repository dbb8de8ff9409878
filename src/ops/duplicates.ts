import { checkCall } from '../core/arguments/calls.js'
import type { NameOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkFunction, checkSyncFunction } from '../core/checks/functions.js'
import { put } from '../core/keys/collections.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator, Output } from '../core/types.js'

function bySharing<T>(name: string, given: Picker<T>[], wanted: boolean): Operator<T, T> {
  if (!given.length) checkFunction(name, 'key 1', undefined)
  const keys = given.map((key, index) => pickerOf(name, `key ${index + 1}`, key, checkSyncFunction))
  return zeroOrMore(name, (_, emitAll) => {
    const values: T[] = []
    const shares: boolean[] = []
    const firstHolders = keys.map(() => new Map<unknown, number>())
    return {
      step(value) {
        const position = values.push(value) - 1
        shares.push(false)
        keys.forEach((key, column) => {
          const id = key(value)
          const holder = firstHolders[column].get(id)
          if (holder === undefined) put(name, firstHolders[column], id, position)
          else shares[holder] = shares[position] = true
        })
      },
      end: () => emitAll(values.filter((_, position) => shares[position] === wanted)),
    }
  })
}

/**
 * The elements that share any one key with another element, in source order. Each key has
 * an index of its own. It takes linear time, and holds all elements and keys.
 *
 * @param keys Property names or key functions. Two elements are duplicates if any one of them gives both the same
 *   key.
 * @keywords find duplicates, repeated rows, duplicated, detect duplicates, same email
 * @example
 * pipe(['a1', 'b2', 'c1', 'd3'], duplicatesBy((id) => id[0], (id) => id[1]), toArray())
 * // => ['a1', 'c1']
 */
export function duplicatesBy<T, _ = unknown>(
  ...keys: (((value: Output<T, _>) => unknown) | NameOf<T>)[]
): Operator<T, T>
export function duplicatesBy<T>(...keys: (((value: T) => unknown) | NameOf<T>)[]): Operator<T, T>
export function duplicatesBy<T>(...keys: Picker<T>[]): Operator<T, T> {
  checkCall('duplicatesBy', arguments, Infinity)
  return bySharing('duplicatesBy', keys, true)
}

/**
 * The elements that share no key with another element: what `duplicatesBy` leaves out. It holds all
 * elements and keys.
 *
 * @param keys Property names or key functions. Two elements are duplicates if any one of them gives both the same
 *   key.
 * @keywords occurs once, not duplicated, singletons, non repeated
 * @example
 * pipe(['a1', 'b2', 'c1', 'd3'], uniquesBy((id) => id[0], (id) => id[1]), toArray())
 * // => ['b2', 'd3']
 */
export function uniquesBy<T, _ = unknown>(
  ...keys: (((value: Output<T, _>) => unknown) | NameOf<T>)[]
): Operator<T, T>
export function uniquesBy<T>(...keys: (((value: T) => unknown) | NameOf<T>)[]): Operator<T, T>
export function uniquesBy<T>(...keys: Picker<T>[]): Operator<T, T> {
  checkCall('uniquesBy', arguments, Infinity)
  return bySharing('uniquesBy', keys, false)
}
