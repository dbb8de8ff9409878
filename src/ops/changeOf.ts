import { isCounted } from '../collectors/internal/numbers/counted.js'
import { checkCall } from '../core/arguments/calls.js'
import type { AnyNameOf, Late, Name, Needs, Numeric } from '../core/arguments/names.js'
import { type Picker, pickerOf } from '../core/arguments/picker.js'
import { checkOptionalFunction } from '../core/checks/functions.js'
import { checkCount } from '../core/checks/values.js'
import { zeroOrOne } from '../core/sequence/makeOperator.js'
import type { Operator } from '../core/types.js'

/** The operator that compares each number with the one `n` places before it, if both are there. */
function sinceEarlier<T>(
  name: string,
  f: Picker<T> | undefined,
  n: number,
  compare: (number: number, earlier: number) => number | undefined,
): Operator<T, number | undefined> {
  const read = pickerOf(name, 'f', f, checkOptionalFunction)
  checkCount(name, 'n', n)
  return zeroOrOne(name, (next) => {
    // A ring of n + 1 slots, in which the oldest number comes right after the newest.
    const ring: (number | undefined)[] = []
    let at = 0
    return (value, state) => {
      const picked = read ? read(value) : value
      const number = (ring[at] = isCounted(name, picked) ? picked : undefined)
      at = at < n ? at + 1 : 0
      const earlier = ring[at]
      const isMissing = number === undefined || earlier === undefined
      return next(isMissing ? undefined : compare(number, earlier), state)
    }
  })
}

/**
 * Each number minus the one `n` places before it, or `undefined` if either is missing. It is a column
 * for `derive`. It goes by position, so every period needs a row, as `timeSeries` gives. It holds `n`
 * numbers.
 *
 * @param f A property name, or a function that gives an element's number. Without it, the elements are
 *   the numbers.
 * @param n How many places to look back. It defaults to 1.
 * @keywords change from previous, difference from previous, month over month, delta, diff, increase
 * @example
 * pipe([5, 7, null, 4], changeOf(), toArray()) // => [undefined, 2, undefined, undefined]
 * pipe([{ n: 5 }, { n: 7 }, { n: 4 }], changeOf('n', 2), toArray()) // => [undefined, undefined, -1]
 */
export function changeOf<T extends number | null | undefined>(
  f?: undefined,
  n?: number,
): Operator<T, number | undefined>
export function changeOf<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
  n?: number,
): Operator<T & Needs<T, N, Numeric>, number | undefined>
export function changeOf<T>(f?: Picker<T>, n = 1): Operator<T, number | undefined> {
  checkCall('changeOf', arguments, 2)
  return sinceEarlier('changeOf', f, n, (number, earlier) => number - earlier)
}

/**
 * The change since the number `n` places before, as a fraction of that number's size. So from 100 to
 * 150 is 0.5, and so is from -100 to -50. It gives `undefined` if either number is missing, or if the
 * earlier one is 0. A sum of decimals may miss 0 by a rounding error, and growth from that is huge, so
 * sum money in whole cents. It is a column for `derive`, and goes by position, as `changeOf` does. It
 * holds `n` numbers.
 *
 * @param f A property name, or a function that gives an element's number. Without it, the elements are
 *   the numbers.
 * @param n How many places to look back. It defaults to 1.
 * @keywords percent change, growth, growth rate, year over year, year on year, relative change
 * @example
 * pipe([100, 150, 0, 20], growthOf(), toArray()) // => [undefined, 0.5, -1, undefined]
 * pipe([{ n: -100 }, { n: -50 }], growthOf('n'), toArray()) // => [undefined, 0.5]
 */
export function growthOf<T extends number | null | undefined>(
  f?: undefined,
  n?: number,
): Operator<T, number | undefined>
export function growthOf<T, N extends AnyNameOf<T, Numeric> = never, Z extends number = 0>(
  f: ((value: T) => Numeric) | Late<Name<T, N, Numeric>, Z>,
  n?: number,
): Operator<T & Needs<T, N, Numeric>, number | undefined>
export function growthOf<T>(f?: Picker<T>, n = 1): Operator<T, number | undefined> {
  checkCall('growthOf', arguments, 2)
  return sinceEarlier('growthOf', f, n, (number, earlier) =>
    earlier === 0 ? undefined : (number - earlier) / Math.abs(earlier),
  )
}
