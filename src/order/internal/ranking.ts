import { type Picker, pickerOf } from '../../core/arguments/picker.js'
import { checkSyncFunction } from '../../core/checks/functions.js'
import { identity } from '../../core/fold/identity.js'
import type { Comparator } from '../../core/types.js'
import { checkOrdered, type Direction } from './natural.js'
import { naturally, orderOf } from './orderOf.js'

/** How keys are compared, with the best first. `name` is the function that an error blames. */
export interface KeyOrder {
  name: string
  compare: Comparator<unknown>
  /** Set when `compare` is the natural order. */
  direction?: Direction | undefined
}

/** How a ranking function judges elements: by the order of their keys. */
export interface Ranking<T> extends KeyOrder {
  key: (value: T) => unknown
}

export const naturalKeyOrder = (name: string, direction: Direction): KeyOrder => ({
  name,
  compare: naturally(name, direction),
  direction,
})

/**
 * The ranking of a function that takes a comparator, such as `max`. `twin` names its form with a
 * key, such as `maxBy`.
 */
export function byOrder<T>(
  name: string,
  order: Comparator<T> | undefined,
  direction: Direction,
  twin?: string,
): Ranking<T> {
  // The keys are the elements themselves, so `order` only ever sees a T.
  return {
    name,
    key: identity,
    compare: orderOf(name, order, direction, twin) as Comparator<unknown>,
    direction: order ? undefined : direction,
  }
}

/** The ranking of a function that takes a key, such as `maxBy`. */
export function byKey<T>(name: string, given: Picker<T>, direction: Direction): Ranking<T> {
  const key = pickerOf(name, 'key', given, checkSyncFunction)
  return { name, key, compare: naturally(name, direction), direction }
}

/**
 * Refuses a key that has no natural order. It is called even if the key is never compared, so that
 * a single row does not hide the mistake.
 */
export function checkRank({ name, direction }: KeyOrder, key: unknown): void {
  if (direction) checkOrdered(name, key)
}
