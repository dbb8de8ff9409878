import { checkNoSecondName } from '../core/arguments/calls.js'
import type { Late, NameOf } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkSyncFunction } from '../core/checks/functions.js'
import { checkIterable } from '../core/checks/iterables.js'
import { identity } from '../core/fold/identity.js'
import { addNew } from '../core/keys/collections.js'
import { addUnmatched, hasKey } from '../core/keys/lookups.js'
import { zeroOrMore, zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Stop } from '../core/sequence/operation.js'
import type { Operator, Output } from '../core/types.js'
import { keySet } from './internal/keySet.js'

function checkedKey<T>(name: string, other: Iterable<T>, key?: Picker<T>): (value: T) => unknown {
  checkIterable(name, 'other', other)
  return key === undefined ? identity : pickerOf(name, 'key', key, checkSyncFunction)
}

/**
 * The distinct elements of the source, and then those of `other` that are new. It holds the keys
 * seen.
 *
 * @keywords combine without duplicates, in either, merge unique, set union
 * @example
 * pipe([1, 2, 1], union([2, 3]), toArray()) // => [1, 2, 3]
 */
export function union<T, U = T, _ = unknown, Z extends number = 0>(
  other: Iterable<U>,
  key?: ((value: Output<T | U, _>) => unknown) | Late<NameOf<T | U>, Z>,
): Operator<T, T | U> {
  checkNoSecondName('union', arguments, 2)
  const keyOf = checkedKey<T | U>('union', other, key)
  return zeroOrMore('union', (emit, emitAll) => {
    const seen = new Set<unknown>()
    function* remainder(): Generator<U> {
      for (const value of other) if (addUnmatched('union', seen, keyOf(value))) yield value
    }
    return {
      step: (value) => addNew('union', seen, keyOf(value)) && emit(value),
      end: () => emitAll(remainder()),
    }
  })
}

/**
 * The distinct source elements that are also in `other`, in source order. It reads `other` first,
 * holds its keys, and stops once it has found them all.
 *
 * @keywords in both, common elements, overlap, intersection, shared
 * @example
 * pipe(range(Infinity), intersect([3, 1]), toArray()) // => [1, 3]
 */
export function intersect<T, U = T, _ = unknown, Z extends number = 0>(
  other: Iterable<U>,
  key?: ((value: Output<T | U, _>) => unknown) | Late<NameOf<T | U>, Z>,
): Operator<T, T> {
  checkNoSecondName('intersect', arguments, 2)
  const keyOf = checkedKey<T | U>('intersect', other, key)
  return zeroOrMore('intersect', (emit) => {
    const wanted = keySet('intersect', other, keyOf)
    function step(value: T): Stop {
      const id = keyOf(value)
      return hasKey(wanted, id, 'intersect') && wanted.delete(id) && (emit(value) || !wanted.size)
    }
    return wanted.size ? { step } : {}
  })
}

/**
 * The distinct source elements that are not in `other`, in source order. It holds the keys of
 * `other` and of the elements emitted. To keep repeats, use `antiJoin`.
 *
 * @keywords difference, subtract, minus, not in, only in first, without, set difference
 * @example
 * pipe([1, 2, 3, 1], except([2]), toArray()) // => [1, 3]
 */
export function except<T, U = T, _ = unknown, Z extends number = 0>(
  other: Iterable<U>,
  key?: ((value: Output<T | U, _>) => unknown) | Late<NameOf<T | U>, Z>,
): Operator<T, T> {
  checkNoSecondName('except', arguments, 2)
  const keyOf = checkedKey<T | U>('except', other, key)
  return zeroOrOne('except', (next) => {
    let excluded: Set<unknown> | undefined
    return (value, state) =>
      addUnmatched('except', (excluded ??= keySet('except', other, keyOf)), keyOf(value)) &&
      next(value, state)
  })
}
