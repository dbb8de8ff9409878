import { isCounted } from '../collectors/internal/numbers/counted.js'
import {
  addTo,
  countsAsZero,
  emptySum,
  roundingOf,
  sumOf,
} from '../collectors/internal/numbers/sum.js'
import { checkPickingCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, Name, Needs, Numeric } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { zeroOrMore } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/**
 * Each number divided by the sum of all. It is a column for `derive`. It gives `undefined` for `null`
 * and `undefined`. When the sum is 0, or too near 0 to tell from rounding, as for 19.99, 5.01 and -25,
 * it gives `undefined` for every element. It holds all the numbers.
 *
 * @param f Gives an element's number. Without it, the elements are the numbers.
 * @keywords percent of total, percentage, percent, share, proportion, ratio to total, fraction,
 *   normalize
 * @example
 * pipe([1, null, 3], shareOf(), toArray()) // => [0.25, undefined, 0.75]
 */
export function shareOf<T extends number | null | undefined>(): Operator<T, number | undefined>
export function shareOf<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
): Operator<T & Needs<T, N, Numeric>, number | undefined>
export function shareOf<T>(f?: Picker<T>): Operator<T, number | undefined> {
  checkPickingCall('shareOf', arguments, 1)
  const numberOf = pickerOf('shareOf', 'f', f, checkOptionalFunction)
  return zeroOrMore('shareOf', (_, emitAll) => {
    const numbers: (number | undefined)[] = []
    return {
      step(value) {
        const number = numberOf ? numberOf(value) : value
        numbers.push(isCounted('shareOf', number) ? number : undefined)
      },
      end() {
        const total = emptySum()
        let rounding = 0
        for (const number of numbers) {
          addTo(total, number ?? 0)
          rounding += roundingOf(number ?? 0)
        }
        const sum = sumOf(total)
        const isZero = countsAsZero(sum, rounding)
        // Adding 0 turns -0, which a table would show as such, into 0.
        emitAll(
          numbers.map((number) => (number === undefined || isZero ? undefined : number / sum + 0)),
        )
      },
    }
  })
}
