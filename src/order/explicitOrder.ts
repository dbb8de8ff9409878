import { checkNoSurplus } from '../core/arguments/calls.js'
import { checkIterable } from '../core/checks/iterables.js'
import { put } from '../core/keys/collections.js'
import { lookUp } from '../core/keys/lookups.js'
import type { Comparator } from '../core/types.js'

/**
 * Orders by position in `values`, which is read once, at the call. Unlisted values tie for last.
 *
 * @param values The values, in the order that you want.
 * @keywords custom order, custom sort, priority order, fixed order, sort by list, manual order,
 *   factor levels
 * @example
 * pipe(['low', 'odd', 'high'], sorted(explicitOrder(['high', 'low'])), toArray())
 * // => ['high', 'low', 'odd']
 */
export function explicitOrder(values: Iterable<unknown>): Comparator<unknown> {
  checkNoSurplus('explicitOrder', arguments, 1)
  checkIterable('explicitOrder', 'values', values)
  const positions = new Map<unknown, number>()
  for (const value of values) {
    if (!positions.has(value)) put('explicitOrder', positions, value, positions.size)
  }
  const placeOf = (value: unknown): number =>
    lookUp(positions, value, 'explicitOrder') ?? positions.size
  return (a, b) => placeOf(a) - placeOf(b)
}
