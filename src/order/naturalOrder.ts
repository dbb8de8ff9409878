import type { Comparable } from '../core/types.js'
import { compareNaturally } from './internal/natural.js'

/**
 * The default comparator: booleans, then numbers and bigints, Dates, strings by code unit, arrays
 * element by element, and last the missing values (`null`, `undefined`, `NaN`, an invalid Date).
 * Any other value is a `TypeError`.
 *
 * @example
 * pipe([10, 'a', null, 9, true], sorted(naturalOrder), toArray()) // => [true, 9, 10, 'a', null]
 */
export function naturalOrder(a: Comparable, b: Comparable): number {
  return compareNaturally('naturalOrder', 1, a, b)
}
