import type { Comparator } from '../../core/types.js'
import { checkedComparator } from './comparator.js'
import { compareNaturally, type Direction } from './natural.js'

export const naturally =
  (name: string, direction: Direction): Comparator<unknown> =>
  (a, b) =>
    compareNaturally(name, direction, a, b)

/**
 * Resolves an optional `order` argument. A given comparator is taken literally. `twin` is the
 * function that takes a key in its place.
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
