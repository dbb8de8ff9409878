import type { Orderable } from '../core/types.js'
import { compareNaturally } from './internal/natural.js'

/** It is typed as a method, so that a variable that holds it can also be given a comparator of fewer types. */
type NaturalOrder = { compare(a: Orderable, b: Orderable): number }['compare']

/**
 * The default comparator. It puts booleans first, then numbers and bigints, Dates, Temporal values,
 * strings (by code unit) and arrays (element by element). The missing values come last: `null`,
 * `undefined`, `NaN` and an invalid Date. Any other value is a `TypeError`, and so are two Temporal
 * values of different types.
 *
 * @keywords default comparator, compare values, ascending order
 * @example
 * pipe([10, 'a', null, 9, true], sorted(naturalOrder), toArray()) // => [true, 9, 10, 'a', null]
 */
export const naturalOrder: NaturalOrder = (a, b) => compareNaturally('naturalOrder', 1, a, b)
