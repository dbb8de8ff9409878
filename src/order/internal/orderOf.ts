import type { Comparator } from '../../core/types.js'
import { checkedComparator } from './comparator.js'
import { compareNaturally, type Direction } from './natural.js'

export const naturally =
  (name: string, direction: Direction): Comparator<unknown> =>
  (a, b) =>
    compareNaturally(name, direction, a, b)

/**
 * The comparator for an optional `order` argument, which defaults to the natural order. A given one
 * gets no special handling of missing values. `twin` names the function that takes a key, for the
 * error.
 */
export function orderOf<T>(
  name: string,
  order: Comparator<T> | undefined,
  direction: Direction = 1,
  twin?: string,
): Comparator<T> {
  if (order === undefined) return naturally(name, direction)
  const compare = checkedComparator(name, 'order', order, twin)
  return direction > 0 ? compare : (a, b) => compare(b, a)
}
