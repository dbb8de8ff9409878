import { message } from '../../core/checks/fail.js'
import { checkKey } from '../../core/checks/functions.js'
import type { Comparator } from '../../core/types.js'

/**
 * Checks a comparator, and gives the one to use. A key function in its place would rank by the sign
 * of one key. Its `length` is 1, but so is that of `(a, b = fallback) =>`, and of a comparator whose
 * second parameter a minifier has dropped. So such a function is watched, until its answers show that
 * it uses its second argument. `twin` is the function that takes a key.
 */
export function checkedComparator<T>(
  name: string,
  label: string,
  order: Comparator<T>,
  twin?: string,
): Comparator<T> {
  checkKey(name, label, order)
  if (order.length !== 1) return order
  let trusted = false
  return (a, b) => {
    const result = order(a, b)
    if (trusted) return result
    const opposite = order(b, a)
    // Equal answers tell nothing: a comparator may give them for a tie.
    if (Object.is(result, opposite) || (isSign(result) && isSign(opposite))) return result
    trusted = !isSameAnswer(order(a, a), result) || !isSameAnswer(order(b, b), opposite)
    if (trusted) return result
    const hint = `use ${twin ? `${twin}, or ` : ''}comparing(key)`
    throw TypeError(
      message(
        name,
        `bad ${label}`,
        `${label} must compare two values, got a key function (${hint})`,
      ),
    )
  }
}

const isSign = (answer: number): boolean => [-1, 0, 1].includes(answer)

/** A key function may make its Date or array anew each time. */
const isSameAnswer = (a: unknown, b: unknown): boolean => Object.is(a, b) || typeof a === 'object'
