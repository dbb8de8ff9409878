import { checkSyncFunction } from '../../core/checks/functions.js'
import { EXPLAINS } from '../../core/checks/wording.js'
import type { Comparator } from '../../core/types.js'

/**
 * Checks a comparator, and gives the one to use. A key function in its place would rank by the sign
 * of one key. Its `length` is 1, but so is that of `(a, b = fallback) =>`, and of a comparator whose
 * second parameter a minifier has dropped. So such a function is watched, until its answers show that
 * it uses its second argument. `twin` is the function that takes a key, and `aside` is more advice.
 */
export function checkedComparator<T>(
  name: string,
  label: string,
  order: Comparator<T>,
  twin?: string,
  aside?: string,
): Comparator<T> {
  checkSyncFunction(name, label, order)
  if (order.length !== 1) return order
  let trusted = false
  return (a, b) => {
    const result = order(a, b)
    if (trusted) return result
    const opposite = order(b, a)
    if (couldBeComparisons(result, opposite)) return result
    trusted = !isSameAnswer(order(a, a), result) || !isSameAnswer(order(b, b), opposite)
    return trusted ? result : rejectKeyFunction(name, label, twin, aside)
  }
}

export function rejectKeyFunction(
  name: string,
  label: string,
  twin?: string,
  aside?: string,
): never {
  const hint = `use ${twin ? `${twin}, or ` : ''}comparing(key)${aside ? `; ${aside}` : ''}`
  throw TypeError(
    EXPLAINS
      ? `${name}: ${label} must compare two values, got a key function (${hint})`
      : `${name}: bad ${label}`,
  )
}

/** Equal answers do not reveal a key function, since a comparator gives them for a tie. Nor do -1, 0 and 1. */
export const couldBeComparisons = (a: number, b: number): boolean =>
  Object.is(a, b) || [a, b].every((answer) => [-1, 0, 1].includes(answer))

/** A key function may make its Date or array anew each time. */
const isSameAnswer = (a: unknown, b: unknown): boolean => Object.is(a, b) || typeof a === 'object'
