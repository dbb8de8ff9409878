import { checkSyncFunction } from '../../core/checks/functions.js'
import { harmlessly, isProduction, warn } from '../../core/warnings/warn.js'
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
  checkSyncFunction(name, label, order)
  if (order.length !== 1)
    return EXPLAINS && !isProduction() ? warningOfBooleans(name, label, order) : order
  let trusted = false
  return (a, b) => {
    const result = order(a, b)
    if (trusted) return result
    const opposite = order(b, a)
    if (couldBeComparisons(result, opposite)) {
      // A real comparator gives the opposite answer when its arguments are swapped.
      if (EXPLAINS && (typeof opposite !== 'number' || result !== -opposite))
        warn(
          name,
          `${label} has one parameter, so it may be a key function. To rank by a key, ${wayToKey(twin, aside)}.`,
        )
      return result
    }
    if (alwaysGives(order, a, result) && alwaysGives(order, b, opposite))
      rejectKeyFunction(name, label, twin, aside)
    trusted = true
    return result
  }
}

/** A tie tells nothing, so a few pairs may have to be tried. */
const MOST_SWAPS = 8

/**
 * `(a, b) => a > b` is a mistake, and `(a, b) => (a < b ? -1 : a > b)` is not. Only the answer for
 * the swapped pair tells them apart, so this is the one check that calls a function of the user's.
 */
function warningOfBooleans<T>(name: string, label: string, order: Comparator<T>): Comparator<T> {
  let swapsLeft = MOST_SWAPS
  function trySwapped(a: T, b: T, result: boolean): void {
    const opposite = order(b, a)
    if (result || opposite) swapsLeft = 0
    if ((result || opposite) && !(opposite < 0))
      warn(
        name,
        `${label} returned a boolean, which cannot say that a comes first. Return a number, such as a - b.`,
      )
  }
  return (a, b) => {
    const result: unknown = order(a, b)
    if (typeof result === 'boolean' && swapsLeft-- > 0) harmlessly(() => trySwapped(a, b, result))
    else if ((result as number) < 0) swapsLeft = 0
    return result as number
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
