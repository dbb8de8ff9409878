// A comparator that does not compare.
import { type Allowances, maySpend } from './allowance.js'
import { harmlessly, isProduction, warn } from './warn.js'

const allowances: Allowances = {}

/** `result` and `opposite` are what a comparator with one parameter gave for a pair, both ways round. */
export function warnOfKeyFunction(
  name: string,
  label: string,
  result: number,
  opposite: unknown,
  advice: () => string,
): void {
  // A real comparator gives the opposite answer when its arguments are swapped.
  const isOpposite = typeof opposite === 'number' && result === -opposite
  if (!isOpposite && maySpend(allowances, name, 8))
    warn(
      name,
      `${label} has one parameter, so it may be a key function. To rank by a key, ${advice()}.`,
    )
}

/** A tie tells nothing, so a few pairs may have to be tried. */
const MOST_SWAPS = 8

/**
 * `(a, b) => a > b` is a mistake, and `(a, b) => (a < b ? -1 : a > b)` is not. Only the answer for
 * the swapped pair tells them apart, so this check calls the user's comparator.
 */
export function watchedComparator<T>(
  name: string,
  label: string,
  order: (a: T, b: T) => number,
): (a: T, b: T) => number {
  if (!maySpend(allowances, name, 4) || isProduction()) return order
  let swapsLeft = MOST_SWAPS
  function trySwapped(a: T, b: T, result: boolean): void {
    harmlessly(() => {
      const opposite = order(b, a)
      if (result || opposite) swapsLeft = 0
      if ((result || opposite) && !(opposite < 0))
        warn(
          name,
          `${label} returned a boolean, which cannot say that a comes first. Return a number, such as a - b.`,
        )
    })
  }
  return (a, b) => {
    const result: unknown = order(a, b)
    if (swapsLeft > 0) {
      if (typeof result === 'boolean') {
        swapsLeft--
        trySwapped(a, b, result)
      } else if ((result as number) < 0) swapsLeft = 0
    }
    return result as number
  }
}
