import { fail } from '../../core/checks/fail.js'
import { checkSyncFunction } from '../../core/checks/functions.js'
import { warnOfKeyFunction, watchedComparator } from '../../core/warnings/comparators.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import type { Comparator } from '../../core/types.js'

/**
 * Checks a comparator, and returns the function to use in its place.
 *
 * A common mistake is to pass a key function, as in `max((r) => r.n)`. Its `length` is 1. But so is
 * the length of `(a, b = fallback) => …`, and of a comparator whose unused second parameter a
 * minifier has dropped. So a function of length 1 is wrapped, and the wrapper tests its answers
 * until they show that it uses its second argument.
 *
 * For the error, `twin` names the function that takes a key, and `aside` is more advice.
 */
export function checkedComparator<T>(
  name: string,
  label: string,
  order: Comparator<T>,
  twin?: string,
  aside?: string,
): Comparator<T> {
  if (EXPLAINS && typeof order === 'string')
    fail(
      name,
      label,
      `${label} must be a function`,
      order,
      `for a property name, ${wayToKey(twin, aside)}`,
    )
  checkSyncFunction(name, label, order)
  if (order.length !== 1) return EXPLAINS ? watchedComparator(name, label, order) : order
  let trusted = false
  return (a, b) => {
    const result = order(a, b)
    if (trusted) return result
    const opposite = order(b, a)
    if (couldBeComparisons(result, opposite)) {
      if (EXPLAINS) warnOfKeyFunction(name, label, result, opposite, () => wayToKey(twin, aside))
      return result
    }
    if (alwaysGives(order, a, result) && alwaysGives(order, b, opposite))
      rejectKeyFunction(name, label, twin, aside)
    trusted = true
    return result
  }
}

const wayToKey = (twin: string | undefined, aside: string | undefined): string =>
  `use ${twin ? `${twin}, or ` : ''}comparing(key)${aside ? `; ${aside}` : ''}`

export function rejectKeyFunction(
  name: string,
  label: string,
  twin?: string,
  aside?: string,
): never {
  throw TypeError(
    EXPLAINS
      ? `${name}: ${label} must compare two values, got a key function (${wayToKey(twin, aside)})`
      : `${name}: bad ${label}`,
  )
}

/** Equal answers do not reveal a key function, since a comparator gives them for a tie. Nor do -1, 0 and 1. */
export const couldBeComparisons = (a: number, b: number): boolean =>
  Object.is(a, b) || [a, b].every((answer) => [-1, 0, 1].includes(answer))

/** Whether `order` gives `answer` for `value` every time, as a key function would. */
export function alwaysGives<T>(order: Comparator<T>, value: T, answer: unknown): boolean {
  // A comparator that shuffles may repeat an answer by chance, but not 32 times.
  for (let tries = 0; tries < 32; tries++) {
    const again: unknown = order(value, value)
    // A key function may make its Date or array anew each time.
    if (!Object.is(again, answer) && typeof again !== 'object') return false
  }
  return true
}
