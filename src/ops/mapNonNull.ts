import { checkCall } from '../core/arguments/calls.js'
import { checkFunction } from '../core/checks/functions.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Replaces each element with `f(value, index)`, and drops `null` and `undefined`. Other falsy
 * results stay.
 *
 * @param f Gets an element and its index, and gives the new element, or `null` or `undefined` to
 *   drop it.
 * @keywords map and filter, transform and drop nulls, choose
 * @example
 * const stock = new Map([['tea', 0], ['jam', 4]])
 * pipe(['jam', 'gin', 'tea'], mapNonNull((item) => stock.get(item)), toArray()) // => [4, 0]
 */
export function mapNonNull<A, B>(f: (value: A, index: number) => B): Operator<A, NonNullable<B>> {
  checkCall('mapNonNull', arguments, 1)
  checkFunction('mapNonNull', 'f', f)
  return zeroOrOne('mapNonNull', (next) => {
    let index = 0
    return (value, state) => {
      const result = f(value, index++)
      return result != null && next(result, state)
    }
  })
}
