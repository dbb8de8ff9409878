import { message } from '../../core/checks/fail.js'
import { checkKey } from '../../core/checks/functions.js'
import type { Comparator } from '../../core/types.js'

/** Source text that starts `a =>`, `(a) =>`, `function f({ a })` or the like. */
const ONE_PARAMETER = /^[\w$]+\s*=>|^[\w$\s]*\(\s*([\w$]+|[{[][\w$\s,:{}[\]]*)\s*\)/
const SECOND_PARAMETER = /^[\w$\s]*\(\s*[\w$]+\s*,\s*[\w$.]/

/**
 * Checks a comparator, and gives the one to use. A key function in its place would rank by the sign
 * of one key. Its `length` is 1, but so is that of `(a, b = fallback) =>`, so its text is asked too.
 * `twin` is the function that takes a key.
 */
export function checkedComparator<T>(
  name: string,
  label: string,
  order: Comparator<T>,
  twin?: string,
): Comparator<T> {
  checkKey(name, label, order)
  if (order.length !== 1) return order
  const reject = (): never => {
    const hint = `use ${twin ? `${twin}, or ` : ''}comparing(key)`
    throw TypeError(
      message(
        name,
        `bad ${label}`,
        `${label} must compare two values, got a key function (${hint})`,
      ),
    )
  }
  const text = Function.prototype.toString.call(order)
  if (ONE_PARAMETER.test(text) && !/\barguments\b/.test(text)) reject()
  return SECOND_PARAMETER.test(text) ? order : onProbation(order, reject)
}

/**
 * For a function whose text tells nothing, such as a bound or built-in one. It is also asked each
 * question the other way round, until its answers show what it is.
 */
function onProbation<T>(order: Comparator<T>, reject: () => never): Comparator<T> {
  let trusted = false
  return (a, b) => {
    const result = order(a, b)
    if (trusted) return result
    const opposite = order(b, a)
    const signs = Math.sign(result) * Math.sign(opposite)
    if (typeof result === 'string' || (signs > 0 && result !== opposite)) reject()
    trusted = signs < 0
    return result
  }
}
