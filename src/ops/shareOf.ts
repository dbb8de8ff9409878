import { isCounted } from '../collectors/internal/numbers/counted.js'
import { addTo, emptySum, sumOf } from '../collectors/internal/numbers/sum.js'
import { checkCall } from '../core/checks/calls.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Each number divided by the sum of all. It is a column for `derive`. It gives `undefined` for `null`
 * and `undefined`, and for every element when the sum is 0. It holds all the numbers.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @keywords percent of total, percentage, percent, share, proportion, ratio to total, fraction,
 *   normalize
 * @example
 * pipe([1, null, 3], shareOf(), toArray()) // => [0.25, undefined, 0.75]
 */
export function shareOf<T extends number | null | undefined>(): Operator<T, number | undefined>
export function shareOf<T>(
  f: (value: T) => number | null | undefined,
): Operator<T, number | undefined>
export function shareOf<T>(f?: (value: T) => unknown): Operator<T, number | undefined> {
  checkCall('shareOf', arguments, 1)
  checkOptionalFunction('shareOf', 'f', f)
  return zeroOrMore('shareOf', (_, emitAll) => {
    const numbers: (number | undefined)[] = []
    const total = emptySum()
    return {
      step(value) {
        const number = f ? f(value) : value
        const counts = isCounted('shareOf', number)
        if (counts) addTo(total, number)
        numbers.push(counts ? number : undefined)
      },
      end() {
        const sum = sumOf(total)
        // Adding 0 turns -0, which a table would show as such, into 0.
        emitAll(
          numbers.map((number) =>
            number === undefined || sum === 0 ? undefined : number / sum + 0,
          ),
        )
      },
    }
  })
}
