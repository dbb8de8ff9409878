import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkSyncFunction, checkPredicate } from '../core/checks/functions.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Comparator, Input, Operator } from '../core/types.js'
import { checkedComparator } from '../order/internal/comparator.js'

/**
 * A comparator from an Ord.
 *
 * @keywords ord to comparator, sort with ord
 * @example
 * pipe([2, 3, 1], max(fromOrd(N.Ord))) // => 3
 */
export function fromOrd<A>(ord: Ord<A>): Comparator<A> {
  checkNoSurplus('fromOrd', arguments, 1)
  checkSyncFunction('fromOrd', 'ord.compare', ord?.compare)
  return (a, b) => ord.compare(a, b)
}

/**
 * An Ord from a comparator.
 *
 * @keywords comparator to ord, make ord
 * @example
 * toOrd<number>((a, b) => a - b).compare(1, 5) // => -1
 */
export function toOrd<A>(order: Comparator<A>): Ord<A> {
  checkNoSurplus('toOrd', arguments, 1)
  const checked = checkedComparator('toOrd', 'order', order)
  const compare: Ord<A>['compare'] = (a, b) => {
    const result = checked(a, b)
    return result < 0 ? -1 : result > 0 ? 1 : 0
  }
  return { compare, equals: (a, b) => compare(a, b) === 0 }
}

/**
 * Drops repeats by an Eq. It holds the distinct elements, and tests each new one against them all;
 * `distinctBy` is linear.
 *
 * @keywords unique by eq, dedupe with eq
 * @example
 * pipe([1, 2, 1], uniq(N.Eq), toArray()) // => [1, 2]
 */
export function uniq<A extends W, W = A>(eq: Eq<W>): Operator<Input<A, W>, A> {
  checkNoSurplus('uniq', arguments, 1)
  checkPredicate('uniq', 'eq.equals', eq?.equals)
  return zeroOrOne('uniq', (next) => {
    const kept: A[] = []
    return (value, state) => {
      if (kept.some((earlier) => eq.equals(earlier, value))) return
      kept.push(value)
      return next(value, state)
    }
  })
}
