import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { checkIterable, checkOthers } from '../core/checks/iterables.js'
import { identity } from '../core/fold/identity.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import { scopedReader } from '../core/sequence/syncReader.js'
import type { Iterables, Operator } from '../core/types.js'

/** A row has the source's element and one from each of the others, which types cannot follow. */
function zipping<A, Row, R>(
  name: string,
  others: Iterable<unknown>[],
  f: (row: Row) => R,
): Operator<A, R> {
  return zeroOrMore(name, (emit, _, scope) => {
    const readers = others.map((other) => scopedReader(other, scope))
    return {
      step(value) {
        const row: unknown[] = [value]
        for (const reader of readers) {
          const next = reader.next()
          if (next.done) return true
          row.push(next.value)
        }
        return emit(f(row as Row))
      },
    }
  })
}

/**
 * Tuples of one element from the source and one from each of `others`, read in that order. It ends
 * with the shortest, and closes the rest.
 *
 * @keywords pair up, side by side, parallel arrays, combine by position
 * @example
 * pipe([1, 2, 3], zip(['a', 'b']), toArray()) // => [[1, 'a'], [2, 'b']]
 */
export function zip<T, U extends unknown[]>(...others: Iterables<U>): Operator<T, [T, ...U]> {
  checkOthers('zip', others)
  return zipping<T, [T, ...U], [T, ...U]>('zip', others, identity)
}

/**
 * Combines the elements of two iterables by position, as `f(value, otherValue)`. It ends with the
 * shorter, as `zip` does.
 *
 * @param f Gets an element of each source, and gives the new element.
 * @keywords combine by position, element wise, add two lists
 * @example
 * pipe([1, 2], zipWith([10, 20], (a, b) => a + b), toArray()) // => [11, 22]
 */
export function zipWith<A, B, R>(
  other: Iterable<B>,
  f: (value: A, otherValue: B) => R,
): Operator<A, R> {
  checkNoSurplus('zipWith', arguments, 2)
  checkIterable('zipWith', 'other', other)
  checkFunction('zipWith', 'f', f)
  return zipping('zipWith', [other], (row: [A, B]) => f(row[0], row[1]))
}
