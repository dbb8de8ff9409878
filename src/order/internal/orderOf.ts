import { checkKey } from '../../core/checks/functions.js'
import type { Comparator } from '../../core/types.js'
import { compareNaturally, type Direction } from './natural.js'

/** Resolves an optional `order` argument. A given comparator is taken literally. */
export function orderOf<T>(
  name: string,
  order: Comparator<T> | undefined,
  direction: Direction = 1,
): Comparator<T> {
  if (order !== undefined) checkKey(name, 'order', order)
  if (!order) return (a, b) => compareNaturally(name, direction, a, b)
  return direction > 0 ? order : (a, b) => order(b, a)
}
