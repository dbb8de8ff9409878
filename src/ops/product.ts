import { checkOthers } from '../core/checks/iterables.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import { scopedReader } from '../core/sequence/syncReader.js'
import type { Iterables, Operator } from '../core/types.js'
import { type Cell, sharedPass } from './internal/sharedPass.js'

/**
 * Every tuple of one element from the source and one from each of `others`, with the last changing
 * fastest. It reads each of `others` once, as far as needed, and holds what it has read of them.
 *
 * @keywords cartesian product, cross join, all pairs, grid, every pair
 * @example
 * pipe([1, 2], product(['a', 'b']), toArray()) // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 */
export function product<T, U extends unknown[]>(...others: Iterables<U>): Operator<T, [T, ...U]>
export function product(...others: Iterable<unknown>[]): Operator<unknown, unknown[]> {
  checkOthers('product', others)
  return zeroOrMore('product', (_, emitAll, scope) => {
    const sides = others.map((other) => ({
      start: {} as Cell<unknown>,
      after: sharedPass(scopedReader(other, scope)),
    }))
    function* tuplesOf(value: unknown): Generator<unknown[]> {
      const cells = sides.map(({ start }) => start.next!)
      for (let turning = 0; turning >= 0;) {
        yield [value, ...cells.map((cell) => cell.value)]
        // As in an odometer, a side that runs out starts over and turns the one before it.
        for (turning = sides.length - 1; turning >= 0; turning--) {
          const next = sides[turning].after(cells[turning])
          cells[turning] = next ?? sides[turning].start.next!
          if (next) break
        }
      }
    }
    return {
      step: (value) => sides.some(({ start, after }) => !after(start)) || emitAll(tuplesOf(value)),
    }
  })
}
