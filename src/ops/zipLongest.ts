import { checkOthers } from '../core/checks/iterables.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import { scopedReader } from '../core/sequence/syncReader.js'
import type { Iterables, Operator } from '../core/types.js'

/**
 * Pairs elements by position until the longest iterable ends. `undefined` fills in for the others.
 *
 * @keywords pad, zip uneven, pair up with padding
 * @example
 * pipe([1], zipLongest(['a', 'b']), toArray()) // => [[1, 'a'], [undefined, 'b']]
 */
export function zipLongest<T, U extends unknown[]>(
  ...others: Iterables<U>
): Operator<T, [T | undefined, ...{ [I in keyof U]: U[I] | undefined }]>
export function zipLongest(...others: Iterable<unknown>[]): Operator<unknown, unknown[]> {
  checkOthers('zipLongest', others)
  return zeroOrMore('zipLongest', (emit, emitAll, scope) => {
    const readers = others.map((other) => scopedReader(other, scope))
    function* remainder(): Generator<unknown[]> {
      for (;;) {
        const results = readers.map((reader) => reader.next())
        if (results.every(({ done }) => done)) return
        yield [undefined, ...results.map(({ value }) => value)]
      }
    }
    return {
      step: (value) => emit([value, ...readers.map((reader) => reader.next().value)]),
      end: () => emitAll(remainder()),
    }
  })
}
